//! Everyday changes to vertices: their ordinates, their order and their number.

use sqlmm_geometry::edit::{self, Grid};
use sqlmm_geometry::{Coord, Dims, Geometry};

use super::affine::ordinates_of;
use crate::bridge::{Result, Rows, export};

export!(force_2d, force_3dz, force_3dm, force_4d, reverse, flip_coordinates);
export!(snap_to_grid, snap_to_grid_at_point, remove_repeated_points, segmentize);
export!(simplify, simplify_preserve_topology, subdivide);

fn force_2d(geometry: Geometry) -> Result<Geometry> {
    forced(geometry, Dims::XY, 0.0, 0.0)
}

fn force_3dz(geometry: Geometry, z: f64) -> Result<Geometry> {
    forced(geometry, Dims::XYZ, z, 0.0)
}

fn force_3dm(geometry: Geometry, m: f64) -> Result<Geometry> {
    forced(geometry, Dims::XYM, 0.0, m)
}

fn force_4d(geometry: Geometry, z: f64, m: f64) -> Result<Geometry> {
    forced(geometry, Dims::XYZM, z, m)
}

fn forced(mut geometry: Geometry, dims: Dims, z: f64, m: f64) -> Result<Geometry> {
    edit::force_dims(&mut geometry, dims, z, m);
    Ok(geometry)
}

fn reverse(mut geometry: Geometry) -> Result<Geometry> {
    edit::reverse(&mut geometry.shape);
    Ok(geometry)
}

fn flip_coordinates(mut geometry: Geometry) -> Result<Geometry> {
    edit::flip(&mut geometry.shape);
    Ok(geometry)
}

fn snap_to_grid(
    mut geometry: Geometry,
    x: f64,
    y: f64,
    width: f64,
    height: f64,
) -> Result<Geometry> {
    let grid = Grid { origin: Coord::new(x, y), size: Coord::new(width, height) };
    edit::snap_to_grid(&mut geometry.shape, &grid)?;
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
    edit::snap_to_grid(&mut geometry.shape, &grid)?;
    Ok(geometry)
}

fn remove_repeated_points(mut geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    edit::remove_repeated_points(&mut geometry.shape, tolerance)?;
    Ok(geometry)
}

fn segmentize(mut geometry: Geometry, longest: f64) -> Result<Geometry> {
    edit::segmentize(&mut geometry.shape, longest)?;
    Ok(geometry)
}

fn simplify(
    mut geometry: Geometry,
    tolerance: f64,
    keep_collapsed: bool,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(Some(geometry));
    }
    edit::simplify(&mut geometry.shape, tolerance, keep_collapsed)?;
    Ok((!geometry.is_empty()).then_some(geometry))
}

fn simplify_preserve_topology(geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    Ok(geometry.with_shape(edit::simplify_preserving_topology(&geometry.shape, tolerance)?))
}

fn subdivide(
    geometry: Geometry,
    max_vertices: i32,
) -> Result<Rows<impl Iterator<Item = (Geometry,)>>> {
    let pieces = edit::subdivide(&geometry, max_vertices)?;
    Ok(Rows(pieces.into_iter().map(move |piece| (geometry.with_shape(piece),))))
}
