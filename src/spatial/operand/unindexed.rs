//! Decides when two operands are compared by brute force, without indexing them.
//!
//! An index pays for a large shape that is asked about again. So a small shape never needs one, and a
//! large one gets it the second time that the transaction sees it.

use sqlmm_geometry::Rect;
use sqlmm_geometry::algorithm::brute_force::GaveUp;
use sqlmm_geometry::format::storage::View;

use super::{Operand, cache};

/// The answer of `work`, unless it gives up or indexing would be better. Either way must give the
/// same answer, since the choice depends on what went before.
#[inline]
pub fn unless_reused<R>(
    a: &Operand,
    b: &Operand,
    work: impl FnOnce(&View, &View) -> Result<R, GaveUp>,
) -> Option<R> {
    are_new(a, b).then(|| on_views(a, b, work))?
}

/// Notes that both are being asked about, and tells whether neither is worth indexing yet.
#[inline]
pub fn are_new(a: &Operand, b: &Operand) -> bool {
    let is_new = |operand: &Operand| {
        let in_place = operand.stored.0.in_place();
        in_place.is_some_and(|bytes| bytes.len() <= cache::SMALL) || operand.is_first_seen()
    };
    is_new(a) & is_new(b)
}

#[inline]
pub fn on_views<R>(
    a: &Operand,
    b: &Operand,
    work: impl FnOnce(&View, &View) -> Result<R, GaveUp>,
) -> Option<R> {
    if a.is_copy() || b.is_copy() {
        return None;
    }
    let bytes = (a.stored.0.bytes(), b.stored.0.bytes());
    work(&View::new(&bytes.0)?, &View::new(&bytes.1)?).ok()
}

impl Operand<'_> {
    /// Reads the vertices of a point, or of a value that is seen for the first time, where they lie.
    #[inline]
    pub fn view_if_new<R>(&self, work: impl FnOnce(&View) -> Option<R>) -> Option<R> {
        let is_new = !self.is_copy() && (self.point().is_some() || self.is_first_seen());
        is_new.then(|| work(&View::new(&self.stored.0.bytes())?))?
    }

    #[inline]
    fn is_first_seen(&self) -> bool {
        if self.entry.get().is_some_and(|entry| entry.prepared.get().is_some()) {
            return false;
        }
        let Rect { min, max } = self.header.bounds;
        let mix = |hash: u64, side: f64| {
            (hash.rotate_left(29) ^ side.to_bits()).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        cache::is_new([min.x, min.y, max.x, max.y].into_iter().fold(1, mix))
    }

    /// Are the two the same value, byte for byte?
    #[inline]
    pub(super) fn is_identical_to(&self, other: &Operand) -> bool {
        let (a, b) = (self.stored.0, other.stored.0);
        let is_same_row = || a.toast_id().is_some_and(|id| b.toast_id() == Some(id));
        self.header == other.header
            && !(self.is_copy() || other.is_copy())
            && (is_same_row() || a.length() == b.length() && *a.bytes() == *b.bytes())
    }
}
