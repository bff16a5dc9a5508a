//! sRGB colours, and CIELAB, in which their perceived difference is a distance.

use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use crate::layout::{Reader, Stored};
use crate::raster::to_sample;
use crate::{Condition, Error, Result};

/// Red, green and blue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Color(pub [u8; 3]);

/// L*, a* and b* under illuminant D65.
pub(crate) type Lab = [f64; 3];

/// The greatest distance between two sRGB colours, which is from blue to green, rounded up.
pub(crate) const MAX_DISTANCE: f64 = 258.7;

/// From linear sRGB to XYZ, with each row divided by its sum so that white is (1, 1, 1).
const TO_XYZ: [[f64; 3]; 3] = [
    [0.433_950, 0.376_210, 0.189_840],
    [0.212_673, 0.715_152, 0.072_175],
    [0.017_757, 0.109_468, 0.872_775],
];
const FROM_XYZ: [[f64; 3]; 3] = [
    [3.079_955, -1.537_139, -0.542_816],
    [-0.921_259, 1.876_011, 0.045_248],
    [0.052_887, -0.204_026, 1.151_139],
];

/// Where CIELAB's cube root gives way to a straight line.
const KNEE: f64 = 6.0 / 29.0;

static LINEAR: LazyLock<[f64; 256]> = LazyLock::new(|| {
    std::array::from_fn(|sample| match sample as f64 / 255.0 {
        dark @ ..=0.04045 => dark / 12.92,
        light => ((light + 0.055) / 1.055).powf(2.4),
    })
});

/// The sample for an amount of light, where white is 1.
pub(crate) fn srgb_sample(linear: f64) -> u8 {
    let encoded = match linear {
        ..=0.003_130_8 => linear * 12.92,
        _ => 1.055 * linear.powf(1.0 / 2.4) - 0.055,
    };
    to_sample(encoded as f32 * 255.0)
}

fn transform(matrix: [[f64; 3]; 3], v: [f64; 3]) -> [f64; 3] {
    matrix.map(|row| row[0] * v[0] + row[1] * v[1] + row[2] * v[2])
}

impl Color {
    pub fn from_values(values: [Option<i32>; 3]) -> Result<Self> {
        match values.map(|value| u8::try_from(value?).ok()) {
            [Some(red), Some(green), Some(blue)] => Ok(Self([red, green, blue])),
            _ => Err(Error::new(
                Condition::IncorrectColor,
                "Red, green and blue must each be from 0 to 255.",
            )),
        }
    }

    pub(crate) fn lab(self) -> Lab {
        let xyz = transform(TO_XYZ, self.0.map(|sample| LINEAR[usize::from(sample)]));
        let [x, y, z] = xyz.map(|t| match t > KNEE * KNEE * KNEE {
            true => t.cbrt(),
            false => t / (3.0 * KNEE * KNEE) + 4.0 / 29.0,
        });
        [116.0 * y - 16.0, 500.0 * (x - y), 200.0 * (y - z)]
    }

    /// Each channel is clipped to what sRGB can show.
    pub(crate) fn from_lab([l, a, b]: Lab) -> Self {
        let y = (l + 16.0) / 116.0;
        let xyz = [y + a / 500.0, y, y - b / 200.0].map(|t| match t > KNEE {
            true => t * t * t,
            false => 3.0 * KNEE * KNEE * (t - 4.0 / 29.0),
        });
        Self(transform(FROM_XYZ, xyz).map(srgb_sample))
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

impl FromStr for Color {
    type Err = Error;

    /// Reads `#rrggbb` or `#rgb`.
    fn from_str(text: &str) -> Result<Self> {
        let digits = text.trim().strip_prefix('#').filter(|digits| digits.len() <= 6);
        let digits: Option<Vec<u8>> =
            digits.and_then(|digits| digits.chars().map(|c| Some(c.to_digit(16)? as u8)).collect());
        match digits.as_deref() {
            Some(&[r, g, b]) => Ok(Self([r, g, b].map(|digit| digit * 17))),
            Some(&[r, rr, g, gg, b, bb]) => Ok(Self([r << 4 | rr, g << 4 | gg, b << 4 | bb])),
            _ => Err(Error::expected("a color such as #ff8000", text)),
        }
    }
}

impl Stored for Color {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0);
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        reader.array().map(Self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::feature::distance;

    #[test]
    fn primaries_have_their_published_coordinates() {
        let published = [
            ([255, 255, 255], [100.0, 0.0, 0.0]),
            ([255, 0, 0], [53.24, 80.09, 67.20]),
            ([0, 255, 0], [87.73, -86.18, 83.18]),
            ([0, 0, 255], [32.30, 79.19, -107.86]),
        ];
        for (rgb, lab) in published {
            assert!(distance(&Color(rgb).lab(), &lab) < 0.02, "{rgb:?}");
        }
    }

    #[test]
    fn colors_survive_lab_and_text() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let color = Color([random.u8(..), random.u8(..), random.u8(..)]);
            assert_eq!(Color::from_lab(color.lab()), color);
            assert_eq!(color.to_string().parse(), Ok(color));
        }
    }
}
