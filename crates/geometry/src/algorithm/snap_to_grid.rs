//! Moves vertices to a grid, with no regard for validity.

use crate::algorithm::collapse::{drop_point_arcs, remove_vertices};
use crate::limits::check_not_negative;
use crate::{Coord, Curve, Result, Shape};

/// Cell sizes and an origin for each ordinate. A size of 0 leaves the ordinate alone.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub origin: Coord,
    pub size: Coord,
}

/// Moves vertices and control points to the grid, and drops what repeats or collapses.
pub fn snap_to_grid(shape: &mut Shape, grid: &Grid) -> Result<()> {
    let Grid { origin, size } = grid;
    [size.x, size.y, size.z, size.m]
        .into_iter()
        .try_for_each(|s| check_not_negative("cell size", s))?;
    let snap = |value: &mut f64, origin: f64, size: f64| {
        let cells = if size > 0.0 { (*value - origin) / size } else { f64::NAN };
        if cells.is_finite() {
            *value = nearest_whole(cells) * size + origin;
        }
    };
    shape.for_each_coord_mut(|coord| {
        snap(&mut coord.x, origin.x, size.x);
        snap(&mut coord.y, origin.y, size.y);
        snap(&mut coord.z, origin.z, size.z);
        snap(&mut coord.m, origin.m, size.m);
    });
    remove_vertices(shape, &mut |curve, _| match curve {
        Curve::Line(coords) => coords.dedup(),
        _ => drop_point_arcs(curve),
    });
    Ok(())
}

/// As `round_ties_even`, which is a call into the C library on the oldest x86-64 processors.
#[inline]
fn nearest_whole(number: f64) -> f64 {
    const LEAST_WITHOUT_FRACTION: f64 = (1_u64 << 52) as f64;
    let shift = LEAST_WITHOUT_FRACTION.copysign(number);
    if number.abs() < LEAST_WITHOUT_FRACTION { (number + shift) - shift } else { number }
}
