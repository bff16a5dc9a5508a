//! Collects a decoder's rows, averaging boxes of pixels when the picture is wanted much smaller.
//!
//! At least twice the wanted size is left for the resampling filter. A thumbnail of a large file
//! thus needs memory for one row of it, not for all.

use super::damage::Damage;
use super::vector::widened;
use crate::limits::{reserve, zeroed};
use crate::size::Extent;
use crate::{Channels, Error, Raster, Result, Size, interrupt, profile};

/// The longest side of a box, so that a column of samples times alpha fits 32 bits.
const MAX_BOX_SIDE: usize = 4096;

pub struct Canvas {
    /// Whether the file's compression gave up detail.
    pub is_lossy: bool,
    pub damage: Damage,
    raster: Raster,
    extent: Extent,
    box_height: usize,
    box_width: usize,
    /// For each sample of a source row, its sum over the rows of the boxes being filled.
    sums: Vec<u32>,
    summed_rows: usize,
}

impl Canvas {
    pub fn new(source: impl Into<Extent>, channels: Channels, wanted: Size) -> Result<Self> {
        let source: Extent = source.into();
        let side = |has: f64, wanted: usize| (has as usize / wanted / 2).clamp(1, MAX_BOX_SIDE);
        let box_height = side(source.height, wanted.rows());
        let box_width = side(source.width, wanted.columns());
        let extent = source.divided(box_height, box_width);
        let size = extent.covered();
        let mut samples = Vec::new();
        reserve(&mut samples, size.pixels() * channels.count())?;
        Ok(Self {
            is_lossy: false,
            damage: Damage::None,
            raster: Raster { size, channels, samples, profile: None, resolution: None },
            extent,
            box_height,
            box_width,
            sums: zeroed(source.covered().columns() * channels.count())?,
            summed_rows: 0,
        })
    }

    /// A canvas filled by a decoder that delivers the picture in one piece.
    pub fn of(raster: Raster, wanted: Size) -> Result<Self> {
        let mut canvas = Self::new(raster.size, raster.channels, wanted)?;
        if canvas.is_reducing() {
            raster.rows().for_each(|row| canvas.push_row(row));
        } else {
            canvas.raster = raster;
        }
        Ok(canvas)
    }

    #[must_use]
    pub fn with_profile(mut self, profile: Option<&[u8]>) -> Self {
        let profile = profile.filter(|profile| profile::describes(profile, self.raster.channels));
        self.raster.profile = profile.map(<[u8]>::to_vec);
        self
    }

    fn is_reducing(&self) -> bool {
        self.box_height * self.box_width > 1
    }

    pub fn push_row(&mut self, row: &[u8]) {
        interrupt::check();
        if !self.is_reducing() {
            return self.raster.samples.extend_from_slice(row);
        }
        widened(
            #[inline(always)]
            || match self.raster.channels {
                Channels::GrayAlpha => add_weighted::<2>(&mut self.sums, row),
                Channels::Rgba => add_weighted::<4>(&mut self.sums, row),
                _ => self
                    .sums
                    .iter_mut()
                    .zip(row)
                    .for_each(|(sum, &sample)| *sum += u32::from(sample)),
            },
        );
        self.summed_rows += 1;
        if self.summed_rows == self.box_height {
            self.close_boxes();
        }
    }

    fn close_boxes(&mut self) {
        match self.raster.channels {
            Channels::Gray => self.push_means::<1>(),
            Channels::GrayAlpha => self.push_means::<2>(),
            Channels::Rgb => self.push_means::<3>(),
            Channels::Rgba => self.push_means::<4>(),
        }
        self.sums.fill(0);
        self.summed_rows = 0;
    }

    fn push_means<const N: usize>(&mut self) {
        let has_alpha = self.raster.channels.has_alpha();
        for columns in self.sums.as_chunks::<N>().0.chunks(self.box_width) {
            let totals: [u64; N] = columns.iter().fold([0; N], |totals, column| {
                std::array::from_fn(|channel| totals[channel] + u64::from(column[channel]))
            });
            let pixels = (columns.len() * self.summed_rows) as u64;
            let means: [u8; N] = std::array::from_fn(|channel| {
                let weight = if has_alpha && channel < N - 1 { totals[N - 1] } else { pixels };
                (totals[channel] + weight / 2).checked_div(weight).unwrap_or(0) as u8
            });
            self.raster.samples.extend(means);
        }
    }

    pub fn finish(mut self) -> Result<(Raster, Extent)> {
        if self.summed_rows > 0 {
            self.close_boxes();
        }
        if self.raster.samples.len() != self.raster.size.rows() * self.raster.row_length() {
            return Err(Error::unsound("its rows do not match its header"));
        }
        Ok((self.raster, self.extent))
    }
}

/// Weights colour by alpha, so that what is invisible does not tint its neighbours.
#[inline(always)]
fn add_weighted<const N: usize>(sums: &mut [u32], row: &[u8]) {
    for (sums, pixel) in sums.as_chunks_mut::<N>().0.iter_mut().zip(row.as_chunks::<N>().0) {
        for channel in 0..N {
            let weight = if channel < N - 1 { pixel[N - 1] } else { 1 };
            sums[channel] += u32::from(u16::from(pixel[channel]) * u16::from(weight));
        }
    }
}
