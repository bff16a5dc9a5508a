//! What each fuzz target checks of arbitrary bytes. A check fails by panicking.

mod readers;
mod seeds;
mod shapes;

pub use readers::{geojson, gml, reference_system, small_types, wkb, wkt};
pub use seeds::{Target, targets};
pub use shapes::{overlay, relate};
