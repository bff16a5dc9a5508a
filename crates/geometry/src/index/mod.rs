//! The one spatial index in memory, shared by relate, validity, distance and noding.
//!
//! [`BoxTree`] indexes any list of boxes, [`SegmentIndex`] the segments of chains of vertices, and
//! [`meet`] says exactly how two segments found that way lie to each other.
//!
//! Searches call a visitor, which ends them early by returning [`std::ops::ControlFlow::Break`].
//! All of them answer cancel requests.

mod meeting;
mod segments;
mod tree;

pub use meeting::{Meeting, crossing_point, meet, on_segment, side};
pub use segments::{Chains, Edge, SegmentIndex};
pub use tree::BoxTree;
