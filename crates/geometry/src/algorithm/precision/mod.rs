//! Overlay and reduction on a grid, with valid results.
