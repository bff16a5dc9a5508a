//! The formats that hold only longitude and latitude: KML, encoded polylines and sexagesimal text.

use sqlmm_geometry::format::{encoded_polyline, kml, lat_lon};
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Result, export};
use crate::spatial::position::position;
use crate::spatial::reference::transformed;
use crate::spatial::{Stored, require_kind};

export!(geometry_from_kml, geometry_as_kml, line_from_encoded_polyline, as_encoded_polyline);
export!(as_lat_lon_text);

fn geometry_from_kml(text: &str) -> Result<Option<Geometry>> {
    Ok(kml::read(text)?)
}

fn geometry_as_kml(geometry: Geometry, digits: i32, prefix: &str) -> Result<Option<String>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(kml::write(&transformed(geometry, kml::SRID)?, digits.max(0) as usize, prefix)?))
}

fn line_from_encoded_polyline(text: &str, decimals: i32) -> Result<Stored> {
    match encoded_polyline::read_stored(text, decimals) {
        Some(stored) => Stored::copy_of(&stored),
        None => Stored::encode(&encoded_polyline::read(text, decimals)?),
    }
}

fn as_encoded_polyline(line: Geometry, decimals: i32) -> Result<String> {
    Ok(encoded_polyline::write(&transformed(line, encoded_polyline::SRID)?, decimals)?)
}

fn as_lat_lon_text(point: Geometry, template: &str) -> Result<Option<String>> {
    require_kind(point.kind(), Kind::Point)?;
    if point.is_empty() {
        return Ok(None);
    }
    let is_projected = crate::spatial::reference::system(point.srid)?
        .is_some_and(|system| !system.is_geographic());
    let point = if is_projected { transformed(point, kml::SRID)? } else { point };
    Ok(Some(lat_lon::write(position(&point)?, template)?))
}
