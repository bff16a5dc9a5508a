//! Measures in space, where Z counts as X and Y do.
