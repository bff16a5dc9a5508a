//! How two segments lie to each other, decided exactly.

use std::cmp::Ordering::{self, Equal};

use crate::model::orientation::side;
use crate::{Rect, Xy};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meeting {
    Apart,
    /// They share one point, which is an end of neither. See [`crossing_point`].
    Cross,
    /// They share only this point, an end of at least one of them.
    Touch(Xy),
    /// They share the stretch between these two ends, the lesser in (X, Y) order first.
    Overlap(Xy, Xy),
}

/// Classifies two segments, either of which may have no length.
#[inline]
pub fn meet([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Meeting {
    let (c_side, d_side) = (side(a, b, c), side(a, b, d));
    if c_side == d_side && c_side != Equal {
        return Meeting::Apart;
    }
    let (a_side, b_side) = (side(c, d, a), side(c, d, b));
    match (a_side, b_side, c_side, d_side) {
        (Equal, Equal, Equal, Equal) => meet_in_line([a, b], [c, d]),
        _ if a_side == b_side => Meeting::Apart,
        (Equal, ..) => Meeting::Touch(a),
        (_, Equal, ..) => Meeting::Touch(b),
        (.., Equal, _) => Meeting::Touch(c),
        (.., Equal) => Meeting::Touch(d),
        _ => Meeting::Cross,
    }
}

fn meet_in_line(first: [Xy; 2], second: [Xy; 2]) -> Meeting {
    let sorted = |[a, b]: [Xy; 2]| if a <= b { [a, b] } else { [b, a] };
    let ([a, b], [c, d]) = (sorted(first), sorted(second));
    let (from, to) = (sorted([a, c])[1], sorted([b, d])[0]);
    match from.partial_cmp(&to) {
        Some(Ordering::Less) => Meeting::Overlap(from, to),
        Some(Equal) => Meeting::Touch(from),
        _ => Meeting::Apart,
    }
}

/// Where two segments cross, rounded, and inside the boxes of both.
pub fn crossing_point([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Xy {
    let (before, after) = (Xy::orient(c, d, a).abs(), Xy::orient(c, d, b).abs());
    // Measured from the nearer end, where the rounding error is least.
    let (from, to, share) = if before <= after { (a, b, before) } else { (b, a, after) };
    let point = from + (to - from) * (share / (before + after));
    let Rect { min, max } = Rect::spanning(a, b).intersection(&Rect::spanning(c, d));
    Xy::new(point.x.max(min.x).min(max.x), point.y.max(min.y).min(max.y))
}
