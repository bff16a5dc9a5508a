//! GeoJSON geometries.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::geojson;

use super::decimals;
use crate::bridge::{Result, export};

export!(geometry_from_geojson, geometry_as_geojson);

fn geometry_from_geojson(text: &str) -> Result<Option<Geometry>> {
    Ok(geojson::read(text)?)
}

pub(super) fn geometry_as_geojson(geometry: Geometry, digits: Option<i32>) -> Result<String> {
    Ok(geojson::write(&geometry, decimals(digits))?)
}
