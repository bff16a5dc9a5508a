//! The samples of each component, and their merging into rows of pixels.

use super::cosine::{Basis, Spectrum};
use super::frame::{Component, Frame};
use crate::codec::vector::widened;
use crate::limits::zeroed;
use crate::raster::to_sample;
use crate::{Result, Size, interrupt};

pub struct Plane {
    /// Samples along a side of a block.
    pub side: usize,
    /// Rows and columns of blocks, with those that pad the last units.
    pub blocks: (usize, usize),
    /// The quantization table, in zigzag order.
    pub steps: [f32; 64],
    /// Once a scan has begun, a bit for each coefficient that is known to its last place.
    finished: Option<u64>,
    basis: Basis,
    samples: Vec<u8>,
    /// Rows and columns of samples inside the picture.
    inside: (usize, usize),
    /// So many samples for so many pixels, down and across.
    density: [(usize, usize); 2],
}

impl Plane {
    /// A plane for a picture with `picture_side` pixels to the side of a full-resolution block.
    pub fn new(frame: &Frame, component: &Component, picture_side: usize) -> Result<Self> {
        let (down, across) = frame.finest_sampling();
        // A subsampled component keeps more of its frequencies, instead of being enlarged later.
        let is_halved = down >= 2 * component.down && across >= 2 * component.across;
        let side = picture_side * if is_halved && matches!(picture_side, 2 | 4) { 2 } else { 1 };
        let units = frame.units();
        let blocks = (units.0 * component.down, units.1 * component.across);
        Ok(Self {
            side,
            blocks,
            steps: [0.0; 64],
            finished: None,
            basis: Basis::new(side),
            samples: zeroed(blocks.0 * blocks.1 * side * side)?,
            inside: frame.samples(component, side),
            density: [(component.down, down), (component.across, across)]
                .map(|(own, finest)| (own * side, finest * picture_side)),
        })
    }

    /// The table in force at a component's first scan holds for all of them.
    pub fn begin_scan(&mut self, steps: [f32; 64], finishes: u64) {
        if !self.is_started() {
            self.steps = steps;
        }
        *self.finished.get_or_insert(0) |= finishes;
    }

    pub fn is_started(&self) -> bool {
        self.finished.is_some()
    }

    pub fn is_complete(&self) -> bool {
        self.finished == Some(u64::MAX)
    }

    /// Stores a block of a plane with one sample to each.
    #[inline(always)]
    pub fn put_flat(&mut self, row: usize, column: usize, dc: f32) {
        self.samples[row * self.blocks.1 + column] = to_sample(dc / 8.0 + 128.0);
    }

    #[inline(always)]
    pub fn put(&mut self, row: usize, column: usize, spectrum: &Spectrum) {
        let stride = self.blocks.1 * self.side;
        let samples = &mut self.samples[(row * stride + column) * self.side..];
        match self.side {
            8 => self.basis.transform::<8>(spectrum, samples, stride),
            4 => self.basis.transform::<4>(spectrum, samples, stride),
            2 => self.basis.transform::<2>(spectrum, samples, stride),
            _ => self.put_flat(row, column, spectrum.dc()),
        }
    }

    /// Fills a lost block with the samples just above it, or with grey at the top.
    pub fn conceal(&mut self, row: usize, column: usize) {
        let stride = self.blocks.1 * self.side;
        for y in row * self.side..(row + 1) * self.side {
            let start = y * stride + column * self.side;
            match start.checked_sub(stride) {
                Some(above) => self.samples.copy_within(above..above + self.side, start),
                None => self.samples[start..][..self.side].fill(128),
            }
        }
    }

    fn row(&self, y: usize) -> &[u8] {
        &self.samples[y.min(self.inside.0 - 1) * self.blocks.1 * self.side..][..self.inside.1]
    }

