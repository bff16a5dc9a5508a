//! The machinery under the algorithms, which no SQL name asks for.

pub(crate) mod arrangement;
pub mod closest_point;
mod crossing;
pub mod edge;
pub mod index;
pub mod prepared;
pub(crate) mod scale;
mod wide;
