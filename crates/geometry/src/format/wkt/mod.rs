//! Well-known text (Spatial 5.1.45), and its extension by a leading `SRID=n;`.

mod read;
mod write;

pub(super) use read::split_srid;
pub use read::{read, read_as};
pub use write::{keyword, write, write_as_postgis, write_extended};
