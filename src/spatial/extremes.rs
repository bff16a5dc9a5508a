//! The sides of the bounding box, and what is made from it.

use sqlmm_geometry::format::geohash;
use sqlmm_geometry::storage::Header;
use sqlmm_geometry::{Coord, Geometry, Shape, outline};

use super::Stored;
use crate::bridge::{Result, export};

export!(x_min, x_max, y_min, y_max, z_min, z_max, expand);
export!(geohash, geohash_cell, geohash_centre);

fn x_min(header: Header) -> Result<Option<f64>> {
    Ok((!header.is_empty()).then_some(header.bounds.min.x))
}

fn x_max(header: Header) -> Result<Option<f64>> {
    Ok((!header.is_empty()).then_some(header.bounds.max.x))
}

fn y_min(header: Header) -> Result<Option<f64>> {
    Ok((!header.is_empty()).then_some(header.bounds.min.y))
}

fn y_max(header: Header) -> Result<Option<f64>> {
    Ok((!header.is_empty()).then_some(header.bounds.max.y))
}

fn z_min(geometry: Geometry) -> Result<Option<f64>> {
    Ok(outline::extremes(&geometry.shape).map(|[low, _]| low.z))
}

fn z_max(geometry: Geometry) -> Result<Option<f64>> {
    Ok(outline::extremes(&geometry.shape).map(|[_, high]| high.z))
}

fn expand(geometry: Stored, x: f64, y: f64, z: f64, m: f64) -> Result<Geometry> {
    let header = geometry.header()?;
    let corners = match header.dims.count() {
        2 if !header.is_empty() => Some([header.bounds.min.into(), header.bounds.max.into()]),
        _ => outline::extremes(&geometry.decode()?.shape),
    };
    let Some(corners) = corners else { return geometry.decode() };
    Ok(Geometry::new(header.srid, header.dims, outline::expand(corners, Coord { x, y, z, m })?))
}

fn geohash(header: Header, length: i32) -> Result<Option<String>> {
    let length = usize::try_from(length).ok().filter(|length| *length > 0);
    Ok((!header.is_empty()).then(|| geohash::write(&header.bounds, length)).transpose()?)
}

fn geohash_cell(hash: &str, length: Option<i32>) -> Result<Geometry> {
    let cell = geohash::read(hash, length.and_then(|length| length.try_into().ok()))?;
    Ok(Geometry::planar(0, outline::expand([cell.min.into(), cell.max.into()], Coord::default())?))
}

fn geohash_centre(hash: &str, length: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::planar(0, Shape::point(geohash_cell(hash, length)?.shape.bounds().centre())))
}
