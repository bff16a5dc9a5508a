//! A geometry taken apart into rows, and its boundary.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::algorithm::boundary;
use sqlmm_geometry::algorithm::dump::{Dump, Pieces};
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Call, Result, export, integer_array};
use crate::spatial::Stored;
use crate::spatial::require_kind;

export!(dump, dump_points, dump_rings, dump_segments, boundary);

fn dump(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, Pieces::Members)
}

fn dump_points(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, Pieces::Points)
}

fn dump_segments(call: Call, geometry: Stored) -> Result<Option<Datum>> {
    next_piece(call, geometry, Pieces::Segments)
}

fn dump_rings(call: Call, surface: Stored) -> Result<Option<Datum>> {
    require_kind(surface.header()?.kind, Kind::Surface)?;
    next_piece(call, surface, Pieces::Rings)
}

fn next_piece(call: Call, geometry: Stored, pieces: Pieces) -> Result<Option<Datum>> {
    let start = || {
        let Geometry { srid, dims, shape } = geometry.decode()?;
        let mut dump = Dump::new(shape, pieces);
        Ok(std::iter::from_fn(move || {
            let (path, piece) = dump.next_piece()?;
            Some((integer_array(path), Stored::encode(&Geometry::new(srid, dims, piece))))
        }))
    };
    // SAFETY: these routines keep no other state.
    unsafe { call.next_row(start) }
}

fn boundary(geometry: Stored) -> Result<Option<Geometry>> {
    let geometry = geometry.decode_ends()?;
    let (srid, dims) = (geometry.srid, geometry.dims);
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(Geometry::new(srid, dims, boundary::into_boundary(geometry)?)))
}
