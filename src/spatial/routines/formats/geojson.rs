//! GeoJSON geometries.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::geojson::{self, Crs, Members};

use super::decimals;
use crate::bridge::{Result, export};

export!(geometry_from_geojson, geometry_as_geojson);

fn geometry_from_geojson(text: &str) -> Result<Option<Geometry>> {
    Ok(geojson::read(text)?)
}

pub(super) fn geometry_as_geojson(
    geometry: Geometry,
    digits: Option<i32>,
    options: Option<i32>,
) -> Result<String> {
    Ok(geojson::write(&geometry, decimals(digits), options.map(members).unwrap_or_default())?)
}

/// The options are the bits that PostGIS defines.
fn members(options: i32) -> Members {
    let named = [(4, Crs::Urn), (2, Crs::Short), (8, Crs::UnlessDefault)];
    let crs = named.into_iter().find(|(bit, _)| options & bit != 0);
    Members { bbox: options & 1 != 0, crs: crs.map_or(Crs::Never, |(_, crs)| crs) }
}
