//! Points from coordinates, and coordinates from points.

use sqlmm_geometry::storage::Header;
use sqlmm_geometry::{Condition, Coord, Dims, Geometry, Kind, Rect, Shape};

use crate::bridge::{Result, SqlError, export};

export!(point_xy, point_xyz, point_xyzm, point_x, point_y, make_envelope);

/// Raises the error of a method that was called on a value of another subtype.
pub fn require_kind(found: Kind, wanted: Kind) -> Result<()> {
    if found.is_a(wanted) {
        return Ok(());
    }
    let detail = format!("Expected an ST_{}, but got an ST_{}.", wanted.name(), found.name());
    Err(SqlError::spatial(Condition::InvalidArgument, detail))
}

fn point_xy(x: f64, y: f64, srid: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::planar(srid.unwrap_or(0), Shape::point(Coord::new(x, y))))
}

fn point_xyz(x: f64, y: f64, z: f64, srid: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::new(srid.unwrap_or(0), Dims::XYZ, Shape::point(Coord { x, y, z, m: 0.0 })))
}

fn point_xyzm(x: f64, y: f64, z: f64, m: f64, srid: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::new(srid.unwrap_or(0), Dims::XYZM, Shape::point(Coord { x, y, z, m })))
}

fn point_x(point: Header) -> Result<Option<f64>> {
    require_kind(point.kind, Kind::Point).map(|()| point.point().map(|position| position.x))
}

fn point_y(point: Header) -> Result<Option<f64>> {
    require_kind(point.kind, Kind::Point).map(|()| point.point().map(|position| position.y))
}

fn make_envelope(x0: f64, y0: f64, x1: f64, y1: f64, srid: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::planar(srid.unwrap_or(0), Shape::rectangle(&Rect::new(x0, y0, x1, y1))))
}
