//! Linear referencing: places on a curve, named by a measure or by a fraction of its length.

mod measure;
mod piece;

pub use measure::{locate_along, locate_between};
pub use piece::mid_point_representation;
