//! Where two segments in space come nearest. Either may be a single point.

use super::Xyz;
use super::xyz::Cuboid;
use crate::model::orientation::side;
use crate::{Rect, Xy};

/// The nearest point of each. They are one and the same if the segments meet, which is decided
/// exactly.
#[inline(always)]
pub(super) fn nearest_points(a: [Xyz; 2], b: [Xyz; 2]) -> [Xyz; 2] {
    let gap = |[p, q]: [Xyz; 2]| (p - q).squared();
    let nearer = |one, other| if gap(other) < gap(one) { other } else { one };
    let points = match (a[0] == a[1], b[0] == b[1]) {
        (true, _) => [a[0], foot(b, a[0])],
        (_, true) => [foot(a, b[0]), b[0]],
        _ => {
            let from_a = nearer([a[0], foot(b, a[0])], [a[1], foot(b, a[1])]);
            let at_ends = nearer(from_a, nearer([foot(a, b[0]), b[0]], [foot(a, b[1]), b[1]]));
            common_perpendicular(a, b).map_or(at_ends, |inner| nearer(at_ends, inner))
        }
    };
    // Far more than rounding can open between segments that meet.
    let doubt = 1e-12 * (a[0].squared() + a[1].squared() + b[0].squared() + b[1].squared());
    if gap(points) > 0.0 && gap(points) <= doubt && meet(a, b) { [points[0]; 2] } else { points }
}

#[inline]
fn foot([start, end]: [Xyz; 2], point: Xyz) -> Xyz {
    let (along, reach) = (end - start, (point - start).dot(end - start));
    match along.squared() {
        _ if reach <= 0.0 => start,
        squared if reach >= squared => end,
        squared => start + along * (reach / squared),
    }
}

/// Its ends, if they lie within the segments.
fn common_perpendicular(a: [Xyz; 2], b: [Xyz; 2]) -> Option<[Xyz; 2]> {
    let (along_a, along_b) = (a[1] - a[0], b[1] - b[0]);
    let normal = along_a.cross(along_b);
    let fraction = (b[0] - a[0]).cross(along_b).dot(normal) / normal.squared();
    let on_a = (fraction > 0.0 && fraction < 1.0).then(|| a[0] + along_a * fraction)?;
    Some([on_a, foot(b, on_a)])
}

/// Segments in one plane meet if they seem to along every axis, as one of those views is faithful.
fn meet(a: [Xyz; 2], b: [Xyz; 2]) -> bool {
    let straddles = |[from, to]: [Xy; 2], other: [Xy; 2]| {
        let [first, second] = other.map(|end| side(from, to, end));
        first.is_eq() || first != second
    };
    let seem_to_meet = |axis| {
        let [a, b] = [a, b].map(|ends| ends.map(|end| end.seen_along(axis)));
        Rect::spanning(a[0], a[1]).intersects(&Rect::spanning(b[0], b[1]))
            && straddles(a, b)
            && straddles(b, a)
    };
    Cuboid::around(a).squared_gap(&Cuboid::around(b)) == 0.0
        && Xyz::orient([a[0], a[1], b[0]], b[1]) == 0.0
        && (0..3).all(seem_to_meet)
}
