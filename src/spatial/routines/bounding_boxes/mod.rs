//! The bounding box, its sides, and what is made from it.

mod extent;

pub use extent::srid_prefix;

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Coord, Geometry, Shape};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::position::require_finite;

export!(envelope, make_envelope, x_min, x_max, y_min, y_max, z_min, z_max, expand);
export!(bounding_diagonal);

fn envelope(header: Header) -> Result<Option<Geometry>> {
    let polygon = || Geometry::planar(header.srid, envelope::envelope(&header.bounds));
    Ok((!header.is_empty()).then(polygon))
}

fn make_envelope(x0: f64, y0: f64, x1: f64, y1: f64, srid: Option<i32>) -> Result<Geometry> {
    require_finite([x0, y0, x1, y1])?;
    let ring = [(x0, y0), (x0, y1), (x1, y1), (x1, y0), (x0, y0)].map(|(x, y)| Coord::new(x, y));
    Ok(Geometry::planar(srid.unwrap_or(0), Shape::polygon([ring.to_vec()])))
}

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

fn z_min(geometry: Stored) -> Result<Option<f64>> {
    Ok(geometry.extremes(false)?.1.map(|[low, _]| low.z))
}

fn z_max(geometry: Stored) -> Result<Option<f64>> {
    Ok(geometry.extremes(false)?.1.map(|[_, high]| high.z))
}

fn expand(geometry: Stored, x: f64, y: f64, z: f64, m: f64) -> Result<Geometry> {
    let (header, Some(corners)) = geometry.extremes(true)? else { return geometry.decode() };
    Ok(Geometry::new(header.srid, header.dims, envelope::expand(corners, Coord { x, y, z, m })?))
}

fn bounding_diagonal(geometry: Stored) -> Result<Geometry> {
    let (header, corners) = geometry.extremes(true)?;
    Ok(Geometry::new(header.srid, header.dims, Shape::line(corners.map_or(Vec::new(), Vec::from))))
}
