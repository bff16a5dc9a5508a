//! The routines of SQL/MM Spatial.

mod comparison;
mod stored;

pub use stored::Stored;
