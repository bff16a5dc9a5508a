//! Clipping by a box in one pass, which trusts its input where an intersection would check it.
//!
//! Lines are cut by Liang and Barsky's method. For polygons, [`rings`] joins the runs inside the box
//! along its sides, as Weiler and Atherton do, and leaves doubtful cases to the exact overlay.

mod rings;

use crate::algorithm::{overlay, structure};
use crate::model::Part;
use crate::{Coord, Geometry, Rect, Result, Shape, Xy, interrupt};

/// What lies in the box, with its Z and M. Valid input gives a valid result, unless a hole that is
/// cut touches another ring.
pub fn clip_by_box(geometry: Geometry, window: &Rect) -> Result<Geometry> {
    let whole = geometry.shape.bounds();
    if window.covers(&whole) {
        return Ok(geometry);
    }
    let mut pieces = Vec::new();
    for part in geometry.shape.parts() {
        interrupt::check();
        let bounds = match part {
            Part::Point(coord) => Rect::at(coord.xy()),
            _ if part.curves().len() == 1 && geometry.kind().member().is_none() => whole,
            _ => part.curves()[0].bounds(),
        };
        if !window.intersects(&bounds) {
            continue;
        }
        let is_plain =
            !part.curves().iter().any(|curve| curve.own_coords().len() < 2 || curve.has_arcs())
                && (bounds.width() + bounds.height()).is_finite();
        let clipped = match part {
            _ if window.covers(&bounds) => Some(vec![part.to_shape()]),
            Part::Curve(curve) if is_plain => {
                Some(runs_inside(curve.own_coords(), window).into_iter().map(Shape::line).collect())
            }
            Part::Surface(surface) if is_plain => rings::clip(
                surface,
                bounds,
                &window.intersection(&bounds.expanded(bounds.width() + bounds.height())),
            ),
            _ => None,
        };
        pieces.extend(match clipped {
            Some(clipped) => clipped,
            None => structure::members(
                overlay::clip(&geometry.with_shape(part.to_shape()), window)?.shape,
            ),
        });
    }
    Ok(geometry.with_shape(match pieces.is_empty() {
        true => Shape::empty(geometry.kind()),
        false => Shape::simplest(pieces),
    }))
}

/// The runs of a path that lie in the box, less those that only touch it in a point.
pub(crate) fn runs_inside(path: &[Coord], window: &Rect) -> Vec<Vec<Coord>> {
    let mut runs: Vec<Vec<Coord>> = Vec::new();
    let (mut rest, mut is_running) = (path, false);
    while let [from, to, ..] = rest {
        interrupt::check();
        // Most segments come in long rows, wholly inside or beyond one side.
        let sides = sides_passed(from, window);
        let is_alike = |vertex: &&Coord| sides_passed(vertex, window) == sides;
        let alike = rest[1..].iter().take_while(is_alike).count();
        let cut = (alike == 0 && window.intersects(&Rect::spanning(from.xy(), to.xy())))
            .then(|| segment_inside(from, to, window))
            .flatten();
        let stretch = match &cut {
            Some(ends) => &ends[..],
            None if alike > 0 && sides == 0 => &rest[..=alike],
            None => &[],
        };
        match (stretch, runs.last_mut()) {
            ([], _) => {}
            ([_, later @ ..], Some(run)) if is_running => run.extend_from_slice(later),
            _ => runs.push(stretch.to_vec()),
        }
        rest = &rest[alike.max(1)..];
        is_running = !stretch.is_empty() && window.covers_point(rest[0].xy());
    }
    runs.retain(|run| run.iter().any(|vertex| vertex.xy() != run[0].xy()));
    runs
}

/// A bit for each side of the box that the vertex lies beyond.
#[inline]
fn sides_passed(&Coord { x, y, .. }: &Coord, Rect { min, max }: &Rect) -> u8 {
    u8::from(x < min.x)
        | u8::from(x > max.x) << 1
        | u8::from(y < min.y) << 2
        | u8::from(y > max.y) << 3
}

/// Neighbours that share a segment get the same cuts, whichever way they run along it.
fn segment_inside(from: &Coord, to: &Coord, window: &Rect) -> Option<[Coord; 2]> {
    if window.covers_point(from.xy()) && window.covers_point(to.xy()) {
        return Some([*from, *to]);
    }
    if to.xy() < from.xy() {
        return segment_inside(to, from, window).map(|[end, start]| [start, end]);
    }
    let (mut shares, mut ends) = ([0.0, 1.0], [*from, *to]);
    for is_upright in [true, false] {
        let ordinate = |point: Xy| if is_upright { point.x } else { point.y };
        let (start, run) = (ordinate(from.xy()), ordinate(to.xy() - from.xy()));
        let sides = if run > 0.0 { [window.min, window.max] } else { [window.max, window.min] };
        for (end, side) in sides.map(ordinate).into_iter().enumerate().filter(|_| run != 0.0) {
            let share = (side - start) / run;
            if [share > shares[0], share < shares[1]][end] {
                (shares[end], ends[end]) = (share, from.towards(to, share));
                *(if is_upright { &mut ends[end].x } else { &mut ends[end].y }) = side;
            }
        }
    }
    let inside = |end: Coord| {
        let Rect { min, max } = window;
        end.moved_to(Xy::new(end.x.clamp(min.x, max.x), end.y.clamp(min.y, max.y)))
    };
    (shares[0] < shares[1]).then(|| ends.map(inside))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::measure;
    use crate::algorithm::overlay::tests::valid_area;
    use crate::random::{Generator, Numbers};

    #[test]
    fn it_keeps_as_much_as_the_exact_overlay() {
        for numbers in [Numbers::Grid(12), Numbers::Within(9.0)] {
            let mut generator = Generator::new(1, numbers);
            generator.curves = false;
            for _ in 0..1000 {
                let united = overlay::unary_union(&generator.geometry()).unwrap();
                let [a, b] = [(); 2].map(|()| generator.coord(crate::Dims::XY).xy());
                let window = Rect::spanning(a, b);
                let (fast, exact) =
                    (clip_by_box(united.clone(), &window), overlay::clip(&united, &window));
                let (fast, exact) = (fast.unwrap().shape, exact.unwrap().shape);
                assert!(
                    (measure::area(&fast) - measure::area(&exact)).abs() < 1e-10,
                    "{united:?} {window:?}"
                );
                assert!((measure::length(&fast) - measure::length(&exact)).abs() < 1e-10);
                if united.shape.parts().all(|part| part.curves().len() < 2) {
                    valid_area(Ok(united.with_shape(fast)));
                }
            }
        }
    }
}
