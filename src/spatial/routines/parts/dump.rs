//! A geometry taken apart into rows, and its boundary.

use sqlmm_geometry::algorithm::boundary;
use sqlmm_geometry::algorithm::dump::{self, Dumped};
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, Rows, export};
use crate::spatial::require_kind;
use crate::spatial::result::unless_empty;

export!(dump, dump_points, dump_rings, dump_segments, boundary);

type Piece = (Vec<i32>, Geometry);

fn dump(geometry: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    Ok(pieces(geometry, dump::dump))
}

fn dump_points(geometry: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    Ok(pieces(geometry, dump::dump_points))
}

fn dump_segments(geometry: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    Ok(pieces(geometry, dump::dump_segments))
}

fn dump_rings(surface: Geometry) -> Result<Rows<impl Iterator<Item = Piece>>> {
    require_kind(surface.kind(), Kind::Surface)?;
    Ok(pieces(surface, dump::dump_rings))
}

fn pieces<I: Iterator<Item = Dumped>>(
    Geometry { srid, dims, shape }: Geometry,
    take_apart: fn(Shape) -> I,
) -> Rows<impl Iterator<Item = Piece>> {
    Rows(take_apart(shape).map(move |(path, piece)| (path, Geometry::new(srid, dims, piece))))
}

fn boundary(geometry: Geometry) -> Result<Option<Geometry>> {
    unless_empty(&geometry, boundary::boundary)
}
