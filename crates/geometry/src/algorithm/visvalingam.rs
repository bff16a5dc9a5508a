//! Visvalingam and Whyatt's simplification.
//!
//! The vertex that makes the least triangle with its neighbours goes first, and theirs are measured
//! again. A vertex's *effective area* is that of its triangle when it goes, or of an earlier one if
//! that was greater. So one threshold on these areas gives the line at any stage.
