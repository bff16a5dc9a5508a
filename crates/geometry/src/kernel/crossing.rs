//! The double nearest to where two segments cross.
//!
//! Rounding to nearest keeps crossings in order along a segment, and gives one point where several
//! segments cross in one. That takes about twice the precision of a double.

use crate::kernel::scale::flushed;
use crate::kernel::wide::{Wide, reciprocal_power_of_two};
use crate::{Rect, Xy};

/// Where two segments cross, inside the boxes of both.
pub fn nearest_crossing([a, b]: [Xy; 2], [c, d]: [Xy; 2]) -> Xy {
    let (along_x, along_y) = (Wide::sum(d.x, -c.x), Wide::sum(d.y, -c.y));
    let height =
        |end: Xy| (along_x * Wide::sum(end.y, -c.y) + -(along_y * Wide::sum(end.x, -c.x))).abs();
    // Each end weighs as much as the other is far from the second segment.
    let (a_weight, b_weight) = (height(b), height(a));
    let unit = reciprocal_power_of_two(a_weight.high + b_weight.high);
    let (a_weight, b_weight) = (a_weight.scaled(unit), b_weight.scaled(unit));
    let total = a_weight + b_weight;
    let mean = |a: f64, b: f64| (a_weight * a.into() + b_weight * b.into()).rounded_quotient(total);
    let Rect { min, max } = Rect::spanning(a, b).intersection(&Rect::spanning(c, d));
    // If both heights vanish the mean is NaN, which `max` discards: any common point serves then.
    let inside = |ordinate: f64, min: f64, max: f64| flushed(ordinate).max(min).min(max);
    Xy::new(inside(mean(a.x, b.x), min.x, max.x), inside(mean(a.y, b.y), min.y, max.y))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::index::{Meeting, meet};

    /// Diagonals of a grid often cross exactly halfway between two doubles.
    #[test]
    fn a_tie_is_rounded_alike_in_either_order() {
        let mut rng = fastrand::Rng::with_seed(2);
        for _ in 0..5000 {
            let mut diagonal = |slope: f64| {
                let [x, y, run] = [rng.i32(0..9), rng.i32(0..9), rng.i32(1..9)].map(f64::from);
                [0.0, run].map(|at| Xy::new(5e6 + 0.1 * (x + at), 5e6 + 0.1 * (y + slope * at)))
            };
            let (a, b) = (diagonal(1.0), diagonal(-1.0));
            if meet(a, b) == Meeting::Cross {
                assert_eq!(nearest_crossing(a, b), nearest_crossing(b, a));
            }
        }
    }

    /// With whole ordinates, the crossing is a quotient of two exact doubles.
    #[test]
    fn crossings_are_rounded_to_nearest() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut point = || Xy::new(rng.i32(-9999..9999).into(), rng.i32(-9999..9999).into());
        for _ in 0..5000 {
            let [a, b, c, d] = [point(), point(), point(), point()];
            if meet([a, b], [c, d]) == Meeting::Cross {
                let divisor = (b - a).cross(d - c);
                let dividend = a * divisor + (b - a) * (c - a).cross(d - c);
                let expected = Xy::new(dividend.x / divisor, dividend.y / divisor);
                assert_eq!(nearest_crossing([a, b], [c, d]), expected);
            }
        }
    }
}
