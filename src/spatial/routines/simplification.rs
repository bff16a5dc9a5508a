//! Fewer vertices for nearly the same shape.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::{remove_repeated_points, simplify};

use crate::bridge::{Result, export};

export!(remove_repeated_points, simplify, simplify_preserve_topology);

fn remove_repeated_points(mut geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    remove_repeated_points::remove_repeated_points(&mut geometry.shape, tolerance)?;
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
    simplify::simplify(&mut geometry.shape, tolerance, keep_collapsed)?;
    Ok((!geometry.is_empty()).then_some(geometry))
}

fn simplify_preserve_topology(geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    Ok(geometry.with_shape(simplify::simplify_preserving_topology(&geometry.shape, tolerance)?))
}
