//! Writes a PNG of 8 bits a sample.

use std::io::Write;

use png::{ColorType, DeflateCompression, PixelDimensions, Unit};

use crate::codec::stream::{Output, Written};
use crate::{Channels, Raster};

/// Larger pictures are compressed by the fast method.
const MAX_PIXELS_TO_COMPRESS_WELL: usize = 1 << 20;

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    let mut info = png::Info::with_size(raster.size.width, raster.size.height);
    info.icc_profile = raster.profile.as_deref().map(Into::into);
    info.pixel_dims = raster.resolution.map(|resolution| {
        let [xppu, yppu] = resolution.dots_per_metre();
        PixelDimensions { xppu, yppu, unit: Unit::Meter }
    });
    info.color_type = match raster.channels {
        Channels::Gray => ColorType::Grayscale,
        Channels::GrayAlpha => ColorType::GrayscaleAlpha,
        Channels::Rgb => ColorType::Rgb,
        Channels::Rgba => ColorType::Rgba,
    };
    let mut encoder = png::Encoder::with_info(output, info)?;
    encoder.set_deflate_compression(match raster.size.pixels() {
        ..=MAX_PIXELS_TO_COMPRESS_WELL => DeflateCompression::Level(3),
        _ => DeflateCompression::FdeflateUltraFast,
    });
    let mut writer = encoder.write_header()?;
    let mut pixels = writer.stream_writer_with_size(1 << 16)?;
    raster.rows().try_for_each(|row| pixels.write_all(row))?;
    pixels.finish()?;
    Ok(writer.finish()?)
}
