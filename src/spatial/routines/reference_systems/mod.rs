//! The catalog of reference systems, their values, and transforms between them.

mod catalog;
mod transform;
mod value;
