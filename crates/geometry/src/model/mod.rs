//! The object model: twelve instantiable types, in XY, Z, M and ZM.
//!
//! The model holds whatever real data holds, self-crossing rings and repeated points included.

mod coord;
mod geometry;
mod kind;
mod rect;
mod segment;
mod shape;

pub use coord::{Coord, Dims, Xy};
pub use geometry::Geometry;
pub use kind::Kind;
pub use rect::Rect;
pub use segment::Segment;
pub use shape::{Collection, Curve, Part, Shape, Surface};
