//! Square and hexagonal cells.

use sqlmm_geometry::algorithm::tessellation::{Cell, Tessellation};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Geometry, Xy};

use crate::bridge::{Result, Rows, export};
use crate::spatial::position::position;

export!(square, hexagon, square_grid, hexagon_grid);

type Numbered = (Geometry, i32, i32);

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

fn square_grid(size: f64, area: Header) -> Result<Rows<impl Iterator<Item = Numbered>>> {
    all(Cell::Square, size, area)
}

fn hexagon_grid(size: f64, area: Header) -> Result<Rows<impl Iterator<Item = Numbered>>> {
    all(Cell::Hexagon, size, area)
}

fn all(cell: Cell, size: f64, area: Header) -> Result<Rows<impl Iterator<Item = Numbered>>> {
    let cells = Tessellation::new(cell, size, Xy::default())?.cells(area.bounds)?;
    Ok(Rows(cells.map(move |(polygon, i, j)| (Geometry::planar(area.srid, polygon), i, j))))
}
