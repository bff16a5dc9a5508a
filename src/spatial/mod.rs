//! The routines of SQL/MM Spatial.

mod affine;
mod aggregate;
mod angle;
mod arcs;
mod comparison;
mod direction;
pub mod distance;
mod geometry_type;
mod linear_referencing;
pub mod measure;
mod observers;
pub mod operand;
mod outline;
mod overlay;
mod paths;
mod point;
pub mod reference;
mod relate;
mod stored;
mod validity;
mod well_known;

pub use point::require_kind;
pub use stored::Stored;
