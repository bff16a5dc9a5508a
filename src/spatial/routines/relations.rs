//! Relations between two geometries. All but equality are NULL when either is empty.

use sqlmm_geometry::algorithm::line_crossing::crossing_direction;
use sqlmm_geometry::algorithm::relate::{self as model, BoundaryRule, Pattern, Predicate};
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Call, Result, export};
use crate::spatial::operand::relation::{holds, matrix};
use crate::spatial::operand::with_related;
use crate::spatial::reference::aligned;
use crate::spatial::{Stored, require_kind};

macro_rules! predicates {
    ($($routine:ident: $predicate:ident),*) => {$(
        export!($routine);

        fn $routine(call: Call, a: Stored, b: Stored) -> Result<Option<bool>> {
            with_related(call, [a, b], |a, b, may_meet| holds(Predicate::$predicate, a, b, may_meet))
        }
    )*};
}

predicates! {
    equals: Equals, disjoint: Disjoint, intersects: Intersects, touches: Touches, crosses: Crosses,
    within: Within, contains: Contains, overlaps: Overlaps, covers: Covers, covered_by: CoveredBy
}

export!(ordering_equals, relate_matrix, relate_pattern, relate_by_rule, relate_match);
export!(contains_properly, line_crossing_direction);

fn ordering_equals(call: Call, a: Stored, b: Stored) -> Result<i32> {
    Ok(i32::from(equals(call, a, b)? != Some(true)))
}

fn relate_matrix(call: Call, a: Stored, b: Stored) -> Result<Option<String>> {
    with_related(call, [a, b], |a, b, may_meet| {
        if a.is_empty() || b.is_empty() {
            return Ok(None);
        }
        Ok(Some(matrix(a, b, may_meet)?.to_string()))
    })
}

fn relate_pattern(call: Call, a: Stored, b: Stored, pattern: &str) -> Result<Option<bool>> {
    with_related(call, [a, b], |a, b, may_meet| {
        if a.is_empty() || b.is_empty() {
            return Ok(None);
        }
        let pattern: Pattern = pattern.parse()?;
        if !may_meet {
            return Ok(Some(pattern.matches(&matrix(a, b, may_meet)?)));
        }
        let is_possible = !pattern.is_excluded_by([&a.header.bounds, &b.header.bounds]);
        Ok(Some(is_possible && model::matches(a.prepared()?, b.prepared()?, pattern)))
    })
}

fn relate_by_rule(a: Geometry, b: Geometry, rule: i32) -> Result<Option<String>> {
    let rule = BoundaryRule::from_code(rule)?;
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    Ok(Some(rule.relate(&a.shape, &aligned(b, a.srid)?.shape).to_string()))
}

fn contains_properly(call: Call, a: Stored, b: Stored) -> Result<Option<bool>> {
    with_related(call, [a, b], |a, b, may_meet| {
        if !may_meet || a.is_empty() || b.is_empty() || b.point().is_some() {
            return holds(Predicate::Contains, a, b, may_meet);
        }
        let pattern: Pattern = "T**FF*FF*".parse()?;
        let is_possible = !pattern.is_excluded_by([&a.header.bounds, &b.header.bounds]);
        Ok(Some(is_possible && model::matches(a.prepared()?, b.prepared()?, pattern)))
    })
}

/// The matrix may itself be as vague as a pattern, and then matches only one that is as vague.
fn relate_match(matrix: &str, pattern: &str) -> Result<bool> {
    let (_, _): (Pattern, Pattern) = (matrix.parse()?, pattern.parse()?);
    let fits = |(cell, wanted): (u8, u8)| {
        wanted == cell || wanted == b'*' || (wanted == b'T' && cell.is_ascii_digit())
    };
    Ok(matrix.bytes().zip(pattern.bytes()).all(fits))
}

fn line_crossing_direction(first: Geometry, second: Geometry) -> Result<Option<i32>> {
    require_kind(first.kind(), Kind::Curve)?;
    require_kind(second.kind(), Kind::Curve)?;
    if first.is_empty() || second.is_empty() {
        return Ok(None);
    }
    Ok(Some(crossing_direction(&first, &aligned(second, first.srid)?)?))
}
