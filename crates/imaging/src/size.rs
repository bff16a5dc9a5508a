//! The height and width of a picture, always in that order.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    pub height: u32,
    pub width: u32,
}

impl Size {
    /// The box that a thumbnail fits.
    pub const THUMBNAIL: Self = Self { height: 256, width: 256 };

    pub fn rows(self) -> usize {
        self.height as usize
    }

    pub fn columns(self) -> usize {
        self.width as usize
    }

    pub fn pixels(self) -> usize {
        self.rows() * self.columns()
    }

    pub fn longer_side(self) -> u32 {
        self.height.max(self.width)
    }

    pub fn transposed(self) -> Self {
        Self { height: self.width, width: self.height }
    }

    pub fn fits(self, bounds: Self) -> bool {
        self.height <= bounds.height && self.width <= bounds.width
    }

    /// The greatest height and width of the same proportions within the bounds that are given.
    pub fn fitted(self, height: Option<u32>, width: Option<u32>) -> (u64, u64) {
        let own = (u64::from(self.height), u64::from(self.width));
        let share = |side: u64, new: u64, old: u64| ((2 * side * new + old) / (2 * old)).max(1);
        match (height.map(u64::from), width.map(u64::from)) {
            (Some(height), width) if width.is_none_or(|width| height * own.1 <= width * own.0) => {
                (height, share(own.1, height, own.0))
            }
            (_, Some(width)) => (share(own.0, width, own.1), width),
            _ => own,
        }
    }

    /// Shrinks, in proportion, until no side is longer than `side`.
    pub fn shrunk_to(self, side: u32) -> Self {
        let side = Some(side.min(self.longer_side()));
        let (height, width) = self.fitted(side, side);
        Self { height: height as u32, width: width as u32 }
    }

    pub fn thumbnail(self) -> Self {
        self.shrunk_to(Self::THUMBNAIL.longer_side())
    }
}

/// A size in pixels of a reduced picture, whose last row and column may lie only partly inside.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Extent {
    pub height: f64,
    pub width: f64,
}

impl Extent {
    pub fn divided(self, down: usize, across: usize) -> Self {
        Self { height: self.height / down as f64, width: self.width / across as f64 }
    }

    /// The pixels that it touches.
    pub fn covered(self) -> Size {
        Size { height: self.height.ceil() as u32, width: self.width.ceil() as u32 }
    }
}

impl From<Size> for Extent {
    fn from(size: Size) -> Self {
        Self { height: size.height.into(), width: size.width.into() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fitting_keeps_proportions_and_rounds_to_nearest() {
        let size = Size { height: 20, width: 30 };
        assert_eq!(size.fitted(Some(10), Some(10)), (7, 10));
        assert_eq!(size.fitted(Some(10), Some(100)), (10, 15));
        assert_eq!(size.fitted(None, Some(60)), (40, 60));
        assert_eq!(size.fitted(Some(1), None), (1, 2));
        assert_eq!(Size { height: 1, width: 9000 }.thumbnail(), Size { height: 1, width: 256 });
        assert_eq!(size.thumbnail(), size);
    }
}
