//! The points of two shapes that are farthest apart, exact on arcs.
//!
//! Of straight shapes these are corners of the convex hulls. Their difference is a corner of the
//! hulls' Minkowski difference, whose edges are those of both hulls in the order of their direction.
//! An arc's farthest point is one of its ends, or lies straight beyond its centre.

use crate::algorithm::convex_hull::convex_hull;
use crate::algorithm::distance::Link;
use crate::kernel::scale::Scale;
use crate::model::arc::Arc;
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Geometry, Rect, Result, Shape, Xy, interrupt};

/// With no more vertices than this on one side, trying all pairs is quicker than finding hulls.
const FEW: usize = 32;

/// `None` if either is empty.
pub fn longest_link(a: &Shape, b: &Shape) -> Result<Option<Link>> {
    let scale = Scale::fitting([a, b], 0.0);
    let (mut a, mut b) = (Outline::of(&*scale.apply(a)?), Outline::of(&*scale.apply(b)?));
    let mut longest = Longest { square: -1.0, ends: None };
    if a.vertices.len().min(b.vertices.len()) <= FEW {
        for &from in &a.vertices {
            interrupt::check();
            b.vertices.iter().for_each(|&to| longest.offer([from, to]));
        }
    } else {
        (a.vertices, b.vertices) = (hull(&a.vertices)?, hull(&b.vertices)?);
        offer_antipodal(&a.vertices, &b.vertices, &mut longest);
    }
    for arc in &a.arcs {
        interrupt::check();
        let from_vertices = b.vertices.iter().filter_map(|&to| Some([beyond_centre(arc, to)?, to]));
        let from_arcs = b.arcs.iter().filter_map(|other| opposite_points(arc, other));
        from_vertices.chain(from_arcs).for_each(|ends| longest.offer(ends));
    }
    for arc in &b.arcs {
        interrupt::check();
        let pairs = a.vertices.iter().filter_map(|&from| Some([from, beyond_centre(arc, from)?]));
        pairs.for_each(|ends| longest.offer(ends));
    }
    let ends = longest.ends.map(|ends| ends.map(|end| end * scale.factor.recip()));
    Ok(ends.map(|[from, to]| Link::between(from, to)))
}

/// Is the longest link between shapes with these boxes within the radius, if the boxes tell?
#[inline]
pub fn is_fully_within_by_boxes(a: &Rect, b: &Rect, radius: f64) -> Option<bool> {
    let (forth, back) = (b.max - a.min, a.max - b.min);
    let span = Xy::new(forth.x.max(back.x), forth.y.max(back.y));
    match span.x.max(span.y) > radius {
        true => Some(false),
        false => (span.length() <= radius).then_some(true),
    }
}

/// The places at which a shape can be farthest from anything.
pub(super) struct Outline {
    pub vertices: Vec<Xy>,
    arcs: Vec<Arc>,
}

impl Outline {
    pub fn of(shape: &Shape) -> Self {
        let mut outline = Self { vertices: Vec::new(), arcs: Vec::new() };
        for part in shape.parts() {
            if let Part::Point(point) = part {
                outline.vertices.push(point.xy());
            }
            for section in part.curves().iter().flat_map(Curve::sections) {
                if let Curve::Line(coords) = section {
                    outline.vertices.extend(coords.iter().map(Coord::xy));
                    continue;
                }
                outline.vertices.extend(section.start().map(Coord::xy));
                for segment in section.segments() {
                    outline.vertices.push(segment.at_fraction(1.0).xy());
                    if let Segment::Circular(arc) = segment {
                        outline.vertices.push(arc.middle.xy());
                        outline.arcs.push(arc);
                    }
                }
            }
        }
        outline
    }

    pub fn farthest_from(&self, point: Xy) -> Xy {
        interrupt::check();
        let mut longest = Longest { square: 0.0, ends: None };
        self.vertices.iter().for_each(|vertex| longest.offer([point, *vertex]));
        let on_arcs = self.arcs.iter().filter_map(|arc| beyond_centre(arc, point));
        on_arcs.for_each(|far| longest.offer([point, far]));
        longest.ends.map_or(point, |[_, far]| far)
    }
}

