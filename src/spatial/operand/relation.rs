//! Relations between operands, as [`super::with_related`] gives them.

use sqlmm_geometry::algorithm::relate::{self, Matrix, Predicate};
use sqlmm_geometry::kernel::prepared::Prepared;

use super::Operand;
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
