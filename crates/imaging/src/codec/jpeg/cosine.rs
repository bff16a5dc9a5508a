//! The cosine transform, and its inverse to 8, 4 or 2 samples a side.
//!
//! Each is two plain matrix products. Most rows of a real block are zero and are left out, and whole
//! rows are added at a time, which the compiler turns into vector instructions.

use std::array::from_fn;
use std::f64::consts::{FRAC_1_SQRT_2, PI};

use crate::raster::to_sample;

/// The vertical and horizontal frequency of each coefficient, in the order in which they are coded.
pub const ZIGZAG: [(u8, u8); 64] = {
    let mut order = [(0, 0); 64];
    let mut k = 1;
    while k < 64 {
        let (down, across) = order[k - 1];
        order[k] = match ((down + across) % 2 == 0, down, across) {
            (true, _, 7) | (false, ..7, 0) => (down + 1, across),
            (true, 0, _) | (false, 7, _) => (down, across + 1),
            (true, ..) => (down - 1, across + 1),
            (false, ..) => (down + 1, across - 1),
        };
        k += 1;
    }
    order
};

/// How many rows the coefficients up to each one touch.
const ROWS_REACHED: [u8; 64] = {
    let (mut rows, mut k) = ([1; 64], 1);
    while k < 64 {
        rows[k] = rows[k - 1] + (ZIGZAG[k].0 == rows[k - 1]) as u8;
        k += 1;
    }
    rows
};

/// The coefficients of one block.
#[derive(Default)]
pub struct Spectrum {
    rows: [[f32; 8]; 8],
    /// The coefficient that was set last, which is the furthest in zigzag order.
    last: usize,
}

impl Spectrum {
    #[inline(always)]
    pub fn set(&mut self, k: usize, value: f32) {
        let (down, across) = ZIGZAG[k % 64];
        self.rows[usize::from(down % 8)][usize::from(across % 8)] = value;
        self.last = k;
    }

    pub fn dc(&self) -> f32 {
        self.rows[0][0]
    }
}

/// The cosine of each frequency at each sample of a reduced block.
pub struct Basis {
    by_frequency: [[f32; 8]; 8],
    by_sample: [[f32; 8]; 8],
}

impl Basis {
    pub fn new(side: usize) -> Self {
        let cosine = |frequency: usize, x: usize| {
            let scale = if frequency == 0 { FRAC_1_SQRT_2 } else { 1.0 } / 2.0;
            (scale * (PI * (frequency * (2 * x + 1)) as f64 / (2 * side) as f64).cos()) as f32
        };
        Self {
            by_frequency: from_fn(|frequency| from_fn(|x| cosine(frequency, x))),
            by_sample: from_fn(|x| from_fn(|frequency| cosine(frequency, x))),
        }
    }

    /// The coefficients of 8 rows of as many samples, `stride` apart.
    #[inline(always)]
    pub fn analyze(&self, samples: &[f32], stride: usize) -> [[f32; 8]; 8] {
        let mut spectrum = [[0.0; 8]; 8];
        for (y, vertical) in self.by_sample.iter().enumerate() {
            let mut wave = [0.0; 8];
            for (&sample, horizontal) in samples[y * stride..][..8].iter().zip(&self.by_sample) {
                add_scaled(&mut wave, horizontal, sample);
            }
            for (row, &weight) in spectrum.iter_mut().zip(vertical) {
                add_scaled(row, &wave, weight);
            }
        }
        spectrum
    }

    /// Writes `SIDE` rows of as many samples, `stride` apart.
    #[inline(always)]
    pub fn transform<const SIDE: usize>(
        &self,
        spectrum: &Spectrum,
        samples: &mut [u8],
        stride: usize,
    ) {
        let mut block = [[128.0; SIDE]; SIDE];
        let height = SIDE.min(ROWS_REACHED[spectrum.last % 64].into());
        for (coefficients, vertical) in spectrum.rows.iter().zip(&self.by_frequency).take(height) {
            let mut wave = [0.0; SIDE];
            for (&coefficient, horizontal) in coefficients.iter().zip(&self.by_frequency).take(SIDE)
            {
                add_scaled(&mut wave, horizontal, coefficient);
            }
            for (row, &weight) in block.iter_mut().zip(vertical) {
                add_scaled(row, &wave, weight);
            }
        }
        let mut rounded = [[0; SIDE]; SIDE];
        for (sample, &value) in rounded.as_flattened_mut().iter_mut().zip(block.as_flattened()) {
            *sample = to_sample(value);
        }
        for (y, row) in rounded.iter().enumerate() {
            samples[y * stride..][..SIDE].copy_from_slice(row);
        }
    }
}

#[inline(always)]
fn add_scaled<const SIDE: usize>(sums: &mut [f32; SIDE], values: &[f32], factor: f32) {
    for x in 0..SIDE {
        sums[x] += values[x] * factor;
    }
}
