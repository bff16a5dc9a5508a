//! Tests a few boxes against a window without a branch for each.
//!
//! Whether two neighbouring boxes meet is a coin toss, and a wrong guess costs the processor more
//! than a dozen tests. So all are tested first, and only those that passed are then visited.

use crate::Rect;

/// Positions below 64, which it gives in rising order.
#[derive(Clone, Copy, Default)]
pub struct Lanes(pub u64);

impl Lanes {
    /// The positions of the boxes that meet the window.
    #[inline(always)]
    pub fn meeting(boxes: &[Rect], window: &Rect) -> Self {
        Self(
            boxes.iter().rev().fold(0, |bits, rect| bits << 1 | u64::from(rect.intersects(window))),
        )
    }
}

impl Iterator for Lanes {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        let lowest = (self.0 != 0).then(|| self.0.trailing_zeros() as usize)?;
        self.0 &= self.0 - 1;
        Some(lowest)
    }
}
