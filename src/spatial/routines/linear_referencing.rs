//! Places on a curve, by measure or by fraction of its length.

use sqlmm_geometry::algorithm::linear_referencing;
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::position::position;
use crate::spatial::reference::aligned;
use crate::spatial::require_kind;
use crate::spatial::result::unless_empty;

export!(locate_along, locate_between);
export!(line_interpolate_point, line_interpolate_points, line_locate_point, line_substring);

fn locate_along(geometry: Geometry, measure: f64) -> Result<Option<Geometry>> {
    Ok(unless_empty(&geometry, |geometry| linear_referencing::locate_along(geometry, measure))?
        .map(located))
}

fn locate_between(geometry: Geometry, from: f64, to: f64) -> Result<Option<Geometry>> {
    Ok(unless_empty(&geometry, |geometry| linear_referencing::locate_between(geometry, from, to))?
        .map(located))
}

/// Finding nothing gives the plain empty point, as an overlay does.
fn located(found: Geometry) -> Geometry {
    if found.is_empty() { Geometry::planar(found.srid, found.shape) } else { found }
}

fn line_interpolate_point(line: Geometry, fraction: f64) -> Result<Geometry> {
    Ok(line.with_shape(linear_referencing::interpolate_point(curves(&line)?, fraction)?))
}

fn line_interpolate_points(line: Geometry, fraction: f64, repeat: bool) -> Result<Geometry> {
    let interpolate = if repeat {
        linear_referencing::interpolate_points
    } else {
        linear_referencing::interpolate_point
    };
    Ok(line.with_shape(interpolate(curves(&line)?, fraction)?))
}

fn line_locate_point(line: Geometry, point: Geometry) -> Result<Option<f64>> {
    let curves = curves(&line)?;
    if point.is_empty() {
        return Ok(None);
    }
    Ok(linear_referencing::locate_point(curves, position(&aligned(point, line.srid)?)?)?)
}

fn line_substring(line: Geometry, from: f64, to: f64) -> Result<Option<Geometry>> {
    let curves = curves(&line)?;
    unless_empty(&line, |_| linear_referencing::substring(curves, from, to))
}

fn curves(line: &Geometry) -> Result<&Shape> {
    if !line.kind().is_a(Kind::MultiCurve) {
        require_kind(line.kind(), Kind::Curve)?;
    }
    Ok(&line.shape)
}
