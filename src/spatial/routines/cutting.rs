//! Cutting shapes apart, and building polygons from lines.
