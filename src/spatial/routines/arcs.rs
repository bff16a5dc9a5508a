//! Arcs to segments and back, and their mid points.

use sqlmm_geometry::algorithm::{arcs, linear_referencing};
use sqlmm_geometry::model::linearize::Division;
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::require_kind;
use crate::spatial::result::unless_empty;

export!(curve_to_line, curve_to_line_in_steps, curve_poly_to_poly, line_to_curve, mid_point_rep);

fn curve_to_line(geometry: Stored, tolerance: Option<f64>) -> Result<Stored> {
    straightened(geometry, Division::within(tolerance))
}

fn curve_to_line_in_steps(
    geometry: Stored,
    tolerance: f64,
    tolerance_type: i32,
    flags: i32,
) -> Result<Stored> {
    straightened(geometry, Division::from_codes(tolerance, tolerance_type, flags)?)
}

fn straightened(stored: Stored, division: Division) -> Result<Stored> {
    division.check()?;
    stored.changed_unless(
        |header| header.kind.is_plain(),
        |curved| Ok(curved.with_shape(arcs::curve_to_line(&curved.shape, division)?)),
    )
}

fn curve_poly_to_poly(surface: Geometry, tolerance: Option<f64>) -> Result<Option<Geometry>> {
    require_kind(surface.kind(), Kind::CurvePolygon)?;
    unless_empty(&surface, |surface| {
        arcs::curve_to_line(&surface.shape, Division::within(tolerance))
    })
}

fn line_to_curve(geometry: Geometry) -> Result<Geometry> {
    Ok(geometry.with_shape(arcs::line_to_curve(&geometry.shape)))
}

fn mid_point_rep(arcs: Geometry) -> Result<Option<Vec<Geometry>>> {
    require_kind(arcs.kind(), Kind::CircularString)?;
    let Shape::Curve(curve) = &arcs.shape else { return Ok(None) };
    let points = linear_referencing::mid_point_representation(curve).into_iter();
    Ok((!curve.is_empty()).then(|| points.map(|p| arcs.with_shape(Shape::point(p))).collect()))
}
