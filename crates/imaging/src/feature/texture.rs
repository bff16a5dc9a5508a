//! Texture: coarseness, contrast and directionality of the luma.
//!
//! The sample is averaged down to 128, 64, ... 1 pixels along its longer side. The variance that is
//! lost at each step belongs to details of that size, and the gradients of all levels vote on the
//! direction. Sizes are relative to the picture, so a smaller copy has much the same texture.

use std::fmt;
use std::str::FromStr;

use super::parse_number;
use super::sample::{area_means, luma};
use crate::layout::{Reader, Stored, malformed};
use crate::{Error, Raster, Result};

/// The name of each field, its steps to a unit, and its greatest value in steps.
const FIELDS: [(&str, f64, u16); 4] = [
    ("coarseness", 10_000.0, 10_000),
    ("contrast", 10_000.0, 10_000),
    ("directionality", 10_000.0, 10_000),
    ("direction", 100.0, 18_000),
];

/// A variance that is taken for noise. It makes a flat picture coarse and without direction.
const NOISE: f64 = 1.0;

/// The values of [`FIELDS`], in steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Texture([u16; 4]);

impl Texture {
    pub const STORED_LENGTH: usize = 1 + 1 + size_of::<Self>();

    pub(super) fn extract(sample: &Raster) -> Self {
        let mut level = luma(sample);
        let (mut size, total) = (sample.size, variance(&level));
        let (mut remaining, mut weighted_sizes, mut tensor) = (total, NOISE, [0.0; 3]);
        while size.longer_side() > 1 {
            add_gradients(&mut tensor, &level, size.columns());
            let smaller = sample.size.shrunk_to(size.longer_side().next_power_of_two() / 2);
            level = area_means::<_, 1>(&level, size.into(), smaller);
            let lost = remaining - variance(&level);
            // 0 for details of 1/256 of the picture, and 1 for those of half of it.
            weighted_sizes += lost * (8.0 - f64::from(size.longer_side()).log2()) / 7.0;
            (size, remaining) = (smaller, remaining - lost);
        }
        let [xx, yy, xy] = tensor;
        let directionality = (yy - xx).hypot(2.0 * xy) / (xx + yy + NOISE);
        let direction = ((2.0 * xy).atan2(yy - xx) / 2.0).to_degrees().rem_euclid(180.0);
        let values =
            [weighted_sizes / (total + NOISE), total.sqrt() / 127.5, directionality, direction];
        let [coarseness, contrast, directionality, direction] =
            std::array::from_fn(|n| ((values[n] * FIELDS[n].1).round() as u16).min(FIELDS[n].2));
        let direction = if directionality == 0 { 0 } else { direction % FIELDS[3].2 };
        Self([coarseness, contrast, directionality, direction])
    }

    fn values(self) -> [f64; 4] {
        std::array::from_fn(|n| f64::from(self.0[n]) / FIELDS[n].1)
    }

    /// Coordinates between which distances run from 0 to 1. The angle is doubled, as lines at 0 and
    /// at 180 degrees are the same.
    pub(super) fn point(self) -> [f64; 4] {
        let [coarseness, contrast, directionality, direction] = self.values();
        let (sin, cos) = (2.0 * direction).to_radians().sin_cos();
        let radius = directionality / 2.0;
        [coarseness, contrast, radius * cos, radius * sin].map(|value| value / 3_f64.sqrt())
    }
}

fn variance(values: &[f32]) -> f64 {
    let sums =
        |(sum, squares), &v: &f32| (sum + f64::from(v), squares + f64::from(v) * f64::from(v));
    let ((sum, squares), count) = (values.iter().fold((0.0, 0.0), sums), values.len() as f64);
    (squares / count - (sum / count).powi(2)).max(0.0)
}

/// Adds the means of gx², gy² and gx·gy over every square of four pixels.
fn add_gradients(tensor: &mut [f64; 3], level: &[f32], width: usize) {
    let squares = ((level.len() / width - 1) * (width - 1)).max(1) as f64;
    for (upper, lower) in level.chunks_exact(width).zip(level.chunks_exact(width).skip(1)) {
        let mut sums = [0.0; 3];
        for (above, below) in upper.windows(2).zip(lower.windows(2)) {
            let (falling, rising) = (below[1] - above[0], above[1] - below[0]);
            let (gx, gy) = ((falling + rising) / 2.0, (falling - rising) / 2.0);
            sums = [sums[0] + gx * gx, sums[1] + gy * gy, sums[2] + gx * gy];
        }
        tensor.iter_mut().zip(sums).for_each(|(mean, sum)| *mean += f64::from(sum) / squares);
    }
}

impl fmt::Display for Texture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fields: Vec<_> =
            FIELDS.iter().zip(self.values()).map(|(f, v)| format!("{} {v}", f.0)).collect();
        f.write_str(&fields.join(", "))
    }
}

impl FromStr for Texture {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (mut parts, mut steps) = (text.splitn(FIELDS.len(), ','), [0; 4]);
        for ((name, per_unit, most), steps) in FIELDS.into_iter().zip(&mut steps) {
            let part = parts.next().unwrap_or_default();
            let value = part.trim().strip_prefix(name).map(parse_number).transpose()?;
            let greatest = f64::from(most) / per_unit;
            let value = value.filter(|value| (0.0..=greatest).contains(value));
            let value = value
                .ok_or_else(|| Error::expected(&format!("{name} from 0 to {greatest}"), part))?;
            *steps = (value * per_unit).round() as u16;
        }
        Ok(Self(steps))
    }
}

impl Stored for Texture {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0.map(u16::to_le_bytes).as_flattened());
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let steps = [reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?];
        match steps.iter().zip(FIELDS).all(|(&steps, field)| steps <= field.2) {
            true => Ok(Self(steps)),
            false => Err(malformed("A field of the texture is out of range.")),
        }
    }
}
