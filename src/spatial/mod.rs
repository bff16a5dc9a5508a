//! The routines of SQL/MM Spatial.

mod comparison;
mod measure;
mod stored;

pub use stored::Stored;
