//! Places along curves, named by a measure or by a fraction of the length.

mod fraction;
mod measure;
mod piece;

pub use fraction::{interpolate_point, interpolate_points, locate_point, substring};
pub use measure::{locate_along, locate_between};
pub use piece::mid_point_representation;
