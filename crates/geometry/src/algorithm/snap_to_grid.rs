//! Moves vertices to a grid, with no regard for validity.

use crate::algorithm::collapse::{drop_point_arcs, remove_vertices};
use crate::limits::check_not_negative;
use crate::{Coord, Curve, Dims, Result, Shape, Xy};

/// Cell sizes and an origin for each ordinate. A size of 0 leaves the ordinate alone.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub origin: Coord,
    pub size: Coord,
}

impl Grid {
    #[inline]
    pub fn check(&self) -> Result<()> {
        self.size.ordinates(Dims::XYZM).try_for_each(|size| check_not_negative("cell size", size))
    }

    #[inline]
    pub fn snapped_position(&self, position: Xy) -> Xy {
        let Self { origin, size } = self;
        Xy::new(snapped(position.x, origin.x, size.x), snapped(position.y, origin.y, size.y))
    }
}

/// Moves vertices and control points to the grid, and drops what repeats or collapses.
pub fn snap_to_grid(shape: &mut Shape, grid: &Grid) -> Result<()> {
    let Grid { origin, size } = grid;
    grid.check()?;
    if size.z > 0.0 || size.m > 0.0 {
        shape.for_each_coord_mut(|coord| {
            coord.z = snapped(coord.z, origin.z, size.z);
            coord.m = snapped(coord.m, origin.m, size.m);
        });
    }
    shape.for_each_sequence_mut(&mut |coords| {
        for coord in coords {
            Xy { x: coord.x, y: coord.y } = grid.snapped_position(coord.xy());
        }
    });
    remove_vertices(shape, &mut |curve, _| match curve {
        Curve::Line(coords) => coords.dedup(),
        _ => drop_point_arcs(curve),
    });
    Ok(())
}

/// With a size of 0 the number of cells is not finite, so the value stays.
#[inline]
fn snapped(value: f64, origin: f64, size: f64) -> f64 {
    let cells = (value - origin) / size;
    if cells.abs() < f64::INFINITY { nearest_whole(cells) * size + origin } else { value }
}

/// As `round_ties_even`, which is a call into the C library on the oldest x86-64 processors.
#[inline]
fn nearest_whole(number: f64) -> f64 {
    const LEAST_WITHOUT_FRACTION: f64 = (1_u64 << 52) as f64;
    let shift = LEAST_WITHOUT_FRACTION.copysign(number);
    if number.abs() < LEAST_WITHOUT_FRACTION { (number + shift) - shift } else { number }
}
