//! From an SRID to its system, its transforms and its way of measuring.

pub mod lookup;
mod metric;
mod transform;

pub use lookup::system;
pub use metric::metric;
pub use transform::{aligned, require_same_srid, transformed};
