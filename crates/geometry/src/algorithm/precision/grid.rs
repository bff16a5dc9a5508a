//! A square grid through the origin.

use crate::kernel::scale::flushed;
use crate::{Condition, Error, Rect, Result, Shape, Xy};

#[derive(Clone, Copy, Debug)]
pub struct Grid {
    /// The size is `length / cells`, one of which is 1. Dividing by 10 gives the very doubles that
    /// decimal fractions are read as, which multiplying by 0.1 does not.
    length: f64,
    cells: f64,
}

impl Grid {
    /// The grid of a size. Zero stands for none, and so does a negative size, as in PostGIS.
    pub fn new(size: f64) -> Result<Option<Self>> {
        if !size.is_finite() {
            return Err(Error::new(
                Condition::InvalidArgument,
                format!("The grid size is {size}."),
            )
            .with_hint("Give a positive size in coordinate units, or 0 for no grid."));
        }
        Ok((size > 0.0).then(|| Self::of_size(size)))
    }

    fn of_size(size: f64) -> Self {
        let cells = size.recip().round();
        match (cells * size - 1.0).abs() < 1e-14 {
            true => Self { length: 1.0, cells },
            false => Self { length: size, cells: 1.0 },
        }
    }

    /// This grid, or one of a multiple of its size if doubles cannot tell its cells apart.
    pub(super) fn for_coordinates_in(mut self, bounds: &Rect) -> Self {
        while self.farthest_cell(bounds) > 2_f64.powi(50) {
            self = Self::of_size(self.length / self.cells * 10.0);
        }
        self
    }

    /// Could rounding to doubles carry a vertex of the grid over a nearby edge?
    pub(super) fn is_blurred_in(self, bounds: &Rect) -> bool {
        self.farthest_cell(bounds) > 2_f64.powi(32)
    }

    fn farthest_cell(self, bounds: &Rect) -> f64 {
        if bounds.is_empty() {
            return 0.0;
        }
        let [low, high] = [bounds.min, bounds.max].map(|corner| self.cells(corner));
        (-low.x).max(-low.y).max(high.x).max(high.y)
    }

    /// A position counted in cells, and not yet rounded.
    pub(super) fn cells(self, position: Xy) -> Xy {
        let count = |ordinate: f64| flushed(ordinate / self.length * self.cells);
        Xy::new(count(position.x), count(position.y))
    }

    pub(super) fn to_coordinates(self, shape: &mut Shape) -> Result<()> {
        let ordinate = |cells: f64| cells * self.length / self.cells;
        shape.for_each_coord_mut(|coord| {
            (coord.x, coord.y) = (ordinate(coord.x), ordinate(coord.y))
        });
        if shape.coords().all(|coord| coord.x.is_finite() && coord.y.is_finite()) {
            return Ok(());
        }
        Err(Error::new(Condition::OutOfRange, "A point of the grid is too large for a double."))
    }
}
