//! The geometries that a window function is given.
