//! Points about which questions are answered exactly, even where no double can hold them.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use crate::kernel::crossing::nearest_crossing;
use crate::model::exact::{Estimate, Number, sign};
use crate::model::orientation::side;
use crate::{Rect, Xy};

pub trait ExactPoint {
    /// A small box around it.
    fn window(&self) -> Rect;
    /// The nearest position that doubles can hold, which is enough for a test against an arc.
    fn rounded(&self) -> Xy;
    /// How its X compares with this one.
    fn compare_x(&self, x: f64) -> Ordering;
    fn compare_y(&self, y: f64) -> Ordering;
    /// As [`side`].
    fn side_of(&self, segment: [Xy; 2]) -> Ordering;

    #[inline]
    fn is_at(&self, point: Xy) -> bool {
        self.compare_x(point.x) == Equal && self.compare_y(point.y) == Equal
    }
}

#[inline]
fn compare(a: f64, b: f64) -> Ordering {
    (a > b).cmp(&(a < b))
}

impl ExactPoint for Xy {
    #[inline]
    fn window(&self) -> Rect {
        Rect::at(*self)
    }

    #[inline]
    fn rounded(&self) -> Xy {
        *self
    }

    #[inline]
    fn compare_x(&self, x: f64) -> Ordering {
        compare(self.x, x)
    }

    #[inline]
    fn compare_y(&self, y: f64) -> Ordering {
        compare(self.y, y)
    }

    #[inline]
    fn side_of(&self, [from, to]: [Xy; 2]) -> Ordering {
        side(from, to, *self)
    }
}

/// The point of a [`super::Meeting::Cross`].
#[derive(Clone, Copy, Debug)]
pub struct Crossing {
    /// It runs from the right of `across` to its left.
    along: [Xy; 2],
    across: [Xy; 2],
    window: Rect,
}

/// The sign at a crossing of a linear function, which is a weighted mean of its values at the ends.
macro_rules! sign_at {
    ($crossing:expr, |$number:ident, $point:ident| $linear:expr) => {{
        let Crossing { along: [a, b], across: [c, d], .. } = *$crossing;
        sign!(|$number| {
            let at = |$point: Xy| $linear;
            at(a) * $number::cross(c, d, b) - at(b) * $number::cross(c, d, a)
        })
    }};
}

impl Crossing {
    pub fn new([a, b]: [Xy; 2], across: [Xy; 2]) -> Self {
        let [c, d] = across;
        let (a, b) = if side(c, d, a) == Less { (a, b) } else { (b, a) };
        let [before, after] = [a, b].map(|end| Estimate::cross(c, d, end));
        let span = before.value.abs() + after.value.abs();
        let doubt = 4.0 * (before.error + after.error) / span + 8.0 * f64::EPSILON;
        let mut window = Rect::spanning(a, b).intersection(&Rect::spanning(c, d));
        if span.is_finite() && doubt < 0.5 {
            let guess = a + (b - a) * (before.value.abs() / span);
            let rounding = 4.0 * f64::EPSILON * (guess.x.abs() + guess.y.abs()) + f64::MIN_POSITIVE;
            let margin = doubt * a.distance(b) + rounding;
            if margin.is_finite() {
                window = window.intersection(&Rect::at(guess).expanded(margin));
            }
        }
        Self { along: [a, b], across, window }
    }

    fn compare_ordinate(&self, ordinate: fn(Xy) -> f64, value: f64) -> Ordering {
        let (least, most) = (ordinate(self.window.min), ordinate(self.window.max));
        match (compare(least, value), compare(most, value)) {
            (Greater, _) => Greater,
            (_, Less) => Less,
            (Equal, Equal) => Equal,
            _ => sign_at!(self, |N, end| N::difference(ordinate(end), value)),
        }
    }
}

impl ExactPoint for Crossing {
    fn window(&self) -> Rect {
        self.window
    }

    fn rounded(&self) -> Xy {
        nearest_crossing(self.along, self.across)
    }

    fn compare_x(&self, x: f64) -> Ordering {
        self.compare_ordinate(|point| point.x, x)
    }

    fn compare_y(&self, y: f64) -> Ordering {
        self.compare_ordinate(|point| point.y, y)
    }

    fn side_of(&self, [from, to]: [Xy; 2]) -> Ordering {
        if [self.along, self.across].iter().any(|own| *own == [from, to] || *own == [to, from]) {
            return Equal;
        }
        sign_at!(self, |N, end| N::cross(from, to, end))
    }
}
