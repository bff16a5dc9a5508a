//! From an SRID to its system, its transforms and its way of measuring.

mod definitions;
pub mod lookup;
mod metric;
mod spatial_ref_sys;
mod transform;

pub use definitions::transform_between_definitions;
pub use lookup::system;
pub use metric::{GEOGRAPHY_UNIT, metric};
pub use transform::{Needed, aligned, aligned_near, overlaid, transform_between, transformed};
pub use transform::{require_known_srids, require_same_srid};
