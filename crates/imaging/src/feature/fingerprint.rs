//! A perceptual hash, by which copies of a picture are found.
//!
//! Like pHash it takes the lowest frequencies of the cosine transform of the luma, but it keeps
//! their sizes and not only their signs. Scaled to length 1, they do not change with brightness or
//! contrast. A window makes the edges count less, since crops change those most.
//!
//! There are two such views: of the whole picture, and of what lies inside its blank margins. The
//! nearer one counts. So a page is found however its margins were cut, and a photograph is not lost
//! when brightening turns its sky into a margin.

use std::f64::consts::PI;
use std::fmt;
use std::str::FromStr;
use std::sync::LazyLock;

use super::sample::{self, area_means};
use crate::escape::from_hex;
use crate::layout::{Reader, Stored};
use crate::{Error, Picture, Result, Size};

/// A view is averaged down to a square of this side.
const SIDE: usize = 64;
const FREQUENCIES: usize = 48;
pub const VIEWS: usize = 2;
pub const LENGTH: usize = VIEWS * FREQUENCIES;

/// The length of a view's vector. No coordinate is greater.
const RADIUS: f64 = 127.0;

/// A picture whose frequencies are all weaker than this, in levels of grey, is blank.
const FAINTEST: f64 = 0.01;

/// A line is no margin if more than one in so many of its pixels differs from the edge by more than
/// one part in so many of the picture's range.
const MARGIN_SPECKS: usize = 50;
const MARGIN_TOLERANCE: f32 = 8.0;

/// The coordinates of both views, interleaved, from the lowest frequency on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fingerprint(pub(super) [i8; LENGTH]);

/// Half-waves down and across, without the mean.
static LOWEST: LazyLock<Vec<(usize, usize)>> = LazyLock::new(|| {
    let mut all: Vec<_> =
        (0..8).flat_map(|down| (0..8).map(move |across| (down, across))).collect();
    all.sort_by_key(|(down, across)| down * down + across * across);
    all[1..=FREQUENCIES].to_vec()
});

/// Each cosine, times the window.
static WAVES: LazyLock<[[f64; SIDE]; 8]> = LazyLock::new(|| {
    std::array::from_fn(|half_waves| {
        std::array::from_fn(|at| {
            let angle = PI * (at as f64 + 0.5) / SIDE as f64;
            (half_waves as f64 * angle).cos() * angle.sin().sqrt()
        })
    })
});

impl Fingerprint {
    /// Two pictures within this distance are probably copies of one.
    pub const COPY_DISTANCE: f64 = 10.0;

    /// `picture` must have been decoded for the thumbnail of an image of this size.
    pub fn extract(picture: Picture, size: Size) -> Result<Self> {
        let sample = sample::take(picture, size)?;
        let whole = Luma { size: sample.size, samples: sample::luma(&sample) };
        let views = [whole.view(), whole.without_margins().view()];
        Ok(Self(std::array::from_fn(|axis| views[axis % VIEWS][axis / VIEWS])))
    }

    /// From 0 to 100.
    pub fn distance(&self, other: &Self) -> f64 {
        let mut squares = [0; VIEWS];
        for (own, theirs) in
            self.0.as_chunks::<VIEWS>().0.iter().zip(other.0.as_chunks::<VIEWS>().0)
        {
            (0..VIEWS).for_each(|view| {
                squares[view] += (i32::from(own[view]) - i32::from(theirs[view])).pow(2)
            });
        }
        (f64::from(squares[0].min(squares[1])).sqrt() * (50.0 / RADIUS)).min(100.0)
    }
}

struct Luma {
    size: Size,
    samples: Vec<f32>,
}

impl Luma {
    fn view(&self) -> [i8; FREQUENCIES] {
        let square = Size { height: SIDE as u32, width: SIDE as u32 };
        let means = area_means::<_, 1>(&self.samples, self.size.into(), square);
        let rows = means.as_chunks::<SIDE>().0;
        let along = |wave: &[f64; SIDE], values: &mut dyn Iterator<Item = f64>| {
            wave.iter().zip(values).map(|(weight, value)| weight * value).sum::<f64>() / SIDE as f64
        };
        let across: Vec<[f64; 8]> = rows
            .iter()
            .map(|row| WAVES.each_ref().map(|wave| along(wave, &mut row.iter().map(|&v| v.into()))))
            .collect();
        let strength =
            |down: usize, wave: usize| along(&WAVES[down], &mut across.iter().map(|row| row[wave]));
        // The window gives even a flat picture frequencies, which are taken away.
        let flat = WAVES.each_ref().map(|wave| along(wave, &mut std::iter::repeat(1.0)));
        let mean = strength(0, 0) / (flat[0] * flat[0]);
        let strengths: [f64; FREQUENCIES] = std::array::from_fn(|index| {
            let (down, across) = LOWEST[index];
            strength(down, across) - mean * flat[down] * flat[across]
        });
        if strengths.iter().all(|strength| strength.abs() < FAINTEST) {
            return [0; _];
        }
        // The power of 3/4 keeps a few strong frequencies from drowning the others.
        let evened =
            strengths.map(|strength| strength.abs().powi(3).sqrt().sqrt().copysign(strength));
        let length = evened.iter().map(|value| value * value).sum::<f64>().sqrt();
        evened.map(|value| (value * RADIUS / length).round() as i8)
    }

    /// At least a quarter of each side remains.
    fn without_margins(&self) -> Self {
        let (rows, columns) = (self.size.rows(), self.size.columns());
        let (darkest, lightest) =
            self.samples.iter().fold((255_f32, 0_f32), |(low, high), &v| (low.min(v), high.max(v)));
        let tolerance = (lightest - darkest) / MARGIN_TOLERANCE;
        // `at` gives a pixel by its line, counted from an edge, and its place along that line.
        let margin = |lines: usize, length: usize, at: &dyn Fn(usize, usize) -> usize| {
            let line = |number| (0..length).map(move |place| self.samples[at(number, place)]);
            let edge = line(0).sum::<f32>() / length as f32;
            let is_blank = |&number: &usize| {
                MARGIN_SPECKS
                    * line(number).filter(|value| (value - edge).abs() > tolerance).count()
                    <= length
            };
            (0..lines * 3 / 8).take_while(is_blank).count()
        };
        let top = margin(rows, columns, &|y, x| y * columns + x);
        let bottom = rows - margin(rows, columns, &|y, x| (rows - 1 - y) * columns + x);
        let left = margin(columns, rows, &|x, y| y * columns + x);
        let right = columns - margin(columns, rows, &|x, y| y * columns + columns - 1 - x);
        let samples = (top..bottom)
            .flat_map(|y| &self.samples[y * columns..][left..right])
            .copied()
            .collect();
        Self { size: Size { height: (bottom - top) as u32, width: (right - left) as u32 }, samples }
    }
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|coordinate| write!(f, "{coordinate:02x}"))
    }
}

impl FromStr for Fingerprint {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let bytes =
            from_hex(text.trim()).ok().and_then(|bytes| <[u8; LENGTH]>::try_from(bytes).ok());
        bytes.map(|bytes| Self(bytes.map(u8::cast_signed))).ok_or_else(|| {
            Error::expected(&format!("a fingerprint of {} hexadecimal digits", 2 * LENGTH), text)
                .with_hint("Make one with SI_Fingerprint(image).")
        })
    }
}

impl Stored for Fingerprint {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend(self.0.map(i8::cast_unsigned));
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        reader.array().map(|bytes| Self(bytes.map(u8::cast_signed)))
    }
}
