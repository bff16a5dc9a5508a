//! Coordinates on a grid.

use sqlmm_geometry::algorithm::snap_to_grid::{self, Grid};
use sqlmm_geometry::{Coord, Geometry};

use crate::bridge::{Result, export};
use crate::spatial::position::ordinates_of;

export!(snap_to_grid, snap_to_grid_at_point);

fn snap_to_grid(
    mut geometry: Geometry,
    x: f64,
    y: f64,
    width: f64,
    height: f64,
) -> Result<Geometry> {
    let grid = Grid { origin: Coord::new(x, y), size: Coord::new(width, height) };
    snap_to_grid::snap_to_grid(&mut geometry.shape, &grid)?;
    Ok(geometry)
}

fn snap_to_grid_at_point(
    mut geometry: Geometry,
    origin: Geometry,
    x: f64,
    y: f64,
    z: f64,
    m: f64,
) -> Result<Geometry> {
    let grid = Grid { origin: ordinates_of(&origin, 0.0)?, size: Coord { x, y, z, m } };
    snap_to_grid::snap_to_grid(&mut geometry.shape, &grid)?;
    Ok(geometry)
}
