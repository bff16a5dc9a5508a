//! How one bounding box lies to another: what the box operators ask.

use super::{Key, widened};
use crate::Rect;

/// Each has the number that the operator classes give its operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoxRelation {
    Left = 1,
    /// The first reaches no farther right than the second.
    OverLeft = 2,
    Meets = 3,
    OverRight = 4,
    Right = 5,
    Same = 6,
    Covers = 7,
    Covered = 8,
    OverBelow = 9,
    Below = 10,
    Above = 11,
    OverAbove = 12,
}

impl BoxRelation {
    const ALL: [Self; 12] = [
        Self::Left,
        Self::OverLeft,
        Self::Meets,
        Self::OverRight,
        Self::Right,
        Self::Same,
        Self::Covers,
        Self::Covered,
        Self::OverBelow,
        Self::Below,
        Self::Above,
        Self::OverAbove,
    ];

    #[inline]
    pub fn of_strategy(number: u16) -> Option<Self> {
        Self::ALL.get(usize::from(number).checked_sub(1)?).copied()
    }

    /// Does it hold only for boxes that meet, or that are both empty?
    #[inline]
    pub fn needs_contact(self) -> bool {
        matches!(self, Self::Meets | Self::Same | Self::Covers | Self::Covered)
    }

    /// Boxes are compared in single precision, so that the operators find the rows that they find
    /// in PostGIS, where they come from. An empty box is the same as another, and nothing else.
    #[inline]
    pub fn holds(self, a: &Rect, b: &Rect) -> bool {
        if a.is_empty() || b.is_empty() {
            return self == Self::Same && a.is_empty() && b.is_empty();
        }
        let (a, b) = (a.rounded_to_single(), b.rounded_to_single());
        match self {
            Self::Meets => a.intersects(&b),
            Self::Same => a == b,
            Self::Covers => a.covers(&b),
            Self::Covered => b.covers(&a),
            Self::Left => a.max.x < b.min.x,
            Self::OverLeft => a.max.x <= b.max.x,
            Self::Right => a.min.x > b.max.x,
            Self::OverRight => a.min.x >= b.min.x,
            Self::Below => a.max.y < b.min.y,
            Self::OverBelow => a.max.y <= b.max.y,
            Self::Above => a.min.y > b.max.y,
            Self::OverAbove => a.min.y >= b.min.y,
        }
    }

    /// A window that a box must meet to be in this relation with `other`, which is not empty.
    #[inline]
    pub fn window(self, other: &Rect, other_is_second: bool) -> Rect {
        let (Rect { min, max }, mut window) = (*other, Rect::EVERYTHING);
        match (self, other_is_second) {
            (Self::Meets | Self::Same | Self::Covers | Self::Covered, _) => window = *other,
            (Self::Left, true) | (Self::Right | Self::OverRight, false) => window.max.x = min.x,
            (Self::Right, true) | (Self::Left | Self::OverLeft, false) => window.min.x = max.x,
            (Self::Below, true) | (Self::Above | Self::OverAbove, false) => window.max.y = min.y,
            (Self::Above, true) | (Self::Below | Self::OverBelow, false) => window.min.y = max.y,
            (Self::OverLeft, true) => window.max.x = max.x,
            (Self::OverRight, true) => window.min.x = min.x,
            (Self::OverBelow, true) => window.max.y = max.y,
            (Self::OverAbove, true) => window.min.y = min.y,
        }
        widened(&window)
    }

    /// False only if no box beneath the key, as first operand, is in this relation with `second`.
    #[inline]
    pub fn may_hold(self, key: &Key, second: &Rect) -> bool {
        match second.is_empty() {
            true => self == Self::Same && key.has_empty,
            false => self.window(second, true).intersects(&key.bounds),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Xy;

    #[test]
    fn each_strategy_number_finds_its_relation() {
        for relation in BoxRelation::ALL {
            assert_eq!(BoxRelation::of_strategy(relation as u16), Some(relation));
        }
        assert_eq!([0, 13].map(BoxRelation::of_strategy), [None; 2]);
    }

    #[test]
    fn a_window_holds_every_box_that_is_in_the_relation() {
        let mut random = fastrand::Rng::with_seed(1);
        // Ordinates that tie, and others that tie only in single precision.
        let mut ordinate =
            || f64::from(random.i8(-2..=2)) * (1.0 + f64::from(random.u8(..3)) * 5e-8);
        let mut held = [0; 12];
        for _ in 0..20_000 {
            let mut corner = || Xy::new(ordinate(), ordinate());
            let [a, b] = [(); 2].map(|()| Rect::spanning(corner(), corner()));
            for relation in BoxRelation::ALL.into_iter().filter(|it| it.holds(&a, &b)) {
                held[relation as usize - 1] += 1;
                assert!(relation.window(&b, true).intersects(&a), "{a:?} {relation:?} {b:?}");
                assert!(relation.window(&a, false).intersects(&b), "{a:?} {relation:?} {b:?}");
            }
        }
        assert!(held.iter().all(|count| *count > 0), "{held:?}");
    }
}
