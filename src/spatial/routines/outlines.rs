//! Circles and rectangles that fit a geometry, its narrowest place and its median.
