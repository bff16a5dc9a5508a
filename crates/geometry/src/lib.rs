//! The geometry of SQL/MM Spatial, with no knowledge of PostgreSQL.
//!
//! [`model`] holds the types that every other module speaks. Each of those does one job.

#![deny(unsafe_code)]

pub mod angle;
pub mod arc;
mod arrangement;
pub mod assemble;
pub mod buffer;
pub mod cast;
pub mod collect;
pub mod distance;
pub mod edit;
pub mod error;
mod exact;
pub mod extent;
pub mod format;
pub mod geodesy;
pub mod hilbert;
pub mod index;
pub mod interrupt;
pub mod limits;
pub mod linear;
pub mod linearize;
pub mod measure;
pub mod model;
pub mod modifier;
pub mod native;
pub mod normalized_region;
pub mod outline;
pub mod overlay;
pub mod paths;
pub mod prepared;
#[cfg(test)]
pub mod random;
pub mod reference;
pub mod relate;
mod rim;
pub mod storage;
pub mod table_index;
pub mod tile;
pub mod units;
pub mod validity;

pub use error::{Condition, Error, Result};
pub use model::{Collection, Coord, Curve, Dims, Geometry, Kind, Rect, Shape, Surface, Xy};
