//! The area that a ring encloses, whose sign tells which way the ring is wound.

use crate::model::Segment;
use crate::model::arc::bulge;
use crate::{Coord, Curve, Xy, interrupt};

/// The area inside a closed curve, positive when it runs anticlockwise.
pub fn signed_area(ring: &Curve) -> f64 {
    match sum_of_triangles(ring, triangle_area) {
        area if area.is_finite() => area,
        _ => sum_of_triangles(ring, huge_triangle_area),
    }
}

#[inline]
fn sum_of_triangles(ring: &Curve, triangle_area: impl Fn(Xy, [Xy; 2]) -> f64) -> f64 {
    // Measuring from a vertex keeps the digits that a distant origin would cancel.
    let Some(origin) = ring.start().map(|start| start.xy()) else { return 0.0 };
    let triangle = |a: &Coord, b: &Coord| triangle_area(origin, [a.xy(), b.xy()]);
    total(ring.sections().iter().map(|section| match section {
        Curve::Line(coords) => total(coords.windows(2).map(|s| triangle(&s[0], &s[1]))),
        _ => total(section.segments().map(|segment| match segment {
            Segment::Straight(start, end) => triangle(&start, &end),
            Segment::Circular(arc) => {
                triangle(&arc.start, &arc.end) + bulge::area(arc.length(), arc.sweep)
            }
        })),
    }))
}

/// The signed area between a segment and a point: one term of the shoelace formula.
#[inline]
pub(crate) fn triangle_area(origin: Xy, [from, to]: [Xy; 2]) -> f64 {
    0.5 * (from - origin).cross(to - from)
}

/// As [`triangle_area`], where a product of coordinates overflows though the area may not.
#[cold]
fn huge_triangle_area(origin: Xy, [from, to]: [Xy; 2]) -> f64 {
    let scale = 2f64.powi(520);
    let [a, b, c] = [origin, from, to].map(|corner| corner * scale.recip());
    0.5 * Xy::orient(a, b, c) * scale * scale
}

/// A sum that can be cancelled, and is 0 rather than -0 when there is nothing to add.
#[inline]
pub(crate) fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.enumerate().fold(0.0, |sum, (count, term)| {
        if count % 1024 == 1023 {
            interrupt::check();
        }
        sum + term
    })
}
