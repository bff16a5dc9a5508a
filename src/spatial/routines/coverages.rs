//! Coverages: surfaces that share their borders exactly.
