//! Meetings and distances of straight shapes, read where they are stored and with no index.
//!
//! Most shapes are small, or are asked about once, and then an index costs more than it saves. Each
//! search here has a budget of about what indexing would cost, and returns [`GaveUp`] when that is
//! spent. It also gives up where the answer would depend on how a shape's own rings overlap. So
//! whatever it does answer is what the prepared shapes would.

use std::cmp::Ordering::{Equal, Greater, Less};

use crate::format::storage::{Role, View};
use crate::kernel::closest_point::{Link, Piece};
use crate::kernel::index::{Meeting, crossing_point, meet};
use crate::kernel::prepared::Location;
use crate::model::orientation::side;
use crate::{Coord, Rect, Xy, interrupt};

/// The question needs prepared shapes.
#[derive(Debug, PartialEq)]
pub struct GaveUp;

type Attempt<T> = Result<T, GaveUp>;

/// Counted in tests of one box against another.
struct Budget(usize);

impl Budget {
    const FOR_EACH_VERTEX: usize = 12;
    const FOR_EACH_SHAPE: usize = 512;
    const DISTANCE_BETWEEN_SEGMENTS: usize = 4;

    #[inline]
    fn new(shapes: [&View; 2]) -> Self {
        let indexing =
            |shape: &View| Self::FOR_EACH_SHAPE + Self::FOR_EACH_VERTEX * shape.vertex_count();
        Self(indexing(shapes[0]) + indexing(shapes[1]))
    }

    #[inline]
    fn spend(&mut self, cost: usize) -> Attempt<()> {
        interrupt::check();
        self.0 = self.0.checked_sub(cost).ok_or(GaveUp)?;
        Ok(())
    }
}

/// Where a point lies in a shape. On an edge that depends on what else meets there.
pub fn locate(point: Xy, shape: &View) -> Attempt<Location> {
    match survey(point, shape)? {
        Location::Boundary => Err(GaveUp),
        location => Ok(location),
    }
}

/// Is the point one of the shape's?
fn covers(shape: &View, point: Xy) -> Attempt<bool> {
    Ok(survey(point, shape)? != Location::Exterior)
}

/// As [`locate`], with `Boundary` for every edge and point of the shape.
fn survey(point: Xy, shape: &View) -> Attempt<Location> {
    let is_ring = |role| matches!(role, Role::Shell | Role::Hole);
    survey_paths(point, shape.sequences().map(|(role, path)| (is_ring(role), path.segments())))
}

/// Is the point in or on these straight rings?
pub fn rings_cover<'a>(rings: impl Iterator<Item = &'a [Coord]>, point: Xy) -> Attempt<bool> {
    let paths = rings.map(|ring| (true, ring.windows(2).map(|ends| [ends[0].xy(), ends[1].xy()])));
    Ok(survey_paths(point, paths)? != Location::Exterior)
}

#[inline]
pub(super) fn survey_paths(
    point: Xy,
    paths: impl Iterator<Item = (bool, impl Iterator<Item = [Xy; 2]>)>,
) -> Attempt<Location> {
    let mut enclosing_rings = 0;
    for (is_ring, segments) in paths {
        let Some(winding) = winding_number(point, segments) else { return Ok(Location::Boundary) };
        enclosing_rings += usize::from(is_ring && winding != 0);
    }
    match enclosing_rings {
        0 => Ok(Location::Exterior),
        1 => Ok(Location::Interior),
        _ => Err(GaveUp),
    }
}

/// How often a path winds round a point, or `None` if it passes through it.
#[inline]
fn winding_number(point: Xy, path: impl Iterator<Item = [Xy; 2]>) -> Option<i32> {
    let mut winding = 0;
    for [from, to] in path {
        if (from.y < point.y) & (to.y < point.y) | (from.y > point.y) & (to.y > point.y) {
            continue;
        }
        match side(from, to, point) {
            Equal if Rect::spanning(from, to).covers_point(point) => return None,
            Greater if from.y <= point.y && point.y < to.y => winding += 1,
            Less if to.y <= point.y && point.y < from.y => winding -= 1,
            _ => {}
        }
    }
    Some(winding)
}

/// A point that both shapes have, rounded where they only cross.
pub fn common_point(a: &View, b: &View) -> Attempt<Option<Xy>> {
    first_common_point(a, b, &mut Budget::new([a, b]))
}

#[inline]
fn first_common_point(a: &View, b: &View, budget: &mut Budget) -> Attempt<Option<Xy>> {
    let window = a.bounds().intersection(b.bounds());
    if window.is_empty() {
        return Ok(None);
    }
    if let Some(vertex) = enclosed_start(a, b, &window, budget)? {
        return Ok(Some(vertex));
    }
    for (_, path) in a.sequences() {
        for first in path.segments() {
            let bounds = Rect::spanning(first[0], first[1]);
            if bounds.intersects(&window) {
                budget.spend(b.vertex_count())?;
                if let Some(point) = meeting_with(first, &bounds, b) {
                    return Ok(Some(point));
                }
            }
        }
    }
    Ok(None)
}

/// An outline that meets no other is wholly inside or outside, so one vertex speaks for it.
#[inline]
fn enclosed_start(a: &View, b: &View, window: &Rect, budget: &mut Budget) -> Attempt<Option<Xy>> {
    for (inner, outer) in [(a, b), (b, a)] {
        if outer.header.kind.dimension().is_some_and(|dimension| dimension < 2) {
            continue;
        }
        for (_, vertices) in inner.sequences() {
            let start = vertices.coord(0).xy();
            if window.covers_point(start) {
                budget.spend(outer.vertex_count())?;
                if covers(outer, start)? {
                    return Ok(Some(start));
                }
            }
        }
    }
    Ok(None)
}