    /// Fills `line` with the samples for row `y` of the picture. Halved components, the common
    /// case, are interpolated; others are repeated.
    fn enlarge_row(&self, y: usize, line: &mut [u8], blended: &mut Vec<u16>) {
        let [down, across] = self.density;
        let nearest = y * down.0 / down.1;
        if down.0 == down.1 && across.0 == across.1 {
            return line.copy_from_slice(&self.row(y)[..line.len()]);
        }
        let other = match (down.1 == 2 * down.0, y % 2) {
            (true, 0) => nearest.saturating_sub(1),
            (true, _) => nearest + 1,
            (false, _) => nearest,
        };
        // Four times the value, with the first and last repeated.
        let pairs = self.row(nearest).iter().zip(self.row(other));
        blended.clear();
        blended.push(0);
        blended.extend(pairs.map(|(&near, &far)| 3 * u16::from(near) + u16::from(far)));
        blended[0] = blended[1];
        blended.push(blended[blended.len() - 1]);
        let mut done = 0;
        if across.1 == 2 * across.0 {
            let neighbours = blended.iter().zip(&blended[1..]).zip(&blended[2..]);
            for (pair, ((left, middle), right)) in line.as_chunks_mut().0.iter_mut().zip(neighbours)
            {
                *pair =
                    [((3 * middle + left + 8) >> 4) as u8, ((3 * middle + right + 7) >> 4) as u8];
            }
            done = line.len() & !1;
        }
        for (x, sample) in line.iter_mut().enumerate().skip(done) {
            *sample = ((blended[1 + x * across.0 / across.1] + 2) >> 2) as u8;
        }
    }
}

/// The conversion of JFIF, in 16-bit arithmetic with six bits of fraction, so that it vectorises.
#[inline(always)]
pub fn luma_chroma_to_rgb([luma, blue, red]: [u8; 3]) -> [u8; 3] {
    let times = |chroma: u8, factor: f64| {
        let difference = (i16::from(chroma) - 128) << 8;
        ((i32::from(difference) * (factor * 16384.0) as i32) >> 16) as i16
    };
    let sample = |value: i16| (value >> 6).clamp(0, 255) as u8;
    let luma = (i16::from(luma) << 6) + 32;
    let green = luma - times(blue, 0.344_136) - times(red, 0.714_136);
    [sample(luma + times(red, 1.402)), sample(green), sample(luma + times(blue, 1.772))]
}

/// Hands over each row of the picture, with the samples of a pixel side by side.
pub fn for_each_row(planes: &[Plane], size: Size, to_rgb: bool, mut take: impl FnMut(&mut [u8])) {
    let mut lines = vec![vec![0; size.columns()]; planes.len()];
    let (mut row, mut blended) = (vec![0; size.columns() * planes.len()], Vec::new());
    for y in 0..size.rows() {
        interrupt::check();
        for (plane, line) in planes.iter().zip(&mut lines) {
            plane.enlarge_row(y, line, &mut blended);
        }
        widened(
            #[inline(always)]
            || merge(&mut lines, to_rgb, &mut row),
        );
        take(&mut row);
    }
}

#[inline(always)]
fn merge(lines: &mut [Vec<u8>], to_rgb: bool, row: &mut [u8]) {
    if let (true, [first, second, third, ..]) = (to_rgb, &mut *lines) {
        for ((a, b), c) in first.iter_mut().zip(second).zip(third) {
            [*a, *b, *c] = luma_chroma_to_rgb([*a, *b, *c]);
        }
    }
    match &*lines {
        [only] => row.copy_from_slice(only),
        [first, second, third] => {
            let samples = first.iter().zip(second).zip(third);
            for (pixel, ((&a, &b), &c)) in row.as_chunks_mut().0.iter_mut().zip(samples) {
                *pixel = [a, b, c];
            }
        }
        _ => {
            for (channel, line) in lines.iter().enumerate() {
                let targets = row[channel..].iter_mut().step_by(lines.len());
                targets.zip(line).for_each(|(target, &sample)| *target = sample);
            }
        }
    }
}
