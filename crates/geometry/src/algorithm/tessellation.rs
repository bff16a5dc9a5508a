//! Square and hexagonal cells that tile the plane, numbered by column and row.
//!
//! Every corner is a point of one lattice, so neighbours share their corners bit for bit.

use std::ops::RangeInclusive;

use crate::{Condition, Coord, Error, Rect, Result, Shape, Xy};

/// The most cells in one grid.
const MAX_CELLS: f64 = 1e8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    /// Cell (0, 0) has the origin for its lowest corner.
    Square,
    /// Cell (0, 0) is centred on the origin and flat on top. Odd columns lie half a cell higher.
    Hexagon,
}

#[derive(Clone, Copy, Debug)]
pub struct Tessellation {
    cell: Cell,
    origin: Xy,
    /// The spacing of the lattice.
    step: Xy,
}

impl Tessellation {
    /// `size` is the length of a cell's side.
    pub fn new(cell: Cell, size: f64, origin: Xy) -> Result<Self> {
        if size <= 0.0 || !size.is_finite() {
            return Err(Error::new(
                Condition::InvalidArgument,
                format!("The cell size is {size}."),
            )
            .with_hint("Give a positive length in coordinate units."));
        }
        let step = match cell {
            Cell::Square => Xy::new(1.0, 1.0),
            Cell::Hexagon => Xy::new(0.5, 3_f64.sqrt() / 2.0),
        };
        Ok(Self { cell, origin, step: step * size })
    }

    pub fn polygon(self, column: i32, row: i32) -> Result<Shape> {
        let polygon = self.unchecked_polygon(column, row);
        if polygon.coords().all(Coord::is_finite) {
            return Ok(polygon);
        }
        Err(Error::new(Condition::OutOfRange, "A corner of the cell is too large for a double."))
    }

    fn unchecked_polygon(self, column: i32, row: i32) -> Shape {
        const SQUARE: [(i8, i8); 5] = [(0, 0), (0, 1), (1, 1), (1, 0), (0, 0)];
        const HEXAGON: [(i8, i8); 7] =
            [(-2, 0), (-1, -1), (1, -1), (2, 0), (1, 1), (-1, 1), (-2, 0)];
        let (i, j) = (f64::from(column), f64::from(row));
        let (corners, x, y) = match self.cell {
            Cell::Square => (&SQUARE[..], i, j),
            Cell::Hexagon => (&HEXAGON[..], 3.0 * i, 2.0 * j + f64::from(column & 1)),
        };
        let corner = |&(east, north): &(i8, i8)| {
            let (x, y) = (x + f64::from(east), y + f64::from(north));
            Coord::from(self.origin + Xy::new(x * self.step.x, y * self.step.y))
        };
        Shape::polygon([corners.iter().map(corner).collect()])
    }

    /// Each cell whose box meets the bounds, with its column and row.
    pub fn cells(self, bounds: Rect) -> Result<impl Iterator<Item = (Shape, i32, i32)>> {
        let on_lattice = |corner: Xy| {
            Xy::new(
                (corner.x - self.origin.x) / self.step.x,
                (corner.y - self.origin.y) / self.step.y,
            )
        };
        let (low, high) = (on_lattice(bounds.min), on_lattice(bounds.max));
        let [columns, even_rows, odd_rows] = match self.cell {
            _ if bounds.is_empty() => [[1.0, 0.0]; 3],
            Cell::Square => [[low.x, high.x], [low.y, high.y], [low.y, high.y]],
            Cell::Hexagon => [
                [((low.x - 2.0) / 3.0).ceil(), (high.x + 2.0) / 3.0],
                [low.y / 2.0 + 0.5, high.y / 2.0 + 0.5],
                [low.y / 2.0, high.y / 2.0],
            ],
        };
        let (columns, rows) = (numbers(columns)?, [numbers(even_rows)?, numbers(odd_rows)?]);
        let count =
            |range: &RangeInclusive<i32>| f64::from(*range.end()) - f64::from(*range.start()) + 1.0;
        if count(&columns) * count(&rows[0]) > MAX_CELLS {
            let detail = format!("The grid would have more than {MAX_CELLS} cells.");
            return Err(Error::new(Condition::LimitExceeded, detail).with_hint(
                "Use larger cells. Their size is in coordinate units, which may be degrees.",
            ));
        }
        for rows in &rows {
            self.polygon(*columns.start(), *rows.start())?;
            self.polygon(*columns.end(), *rows.end())?;
        }
        Ok(columns.flat_map(move |column| {
            let rows = rows[(column & 1) as usize].clone();
            rows.map(move |row| (self.unchecked_polygon(column, row), column, row))
        }))
    }
}

fn numbers(ends: [f64; 2]) -> Result<RangeInclusive<i32>> {
    if ends.iter().all(|end| end.abs() < f64::from(i32::MAX)) {
        return Ok(ends[0].floor() as i32..=ends[1].floor() as i32);
    }
    Err(Error::new(Condition::OutOfRange, "The number of a column or row does not fit an integer.")
        .with_hint("Use larger cells."))
}
