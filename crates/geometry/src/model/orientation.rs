//! Which side of a line a point lies on, decided exactly.

use std::cmp::Ordering::{self, Equal};

use crate::model::exact::{Dyadic, Number};
use crate::{Rect, Xy};

/// `Greater` when `point` is left of `from`→`to`, `Less` when right, `Equal` when in line.
#[inline]
pub fn side(from: Xy, to: Xy, point: Xy) -> Ordering {
    let (along, across) = (to - from, point - from);
    let (left, right) = (along.x * across.y, along.y * across.x);
    let error = (left.abs() + right.abs()) * (2.0 * f64::EPSILON) + f64::MIN_POSITIVE;
    match left - right {
        turn if turn > error => Ordering::Greater,
        turn if turn < -error => Ordering::Less,
        _ if point == from || point == to => Equal,
        _ => close_side(from, to, point),
    }
}

fn close_side(from: Xy, to: Xy, point: Xy) -> Ordering {
    // `Xy::orient` is exact only while none of its products overflows or underflows.
    let moderate = |ordinate: f64| ordinate == 0.0 || (1e-100..1e100).contains(&ordinate.abs());
    if [from, to, point].iter().all(|vertex| moderate(vertex.x) && moderate(vertex.y)) {
        return Xy::orient(from, to, point).partial_cmp(&0.0).unwrap_or(Equal);
    }
    Dyadic::cross(from, to, point).sign()
}

#[inline]
pub fn on_segment([from, to]: [Xy; 2], point: Xy) -> bool {
    Rect::spanning(from, to).covers_point(point) && side(from, to, point) == Equal
}
