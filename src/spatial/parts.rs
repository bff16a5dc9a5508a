//! Everyday ways to put a geometry together and take it apart.

use sqlmm_geometry::edit::{self, Dumped};
use sqlmm_geometry::{Condition, Coord, Dims, Geometry, Kind, Shape, linear};

use super::require_kind;
use crate::bridge::{Result, Rows, SqlError, export};

export!(make_point_m, make_polygon, multi, collection_extract, line_merge, ring_count);
export!(dump, dump_points, dump_rings);

fn make_point_m(x: f64, y: f64, m: f64) -> Result<Geometry> {
    Ok(Geometry::new(0, Dims::XYM, Shape::point(Coord { x, y, z: 0.0, m })))
}

fn make_polygon(shell: Geometry, holes: Option<Vec<Option<Geometry>>>) -> Result<Geometry> {
    let holes: Option<Vec<Geometry>> = holes.into_iter().flatten().collect();
    let null = || SqlError::spatial(Condition::NullElement, "A hole is NULL.");
    Ok(edit::polygon_from_rings(shell, holes.ok_or_else(null)?)?)
}

fn multi(geometry: Geometry) -> Result<Geometry> {
    Ok(Geometry { shape: edit::multi(geometry.shape), ..geometry })
}

fn collection_extract(geometry: Geometry, kind: Option<i32>) -> Result<Geometry> {
    let dimension = match kind.unwrap_or(0) {
        0 => None,
        kind @ 1..=3 => Some(kind as i16 - 1),
        other => {
            return Err(SqlError::spatial(
                Condition::InvalidArgument,
                format!("The type is {other}."),
            )
            .with_hint("Use 1 for points, 2 for curves or 3 for surfaces."));
        }
    };
    Ok(geometry.with_shape(edit::extract(&geometry.shape, dimension)))
}

fn line_merge(geometry: Geometry, directed: bool) -> Result<Geometry> {
    if geometry.is_empty() {
        return Ok(geometry);
    }
    Ok(geometry.with_shape(linear::merge_lines(&geometry.shape, directed)))
}

fn ring_count(geometry: Geometry) -> Result<i32> {
    let surfaces = geometry.shape.parts().filter(|part| part.dimension() == 2);
    Ok(surfaces.map(|surface| surface.curves().len() as i32).sum())
}

type Piece = (Vec<i32>, Geometry);

fn dump(geometry: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    Ok(pieces(geometry, edit::dump))
}

fn dump_points(geometry: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    Ok(pieces(geometry, edit::dump_points))
}

fn dump_rings(surface: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    require_kind(surface.kind(), Kind::Surface)?;
    Ok(pieces(surface, edit::dump_rings))
}

fn pieces<I: Iterator<Item = Dumped>>(
    Geometry { srid, dims, shape }: Geometry,
    take_apart: fn(Shape) -> I,
) -> Rows<impl Iterator<Item = Piece>> {
    Rows(take_apart(shape).map(move |(path, piece)| (path, Geometry::new(srid, dims, piece))))
}
