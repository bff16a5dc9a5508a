//! Distances in a unit. They are NULL when either geometry is empty.

use std::rc::Rc;

use sqlmm_geometry::geodesy::{Figure, Globe};
use sqlmm_geometry::units::Ground;

use super::ruler;
use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::distance::{planar_distance, planar_dwithin};
use crate::spatial::measure::finite;
use crate::spatial::operand::{Operand, with_operands};

export!(distance_in_unit, dwithin_in_unit);

fn distance_in_unit(call: Call, a: Stored, b: Stored, unit: &str) -> Result<Option<f64>> {
    with_operands(call, [a, b], |a, b| distance_in(unit, a, b))
}

pub fn distance_in(unit: &str, a: &Operand, b: &Operand) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    let ruler = ruler(a.header.srid, unit)?;
    let distance = match &ruler.ground {
        Ground::Plane => planar_distance(a, b)?,
        Ground::Globe(globe) => Some(geodesic_distance(globe, a, b)?),
    };
    distance.map(|distance| finite(distance / ruler.size)).transpose()
}

fn dwithin_in_unit(
    call: Call,
    a: Stored,
    b: Stored,
    radius: f64,
    unit: &str,
) -> Result<Option<bool>> {
    with_operands(call, [a, b], |a, b| {
        if a.is_empty() || b.is_empty() || radius.is_nan() {
            return planar_dwithin(a, b, radius);
        }
        let ruler = ruler(a.header.srid, unit)?;
        match &ruler.ground {
            _ if radius < 0.0 => Ok(Some(false)),
            Ground::Plane => planar_dwithin(a, b, ruler.on_ground(radius)),
            Ground::Globe(globe) => {
                geodesic_dwithin(globe, a, b, ruler.on_ground(radius)).map(Some)
            }
        }
    })
}

fn geodesic_distance(globe: &Globe, a: &Operand, b: &Operand) -> Result<f64> {
    Ok(match a.point().zip(b.point()) {
        Some((a, b)) => globe.distance(globe.position(a)?, globe.position(b)?),
        None => figure(globe, a)?.distance(globe, &*figure(globe, b)?),
    })
}

#[inline]
fn geodesic_dwithin(globe: &Globe, a: &Operand, b: &Operand, metres: f64) -> Result<bool> {
    if let Some((a, b)) = a.point().zip(b.point()) {
        return Ok(globe.is_within(globe.position(a)?, globe.position(b)?, metres));
    }
    let patch = |operand: &Operand| globe.patch_around(&operand.header.bounds, false);
    Ok(globe.least_distance(&patch(a), &patch(b), 0.0) <= metres
        && figure(globe, a)?.is_within(globe, &*figure(globe, b)?, metres))
}

fn figure(globe: &Globe, operand: &Operand) -> Result<Rc<Figure>> {
    operand.derived(|geometry| {
        let figure = Figure::new(globe, &geometry.shape)?;
        let size = figure.heap_size();
        Ok((figure, size))
    })
}
