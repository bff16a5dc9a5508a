//! Measures on an ellipsoid, in metres.
//!
//! An edge is the shortest geodesic between its ends, so it may cross the antimeridian or a pole.
//! The inside of a ring is the side that holds neither pole, as on a map, or else the smaller side.
//! Within this module a position is longitude and latitude in degrees, whatever the system's unit.

mod buffer;
mod edge;
mod geodesic_shape;
mod lonlat_box;
mod measure;
mod ring;
mod spheroid;
#[cfg(test)]
mod tests;

pub use buffer::buffer;
pub use geodesic_shape::GeodesicShape;
pub(crate) use lonlat_box::{expanded_by_metres, longitude_gap};
pub use measure::{area, length, perimeter};
pub use spheroid::Spheroid;
