//! The one spatial index in memory, shared by relate, validity, distance and noding.
//!
//! [`BoxTree`] indexes any list of boxes, [`SegmentIndex`] the segments of chains of vertices, and
//! [`meet`] says exactly how two segments found that way lie to each other. [`Winding`] tells inside
//! from outside on the same tree.
//!
//! Searches call a visitor, which ends them early by returning [`std::ops::ControlFlow::Break`].
//! All of them answer cancel requests.

mod chains;
mod meeting;
mod nearest;
mod order;
mod segments;
mod site;
mod slant;
mod tree;
mod walk;
mod winding;

pub use chains::{Chains, Edge};
pub use meeting::{Meeting, crossing_point, meet, on_segment, side};
pub use order::hilbert_order;
pub use segments::SegmentIndex;
pub use site::{Crossing, Site};
pub use tree::BoxTree;
pub use winding::Winding;

#[cfg(test)]
mod tests;
