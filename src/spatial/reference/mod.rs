//! Reference systems: the catalog, transforms, and operands whose SRIDs differ.

mod catalog;
mod lookup;
mod transform;

pub use lookup::system;
pub use transform::aligned;
