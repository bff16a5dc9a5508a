//! Changes to vertices: their ordinates, their order and their number.

use sqlmm_geometry::algorithm::orient::{self, Winding};
use sqlmm_geometry::algorithm::{edit_vertices, line_merge, normalize, ordinates, segmentize};
use sqlmm_geometry::format::storage;
use sqlmm_geometry::{Coord, Curve, Dims, Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::position::ordinates_of;
use crate::spatial::reference::aligned;
use crate::spatial::require_kind;
use crate::spatial::subtype::wrong_kind;

export!(force_2d, force_3dz, force_3dm, force_4d, reverse, flip_coordinates);
export!(segmentize, line_merge, shift_longitude, swap_ordinates, normalize);
export!(add_point, set_point, remove_point, scroll);
export!(is_polygon_cw, is_polygon_ccw, force_polygon_cw, force_polygon_ccw);

fn force_2d(geometry: Stored) -> Result<Stored> {
    forced(geometry, Dims::XY, 0.0, 0.0)
}

fn force_3dz(geometry: Stored, z: f64) -> Result<Stored> {
    forced(geometry, Dims::XYZ, z, 0.0)
}

fn force_3dm(geometry: Stored, m: f64) -> Result<Stored> {
    forced(geometry, Dims::XYM, 0.0, m)
}

fn force_4d(geometry: Stored, z: f64, m: f64) -> Result<Stored> {
    forced(geometry, Dims::XYZM, z, m)
}

fn forced(stored: Stored, dims: Dims, z: f64, m: f64) -> Result<Stored> {
    stored.changed_unless(
        |header| header.dims == dims,
        |mut geometry| {
            ordinates::force_dims(&mut geometry, dims, z, m);
            Ok(geometry)
        },
    )
}

fn reverse(geometry: Stored) -> Result<Stored> {
    geometry.edit(storage::edit::reverse, |mut whole| {
        ordinates::reverse(&mut whole.shape);
        Ok(whole)
    })
}

fn flip_coordinates(mut geometry: Geometry) -> Result<Geometry> {
    ordinates::flip(&mut geometry.shape);
    Ok(geometry)
}

fn segmentize(mut geometry: Geometry, longest: f64) -> Result<Geometry> {
    segmentize::segmentize(&mut geometry.shape, longest)?;
    Ok(geometry)
}

fn line_merge(geometry: Geometry, directed: bool) -> Result<Geometry> {
    if geometry.is_empty() {
        return Ok(geometry);
    }
    Ok(geometry.with_shape(line_merge::merge_lines(&geometry.shape, directed)))
}

fn shift_longitude(mut geometry: Geometry) -> Result<Geometry> {
    ordinates::shift_longitude(&mut geometry.shape);
    Ok(geometry)
}

pub fn swap_ordinates(mut geometry: Geometry, names: &str) -> Result<Geometry> {
    ordinates::swap(&mut geometry, names)?;
    Ok(geometry)
}

fn normalize(mut geometry: Geometry) -> Result<Geometry> {
    normalize::normalize(&mut geometry.shape);
    Ok(geometry)
}

fn add_point(mut line: Geometry, point: Geometry, position: Option<i32>) -> Result<Geometry> {
    let vertex = vertex_for(&line, point)?;
    edit_vertices::add_point(vertices_of(&mut line)?, vertex, position.unwrap_or(-1))?;
    Ok(line)
}

fn set_point(mut line: Geometry, position: i32, point: Geometry) -> Result<Geometry> {
    let vertex = vertex_for(&line, point)?;
    edit_vertices::set_point(vertices_of(&mut line)?, position, vertex)?;
    Ok(line)
}

fn remove_point(mut line: Geometry, position: i32) -> Result<Geometry> {
    edit_vertices::remove_point(vertices_of(&mut line)?, position)?;
    Ok(line)
}

fn scroll(mut ring: Geometry, point: Geometry) -> Result<Geometry> {
    require_kind(ring.kind(), Kind::Curve)?;
    let compares_z = ring.dims.z && point.dims.z;
    let start = vertex_for(&ring, point)?;
    let is_start = |vertex: &Coord| {
        start == Coord { z: if compares_z { vertex.z } else { start.z }, m: start.m, ..*vertex }
    };
    if let Shape::Curve(curve) = &mut ring.shape {
        edit_vertices::scroll(curve, is_start)?;
    }
    Ok(ring)
}

/// A point without an SRID, as `ST_MakePoint` makes it, is taken to be in the line's system.
fn vertex_for(line: &Geometry, point: Geometry) -> Result<Coord> {
    let is_as_given = point.srid == 0 || line.srid == 0;
    ordinates_of(&if is_as_given { point } else { aligned(point, line.srid)? }, 0.0)
}

fn vertices_of(line: &mut Geometry) -> Result<&mut Vec<Coord>> {
    match (line.kind(), &mut line.shape) {
        (_, Shape::Curve(Curve::Line(vertices))) => Ok(vertices),
        (kind, _) => Err(wrong_kind(kind, Kind::LineString)),
    }
}

fn is_polygon_cw(geometry: Geometry) -> Result<bool> {
    Ok(orient::is_oriented(&geometry.shape, Winding::Clockwise))
}

fn is_polygon_ccw(geometry: Geometry) -> Result<bool> {
    Ok(orient::is_oriented(&geometry.shape, Winding::Anticlockwise))
}

fn force_polygon_cw(mut geometry: Geometry) -> Result<Geometry> {
    orient::orient(&mut geometry.shape, Winding::Clockwise);
    Ok(geometry)
}

fn force_polygon_ccw(mut geometry: Geometry) -> Result<Geometry> {
    orient::orient(&mut geometry.shape, Winding::Anticlockwise);
    Ok(geometry)
}
