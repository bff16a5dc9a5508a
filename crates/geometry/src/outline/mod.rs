//! Shapes that bound a geometry.

mod boundary;
mod convex_hull;
mod envelope;

pub use boundary::boundary;
pub use convex_hull::convex_hull;
pub use envelope::{ENVELOPE_TOLERANCE, envelope};
