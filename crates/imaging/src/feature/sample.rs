//! The small picture that features are taken from.
//!
//! It is made by exact area averaging in plain arithmetic, which keeps the mean colour and gives
//! the same bits on every processor.

use crate::raster::to_sample;
use crate::size::Extent;
use crate::{Channels, Color, Picture, Raster, Result, Size};

/// A shorter side is enlarged this many times, so that each positional cell has pixels of its own.
const MIN_SIDE: u32 = super::positional::GRID as u32;

/// An upright sRGB raster without alpha.
pub fn take(picture: Picture, upright: Size) -> Result<Raster> {
    let Picture { mut raster, extent, orientation, .. } = picture;
    raster.convert_to_srgb();
    let raster = raster.with_channels(Channels::Rgb)?;
    let Size { height, width } = orientation.apply_to_size(upright.thumbnail());
    let enough = |side: u32| if side < MIN_SIDE { side * MIN_SIDE } else { side };
    let size = Size { height: enough(height), width: enough(width) };
    if extent == size.into() {
        return orientation.apply(raster);
    }
    let means = area_means::<_, 3>(&raster.samples, extent, size);
    orientation.apply(Raster::new(size, Channels::Rgb, means.into_iter().map(to_sample).collect()))
}

pub fn average_color(sample: &Raster) -> Color {
    let count = sample.size.pixels();
    Color(std::array::from_fn(|channel| {
        let samples = sample.samples[channel..].iter().step_by(3);
        ((samples.map(|&sample| usize::from(sample)).sum::<usize>() + count / 2) / count) as u8
    }))
}

pub fn luma(sample: &Raster) -> Vec<f32> {
    let luma =
        |&[r, g, b]: &[u8; 3]| 0.299 * f32::from(r) + 0.587 * f32::from(g) + 0.114 * f32::from(b);
    sample.samples.as_chunks().0.iter().map(luma).collect()
}

/// The source pixels that the `index`th of `count` equal parts of `length` covers, with their shares.
fn coverage(length: f64, count: usize, index: usize) -> impl Iterator<Item = (usize, f32)> {
    let edge = |index: usize| length * (index as f64 / count as f64);
    let (start, end) = (edge(index), edge(index + 1));
    (start as usize..end.ceil() as usize).map(move |pixel| {
        let covered = end.min(pixel as f64 + 1.0) - start.max(pixel as f64);
        (pixel, (covered / (end - start)) as f32)
    })
}

/// Resamples pixels of `N` samples, so that each new one is the mean of the area that it covers.
pub fn area_means<T: Copy + Into<f32>, const N: usize>(
    samples: &[T],
    extent: Extent,
    size: Size,
) -> Vec<f32> {
    let columns: Vec<Vec<_>> =
        (0..size.columns()).map(|x| coverage(extent.width, size.columns(), x).collect()).collect();
    let row_length = extent.covered().columns() * N;
    let (mut means, mut row) = (Vec::with_capacity(size.pixels() * N), vec![0.0; row_length]);
    for y in 0..size.rows() {
        row.fill(0.0);
        for (source, share) in coverage(extent.height, size.rows(), y) {
            for (sum, &sample) in row.iter_mut().zip(&samples[source * row_length..]) {
                *sum += sample.into() * share;
            }
        }
        let pixels = row.as_chunks::<N>().0;
        for covered in &columns {
            means.extend(covered.iter().fold([0.0; N], |sums, &(x, share)| {
                std::array::from_fn(|channel| sums[channel] + pixels[x][channel] * share)
            }));
        }
    }
    means
}
