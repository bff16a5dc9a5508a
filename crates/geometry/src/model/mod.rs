//! The object model: fifteen instantiable types, in XY, Z, M and ZM.
//!
//! The model holds whatever real data holds, self-crossing rings and repeated points included.

pub mod angle;
pub mod arc;
pub mod cast;
mod coord;
mod curve;
pub(crate) mod exact;
mod geo_conversion;
mod geometry;
pub mod hilbert;
mod kind;
pub mod linearize;
pub mod modifier;
pub mod native;
pub mod orientation;
mod rect;
mod segment;
mod shape;
pub mod signed_area;
mod surface;

pub use coord::{Coord, Dims, Xy};
pub use curve::Curve;
pub use geometry::Geometry;
pub use kind::Kind;
pub use rect::Rect;
pub use segment::Segment;
pub use shape::{Collection, Part, Shape};
pub use surface::Surface;
