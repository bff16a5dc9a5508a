//! The geometry of SQL/MM Spatial, with no knowledge of PostgreSQL.
//!
//! The crate has six wings, and each imports only from those before it: [`model`], [`format`],
//! [`kernel`], [`algorithm`], [`earth`] and [`table_index`]. The other modules serve them all.

#![deny(unsafe_code)]

pub mod error;
pub mod interrupt;
pub mod limits;
pub mod memory;
#[cfg(test)]
pub mod random;

pub mod algorithm;
pub mod earth;
pub mod format;
pub mod kernel;
pub mod model;
pub mod table_index;

pub use error::{Condition, Error, Result};
pub use model::{Collection, Coord, Curve, Dims, Geometry, Kind, Rect, Shape, Surface, Xy};
