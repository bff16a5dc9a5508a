//! Changes to vertices: their ordinates, their order and their number.

use sqlmm_geometry::algorithm::edit_vertices::{self, VertexEdit};
use sqlmm_geometry::algorithm::orient::{self, Winding};
use sqlmm_geometry::algorithm::{line_merge, normalize, ordinates, segmentize};
use sqlmm_geometry::format::storage::editor::Editor;
use sqlmm_geometry::format::storage::{View, splice};
use sqlmm_geometry::{Coord, Curve, Dims, Geometry, Kind, Shape, Xy};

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
    reshaped(geometry, |editor| editor.reverse(|_, _| true), ordinates::reverse)
}

fn flip_coordinates(geometry: Stored) -> Result<Stored> {
    reshaped(geometry, |editor| editor.map_positions(|at| Xy::new(at.y, at.x)), ordinates::flip)
}

#[inline]
fn reshaped(
    geometry: Stored,
    in_place: impl FnOnce(&mut Editor) -> Option<()>,
    decoded: impl FnOnce(&mut Shape),
) -> Result<Stored> {
    geometry.edit(in_place, |mut whole| {
        decoded(&mut whole.shape);
        Ok(whole)
    })
}

fn segmentize(geometry: Stored, longest: f64) -> Result<Stored> {
    segmentize::check_longest(longest)?;
    geometry.changed_unless_seen(
        |view| view.is_only_points(),
        |mut whole| {
            segmentize::segmentize(&mut whole.shape, longest)?;
            Ok(whole)
        },
    )
}

fn line_merge(geometry: Geometry, directed: bool) -> Result<Geometry> {
    if geometry.is_empty() {
        return Ok(geometry);
    }
    Ok(geometry.with_shape(line_merge::merge_lines(&geometry.shape, directed)))
}

fn shift_longitude(geometry: Stored) -> Result<Stored> {
    let shifted = |at: Xy| Xy::new(ordinates::shifted_longitude(at.x), at.y);
    reshaped(geometry, |editor| editor.map_positions(shifted), ordinates::shift_longitude)
}

pub fn swap_ordinates(mut geometry: Geometry, names: &str) -> Result<Geometry> {
    ordinates::swap(&mut geometry, names)?;
    Ok(geometry)
}

fn normalize(mut geometry: Geometry) -> Result<Geometry> {
    normalize::normalize(&mut geometry.shape);
    Ok(geometry)
}

fn add_point(line: Stored, point: Stored, position: Option<i32>) -> Result<Stored> {
    with_vertex_edited(line, VertexEdit::Add(position.unwrap_or(-1)), Some(point))
}

fn set_point(line: Stored, position: i32, point: Stored) -> Result<Stored> {
    with_vertex_edited(line, VertexEdit::Set(position), Some(point))
}

fn remove_point(line: Stored, position: i32) -> Result<Stored> {
    with_vertex_edited(line, VertexEdit::Remove(position), None)
}

#[inline]
fn with_vertex_edited(line: Stored, edit: VertexEdit, point: Option<Stored>) -> Result<Stored> {
    let in_place = |line: &View| {
        let point = match &point {
            Some(point) => Some(View::new(point.0.in_place()?)?),
            None => None,
        };
        let replaced = |count| edit.replaced(count).ok();
        Stored::spliced(&splice::with_vertices_replaced(line, replaced, point.as_ref())?).ok()
    };
    line.read(in_place, |mut line| {
        let vertex = point.map(|point| vertex_for(&line, point.decode()?)).transpose()?;
        edit.apply(vertices_of(&mut line)?, vertex)?;
        Stored::encode(&line)
    })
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

fn is_polygon_cw(geometry: Stored) -> Result<bool> {
    is_oriented(geometry, Winding::Clockwise)
}

fn is_polygon_ccw(geometry: Stored) -> Result<bool> {
    is_oriented(geometry, Winding::Anticlockwise)
}

fn is_oriented(geometry: Stored, exterior: Winding) -> Result<bool> {
    geometry.read(
        |view| orient::is_stored_oriented(view, exterior),
        |whole| Ok(orient::is_oriented(&whole.shape, exterior)),
    )
}

fn force_polygon_cw(geometry: Stored) -> Result<Stored> {
    oriented(geometry, Winding::Clockwise)
}

fn force_polygon_ccw(geometry: Stored) -> Result<Stored> {
    oriented(geometry, Winding::Anticlockwise)
}

fn oriented(geometry: Stored, exterior: Winding) -> Result<Stored> {
    let in_place = |editor: &mut Editor| orient::orient_stored(editor, exterior);
    reshaped(geometry, in_place, |shape| orient::orient(shape, exterior))
}
