//! Relations between two geometries. All but equality are NULL when either is empty.

use sqlmm_geometry::algorithm::relate::{self as model, Pattern, Predicate};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::operand::relation::{holds, matrix};
use crate::spatial::operand::with_related;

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

export!(ordering_equals, relate_matrix, relate_pattern);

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
