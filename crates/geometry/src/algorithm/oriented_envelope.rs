//! The rectangle of least area around a shape, at any angle.
//!
//! One of its sides lies along an edge of the convex hull. Toussaint's rotating calipers visit these
//! edges in turn, while the corners that touch the other three sides only ever move on.

use crate::algorithm::max_distance::hull;
use crate::kernel::scale::Scale;
use crate::model::linearize::straightened;
use crate::{Coord, Geometry, Result, Shape, Xy};

/// A clockwise polygon, or a line or point where there is no area. Arcs are approximated.
pub fn oriented_envelope(geometry: &Geometry) -> Result<Shape> {
    let straight = straightened(geometry)?;
    let scale = Scale::fitting([&straight.shape], 0.0);
    let vertices: Vec<Xy> = scale.apply(&straight.shape)?.coords().map(Coord::xy).collect();
    scale.revert(match hull(&vertices)?[..] {
        [] => Shape::Point(None),
        [point] => Shape::point(point),
        [start, end] => Shape::line(vec![start.into(), end.into()]),
        ref corners => {
            let [a, b, c, d] = least_rectangle(corners).map(Coord::from);
            Shape::polygon([vec![a, b, c, d, a]])
        }
    })
}

fn least_rectangle(hull: &[Xy]) -> [Xy; 4] {
    let corner = |step: usize| hull[step % hull.len()];
    // The corners that reach farthest ahead, to the right and back.
    let mut calipers = [1; 3];
    let mut least = (f64::INFINITY, [hull[0]; 4]);
    for edge in 0..hull.len() {
        let (origin, side) = (corner(edge), corner(edge + 1) - corner(edge));
        let ahead = Xy::new(side.x / side.length(), side.y / side.length());
        let right = Xy::new(ahead.y, -ahead.x);
        let mut earliest = edge + 1;
        for (caliper, direction) in calipers.iter_mut().zip([ahead, right, ahead * -1.0]) {
            *caliper = earliest.max(*caliper);
            while *caliper < edge + hull.len()
                && (corner(*caliper + 1) - corner(*caliper)).dot(direction) >= 0.0
            {
                *caliper += 1;
            }
            earliest = *caliper;
        }
        let [front, far, back] = calipers.map(|caliper| corner(caliper) - origin);
        let (front, width, back) = (front.dot(ahead), far.dot(right), back.dot(ahead));
        if (front - back) * width < least.0 {
            let [start, end] = [back, front].map(|along| origin + ahead * along);
            least =
                ((front - back) * width, [start, end, end + right * width, start + right * width]);
        }
    }
    least.1
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Rect;
    use crate::algorithm::measure::area;

    #[test]
    fn no_direction_gives_a_smaller_rectangle() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..500 {
            let vertex = |_| Xy::new(random.i8(0..12).into(), random.i8(0..7).into());
            let points: Vec<Xy> = (0..3 + round % 12).map(vertex).collect();
            let sides = points.iter().flat_map(|p| points.iter().map(|q| *q - *p));
            let areas = sides.filter(|side| *side != Xy::default()).map(|side| {
                let turned =
                    Rect::around(points.iter().map(|p| Xy::new(p.dot(side), p.cross(side))));
                turned.width() * turned.height() / side.dot(side)
            });
            let least = areas.fold(f64::INFINITY, f64::min);
            let line =
                Geometry::planar(0, Shape::line(points.into_iter().map(Coord::from).collect()));
            assert!((area(&oriented_envelope(&line).unwrap()) - least).abs() < 1e-9, "{line:?}");
        }
    }
}
