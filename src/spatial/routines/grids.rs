//! Square and hexagonal cells.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::algorithm::tessellation::{Cell, Tessellation};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Geometry, Xy};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::position::position;

export!(square, hexagon, square_grid, hexagon_grid);

fn square(size: f64, column: i32, row: i32, origin: Geometry) -> Result<Geometry> {
    one(Cell::Square, size, [column, row], &origin)
}

fn hexagon(size: f64, column: i32, row: i32, origin: Geometry) -> Result<Geometry> {
    one(Cell::Hexagon, size, [column, row], &origin)
}

fn one(cell: Cell, size: f64, [column, row]: [i32; 2], origin: &Geometry) -> Result<Geometry> {
    let polygon = Tessellation::new(cell, size, position(origin)?)?.polygon(column, row)?;
    Ok(Geometry::planar(origin.srid, polygon))
}

fn square_grid(call: Call, size: f64, area: Stored) -> Result<Option<Datum>> {
    next_cell(call, Cell::Square, size, area)
}

fn hexagon_grid(call: Call, size: f64, area: Stored) -> Result<Option<Datum>> {
    next_cell(call, Cell::Hexagon, size, area)
}

fn next_cell(call: Call, cell: Cell, size: f64, area: Stored) -> Result<Option<Datum>> {
    let start = || {
        let Header { srid, bounds, .. } = area.header()?;
        let cells = Tessellation::new(cell, size, Xy::default())?.cells(bounds)?;
        Ok(cells.map(move |(polygon, i, j)| (Geometry::planar(srid, polygon), i, j)))
    };
    // SAFETY: these routines keep no other state.
    unsafe { call.next_row(start) }
}
