//! Relations between operands, as [`super::with_related`] gives them.

use sqlmm_geometry::algorithm::brute_force;
use sqlmm_geometry::algorithm::relate::{self, Matrix, Predicate};
use sqlmm_geometry::kernel::prepared::Prepared;

use super::Operand;
use super::unindexed::unless_reused;
use crate::bridge::Result;

/// Answers from the headers where it can, and indexes no operand that is a single point.
#[inline]
pub fn holds(
    predicate: Predicate,
    a: &Operand,
    b: &Operand,
    may_meet: bool,
) -> Result<Option<bool>> {
    if a.is_empty() || b.is_empty() {
        return Ok((predicate == Predicate::Equals).then(|| a.is_empty() && b.is_empty()));
    }
    if predicate.depends_on_dimensions()
        && !predicate.is_defined_for([a.dimension()?, b.dimension()?])
    {
        return Ok(None);
    }
    if !may_meet {
        return Ok(Some(predicate == Predicate::Disjoint));
    }
    if let Some(answer) = predicate.by_boxes([&a.header.bounds, &b.header.bounds]) {
        return Ok(Some(answer));
    }
    if let Some(answer) = without_indexes(predicate, a, b) {
        return Ok(Some(answer));
    }
    let answer = match (a.point(), b.point()) {
        (Some(point), None) => predicate.by_location(0, b.prepared()?.locate(point)),
        (None, Some(point)) => predicate.by_location(1, a.prepared()?.locate(point)),
        _ => None,
    };
    match answer {
        Some(answer) => Ok(Some(answer)),
        None => Ok(Some(predicate.holds(a.prepared()?, b.prepared()?))),
    }
}

/// The answer for operands whose boxes meet, where it can be had without preparing either.
#[inline]
fn without_indexes(predicate: Predicate, a: &Operand, b: &Operand) -> Option<bool> {
    use Predicate::{Disjoint, Equals, Intersects, Overlaps};
    let locate = |point, shape: &Operand, other| {
        unless_reused(shape, other, |shape, _| brute_force::locate(point, shape))
    };
    match (predicate, a.point(), b.point()) {
        (_, Some(_), Some(_)) => Some(!matches!(predicate, Disjoint | Overlaps)),
        (_, Some(point), None) => predicate.by_location(0, locate(point, b, a)?),
        (_, None, Some(point)) => predicate.by_location(1, locate(point, a, b)?),
        (Intersects | Disjoint, ..) => Some(
            unless_reused(a, b, brute_force::common_point)?.is_some() == (predicate == Intersects),
        ),
        (Equals, ..) => a.is_identical_to(b).then_some(true),
        _ => None,
    }
}

/// The intersection matrix of operands that are not empty.
pub fn matrix(a: &Operand, b: &Operand, may_meet: bool) -> Result<Matrix> {
    if may_meet || !a.header.bounds.intersects(&b.header.bounds) {
        return Ok(relate::relate(a.prepared()?, b.prepared()?));
    }
    // Their numbers overlap by chance, so one is moved aside.
    let (mut aside, width) = (b.geometry()?.shape, a.header.bounds.union(&b.header.bounds).width());
    aside.for_each_coord_mut(|coord| coord.x += 2.0 * width + 1.0);
    Ok(relate::relate(a.prepared()?, &Prepared::new(&aside)))
}
