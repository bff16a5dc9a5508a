//! Distance in the plane, in coordinate units. It is NULL when either geometry is empty.

use sqlmm_geometry::Condition;
use sqlmm_geometry::distance::{self as plane, Link};

use super::Stored;
use super::measure::finite;
use super::operand::{Operand, with_operands};
use crate::bridge::{Call, Result, SqlError, export};

export!(distance, dwithin);

fn distance(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], planar_distance)
}

fn dwithin(call: Call, a: Stored, b: Stored, radius: f64) -> Result<Option<bool>> {
    with_operands(call, [a, b], |a, b| planar_dwithin(a, b, radius))
}

#[inline]
pub fn planar_distance(a: &Operand, b: &Operand) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    finite(link(a, b, None)?.map_or(f64::INFINITY, |link| link.distance)).map(Some)
}

#[inline]
pub fn planar_dwithin(a: &Operand, b: &Operand, radius: f64) -> Result<Option<bool>> {
    if radius.is_nan() {
        return Err(SqlError::spatial(Condition::InvalidArgument, "The distance is not a number.")
            .with_hint("Give a distance of zero or more."));
    }
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    let is_possible = !plane::are_beyond(&a.header.bounds, &b.header.bounds, radius);
    Ok(Some(radius == f64::INFINITY || is_possible && link(a, b, Some(radius))?.is_some()))
}

/// As [`plane::link`], without indexing an operand that is a single point.
#[inline]
pub fn link(a: &Operand, b: &Operand, radius: Option<f64>) -> Result<Option<Link>> {
    Ok(match (a.point(), b.point()) {
        (Some(a), Some(b)) => Some(Link::between(a, b))
            .filter(|link| radius.is_none_or(|radius| link.distance <= radius)),
        (Some(point), None) => plane::link_from(point, b.prepared()?, radius),
        (None, Some(point)) => plane::link_from(point, a.prepared()?, radius).map(Link::reversed),
        (None, None) => plane::link(a.prepared()?, b.prepared()?, radius),
    })
}
