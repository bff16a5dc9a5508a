//! Work along curves: places named by a measure or by a fraction of the length, and merging.

mod fraction;
mod hausdorff;
mod measure;
mod merge;
mod piece;

pub use fraction::{interpolate_point, interpolate_points, locate_point, substring};
pub use hausdorff::hausdorff_distance;
pub use measure::{locate_along, locate_between};
pub use merge::merge_lines;
pub use piece::mid_point_representation;
