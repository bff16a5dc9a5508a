//! The routines of SQL/MM Spatial.

mod affine;
mod angle;
mod arcs;
mod comparison;
mod direction;
mod geometry_type;
mod linear_referencing;
mod measure;
mod observers;
mod outline;
mod paths;
mod point;
pub mod reference;
mod stored;
mod well_known;

pub use point::require_kind;
pub use stored::Stored;
