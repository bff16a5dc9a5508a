//! Keeps the vertices whose M lies in a range.
