//! The catalog of reference systems, their values, and transforms between them.

mod catalog;
pub mod transform;
mod value;
