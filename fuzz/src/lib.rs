//! What each fuzz target checks of arbitrary bytes. A check fails by panicking.

mod images;
mod readers;
mod seeds;
mod shapes;

pub use images::{image, image_types, jpeg, metadata};
pub use readers::{
    encoded_polyline, geojson, gml, kml, reference_system, small_types, twkb, wkb, wkt,
};
pub use seeds::{Target, targets};
pub use shapes::{overlay, relate};
