//! GML and GeoJSON, where PostGIS reads or writes them otherwise than sqlmm does.

use sqlmm_geometry::format::geojson;
use sqlmm_geometry::format::gml::{self, Options};
use sqlmm_geometry::{Geometry, Shape};

use super::rules::srid_in_range;
use crate::bridge::{Result, export};
use crate::spatial::reference::lookup::Catalog::SpatialRefSys;
use crate::spatial::routines::formats::gml::{options_of, read_gml};

export!(postgis_from_gml, postgis_from_geojson, postgis_as_gml, postgis_geography_as_gml);

const AS_URN: i32 = 1;
const LATITUDE_FIRST: i32 = 16;

fn postgis_from_gml(text: &str, srid: Option<i32>) -> Result<Geometry> {
    let srid = srid.map(srid_in_range).filter(|srid| *srid != 0);
    let mut geometry = read_gml(SpatialRefSys, &gml::with_links_followed(text)?, srid)?;
    // A ring by itself stands for the polygon within it.
    let ends_as_ring = || text.rsplit_once("</").is_some_and(|(_, tag)| tag.contains("LinearRing"));
    if let Shape::Curve(ring) = &geometry.shape
        && ring.is_closed()
        && ends_as_ring()
    {
        geometry.shape = Shape::polygon([ring.own_coords().to_vec()]);
    }
    Ok(geometry)
}

/// A missing Z is 0, and a fourth number is left out.
pub fn postgis_from_geojson(text: &str) -> Result<Option<Geometry>> {
    Ok(geojson::read(text)?.map(|mut geometry| {
        geometry.dims.m = false;
        geometry.shape.for_each_coord_mut(|coord| {
            (coord.z, coord.m) = (if coord.z.is_nan() { 0.0 } else { coord.z }, 0.0);
        });
        geometry
    }))
}

fn postgis_as_gml(
    version: i32,
    geometry: Geometry,
    digits: Option<i32>,
    bits: Option<i32>,
    prefix: Option<&str>,
    id: Option<&str>,
) -> Result<Option<String>> {
    let (bits, id) = (bits.unwrap_or(0), id.filter(|id| !id.is_empty()));
    let options = options_of(version, digits.or(Some(15)), Some(bits), prefix, id)?;
    if geometry.is_empty() && !options.as_box {
        return Ok(None);
    }
    let name = system_name(geometry.srid, bits & AS_URN != 0)?;
    let options = Options { declares_namespace: false, srs_name: name.as_deref(), ..options };
    Ok(Some(gml::write_with(&geometry, &options)?))
}

/// In GML 3, the URN of a geographic system implies that latitude comes first.
fn postgis_geography_as_gml(
    version: i32,
    geography: Geometry,
    digits: i32,
    bits: i32,
    prefix: &str,
    id: &str,
) -> Result<Option<String>> {
    let bits = if bits & AS_URN != 0 { bits | LATITUDE_FIRST } else { bits };
    postgis_as_gml(version, geography, Some(digits), Some(bits), Some(prefix), Some(id))
}

/// The authority and code of a system, in the short spelling or as a URN.
fn system_name(srid: i32, is_long: bool) -> Result<Option<String>> {
    let system = if srid == 0 { None } else { SpatialRefSys.system(srid)? };
    let code = system.as_ref().and_then(|system| system.definition.split_once(':'));
    let is_code = |(_, code): &(&str, &str)| code.bytes().all(|byte| byte.is_ascii_digit());
    Ok(code.filter(is_code).map(|(authority, code)| match is_long {
        true => format!("urn:ogc:def:crs:{authority}::{code}"),
        false => format!("{authority}:{code}"),
    }))
}
