//! Relations between two geometries. All but equality are NULL when either is empty.

use sqlmm_geometry::algorithm::relate::{self as model, Pattern, Predicate};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::operand::{Operand, with_operands};

macro_rules! predicates {
    ($($routine:ident: $predicate:ident),*) => {$(
        export!($routine);

        fn $routine(call: Call, a: Stored, b: Stored) -> Result<Option<bool>> {
            with_operands(call, [a, b], |a, b| test(Predicate::$predicate, a, b))
        }
    )*};
}

predicates! {
    equals: Equals, disjoint: Disjoint, intersects: Intersects, touches: Touches, crosses: Crosses,
    within: Within, contains: Contains, overlaps: Overlaps, covers: Covers, covered_by: CoveredBy
}

export!(ordering_equals, relate_matrix, relate_pattern);

/// Answers from the headers where it can, and indexes no operand that is a single point.
#[inline]
fn test(predicate: Predicate, a: &Operand, b: &Operand) -> Result<Option<bool>> {
    if a.is_empty() || b.is_empty() {
        return Ok((predicate == Predicate::Equals).then(|| a.is_empty() && b.is_empty()));
    }
    if predicate.depends_on_dimensions()
        && !predicate.is_defined_for([a.dimension()?, b.dimension()?])
    {
        return Ok(None);
    }
    if let Some(answer) = predicate.by_boxes([&a.header.bounds, &b.header.bounds]) {
        return Ok(Some(answer));
    }
    let answer = match (a.point(), b.point()) {
        // Their boxes meet, so they are the same point.
        (Some(_), Some(_)) => Some(!matches!(predicate, Predicate::Disjoint | Predicate::Overlaps)),
        (Some(point), None) => predicate.by_location(0, b.prepared()?.locate(point)),
        (None, Some(point)) => predicate.by_location(1, a.prepared()?.locate(point)),
        (None, None) => None,
    };
    match answer {
        Some(answer) => Ok(Some(answer)),
        None => Ok(Some(predicate.holds(a.prepared()?, b.prepared()?))),
    }
}

fn ordering_equals(call: Call, a: Stored, b: Stored) -> Result<i32> {
    Ok(i32::from(equals(call, a, b)? != Some(true)))
}

fn relate_matrix(call: Call, a: Stored, b: Stored) -> Result<Option<String>> {
    with_operands(call, [a, b], |a, b| {
        if a.is_empty() || b.is_empty() {
            return Ok(None);
        }
        Ok(Some(model::relate(a.prepared()?, b.prepared()?).to_string()))
    })
}

fn relate_pattern(call: Call, a: Stored, b: Stored, pattern: &str) -> Result<Option<bool>> {
    with_operands(call, [a, b], |a, b| {
        if a.is_empty() || b.is_empty() {
            return Ok(None);
        }
        let pattern: Pattern = pattern.parse()?;
        let is_possible = !pattern.is_excluded_by([&a.header.bounds, &b.header.bounds]);
        Ok(Some(is_possible && model::matches(a.prepared()?, b.prepared()?, pattern)))
    })
}
