//! Well-known text (Spatial 5.1.45), and its extension by a leading `SRID=n;`.

mod read;
mod write;

pub use read::read;
pub(super) use read::split_srid;
pub use write::{keyword, write, write_extended};
