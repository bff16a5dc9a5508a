//! Shapes that bound a geometry.

mod boundary;
mod concave_hull;
mod convex_hull;
mod envelope;
mod expand;

pub use boundary::boundary;
pub use concave_hull::concave_hull;
pub use convex_hull::convex_hull;
pub use envelope::{ENVELOPE_TOLERANCE, envelope};
pub use expand::{expand, extremes};
