//! Points from coordinates, and coordinates from points (Spatial 6.1).

use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Condition, Coord, Dims, Geometry, Kind, Shape};

use crate::bridge::{Result, SqlError, export};
use crate::spatial::position::require_finite;
use crate::spatial::require_kind;
use crate::spatial::subtype::wrong_kind;

export!(point_xy, point_xyz, point_xyzm);
export!(point_x, point_y, point_z, point_m, point_ordinates);
export!(point_set_x, point_set_y, point_set_z, point_set_m);
export!(make_point_m);

fn point_xy(x: f64, y: f64, srid: Option<i32>) -> Result<Geometry> {
    point(Coord::new(x, y), Dims::XY, srid)
}

fn point_xyz(x: f64, y: f64, z: f64, srid: Option<i32>) -> Result<Geometry> {
    point(Coord { x, y, z, m: 0.0 }, Dims::XYZ, srid)
}

fn point_xyzm(x: f64, y: f64, z: f64, m: f64, srid: Option<i32>) -> Result<Geometry> {
    point(Coord { x, y, z, m }, Dims::XYZM, srid)
}

#[inline]
fn point(coord: Coord, dims: Dims, srid: Option<i32>) -> Result<Geometry> {
    require_finite([coord.x, coord.y])?;
    require_finite([coord.z, coord.m].into_iter().filter(|number| !number.is_nan()))?;
    Ok(Geometry::new(srid.unwrap_or(0), dims, Shape::point(coord)))
}

fn point_x(point: Header) -> Result<Option<f64>> {
    require_kind(point.kind, Kind::Point).map(|()| point.point().map(|position| position.x))
}

fn point_y(point: Header) -> Result<Option<f64>> {
    require_kind(point.kind, Kind::Point).map(|()| point.point().map(|position| position.y))
}

fn point_z(point: Geometry) -> Result<Option<f64>> {
    Ok(coord(&point)?.filter(|_| point.dims.z).map(|coord| coord.z))
}

fn point_m(point: Geometry) -> Result<Option<f64>> {
    Ok(coord(&point)?.filter(|_| point.dims.m).map(|coord| coord.m))
}

fn point_ordinates(point: Geometry) -> Result<Option<Vec<f64>>> {
    Ok(coord(&point)?.map(|coord| coord.ordinates(point.dims).collect()))
}

fn coord(point: &Geometry) -> Result<Option<Coord>> {
    match point.shape {
        Shape::Point(coord) => Ok(coord),
        _ => Err(wrong_kind(point.kind(), Kind::Point)),
    }
}

fn point_set_x(point: Option<Geometry>, x: Option<f64>) -> Result<Option<Geometry>> {
    set_position(point, x, |coord, x| Coord { x, ..coord })
}

fn point_set_y(point: Option<Geometry>, y: Option<f64>) -> Result<Option<Geometry>> {
    set_position(point, y, |coord, y| Coord { y, ..coord })
}

fn set_position(
    old: Option<Geometry>,
    value: Option<f64>,
    set: fn(Coord, f64) -> Coord,
) -> Result<Option<Geometry>> {
    let value = value.ok_or_else(null_coordinate)?;
    let Some(old) = old else { return Ok(None) };
    let coord = coord(&old)?.ok_or_else(|| empty_point(Condition::EmptyPoint))?;
    point(set(coord, value), old.dims, Some(old.srid)).map(Some)
}

fn point_set_z(point: Geometry, z: Option<f64>) -> Result<Geometry> {
    set_optional(Dims { z: true, ..point.dims }, point, z, |coord, z| Coord { z, ..coord })
}

fn point_set_m(point: Geometry, m: Option<f64>) -> Result<Geometry> {
    set_optional(Dims { m: true, ..point.dims }, point, m, |coord, m| Coord { m, ..coord })
}

fn set_optional(
    dims: Dims,
    old: Geometry,
    value: Option<f64>,
    set: fn(Coord, f64) -> Coord,
) -> Result<Geometry> {
    match (coord(&old)?, value) {
        (Some(coord), Some(value)) => point(set(coord, value), dims, Some(old.srid)),
        (Some(_), None) => Err(null_coordinate()),
        (None, Some(_)) => Err(empty_point(Condition::NotAnEmptySet)),
        (None, None) => Ok(old),
    }
}

fn null_coordinate() -> SqlError {
    SqlError::spatial(Condition::NullArgument, "The new coordinate is null.")
}

fn empty_point(condition: Condition) -> SqlError {
    SqlError::spatial(condition, "An empty point cannot be given a single coordinate.")
        .with_hint("Make a new point with ST_Point.")
}

fn make_point_m(x: f64, y: f64, m: f64) -> Result<Geometry> {
    Ok(Geometry::new(0, Dims::XYM, Shape::point(Coord { x, y, z: 0.0, m })))
}
