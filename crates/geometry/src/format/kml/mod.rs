//! The geometries of KML (OGC 12-007r2), in longitude and latitude on WGS 84.

mod read;
mod write;

pub use read::read;
pub use write::write;

pub const SRID: i32 = 4326;
