//! JPEG 2000, through the `hayro-jpeg2000` crate.

mod bookkeeping;
mod metadata;

use hayro_jpeg2000::{CancelHandle, ColorSpace, DecodeSettings, DecoderContext, Image};

pub use self::metadata::{find_metadata, resolution};
use super::canvas::Canvas;
use crate::limits::{ensure_memory, zeroed};
use crate::profile::Inks;
use crate::{Channels, Condition, Error, Raster, Result, Size, interrupt};

/// The decoder keeps coefficients, a transform buffer and the result, all as floats.
const WORKING_BYTES_PER_SAMPLE: usize = 14;

/// Beyond four bytes a sample. Ordinary files need under one.
const MAX_BOOKKEEPING: usize = 1 << 30;

/// Leaves out the finest wavelet levels if `wanted` does not need them.
fn open(content: &[u8], wanted: Option<Size>, strict: bool) -> Result<(Image<'_>, Size)> {
    let settings = DecodeSettings {
        strict,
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
    Ok(open(content, None, true)?.1)
}

/// Checks that the decoder, which would abort the process, will not run out of memory.
fn check_memory(content: &[u8], whole_samples: usize, decoded_samples: usize) -> Result<()> {
    let bookkeeping = bookkeeping::bytes(content);
    let bookkeeping = bookkeeping.ok_or_else(|| Error::unsound("its headers are malformed"))?;
    if bookkeeping > MAX_BOOKKEEPING + 4 * whole_samples {
        let detail = "The JPEG2000 file has too many code blocks, precincts or tiles.";
        return Err(Error::new(Condition::LimitExceeded, detail)
            .with_hint("Save it with larger ones, such as code blocks of 64 by 64."));
    }
    ensure_memory(decoded_samples * WORKING_BYTES_PER_SAMPLE + bookkeeping + 2 * content.len())
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (image, size) = open(content, Some(wanted), true)?;
    // A strict reading takes RGB with an undeclared fourth component for inks, where it is alpha.
    let (described, whole) = open(content, None, false)?;
    let colors = usize::from(described.color_space().num_channels());
    let count = colors + usize::from(described.has_alpha());
    if !(1..=4).contains(&count) {
        return Err(Error::unsound(format!("{count} components are not supported")));
    }
    let mut samples = zeroed(size.pixels() * count)?;
    check_memory(content, whole.pixels() * count, samples.len())?;
    let mut context = DecoderContext::default();
    let decoded = image.decode(&mut context).map_err(Error::unsound)?;
    decoded.store_u8_into(&mut samples).map_err(|_| Error::cut_off())?;
    drop(context);
    let profile = match described.color_space() {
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
