//! Places on a curve, by measure or by fraction of its length.

use sqlmm_geometry::algorithm::{filter_by_m, linear_referencing, ordinates};
use sqlmm_geometry::{Dims, Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::position::position;
use crate::spatial::reference::aligned;
use crate::spatial::require_kind;
use crate::spatial::result::unless_empty;

export!(locate_along, locate_along_with_offset, locate_between, locate_between_elevations);
export!(add_measure, interpolate_point, filter_by_m);
export!(line_interpolate_point, line_interpolate_points, line_locate_point, line_substring);

fn locate_along(geometry: Geometry, measure: f64) -> Result<Option<Geometry>> {
    Ok(unless_empty(&geometry, |geometry| linear_referencing::locate_along(geometry, measure))?
        .map(located))
}

fn locate_between(geometry: Geometry, from: f64, to: f64) -> Result<Option<Geometry>> {
    Ok(unless_empty(&geometry, |geometry| linear_referencing::locate_between(geometry, from, to))?
        .map(located))
}

fn locate_along_with_offset(line: Geometry, measure: f64, offset: f64) -> Result<Option<Geometry>> {
    Ok(unless_empty(&line, |line| linear_referencing::locate_beside(line, measure, offset))?
        .map(located))
}

fn locate_between_elevations(geometry: Geometry, from: f64, to: f64) -> Result<Geometry> {
    Ok(linear_referencing::clip_to_elevations(geometry, from, to)?)
}

fn add_measure(mut line: Geometry, start: f64, end: f64) -> Result<Geometry> {
    curves(&line)?;
    linear_referencing::add_measure(&mut line, start, end)?;
    Ok(line)
}

fn interpolate_point(line: Geometry, point: Geometry) -> Result<Option<f64>> {
    if curves(&line)?.is_empty() || point.is_empty() {
        return Ok(None);
    }
    Ok(linear_referencing::measure_near(&line, position(&aligned(point, line.srid)?)?)?)
}

fn filter_by_m(
    geometry: Stored,
    low: Option<f64>,
    high: Option<f64>,
    keeps_m: Option<bool>,
) -> Result<Stored> {
    let (low, high) = (low.unwrap_or(f64::NEG_INFINITY), high.unwrap_or(f64::INFINITY));
    geometry.changed_unless_seen(
        |view| !view.header.dims.m && low <= high,
        |mut whole| {
            filter_by_m::filter_by_m(&mut whole, low, high)?;
            let dims = Dims { m: whole.dims.m && keeps_m == Some(true), ..whole.dims };
            ordinates::force_dims(&mut whole, dims, 0.0, 0.0);
            Ok(whole)
        },
    )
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
