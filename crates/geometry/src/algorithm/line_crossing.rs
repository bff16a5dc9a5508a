//! Which way one line crosses another.

use std::cmp::Ordering::{self, Greater};
use std::ops::ControlFlow::Continue;

use crate::kernel::index::{Chains, SegmentIndex};
use crate::model::linearize::straightened;
use crate::model::orientation::side;
use crate::{Coord, Curve, Geometry, Result, Shape, Xy};

/// How the second line crosses the first, as seen along the first. Negative means to the left.
///
/// It is 0 for no crossing, and ±1 for one. For several it is ±2 if more go to one side, or else ±3
/// by the side of the second line's first. Each segment includes its start, and not its end.
pub fn crossing_direction(first: &Geometry, second: &Geometry) -> Result<i32> {
    if !first.shape.bounds().intersects(&second.shape.bounds()) {
        return Ok(0);
    }
    let (first, second) = (straightened(first)?, straightened(second)?);
    let (mut count, mut balance) = (0_u64, 0_i64);
    let mut earliest = ((usize::MAX, 0.0), 0);
    for_each_pair(&first.shape, &second.shape, |fence, path, position| {
        if let Some(side) = crossing(fence, path) {
            let direction = if side == Greater { -1 } else { 1 };
            let [from, to] = path.map(|end| Xy::orient(fence[0], fence[1], end));
            let place = (position, from / (from - to));
            if place < earliest.0 {
                earliest = (place, direction);
            }
            (count, balance) = (count + 1, balance + i64::from(direction));
        }
    });
    Ok(match (count, balance.signum() as i32) {
        (..=1, direction) => direction,
        (_, 0) => 3 * earliest.1,
        (_, direction) => 2 * direction,
    })
}

/// Visits the pairs of segments that may meet, with a number that rises along the second shape.
fn for_each_pair(first: &Shape, second: &Shape, mut visit: impl FnMut([Xy; 2], [Xy; 2], usize)) {
    /// So many pairs take less time to test than their segments to index.
    const FEW: usize = 64;
    if let (Shape::Curve(Curve::Line(fences)), Shape::Curve(Curve::Line(paths))) = (first, second)
        && fences.len() * paths.len() <= FEW
    {
        for (position, [from, to]) in paths.array_windows().enumerate() {
            let fences = fences.array_windows().map(|[start, end]| [start.xy(), end.xy()]);
            fences.for_each(|fence| visit(fence, [from.xy(), to.xy()], position));
        }
        return;
    }
    let indexed = |shape: &Shape| {
        let chains: Chains = shape.sequences().map(|run| run.iter().map(Coord::xy)).collect();
        SegmentIndex::new(chains)
    };
    let _ = indexed(first).join(&indexed(second), |fence, path| {
        visit(fence.ends, path.ends, path.position);
        Continue::<()>(())
    });
}

/// The side of the fence on which the path ends, if it crosses.
fn crossing(fence: [Xy; 2], path: [Xy; 2]) -> Option<Ordering> {
    let passes = |[from, to]: [Xy; 2], other: [Xy; 2]| {
        let [start, end] = other.map(|point| side(from, to, point));
        (end.is_ne() && start != end).then_some(end)
    };
    passes(fence, path).filter(|_| passes(path, fence).is_some())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A collection is indexed however small it is.
    #[test]
    fn short_lines_cross_as_they_do_in_an_index() {
        let (mut rng, mut seen) = (fastrand::Rng::with_seed(1), std::collections::BTreeSet::new());
        for _ in 0..3000 {
            let mut line =
                || Shape::line((0..4).map(|_| Coord::new(rng.f64(), rng.f64())).collect());
            let [first, second] = [line(), line()].map(|line| Geometry::planar(0, line));
            let collected = first.with_shape(Shape::collect(vec![first.shape.clone()]));
            let direction = crossing_direction(&first, &second).unwrap();
            assert_eq!(Ok(direction), crossing_direction(&collected, &second));
            seen.insert(direction);
        }
        assert_eq!(Vec::from_iter(seen), [-3, -2, -1, 0, 1, 2, 3]);
    }
}
