//! Lossy WebP, which is a key frame of VP8 (RFC 6386).
//!
//! The `image-webp` crate decodes one in a single step, which cannot be cancelled. Here each
//! macroblock of 16 by 16 pixels is predicted from its neighbours and corrected by its coefficients.
//! Prediction sees unfiltered samples, so the edges are smoothed in a second pass.

mod bits;
mod filter;
mod header;
mod plane;
mod residue;
mod tables;

use std::array::from_fn;

use self::bits::Bits;
use self::filter::Filter;
use self::header::Header;
use self::plane::{Mode, Plane};
use self::residue::{Block, Kind};
use crate::codec::vector::widened;
use crate::limits::zeroed;
use crate::{Error, Result, Size, interrupt};

/// What a macroblock leaves along one side for its neighbour to be decoded by.
#[derive(Clone, Copy, Default)]
struct Side {
    modes: [Mode; 4],
    /// Which blocks had coefficients.
    luma: [bool; 4],
    chroma: [[bool; 2]; 2],
    means: bool,
}

pub struct Frame {
    size: Size,
    luma: Plane,
    chroma: [Plane; 2],
}

impl Frame {
    pub fn decode(data: &[u8], size: Size) -> Result<Self> {
        let (header, mut partitions) = Header::read(data)
            .filter(|(header, _)| header.size == size)
            .ok_or_else(|| Error::unsound("its frame header is malformed"))?;
        let (rows, columns) = (size.rows().div_ceil(16), size.columns().div_ceil(16));
        let plane = |side: usize| Plane::new(rows * side, columns * side);
        let mut frame = Self { size, luma: plane(16)?, chroma: [plane(8)?, plane(8)?] };
        let mut filters = zeroed::<Filter>(rows * columns)?;
        let mut above = vec![Side::default(); columns];
        for (row, filters) in filters.chunks_exact_mut(columns).enumerate() {
            interrupt::check();
            frame.luma.begin_rows(16 * row, 16);
            frame.chroma.iter_mut().for_each(|plane| plane.begin_rows(8 * row, 8));
            let turn = row % partitions.coefficients.len();
            let (modes, bits) = (&mut partitions.modes, &mut partitions.coefficients[turn]);
            let mut left = Side::default();
            for (column, (filter, above)) in filters.iter_mut().zip(&mut above).enumerate() {
                let sides = [above, &mut left];
                *filter = frame.decode_macroblock(&header, [modes, bits], sides, (row, column));
            }
            if modes.is_overrun() || bits.is_overrun() {
                return Err(Error::unsound("its coded data is damaged"));
            }
        }
        for (row, filters) in filters.chunks_exact(columns).enumerate() {
            interrupt::check();
            widened(
                #[inline(always)]
                || frame.filter_row(row, filters),
            );
        }
        Ok(frame)
    }

