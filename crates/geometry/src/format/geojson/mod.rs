//! GeoJSON (RFC 7946).

mod object;
mod read;
mod write;

pub use read::read;
pub use write::{Crs, Members, write};

/// Longitude and latitude on WGS 84, which GeoJSON means unless it says otherwise.
const DEFAULT_SRID: i32 = 4326;
