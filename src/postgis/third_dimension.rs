//! Relations in space, which are never NULL, and the distance on every axis.

use sqlmm_geometry::algorithm::linear_referencing::measure_near;
use sqlmm_geometry::{Coord, Shape};

use super::relations::with_operands;
use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::operand::Operand;
use crate::spatial::operand::distance::planar_distance;
use crate::spatial::routines::third_dimension::distance::{
    dfully_within, distance, dwithin, shortest,
};

export!(postgis_distance_3d, postgis_distance_nd, postgis_dwithin_3d, postgis_dfully_within_3d);

fn postgis_distance_3d(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], distance)
}

/// Without a radius, this is `ST_3DIntersects`.
fn postgis_dwithin_3d(call: Call, a: Stored, b: Stored, radius: Option<f64>) -> Result<bool> {
    with_operands(call, [a, b], |a, b| Ok(dwithin(a, b, radius.unwrap_or(0.0))? == Some(true)))
}

fn postgis_dfully_within_3d(call: Call, a: Stored, b: Stored, radius: f64) -> Result<bool> {
    with_operands(call, [a, b], |a, b| Ok(dfully_within(a, b, radius)? == Some(true)))
}

/// Z counts if both have it. So does M, as it is at the nearest points of points and lines.
fn postgis_distance_nd(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], |a, b| {
        let (first, second) = (a.header.dims, b.header.dims);
        let apart = if first.z && second.z { distance(a, b)? } else { planar_distance(a, b)? };
        let link = if first.m && second.m { shortest(a, b)? } else { None };
        let Some((link, _)) = link else { return Ok(apart) };
        let measures = measure_at(a, link.0[0].into())?.zip(measure_at(b, link.0[1].into())?);
        let later = measures.map(|(first, second)| first - second).filter(|gap| gap.is_finite());
        Ok(apart.map(|apart| apart.hypot(later.unwrap_or(0.0))))
    })
}

fn measure_at(operand: &Operand, place: Coord) -> Result<Option<f64>> {
    let geometry = operand.geometry()?;
    Ok(match geometry.shape {
        Shape::Point(point) => point.map(|point| point.m),
        Shape::Curve(_) => measure_near(&geometry, place.xy())?,
        _ => None,
    })
}
