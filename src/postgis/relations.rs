//! Relations and distances in the plane. A predicate is never NULL, and SRIDs must agree.

use std::f64::consts::TAU;

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::relate::{self, BoundaryRule, Pattern, Predicate};

use super::rules::require_one_srid;
use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::operand::distance::{planar_distance, planar_dwithin};
use crate::spatial::operand::{Operand, relation, with_given};
use crate::spatial::position::position;

macro_rules! predicates {
    ($($routine:ident: $predicate:ident),*) => {$(
        export!($routine);
        fn $routine(call: Call, a: Stored, b: Stored) -> Result<bool> {
            with_operands(call, [a, b], |a, b| holds(Predicate::$predicate, a, b))
        }
    )*};
}

predicates! {
    postgis_equals: Equals, postgis_disjoint: Disjoint, postgis_intersects: Intersects,
    postgis_touches: Touches, postgis_crosses: Crosses, postgis_within: Within,
    postgis_contains: Contains, postgis_overlaps: Overlaps, postgis_covers: Covers,
    postgis_covered_by: CoveredBy
}

export!(postgis_relate_matrix, postgis_relate_pattern, postgis_distance, postgis_dwithin);
export!(postgis_relate_by_rule, postgis_azimuth, postgis_angle);

/// Runs `work` on a routine's first two arguments, which share an SRID. This takes the call's state.
#[inline]
pub fn with_operands<R>(
    call: Call,
    operands: [Stored; 2],
    work: impl FnOnce(&Operand, &Operand) -> Result<R>,
) -> Result<R> {
    with_given(call, operands, |a, b| {
        require_one_srid(a.header.srid, b.header.srid)?;
        work(a, b)
    })
}

#[inline]
fn holds(predicate: Predicate, a: &Operand, b: &Operand) -> Result<bool> {
    Ok(match relation::holds(predicate, a, b, true)? {
        Some(answer) => answer,
        // The standard defines crossing only with the lower dimension first.
        None if predicate == Predicate::Crosses => {
            relation::holds(predicate, b, a, true)?.unwrap_or(false)
        }
        None => predicate == Predicate::Disjoint,
    })
}

fn postgis_relate_matrix(call: Call, a: Stored, b: Stored) -> Result<String> {
    with_operands(call, [a, b], |a, b| Ok(relate::relate(a.prepared()?, b.prepared()?).to_string()))
}

fn postgis_relate_by_rule(a: Geometry, b: Geometry, rule: i32) -> Result<String> {
    require_one_srid(a.srid, b.srid)?;
    Ok(BoundaryRule::from_code(rule)?.relate(&a.shape, &b.shape).to_string())
}

fn postgis_relate_pattern(call: Call, a: Stored, b: Stored, pattern: &str) -> Result<bool> {
    let pattern: Pattern = pattern.to_ascii_uppercase().parse()?;
    with_operands(call, [a, b], |a, b| Ok(relate::matches(a.prepared()?, b.prepared()?, pattern)))
}

fn postgis_distance(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], planar_distance)
}

fn postgis_dwithin(call: Call, a: Stored, b: Stored, radius: f64) -> Result<bool> {
    if let Some((_, [a, b])) = Stored::two_points(a, b).filter(|_| !radius.is_nan()) {
        return Ok(a.distance(b) <= radius);
    }
    with_operands(call, [a, b], |a, b| Ok(planar_dwithin(a, b, radius)? == Some(true)))
}

/// In the plane, whatever the SRID.
fn postgis_azimuth(from: Geometry, to: Geometry) -> Result<Option<f64>> {
    require_one_srid(from.srid, to.srid)?;
    let way = position(&to)? - position(&from)?;
    Ok((way.length() > 0.0).then(|| way.x.atan2(way.y).rem_euclid(TAU)))
}

/// Without a fourth point, both directions start at the second.
fn postgis_angle(a: Geometry, b: Geometry, c: Geometry, d: Geometry) -> Result<Option<f64>> {
    let [first, second] = if d.is_empty() { [(b.clone(), a), (b, c)] } else { [(a, b), (c, d)] };
    let azimuths = postgis_azimuth(first.0, first.1)?.zip(postgis_azimuth(second.0, second.1)?);
    Ok(azimuths.map(|(first, second)| (second - first).rem_euclid(TAU)))
}
