//! The eight ways to turn and mirror a picture without resampling it.

use crate::{Channels, Raster, Resolution, Result, Size, interrupt};

/// Rows that are filled together, so that a transposition reads whole cache lines.
const BAND_HEIGHT: usize = 32;

/// A transposition, if any, and then mirrorings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Orientation {
    transposes: bool,
    swaps_left_right: bool,
    swaps_top_bottom: bool,
}

impl Orientation {
    pub const MIRRORED: Self = Self::from_exif(2);
    pub const UPSIDE_DOWN: Self = Self::from_exif(4);

    /// What makes a picture with this EXIF code upright. An unknown code changes nothing.
    pub const fn from_exif(code: u64) -> Self {
        Self {
            transposes: matches!(code, 5..=8),
            swaps_left_right: matches!(code, 2 | 3 | 6 | 7),
            swaps_top_bottom: matches!(code, 3 | 4 | 7 | 8),
        }
    }

    /// Counter-clockwise.
    pub fn quarter_turns(count: usize) -> Self {
        Self::from_exif([1, 8, 3, 6][count % 4])
    }

    pub fn then(self, next: Self) -> Self {
        let (across, down) = match next.transposes {
            true => (self.swaps_top_bottom, self.swaps_left_right),
            false => (self.swaps_left_right, self.swaps_top_bottom),
        };
        Self {
            transposes: self.transposes != next.transposes,
            swaps_left_right: across != next.swaps_left_right,
            swaps_top_bottom: down != next.swaps_top_bottom,
        }
    }

    pub fn apply_to_size(self, size: Size) -> Size {
        if self.transposes { size.transposed() } else { size }
    }

    /// The top and left, before this turn, of a part that has them at `corner` of `whole` after it.
    #[cfg(any(feature = "heic", feature = "avif"))]
    pub fn corner_before(self, corner: (usize, usize), part: Size, whole: Size) -> (usize, usize) {
        let top =
            if self.swaps_top_bottom { whole.rows() - part.rows() - corner.0 } else { corner.0 };
        let left = if self.swaps_left_right {
            whole.columns() - part.columns() - corner.1
        } else {
            corner.1
        };
        if self.transposes { (left, top) } else { (top, left) }
    }

    pub fn apply(self, raster: Raster) -> Result<Raster> {
        if self == Self::default() {
            return Ok(raster);
        }
        let mut turned = raster.blank(self.apply_to_size(raster.size), raster.channels)?;
        if self.transposes {
            turned.resolution = raster.resolution.map(Resolution::transposed);
        }
        match raster.channels {
            Channels::Gray => self.move_pixels::<1>(&raster, &mut turned),
            Channels::GrayAlpha => self.move_pixels::<2>(&raster, &mut turned),
            Channels::Rgb => self.move_pixels::<3>(&raster, &mut turned),
            Channels::Rgba => self.move_pixels::<4>(&raster, &mut turned),
        }
        Ok(turned)
    }

    fn move_pixels<const N: usize>(self, from: &Raster, to: &mut Raster) {
        let (height, width) = (to.size.rows(), to.size.columns());
        let (source, target) = (from.samples.as_chunks::<N>().0, to.samples.as_chunks_mut().0);
        let band_height = if self.transposes { BAND_HEIGHT } else { 1 };
        for top in (0..height).step_by(band_height) {
            interrupt::check();
            for x in 0..width {
                let across = if self.swaps_left_right { width - 1 - x } else { x };
                for y in top..height.min(top + band_height) {
                    let down = if self.swaps_top_bottom { height - 1 - y } else { y };
                    let index = if self.transposes {
                        across * height + down
                    } else {
                        down * width + across
                    };
                    target[y * width + x] = source[index];
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn numbered() -> Raster {
        Raster::new(Size { height: 2, width: 3 }, Channels::Gray, vec![1, 2, 3, 4, 5, 6])
    }

    #[test]
    fn a_quarter_turn_is_counter_clockwise() {
        let turned = Orientation::quarter_turns(1).apply(numbered()).unwrap();
        assert_eq!(turned.samples, [3, 6, 2, 5, 1, 4]);
    }

    #[test]
    fn two_orientations_compose_into_one() {
        let all = || (1..=8).map(Orientation::from_exif);
        for (first, second) in all().flat_map(|first| all().map(move |second| (first, second))) {
            let stepwise = second.apply(first.apply(numbered()).unwrap());
            assert_eq!(first.then(second).apply(numbered()), stepwise);
        }
    }
}
