//! Changes to vertices: their ordinates, their order and their number.

use sqlmm_geometry::algorithm::{line_merge, ordinates, segmentize};
use sqlmm_geometry::{Dims, Geometry};

use crate::bridge::{Result, export};

export!(force_2d, force_3dz, force_3dm, force_4d, reverse, flip_coordinates);
export!(segmentize);
export!(line_merge);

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
    ordinates::force_dims(&mut geometry, dims, z, m);
    Ok(geometry)
}

fn reverse(mut geometry: Geometry) -> Result<Geometry> {
    ordinates::reverse(&mut geometry.shape);
    Ok(geometry)
}

fn flip_coordinates(mut geometry: Geometry) -> Result<Geometry> {
    ordinates::flip(&mut geometry.shape);
    Ok(geometry)
}

fn segmentize(mut geometry: Geometry, longest: f64) -> Result<Geometry> {
    segmentize::segmentize(&mut geometry.shape, longest)?;
    Ok(geometry)
}

fn line_merge(geometry: Geometry, directed: bool) -> Result<Geometry> {
    if geometry.is_empty() {
        return Ok(geometry);
    }
    Ok(geometry.with_shape(line_merge::merge_lines(&geometry.shape, directed)))
}
