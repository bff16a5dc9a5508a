//! The pictures of an AVIF file, through the `rusty_av1d` crate.
//!
//! It is `rav1d` with its interface for Rust. The interface for C, which is all that `rav1d` itself
//! publishes, would turn a panic on a damaged file into an abort.

use rusty_av1d::pixel::YUVRange;
use rusty_av1d::{Decoder, Picture, PixelLayout, PlanarImageComponent, Rav1dError, Settings};

use super::planes::{Plane, Planes};
use super::signal::Signal;
use crate::limits::zeroed;
use crate::{Error, Result, Size, interrupt};

/// A sample is one picture, in up to four layers.
const MAX_STEPS_PER_SAMPLE: usize = 8;

fn damaged() -> Error {
    Error::unsound("its coded data is damaged")
}

/// `None` if the decoder must first be fed, or be relieved of a picture.
fn unless_waiting<T>(outcome: std::result::Result<T, Rav1dError>) -> Result<Option<T>> {
    match outcome {
        Ok(value) => Ok(Some(value)),
        Err(Rav1dError::TryAgain) => Ok(None),
        Err(_) => Err(damaged()),
    }
}

/// The picture of the last sample, which may build on those before it.
pub fn decode(samples: &[&[u8]], max_pixels: usize) -> Result<Planes> {
    let mut settings = Settings::new();
    settings.set_n_threads(1);
    settings.set_max_frame_delay(1);
    settings.set_all_layers(false);
    settings.set_frame_size_limit(max_pixels.try_into().unwrap_or(u32::MAX));
    let mut decoder = Decoder::with_settings(&settings).map_err(|_| damaged())?;
    let mut last = None;
    for sample in samples {
        last = next_picture(&mut decoder, sample)?;
    }
    planes(&last.ok_or_else(damaged)?)
}

fn next_picture(decoder: &mut Decoder, sample: &[u8]) -> Result<Option<Picture>> {
    // A build of the library with debug assertions would abort.
    if sample.is_empty() {
        return Err(damaged());
    }
    let mut is_sent = unless_waiting(decoder.send_data(sample.into(), None, None, None))?.is_some();
    let mut last = None;
    for _ in 0..MAX_STEPS_PER_SAMPLE {
        interrupt::check();
        match unless_waiting(decoder.get_picture())? {
            None if is_sent => return Ok(last),
            picture => last = picture.or(last),
        }
        is_sent = unless_waiting(decoder.send_pending_data())?.is_some();
    }
    Err(damaged())
}

fn planes(picture: &Picture) -> Result<Planes> {
    let (height, width) = (picture.height(), picture.width());
    let chroma = match picture.pixel_layout() {
        PixelLayout::I400 => None,
        PixelLayout::I420 => Some(Size { height: height.div_ceil(2), width: width.div_ceil(2) }),
        PixelLayout::I422 => Some(Size { height, width: width.div_ceil(2) }),
        PixelLayout::I444 => Some(Size { height, width }),
    };
    let both = |size| {
        Ok([
            plane(picture, PlanarImageComponent::U, size)?,
            plane(picture, PlanarImageComponent::V, size)?,
        ])
    };
    Ok(Planes {
        luma: plane(picture, PlanarImageComponent::Y, Size { height, width })?,
        chroma: chroma.map(both).transpose()?,
        signal: Signal {
            primaries: picture.color_primaries() as u16,
            transfer: picture.transfer_characteristic() as u16,
            matrix: picture.matrix_coefficients() as u16,
            is_full_range: picture.color_range() == YUVRange::Full,
        },
    })
}

fn plane(picture: &Picture, component: PlanarImageComponent, size: Size) -> Result<Plane> {
    let (mut samples, depth) = (zeroed(size.pixels())?, picture.bit_depth() as u8);
    let rows = picture.plane(component).chunks(picture.stride(component) as usize);
    for (row, bytes) in samples.chunks_exact_mut(size.columns()).zip(rows) {
        match depth {
            8 => row.iter_mut().zip(bytes).for_each(|(sample, &byte)| *sample = byte.into()),
            _ => row
                .iter_mut()
                .zip(bytes.as_chunks().0)
                .for_each(|(sample, &pair)| *sample = u16::from_ne_bytes(pair)),
        }
    }
    Ok(Plane { size, samples, depth })
}
