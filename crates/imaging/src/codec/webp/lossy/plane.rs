//! One component's samples, and their prediction from those decoded before (RFC 6386, section 12).

use std::array::from_fn;

use super::bits::Bits;
use super::residue::{Block, inverse_cosine};
use super::tables::SMALL_MODES;
use crate::Result;
use crate::limits::zeroed;

/// How a block is predicted. Only small blocks, of 4 by 4, have the six slanting modes.
#[derive(Clone, Copy, Default)]
pub enum Mode {
    #[default]
    Flat,
    Gradient,
    Vertical,
    Horizontal,
    DownLeft,
    DownRight,
    SteepRight,
    SteepLeft,
    ShallowDown,
    ShallowUp,
}

impl Mode {
    /// `None` if each small block has a mode of its own.
    pub fn read_luma(bits: &mut Bits) -> Option<Self> {
        bits.read(145).then(|| match bits.read(156) {
            false if bits.read(163) => Self::Vertical,
            false => Self::Flat,
            true if bits.flag() => Self::Gradient,
            true => Self::Horizontal,
        })
    }

    pub fn read_chroma(bits: &mut Bits) -> Self {
        let tree = [(142, Self::Flat), (114, Self::Vertical), (183, Self::Horizontal)];
        tree.into_iter().find(|&(odds, _)| !bits.read(odds)).map_or(Self::Gradient, |leaf| leaf.1)
    }

    pub fn read_small(bits: &mut Bits, above: Self, left: Self) -> Self {
        let tree = &SMALL_MODES[above as usize * 10 + left as usize];
        // Ends at the first node that reads a zero.
        let mut branch = |nodes: &[(usize, Self)]| {
            nodes.iter().find(|(node, _)| !bits.read(tree[*node])).map(|leaf| leaf.1)
        };
        match branch(&[
            (0, Self::Flat),
            (1, Self::Gradient),
            (2, Self::Vertical),
            (3, Self::Horizontal),
        ]) {
            Some(Self::Horizontal) => {
                branch(&[(4, Self::Horizontal), (5, Self::DownRight)]).unwrap_or(Self::SteepRight)
            }
            Some(mode) => mode,
            None => branch(&[(6, Self::DownLeft), (7, Self::SteepLeft), (8, Self::ShallowDown)])
                .unwrap_or(Self::ShallowUp),
        }
    }
}

/// Whole macroblocks, with a margin that holds what prediction assumes outside the picture.
pub struct Plane {
    pub samples: Vec<u8>,
    pub stride: usize,
}

impl Plane {
    pub fn new(rows: usize, columns: usize) -> Result<Self> {
        let stride = 1 + columns + 4;
        let mut samples = zeroed((1 + rows) * stride)?;
        samples[..stride].fill(127);
        Ok(Self { samples, stride })
    }

    pub fn index(&self, y: usize, x: usize) -> usize {
        (y + 1) * self.stride + x + 1
    }

    pub fn row(&self, y: usize) -> &[u8] {
        &self.samples[self.index(y, 0)..]
    }

    /// Fills the margins that the `count` rows from `top` on are predicted from.
    pub fn begin_rows(&mut self, top: usize, count: usize) {
        let start = self.index(top, 0) - 1;
        self.samples[start..].iter_mut().step_by(self.stride).take(count).for_each(|s| *s = 129);
        let last_above = self.samples[start - 5];
        self.samples[start - 4..start].fill(last_above);
    }

    /// The four samples above and to the right of the macroblock at this index.
    pub fn above_right(&self, macroblock: usize) -> [u8; 4] {
        from_fn(|x| self.samples[macroblock - self.stride + 16 + x])
    }

    #[inline(always)]
    fn fill<const N: usize>(&mut self, at: usize, sample: impl Fn(usize, usize) -> i32) {
        for y in 0..N {
            let row: [u8; N] = from_fn(|x| sample(y, x).clamp(0, 255) as u8);
            self.samples[at + y * self.stride..][..N].copy_from_slice(&row);
        }
    }

