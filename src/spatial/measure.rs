//! Planar measures of one geometry. Each is NULL for the empty set.

use sqlmm_geometry::{Condition, Geometry, Shape, Xy, measure};

use crate::bridge::{Result, SqlError, export};

export!(area, length, perimeter, centroid, point_on_surface);

fn area(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::area)
}

fn length(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::length)
}

fn perimeter(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::perimeter)
}

fn centroid(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::centroid))
}

fn point_on_surface(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::point_on_surface))
}

fn measured(geometry: &Geometry, measure: fn(&Shape) -> f64) -> Result<Option<f64>> {
    (!geometry.is_empty()).then(|| finite(measure(&geometry.shape))).transpose()
}

fn located(geometry: &Geometry, find: fn(&Shape) -> Option<Xy>) -> Option<Geometry> {
    find(&geometry.shape).map(|point| Geometry::planar(geometry.srid, Shape::point(point)))
}

/// Refuses a measure that has overflowed.
#[inline]
pub fn finite(measure: f64) -> Result<f64> {
    if measure.is_finite() {
        return Ok(measure);
    }
    Err(SqlError::spatial(Condition::OutOfRange, "The measure is too large for double precision.")
        .with_hint("Use coordinates of a smaller magnitude."))
}
