//! The least circle around a shape, exact on arcs.
//!
//! This is the method of Elzinga and Hearn. Two or three points hold the circle. The point that is
//! farthest outside it joins them, and the least circle around these few is the next. It grows with
//! each round, and is the answer after a handful.

use std::f64::consts::{PI, TAU};

use crate::algorithm::max_distance::Outline;
use crate::kernel::scale::Scale;
use crate::{Condition, Coord, Error, Result, Shape, Xy, limits};

/// Only a point that creeps along an arc takes more than twenty.
const MAX_ROUNDS: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Circle {
    pub centre: Xy,
    pub radius: f64,
}

impl Circle {
    /// The regular polygon that touches it from outside, clockwise from the top, or a point.
    pub fn circumscribed(self, quadrant_segments: i32) -> Result<Shape> {
        if quadrant_segments < 1 {
            let detail = format!("The number of segments is {quadrant_segments}.");
            return Err(Error::new(Condition::InvalidArgument, detail)
                .with_hint("Give the number of segments in a quarter circle, 1 or more."));
        }
        let count = 4 * quadrant_segments as usize;
        limits::check_vertices(count + 1)?;
        if self.radius == 0.0 {
            return Ok(Shape::point(self.centre));
        }
        let reach = self.radius / (PI / count as f64).cos();
        let angles = (0..count / 4).map(|step| (TAU * step as f64 / count as f64).sin_cos());
        let mut offsets: Vec<Xy> = angles.map(|(x, y)| Xy::new(x, y) * reach).collect();
        for earlier in 0..count - count / 4 + 1 {
            offsets.push(Xy::new(offsets[earlier].y, -offsets[earlier].x));
        }
        Ok(Shape::polygon([offsets.iter().map(|to| Coord::from(self.centre + *to)).collect()]))
    }
}

/// `None` for the empty set.
pub fn bounding_circle(shape: &Shape) -> Result<Option<Circle>> {
    let scale = Scale::fitting([shape], 0.0);
    let outline = Outline::of(&*scale.apply(shape)?);
    let Some(&first) = outline.vertices.first() else { return Ok(None) };
    let (mut circle, mut supports) = (Circle { centre: first, radius: 0.0 }, [first; 3]);
    let mut farthest = outline.farthest_from(first);
    for _ in 0..MAX_ROUNDS {
        if farthest.distance(circle.centre) <= circle.radius {
            break;
        }
        let (next, held_by) = through(farthest, supports);
        if next.radius < circle.radius || next.centre == circle.centre {
            break;
        }
        (circle, supports, farthest) = (next, held_by, outline.farthest_from(next.centre));
    }
    let radius = farthest.distance(circle.centre) / scale.factor;
    Ok(Some(Circle { centre: circle.centre * scale.factor.recip(), radius }))
}

/// The least circle around the supports and a point outside their circle, and what holds it.
fn through(new: Xy, [a, b, c]: [Xy; 3]) -> (Circle, [Xy; 3]) {
    let around = |centre: Xy, [p, q]: [Xy; 2]| {
        let radius =
            [new, a, b, c].iter().fold(0.0, |most, point| centre.distance(*point).max(most));
        (Circle { centre, radius }, [new, p, q])
    };
    let diameters = [a, b, c].map(|far| around((new + far) * 0.5, [far; 2]));
    let triangles = [[a, b], [b, c], [a, c]].into_iter();
    let triangles = triangles.filter_map(|[p, q]| Some(around(circumcentre(new, p, q)?, [p, q])));
    let least = |best: (Circle, [Xy; 3]), next: (Circle, [Xy; 3])| {
        if next.0.radius < best.0.radius { next } else { best }
    };
    diameters.into_iter().chain(triangles).fold(diameters[0], least)
}

fn circumcentre(a: Xy, b: Xy, c: Xy) -> Option<Xy> {
    let (ab, ac) = (b - a, c - a);
    let turn = 2.0 * ab.cross(ac);
    let (near, far) = (ab.dot(ab) / turn, ac.dot(ac) / turn);
    let centre = a + Xy::new(ac.y * near - ab.y * far, ab.x * far - ac.x * near);
    (centre.x.is_finite() && centre.y.is_finite()).then_some(centre)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::convex_hull::convex_hull;
    use crate::algorithm::distance::link_from;
    use crate::kernel::prepared::Prepared;
    use crate::model::linearize::linearize;
    use crate::{Curve, Geometry};

    /// A circle around a shape is the least if its centre is amid the points that touch it.
    #[test]
    fn the_circle_covers_all_and_is_held_from_every_side() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..400 {
            let vertex = |_| Coord::new(random.i8(0..9).into(), random.i8(0..9).into());
            let (curve, slack): (fn(_) -> _, _) =
                if round % 4 == 0 { (Curve::Circular, 1e-3) } else { (Curve::Line, 1e-12) };
            let shape = Shape::Curve(curve((0..3 + 2 * (round % 7)).map(vertex).collect()));
            let Circle { centre, radius } = bounding_circle(&shape).unwrap().unwrap();
            let straight = linearize(&shape, Some(1e-4)).unwrap();
            let gap = |vertex: &Coord| radius - vertex.xy().distance(centre);
            assert!(straight.coords().all(|vertex| gap(vertex) > -1e-12));
            let touching =
                straight.coords().filter(|vertex| gap(vertex) < slack).copied().collect();
            let held = convex_hull(&Geometry::planar(0, Shape::line(touching))).unwrap();
            assert!(link_from(centre, &Prepared::new(&held), Some(slack)).is_some(), "{shape:?}");
        }
    }
}