    /// The samples to the left of a block, at its corner, and above it.
    #[inline(always)]
    fn border<const N: usize>(&self, at: usize) -> ([i32; N], i32, [i32; N]) {
        let above = &self.samples[at - self.stride - 1..][..=N];
        let left = from_fn(|y| self.samples[at + y * self.stride - 1].into());
        (left, above[0].into(), from_fn(|x| above[x + 1].into()))
    }

    /// Predicts the macroblock in this row and column, which has `N` samples a side.
    pub fn predict<const N: usize>(&mut self, row: usize, column: usize, mode: Mode) {
        let at = self.index(row * N, column * N);
        let (left, corner, above) = self.border::<N>(at);
        match mode {
            Mode::Vertical => self.fill::<N>(at, |_, x| above[x]),
            Mode::Horizontal => self.fill::<N>(at, |y, _| left[y]),
            Mode::Gradient => self.fill::<N>(at, |y, x| left[y] + above[x] - corner),
            _ => {
                let sides = [(row > 0, above), (column > 0, left)];
                let inside = sides.iter().filter(|side| side.0).flat_map(|side| side.1);
                let (sum, count) = inside.fold((0, 0), |(sum, count), s| (sum + s, count + 1));
                let mean = (sum + count / 2).checked_div(count).unwrap_or(128);
                self.fill::<N>(at, |_, _| mean);
            }
        }
    }

    /// `beyond` continues the row above to the right, if that is not decoded yet.
    pub fn predict_small(&mut self, at: usize, mode: Mode, beyond: Option<[u8; 4]>) {
        let (left, corner, above) = self.border::<4>(at);
        let beyond = beyond.unwrap_or_else(|| from_fn(|x| self.samples[at - self.stride + 4 + x]));
        // Up the left side, round the corner at 4, and along the top.
        let edge: [i32; 13] = from_fn(|i| match i {
            0..4 => left[3 - i],
            4 => corner,
            5..9 => above[i - 5],
            _ => beyond[i - 9].into(),
        });
        let between = |i: usize| (edge[i] + edge[i + 1] + 1) >> 1;
        let around =
            |i: usize| (edge[i.saturating_sub(1)] + 2 * edge[i] + edge[(i + 1).min(12)] + 2) >> 2;
        match mode {
            Mode::Flat => {
                let mean = (left.iter().chain(&above).sum::<i32>() + 4) >> 3;
                self.fill::<4>(at, |_, _| mean);
            }
            Mode::Gradient => self.fill::<4>(at, |y, x| left[y] + above[x] - corner),
            Mode::Vertical => self.fill::<4>(at, |_, x| around(5 + x)),
            Mode::Horizontal => self.fill::<4>(at, |y, _| around(3 - y)),
            Mode::DownLeft => self.fill::<4>(at, |y, x| around(6 + x + y)),
            Mode::DownRight => self.fill::<4>(at, |y, x| around(4 + x - y)),
            Mode::SteepRight => self.fill::<4>(at, |y, x| match (y, x) {
                (2.., 0) => around(5 - y),
                (0 | 2, _) => between(4 + x - y / 2),
                _ => around(4 + x - y / 2),
            }),
            Mode::SteepLeft => self.fill::<4>(at, |y, x| match (y, x) {
                (2.., 3) => around(8 + y),
                (0 | 2, _) => between(5 + x + y / 2),
                _ => around(6 + x + y / 2),
            }),
            Mode::ShallowDown => self.fill::<4>(at, |y, x| match (y, x) {
                (0, 2..) => around(3 + x),
                (_, 0 | 2) => between(3 - y + x / 2),
                _ => around(4 - y + x / 2),
            }),
            Mode::ShallowUp => self.fill::<4>(at, |y, x| match (y + x / 2, x % 2) {
                (3.., _) => edge[0],
                (down, 0) => between(2 - down),
                (down, _) => around(2 - down),
            }),
        }
    }

    /// Corrects a small block's prediction by its coefficients.
    pub fn add(&mut self, at: usize, coefficients: &Block) {
        for (y, residue) in inverse_cosine(coefficients).into_iter().enumerate() {
            let row = &mut self.samples[at + y * self.stride..][..4];
            for (sample, difference) in row.iter_mut().zip(residue) {
                *sample = (i32::from(*sample) + difference).clamp(0, 255) as u8;
            }
        }
    }
}
