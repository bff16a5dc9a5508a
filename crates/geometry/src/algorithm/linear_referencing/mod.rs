//! Places along curves, named by a measure or by a fraction of the length.

mod calibrate;
mod fraction;
mod measure;
mod piece;
mod range;

pub use calibrate::{add_measure, measure_near};
pub(crate) use fraction::check_fraction;
pub use fraction::{interpolate_point, interpolate_points, locate_point, substring};
pub use measure::{locate_along, locate_beside, locate_between};
pub use piece::mid_point_representation;
pub use range::{clip_to_elevations, clip_to_measures};
