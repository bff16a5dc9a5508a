//! A geometry taken apart into rows, and its boundary.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::algorithm::boundary;
use sqlmm_geometry::algorithm::dump::{self, Dumped};
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::require_kind;
use crate::spatial::result::unless_empty;

export!(dump, dump_points, dump_rings, dump_segments, boundary);

fn dump(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, dump::dump)
}

fn dump_points(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, dump::dump_points)
}

fn dump_segments(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, dump::dump_segments)
}

fn dump_rings(call: Call, surface: Stored) -> Result<Option<Datum>> {
    require_kind(surface.header()?.kind, Kind::Surface)?;
    next_piece(call, surface, dump::dump_rings)
}

fn next_piece<I: Iterator<Item = Dumped> + 'static>(
    call: Call,
    geometry: Stored,
    take_apart: fn(Shape) -> I,
) -> Result<Option<Datum>> {
    let start = || {
        let Geometry { srid, dims, shape } = geometry.decode()?;
        Ok(take_apart(shape).map(move |(path, piece)| (path, Geometry::new(srid, dims, piece))))
    };
    // SAFETY: each routine passes one function, and keeps no other state.
    unsafe { call.next_row(start) }
}

fn boundary(geometry: Geometry) -> Result<Option<Geometry>> {
    unless_empty(&geometry, boundary::boundary)
}
