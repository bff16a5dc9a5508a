//! Rules that the results of many routines share.

use sqlmm_geometry::{Condition, Geometry};

use crate::bridge::{Result, SqlError};

/// The standard's usual rule: NULL for the empty set, or else a shape in the same system.
pub fn unless_empty(
    geometry: &Geometry,
    derive: impl FnOnce(&Geometry) -> sqlmm_geometry::Result<sqlmm_geometry::Shape>,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(geometry.with_shape(derive(geometry)?)))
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
