//! Reference systems: the catalog, transforms, operands whose SRIDs differ, and units.

mod catalog;
mod lookup;
mod sizings;
mod transform;
mod units;
mod value;

pub use lookup::system;
pub use transform::aligned;
pub use units::ruler;
