//! Lanczos resampling, through the `fast_image_resize` crate.

use fast_image_resize::images::{TypedImage, TypedImageRef};
use fast_image_resize::pixels::{U8, U8x2, U8x3, U8x4};
use fast_image_resize::{PixelTrait, ResizeOptions, Resizer};

use crate::raster::{divide, multiply};
use crate::size::Extent;
use crate::{Channels, Error, Raster, Result, Size, interrupt};

/// Pixels that are made between chances to cancel.
const BAND_PIXELS: usize = 2 << 20;

pub fn resize(mut raster: Raster, extent: Extent, size: Size) -> Result<Raster> {
    if extent == size.into() {
        return Ok(raster);
    }
    let mut resized = raster.blank(size, raster.channels)?;
    // Done here once, because the resizer would do it to the whole source for each band.
    combine_with_alpha(&mut raster, multiply);
    match raster.channels {
        Channels::Gray => resample::<U8>(&raster, extent, &mut resized),
        Channels::GrayAlpha => resample::<U8x2>(&raster, extent, &mut resized),
        Channels::Rgb => resample::<U8x3>(&raster, extent, &mut resized),
        Channels::Rgba => resample::<U8x4>(&raster, extent, &mut resized),
    }?;
    combine_with_alpha(&mut resized, divide);
    Ok(resized)
}

fn resample<P: PixelTrait>(raster: &Raster, extent: Extent, resized: &mut Raster) -> Result<()> {
    let source =
        TypedImageRef::<P>::from_buffer(raster.size.width, raster.size.height, &raster.samples);
    let (source, size) = (source.map_err(Error::unsound)?, resized.size);
    let band_rows = BAND_PIXELS.div_ceil(size.columns().max(raster.size.columns()));
    let (row_length, mut resizer) = (resized.row_length(), Resizer::new());
    let source_row = |row: usize| extent.height * (row as f64 / f64::from(size.height));
    for (number, band) in resized.samples.chunks_mut(band_rows * row_length).enumerate() {
        interrupt::check();
        let (first, rows) = (number * band_rows, band.len() / row_length);
        let (top, bottom) = (source_row(first), source_row(first + rows));
        // Rounding must not carry the band past the last row.
        let height =
            if top + (bottom - top) > bottom { (bottom - top).next_down() } else { bottom - top };
        let options = ResizeOptions::new().use_alpha(false).crop(0.0, top, extent.width, height);
        let mut target =
            TypedImage::from_buffer(size.width, rows as u32, band).map_err(Error::unsound)?;
        resizer.resize_typed(&source, &mut target, &options).map_err(Error::unsound)?;
    }
    Ok(())
}

fn combine_with_alpha(raster: &mut Raster, combine: impl Fn(u8, u8) -> u8) {
    let count = raster.channels.count();
    if raster.channels.has_alpha() {
        for pixel in raster.rows_mut().flat_map(|row| row.chunks_exact_mut(count)) {
            if let [color @ .., alpha @ ..=254] = pixel {
                color.iter_mut().for_each(|sample| *sample = combine(*sample, *alpha));
            }
        }
    }
}