/// Is the distance between shapes that are not empty at most `radius`? It asks whether segments meet
/// and whether they are near in one pass, so that it can stop at the first of either.
pub fn is_within(a: &View, b: &View, radius: f64) -> Attempt<bool> {
    let mut budget = Budget::new([a, b]);
    // The slack keeps rounding from hiding a segment that is just near enough.
    let reach = radius * (1.0 + 8.0 * f64::EPSILON);
    let are_close = |one: &Rect, other: &Rect| {
        let gap = one.gap(other);
        (gap.x <= reach) & (gap.y <= reach)
    };
    let is_near = |ends: [Xy; 2], segment| {
        ends.iter().any(|end| Piece::Straight(segment).link_from(*end).distance <= radius)
    };
    for first in a.sequences().flat_map(|(_, path)| path.segments()) {
        let bounds = Rect::spanning(first[0], first[1]);
        if !are_close(&bounds, b.bounds()) {
            continue;
        }
        budget.spend(b.vertex_count())?;
        for (_, path) in b.sequences() {
            for other in path.segments() {
                if are_close(&bounds, &Rect::spanning(other[0], other[1]))
                    && (is_near(first, other)
                        || is_near(other, first)
                        || meet(first, other) != Meeting::Apart)
                {
                    return Ok(true);
                }
            }
        }
    }
    Ok(enclosed_start(a, b, &a.bounds().intersection(b.bounds()), &mut budget)?.is_some())
}

#[inline]
fn meeting_with(segment: [Xy; 2], bounds: &Rect, shape: &View) -> Option<Xy> {
    for (_, path) in shape.sequences() {
        for other in path.segments() {
            if Rect::spanning(other[0], other[1]).intersects(bounds) {
                match meet(segment, other) {
                    Meeting::Apart => {}
                    Meeting::Cross => return Some(crossing_point(segment, other)),
                    Meeting::Touch(point) | Meeting::Overlap(point, _) => return Some(point),
                }
            }
        }
    }
    None
}

/// The shortest link between shapes that are not empty.
pub fn link(a: &View, b: &View) -> Attempt<Link> {
    let mut budget = Budget::new([a, b]);
    if let Some(point) = first_common_point(a, b, &mut budget)? {
        return Ok(Link::between(point, point));
    }
    budget.spend(a.vertex_count() * b.vertex_count() * Budget::DISTANCE_BETWEEN_SEGMENTS)?;
    // Segments that do not meet are nearest at an end of one of them.
    let there = nearest_vertex(a, b, f64::INFINITY).ok_or(GaveUp)?;
    let back = nearest_vertex(b, a, there.distance);
    Ok(back.map_or(there, Link::reversed))
}

/// The shortest link from a vertex of one shape to the other, if it is shorter than `limit`.
#[inline]
fn nearest_vertex(from: &View, to: &View, mut limit: f64) -> Option<Link> {
    let mut best = None;
    for (role, path) in from.sequences() {
        let closes = matches!(role, Role::Shell | Role::Hole) && path.len() > 1;
        for vertex in path.positions().take(path.len() - usize::from(closes)) {
            for (_, path) in to.sequences() {
                for segment in path.segments() {
                    let gap = Rect::spanning(segment[0], segment[1]).gap(&Rect::at(vertex));
                    // The slack keeps rounding from hiding the nearest segment.
                    if gap.x.max(gap.y) > limit * (1.0 + 8.0 * f64::EPSILON) {
                        continue;
                    }
                    let link = Piece::Straight(segment).link_from(vertex);
                    if link.distance < limit {
                        (best, limit) = (Some(link), link.distance);
                    }
                }
            }
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::distance;
    use crate::format::storage::encode;
    use crate::kernel::prepared::Prepared;
    use crate::random::{Generator, Numbers};

    #[test]
    fn every_answer_is_that_of_the_prepared_shapes() {
        let mut answers = [0; 4];
        for (seed, numbers) in [(1, Numbers::Grid(6)), (2, Numbers::Grid(1000))] {
            let mut random = Generator::new(seed, numbers);
            random.curves = false;
            for _ in 0..3000 {
                let geometries = [random.geometry(), random.geometry()];
                let stored = geometries.each_ref().map(|geometry| encode(geometry).unwrap());
                let [a, b] = stored.each_ref().map(|bytes| View::new(bytes).unwrap());
                let [first, second] = geometries.each_ref().map(|g| Prepared::new(&g.shape));
                assert_eq!(a.vertex_count(), geometries[0].shape.vertex_count());
                let point = Xy::new(random.number(), random.number());
                if let Ok(location) = locate(point, &a) {
                    assert_eq!(location, first.locate(point), "{point:?} {geometries:?}");
                    answers[0] += 1;
                }
                let Some(expected) = distance::distance(&first, &second) else { continue };
                if let Ok(found) = common_point(&a, &b) {
                    assert_eq!(found.is_some(), expected == 0.0, "{geometries:?}");
                    answers[1] += 1;
                }
                for radius in [expected, expected.next_down(), expected * 0.5, expected + 2.0] {
                    let near = distance::link(&first, &second, Some(radius)).is_some();
                    if let Some(Ok(found)) = (radius >= 0.0).then(|| is_within(&a, &b, radius)) {
                        assert_eq!(found, near, "{radius} {geometries:?}");
                        answers[3] += usize::from(!found);
                    }
                }
                if let Ok(Link { distance, points: [from, to] }) = link(&a, &b) {
                    assert!((distance - expected).abs() <= expected * 1e-15, "{geometries:?}");
                    assert!((from.distance(to) - distance).abs() < 1e-9);
                    answers[2] += usize::from(distance > 0.0);
                }
            }
        }
        assert!(answers.iter().all(|count| *count > 500), "{answers:?}");
    }
}
