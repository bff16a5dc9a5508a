//! Reference systems: the catalog, transforms, operands whose SRIDs differ, and units.

mod catalog;
mod distance;
mod lookup;
mod sizings;
mod transform;
mod units;
mod value;

pub use distance::distance_in;
pub use lookup::system;
pub use transform::aligned;
pub use units::ruler;
