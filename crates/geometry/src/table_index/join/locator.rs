//! Locates many points in one shape, most of them by looking at one cell of a grid.
//!
//! Cells that the box of an edge touches are marked, and points in them are located exactly. No
//! edge parts a run of other cells, so the first point that falls in a run tells for all of it.
//! An ordinate's cell never decreases as the ordinate grows, so rounding cannot hide an edge.

use std::cell::Cell;

use crate::kernel::prepared::{Location, Prepared};
use crate::model::Part;
use crate::{Curve, Rect, Shape, Xy, interrupt};

const CELLS_PER_VERTEX: usize = 8;
const CELL_COUNTS: std::ops::RangeInclusive<usize> = 256..=1 << 20;

pub struct Locator {
    grid: Option<Grid>,
    pub prepared: Prepared,
}

struct Grid {
    origin: Xy,
    /// Cells for each unit of X and of Y.
    scale: Xy,
    columns: usize,
    rows: usize,
    cells: Box<[Cell<Content>]>,
}

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Edge,
    Unknown,
    All(Location),
}

impl Locator {
    pub fn new(shape: &Shape) -> Self {
        let prepared = Prepared::new(shape);
        Self { grid: Grid::new(shape, &prepared.bounds()), prepared }
    }

    pub fn heap_size(&self) -> usize {
        self.prepared.heap_size() + self.grid.as_ref().map_or(0, |grid| grid.cells.len())
    }

    /// The same as [`Prepared::locate`].
    #[inline]
    pub fn locate(&self, point: Xy) -> Location {
        let Some(grid) = self.grid.as_ref().filter(|_| self.prepared.bounds().covers_point(point))
        else {
            return self.prepared.locate(point);
        };
        let (column, row) = grid.cell_of(point);
        let cells = grid.row(row);
        match cells[column].get() {
            Content::All(location) => location,
            Content::Edge => self.prepared.locate(point),
            Content::Unknown => {
                let location = self.prepared.locate(point);
                let is_unknown = |cell: &&Cell<Content>| cell.get() == Content::Unknown;
                let before = cells[..column].iter().rev().take_while(is_unknown);
                let run = before.chain(cells[column..].iter().take_while(is_unknown));
                run.for_each(|cell| cell.set(Content::All(location)));
                location
            }
        }
    }
}

impl Grid {
    /// Only for surfaces with straight edges, unless these are so long that they cover the grid.
    fn new(shape: &Shape, bounds: &Rect) -> Option<Self> {
        let wanted = shape.vertex_count().saturating_mul(CELLS_PER_VERTEX);
        let count = wanted.clamp(*CELL_COUNTS.start(), *CELL_COUNTS.end());
        let columns = (count as f64 * bounds.width() / bounds.height()).sqrt() as usize;
        let columns = columns.clamp(1, count);
        let rows = count / columns;
        let scale = Xy::new(columns as f64 / bounds.width(), rows as f64 / bounds.height());
        (scale.x.is_normal() && scale.y.is_normal()).then_some(())?;
        let cells = vec![Cell::new(Content::Unknown); columns * rows].into();
        let grid = Self { origin: bounds.min, scale, columns, rows, cells };
        let mut marks_left = 4 * count + wanted;
        for part in shape.parts() {
            let Part::Surface(surface) = part else { return None };
            for ring in &surface.rings {
                interrupt::check();
                let Curve::Line(coords) = ring else { return None };
                let mut cells = coords.iter().map(|coord| grid.cell_of(coord.xy()));
                let Some(mut from) = cells.next() else { continue };
                // A ring of one vertex has no edge, yet its point is on the boundary.
                grid.mark(from, from);
                for to in cells {
                    marks_left = marks_left.checked_sub(grid.mark(from, to))?;
                    from = to;
                }
            }
        }
        Some(grid)
    }

    /// Marks the block of cells between two, and counts them.
    #[inline]
    fn mark(&self, a: (usize, usize), b: (usize, usize)) -> usize {
        let (columns, rows) = (a.0.min(b.0)..a.0.max(b.0) + 1, a.1.min(b.1)..a.1.max(b.1) + 1);
        for row in rows.clone() {
            self.row(row)[columns.clone()].iter().for_each(|cell| cell.set(Content::Edge));
        }
        columns.len() * rows.len()
    }

    #[inline]
    fn cell_of(&self, point: Xy) -> (usize, usize) {
        let offset = point - self.origin;
        let (column, row) = ((offset.x * self.scale.x) as u32, (offset.y * self.scale.y) as u32);
        ((column as usize).min(self.columns - 1), (row as usize).min(self.rows - 1))
    }

    #[inline]
    fn row(&self, row: usize) -> &[Cell<Content>] {
        &self.cells[row * self.columns..][..self.columns]
    }
}