    fn decode_macroblock<'a>(
        &mut self,
        header: &Header,
        [modes, bits]: [&mut Bits<'a>; 2],
        [above, left]: [&mut Side; 2],
        (row, column): (usize, usize),
    ) -> Filter {
        let segment = &header.segments[header.segment_tree.map_or(0, |tree| {
            let half = usize::from(modes.read(tree[0]));
            2 * half + usize::from(modes.read(tree[1 + half]))
        })];
        let is_skipped = header.skip.is_some_and(|odds| modes.read(odds));
        let mut has_coefficients = false;
        let mut read = |kind, neighbours: [&mut bool; 2], block: &mut Block| {
            if is_skipped {
                neighbours.into_iter().for_each(|neighbour| *neighbour = false);
                return false;
            }
            let is_coded = residue::read(bits, header, kind, neighbours, block);
            has_coefficients |= is_coded;
            is_coded
        };

        let whole = Mode::read_luma(modes);
        let mut means = Block::default();
        if let Some(mode) = whole {
            (above.modes, left.modes) = ([mode; 4], [mode; 4]);
            self.luma.predict::<16>(row, column, mode);
            if read((Kind::Means, segment.means), [&mut above.means, &mut left.means], &mut means) {
                means = residue::inverse_walsh_hadamard(&means);
            }
        }
        let kind = if whole.is_some() { Kind::LumaWithoutMean } else { Kind::Luma };
        let above_right = self.luma.above_right(self.luma.index(16 * row, 16 * column));
        for (y, x) in (0..16).map(|block| (block / 4, block % 4)) {
            let at = self.luma.index(16 * row + 4 * y, 16 * column + 4 * x);
            if whole.is_none() {
                let mode = Mode::read_small(modes, above.modes[x], left.modes[y]);
                (above.modes[x], left.modes[y]) = (mode, mode);
                self.luma.predict_small(at, mode, (x == 3).then_some(above_right));
            }
            let mut block = [[means[y][x], 0, 0, 0], [0; 4], [0; 4], [0; 4]];
            let neighbours = [&mut above.luma[x], &mut left.luma[y]];
            if read((kind, segment.luma), neighbours, &mut block) || means[y][x] != 0 {
                self.luma.add(at, &block);
            }
        }

        let mode = Mode::read_chroma(modes);
        for (index, plane) in self.chroma.iter_mut().enumerate() {
            plane.predict::<8>(row, column, mode);
            for (y, x) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                let mut block = Block::default();
                let neighbours = [&mut above.chroma[index][x], &mut left.chroma[index][y]];
                if read((Kind::Chroma, segment.chroma), neighbours, &mut block) {
                    plane.add(plane.index(8 * row + 4 * y, 8 * column + 4 * x), &block);
                }
            }
        }
        Filter {
            strength: segment.strengths[usize::from(whole.is_none())],
            is_simple: header.has_simple_filter,
            has_inner_edges: has_coefficients || whole.is_none(),
        }
    }

    #[inline(always)]
    fn filter_row(&mut self, row: usize, filters: &[Filter]) {
        for (column, filter) in filters.iter().enumerate() {
            filter.apply::<16>(&mut self.luma, row, column);
            if !filter.is_simple {
                for plane in &mut self.chroma {
                    filter.apply::<8>(plane, row, column);
                }
            }
        }
    }

    /// Sets red, green and blue in a row of pixels with `N` samples each.
    #[inline(always)]
    pub fn put_row<const N: usize>(&self, y: usize, pixels: &mut [[u8; N]]) {
        let [blue, red] = from_fn(|index| self.enlarged_row(&self.chroma[index], y));
        let samples = self.luma.row(y).iter().zip(blue.as_flattened()).zip(red.as_flattened());
        for (pixel, ((&luma, &blue), &red)) in pixels.iter_mut().zip(samples) {
            pixel[..3].copy_from_slice(&to_rgb(luma, blue, red));
        }
    }

    /// Interpolates chroma, whose samples lie at the middles of boxes of 2 by 2 pixels.
    #[inline(always)]
    fn enlarged_row(&self, plane: &Plane, y: usize) -> Vec<[u8; 2]> {
        let (rows, columns) = (self.size.rows().div_ceil(2), self.size.columns().div_ceil(2));
        let other =
            if y.is_multiple_of(2) { y.saturating_sub(1) / 2 } else { (y / 2 + 1).min(rows - 1) };
        let mut blended = vec![0; columns + 2];
        let pairs = plane.row(y / 2).iter().zip(plane.row(other));
        for (sum, (&near, &far)) in blended[1..=columns].iter_mut().zip(pairs) {
            *sum = 3 * u16::from(near) + u16::from(far);
        }
        (blended[0], blended[columns + 1]) = (blended[1], blended[columns]);
        let halves = |three: &[u16]| [0, 2].map(|far| ((3 * three[1] + three[far] + 8) >> 4) as u8);
        blended.windows(3).map(halves).collect()
    }
}

/// The conversion of ITU-R BT.601, in which luma runs from 16 to 235, with six bits of fraction.
#[inline(always)]
fn to_rgb(luma: u8, blue: u8, red: u8) -> [u8; 3] {
    let times = |sample: u8, factor: i32| (i32::from(sample) * factor) >> 8;
    let luma = times(luma, 19_077);
    let green = luma - times(blue, 6419) - times(red, 13_320) + 8708;
    [luma + times(red, 26_149) - 14_234, green, luma + times(blue, 33_050) - 17_685]
        .map(|value| (value >> 6).clamp(0, 255) as u8)
}
