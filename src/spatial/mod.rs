//! The routines of SQL/MM Spatial.

mod comparison;
mod geometry_type;
mod measure;
mod observers;
mod point;
pub mod reference;
mod stored;
mod well_known;

pub use point::require_kind;
pub use stored::Stored;
