//! How large a picture's pixels are on paper.

use crate::Size;

const METRES_PER_INCH: f64 = 0.0254;

/// Pixels of other proportions than these are taken for square. Faxes have 2 to 1 and 4 to 1, while
/// a smaller difference is rounding and a greater one a writer's mistake.
const STRETCHES: std::ops::RangeInclusive<f64> = 1.1..=4.5;

/// Dots per inch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resolution {
    pub down: f64,
    pub across: f64,
}

impl Resolution {
    /// `None` for numbers that not every format could record.
    pub(crate) fn per_inch(down: f64, across: f64) -> Option<Self> {
        let is_sound = [down, across].iter().all(|dots| (1.0..=65_535.0).contains(dots));
        is_sound.then_some(Self { down, across })
    }

    pub(crate) fn per_centimetre(down: f64, across: f64) -> Option<Self> {
        Self::per_inch(down * 2.54, across * 2.54)
    }

    pub(crate) fn per_metre(down: f64, across: f64) -> Option<Self> {
        Self::per_inch(down * METRES_PER_INCH, across * METRES_PER_INCH)
    }

    /// Across and then down, as files have them.
    pub(crate) fn dots_per_metre(self) -> [u32; 2] {
        [self.across, self.down].map(|dots| (dots / METRES_PER_INCH).round() as u32)
    }

    pub(crate) fn transposed(self) -> Self {
        Self { down: self.across, across: self.down }
    }

    /// The resolution after [`Self::unsquashed`].
    pub(crate) fn evened(self) -> Self {
        let (coarser, finer) = (self.down.min(self.across), self.down.max(self.across));
        if STRETCHES.contains(&(finer / coarser)) {
            Self { down: finer, across: finer }
        } else {
            self
        }
    }

    /// The size in square pixels, to which the coarser direction is stretched.
    pub(crate) fn unsquashed(self, size: Size) -> Size {
        let even = self.evened();
        let stretched = |side: u32, factor: f64| (f64::from(side) * factor).round() as u32;
        Size {
            height: stretched(size.height, even.down / self.down),
            width: stretched(size.width, even.across / self.across),
        }
    }
}
