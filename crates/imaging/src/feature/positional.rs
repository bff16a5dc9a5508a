//! Positional colour: the dominant colour of each cell of a grid.

use std::fmt;
use std::str::FromStr;

use super::lattice::{self, BINS, LEVELS, Shares};
use crate::layout::{Reader, Stored};
use crate::raster::to_sample;
use crate::{Color, Error, Raster, Result};

pub const GRID: usize = 4;
pub const CELLS: usize = GRID * GRID;

/// Colours further than this from the dominant one, in sRGB, have no say in it.
const RADIUS: f32 = 90.0;
const REFINEMENTS: usize = 3;

/// Row by row from the top left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Positional(pub [Color; CELLS]);

impl Positional {
    /// Also returns the histogram of the whole sample, which is the sum of the cells' own.
    pub(super) fn extract(sample: &Raster) -> (Self, Shares) {
        let part = |length: usize, index: usize| length * index / GRID..length * (index + 1) / GRID;
        let (pixels, width) = (sample.samples.as_chunks::<3>().0, sample.size.columns());
        let (mut whole, mut cell) = ([0.0; BINS], Vec::new());
        let colors = std::array::from_fn(|index| {
            cell.clear();
            for y in part(sample.size.rows(), index / GRID) {
                cell.extend_from_slice(&pixels[y * width..][part(width, index % GRID)]);
            }
            let mut shares = [0.0; BINS];
            cell.iter().for_each(|&pixel| lattice::spread(&mut shares, Color(pixel), 1.0));
            whole.iter_mut().zip(shares).for_each(|(sum, share)| *sum += share);
            let peak = (0..REFINEMENTS).fold(fullest_cube(&shares), |peak, _| shift(peak, &cell));
            Color(peak.map(to_sample))
        });
        (Self(colors), whole)
    }
}

/// The mean colour of the eight neighbouring bins that hold most. A single bin would favour the
/// colours that happen to lie on the lattice.
fn fullest_cube(shares: &Shares) -> [f32; 3] {
    const SIDE: usize = LEVELS - 1;
    let corners =
        (0..SIDE.pow(3)).map(|n| lattice::bin_at([n / SIDE / SIDE, n / SIDE % SIDE, n % SIDE]));
    let cubes =
        corners.map(lattice::cube).map(|bins| (bins.map(|bin| shares[bin]).iter().sum(), bins));
    let (weight, bins): (f64, _) = cubes.fold((0.0, [0; 8]), |a, b| if b.0 > a.0 { b } else { a });
    std::array::from_fn(|channel| {
        let moments = bins.map(|bin| shares[bin] * f64::from(lattice::color_of(bin).0[channel]));
        (moments.iter().sum::<f64>() / weight) as f32
    })
}

/// One step of mean shift: the mean of the pixels near a colour, with the nearer counting more.
fn shift(peak: [f32; 3], pixels: &[[u8; 3]]) -> [f32; 3] {
    let (mut offsets, mut total) = ([0.0; 3], f32::MIN_POSITIVE);
    for pixel in pixels {
        let [r, g, b] = std::array::from_fn(|channel| f32::from(pixel[channel]) - peak[channel]);
        let weight = (RADIUS * RADIUS - (r * r + g * g + b * b)).max(0.0);
        offsets = [offsets[0] + weight * r, offsets[1] + weight * g, offsets[2] + weight * b];
        total += weight;
    }
    std::array::from_fn(|channel| peak[channel] + offsets[channel] / total)
}

impl fmt::Display for Positional {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let colors = self.0.map(|color| color.to_string());
        let rows: Vec<_> = colors.chunks(GRID).map(|row| row.join(" ")).collect();
        f.write_str(&rows.join(" / "))
    }
}

impl FromStr for Positional {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let words = text.split('/').flat_map(str::split_whitespace).take(CELLS + 1);
        let colors = words.map(str::parse).collect::<Result<Vec<Color>>>()?;
        colors.try_into().map(Self).map_err(|_| Error::expected("4 rows of 4 colors", text))
    }
}

impl Stored for Positional {
    fn write(&self, bytes: &mut Vec<u8>) {
        self.0.iter().for_each(|color| color.write(bytes));
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let colors = reader.take(3 * CELLS)?.as_chunks().0;
        Ok(Self(std::array::from_fn(|cell| Color(colors[cell]))))
    }
}
