//! Measures on an ellipsoid, in metres.
//!
//! An edge is the shortest geodesic between its ends, so it may cross the antimeridian or a pole.
//! The inside of a ring is the side that holds neither pole, as on a map, or else the smaller side.
//! Within this module a position is longitude and latitude in degrees, whatever the system's unit.

mod buffer;
mod edge;
mod figure;
mod globe;
mod measure;
mod patch;
mod ring;
#[cfg(test)]
mod tests;

pub use buffer::buffer;
pub use figure::Figure;
pub use globe::Globe;
pub use measure::{area, length, perimeter};
pub(crate) use patch::{longitude_gap, reach_of};
