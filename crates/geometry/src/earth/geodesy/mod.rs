//! Measures on an ellipsoid, in metres.
//!
//! An edge is the shortest geodesic between its ends, so it may cross the antimeridian or a pole.
//! The inside of a ring is the side that holds neither pole, as on a map, or else the smaller side.
//! Within this module a position is longitude and latitude in degrees, whatever the system's unit.

mod antimeridian;
mod buffer;
mod centroid;
pub mod cluster;
mod covers;
mod edge;
pub mod ellipsoid;
mod geodesic_shape;
mod intersection;
mod lonlat_box;
mod measure;
mod ring;
mod segmentize;
mod spheroid;
#[cfg(test)]
mod tests;

pub use buffer::buffer;
pub use centroid::centroid;
pub use geodesic_shape::GeodesicShape;
pub use intersection::intersection;
pub(crate) use lonlat_box::expanded_by_metres;
pub use lonlat_box::lonlat_boxes_meet;
pub use measure::{area, length, perimeter};
pub use segmentize::segmentize;
pub use spheroid::Spheroid;