struct Longest {
    square: f64,
    ends: Option<[Xy; 2]>,
}

impl Longest {
    #[inline]
    fn offer(&mut self, [from, to]: [Xy; 2]) {
        let square = (to - from).dot(to - from);
        if square > self.square {
            *self = Self { square, ends: Some([from, to]) };
        }
    }
}

/// The corners of the convex hull, clockwise from the lowest, each once.
pub(super) fn hull(vertices: &[Xy]) -> Result<Vec<Xy>> {
    let line = Shape::line(vertices.iter().copied().map(Coord::from).collect());
    let hull = convex_hull(&Geometry::planar(0, line))?;
    let mut corners: Vec<Xy> = hull.coords().map(Coord::xy).collect();
    if hull.dimension() == 2 {
        corners.pop();
    }
    Ok(corners)
}

fn offer_antipodal(a: &[Xy], b: &[Xy], longest: &mut Longest) {
    let highest =
        (0..b.len()).max_by(|&i, &j| Xy::new(b[i].y, b[i].x).order(Xy::new(b[j].y, b[j].x)));
    let on_a = |step: usize| a[step % a.len()];
    let on_b = |step: usize| b[(highest.unwrap_or(0) + step) % b.len()];
    let (mut i, mut j) = (0, 0);
    while i < a.len() || j < b.len() {
        longest.offer([on_a(i), on_b(j)]);
        let (along_a, against_b) = (on_a(i + 1) - on_a(i), on_b(j) - on_b(j + 1));
        // Both lists of edges rise first, and then fall.
        let falls = |edge: Xy| (edge.y, edge.x) < (0.0, 0.0);
        let a_is_next = match (falls(along_a), falls(against_b)) {
            _ if i == a.len() || j == b.len() => j == b.len(),
            (a_falls, b_falls) if a_falls != b_falls => b_falls,
            _ => along_a.cross(against_b) <= 0.0,
        };
        if a_is_next { i += 1 } else { j += 1 }
    }
}

/// The point of the arc's circle that is farthest from a point, if it is on the arc.
fn beyond_centre(arc: &Arc, point: Xy) -> Option<Xy> {
    let away = arc.centre() - point;
    let beyond = arc.centre() + away * (arc.radius / away.length());
    (away != Xy::default() && arc.spans(away)).then_some(beyond)
}

/// Arcs about one centre need no such pair: if they have one, then also one from an end.
fn opposite_points(a: &Arc, b: &Arc) -> Option<[Xy; 2]> {
    Some([beyond_centre(a, b.centre())?, beyond_centre(b, a.centre())?])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::linearize::linearize;

    fn of_all_pairs(a: &Shape, b: &Shape) -> f64 {
        let pairs = a.coords().flat_map(|p| b.coords().map(|q| p.xy().distance(q.xy())));
        pairs.fold(0.0, f64::max)
    }

    #[test]
    fn the_hulls_hold_the_farthest_pair() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let [a, b] = [(); 2].map(|()| {
                let (width, height, shift) = (random.i8(1..9), random.i8(1..9), random.i8(-4..4));
                let vertex = |_| {
                    Coord::new((shift + random.i8(0..width)).into(), random.i8(0..height).into())
                };
                Shape::line((0..=FEW).map(vertex).collect())
            });
            assert_eq!(longest_link(&a, &b).unwrap().unwrap().distance, of_all_pairs(&a, &b));
        }
    }

    #[test]
    fn arcs_reach_as_far_as_their_close_approximations() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..100 {
            let [a, b] = [(); 2].map(|()| {
                let vertex = |_| Coord::new(random.i8(0..6).into(), random.i8(0..6).into());
                Shape::Curve(Curve::Circular((0..5).map(vertex).collect()))
            });
            let [near_a, near_b] = [&a, &b].map(|arcs| linearize(arcs, Some(1e-3)).unwrap());
            let excess =
                longest_link(&a, &b).unwrap().unwrap().distance - of_all_pairs(&near_a, &near_b);
            assert!((-1e-9..2.1e-3).contains(&excess), "{a:?} {b:?}");
        }
    }
}
