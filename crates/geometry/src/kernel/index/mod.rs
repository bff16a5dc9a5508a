//! The one spatial index in memory, shared by relate, validity, distance and noding.
//!
//! [`BoxTree`] indexes any list of boxes, [`SegmentIndex`] the segments of chains of vertices, and
//! [`meet`] says exactly how two segments found that way lie to each other. [`Winding`] tells inside
//! from outside on the same tree.
//!
//! Searches call a visitor, which ends them early by returning [`std::ops::ControlFlow::Break`].
//! All of them answer cancel requests.

mod chains;
mod exact_point;
mod lanes;
mod meeting;
mod nearest;
mod order;
mod oriented_box;
mod pairs;
mod segments;
mod tree;
mod walk;
mod winding;

pub use chains::{Chains, Edge};
pub use exact_point::{Crossing, ExactPoint};
pub use meeting::{Meeting, crossing_point, meet};
pub use order::hilbert_order;
pub use segments::SegmentIndex;
pub use tree::BoxTree;
pub use winding::Winding;

/// How many children a node of a tree has.
const FANOUT: usize = 8;

#[cfg(test)]
mod tests;
