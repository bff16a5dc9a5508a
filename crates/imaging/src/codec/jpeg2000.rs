//! JPEG 2000, through the `hayro-jpeg2000` crate.

use hayro_jpeg2000::{CancelHandle, ColorSpace, DecodeSettings, DecoderContext, Image};

use super::canvas::Canvas;
use crate::limits::{ensure_memory, zeroed};
use crate::profile::Inks;
use crate::{Channels, Error, Raster, Result, Size, interrupt};

/// The decoder keeps coefficients, a transform buffer and the result, all as floats.
const WORKING_BYTES_PER_SAMPLE: usize = 14;

/// Leaves out the finest wavelet levels if `wanted` does not need them.
fn open(content: &[u8], wanted: Option<Size>) -> Result<(Image<'_>, Size)> {
    let settings = DecodeSettings {
        strict: true,
        target_resolution: wanted.map(|size| (size.width, size.height)),
        cancel: Some(CancelHandle::new(|| {
            interrupt::check();
            false
        })),
        ..DecodeSettings::default()
    };
    let image = Image::new(content, &settings).map_err(Error::unsound)?;
    let size = Size { height: image.height(), width: image.width() };
    Ok((image, size))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(open(content, None)?.1)
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (image, size) = open(content, Some(wanted))?;
    let colors = usize::from(image.color_space().num_channels());
    let count = colors + usize::from(image.has_alpha());
    if !(1..=4).contains(&count) {
        return Err(Error::unsound(format!("{count} components are not supported")));
    }
    let mut samples = zeroed(size.pixels() * count)?;
    ensure_memory(samples.len() * WORKING_BYTES_PER_SAMPLE)?;
    let mut context = DecoderContext::default();
    let decoded = image.decode(&mut context).map_err(Error::unsound)?;
    decoded.store_u8_into(&mut samples).map_err(|_| Error::cut_off())?;
    drop(context);
    let profile = match image.color_space() {
        ColorSpace::Icc { profile, .. } => Some(&profile[..]),
        _ => None,
    };
    if colors < 4 {
        let raster = Raster::new(size, Channels::new(count > 2, count % 2 == 0), samples);
        return Ok(Canvas::of(raster, wanted)?.with_profile(profile));
    }
    let (inks, mut rgb) = (Inks::new(profile), vec![0; size.columns() * 3]);
    let mut canvas = Canvas::new(size, Channels::Rgb, wanted)?;
    for row in samples.chunks_exact(size.columns() * count) {
        inks.convert(row, &mut rgb);
        canvas.push_row(&rgb);
    }
    Ok(canvas)
}
