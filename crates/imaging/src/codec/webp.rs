//! WebP, through the `image-webp` crate, which writes only the lossless kind.

use image_webp::{ColorType, DecodingError, WebPDecoder, WebPEncoder};

use super::canvas::Canvas;
use super::stream::{Input, Output, Written, read_failure};
use crate::limits::{ensure_memory, zeroed};
use crate::{Channels, Error, Raster, Result, Size, interrupt};

fn fault(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) => read_failure(error),
        other => Error::unsound(other),
    }
}

/// The name and data of each chunk, up to the first that is cut off.
fn chunks(mut rest: &[u8]) -> impl Iterator<Item = (&[u8], &[u8])> {
    std::iter::from_fn(move || {
        interrupt::check();
        let (name, length) = rest.split_off(..8)?.split_at(4);
        let length = u32::from_le_bytes(*length.first_chunk()?) as usize;
        let data = rest.split_off(..length)?;
        rest = rest.get(length % 2..).unwrap_or_default();
        Some((name, data))
    })
}

fn chunk<'a>(content: &'a [u8], wanted: &[u8]) -> Option<&'a [u8]> {
    chunks(content.get(12..)?).find_map(|(name, data)| (name == wanted).then_some(data))
}

pub fn exif(content: &[u8]) -> Option<&[u8]> {
    chunk(content, b"EXIF")
}

fn open(content: &[u8]) -> Result<(WebPDecoder<Input<'_>>, Size)> {
    // Some writers count a last byte of padding that they leave out.
    let declared = u32::from_le_bytes(content.as_chunks().0[1]) as usize + 8;
    if content.len() + content.len() % 2 < declared {
        return Err(Error::cut_off());
    }
    let decoder = WebPDecoder::new(Input::new(content)).map_err(fault)?;
    let (width, height) = decoder.dimensions();
    Ok((decoder, Size { height, width }))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(open(content)?.1)
}

/// The decoder compares a lossy frame's size with the picture's only after decoding the frame.
fn check_lossy_frames(content: &[u8], size: Size) -> Result<()> {
    let first_frame = chunk(content, b"ANMF").and_then(|frame| frame.get(16..));
    for (name, data) in chunks(&content[12..]).chain(chunks(first_frame.unwrap_or_default())) {
        if let (b"VP8 ", &[_, _, _, width, height, ..]) = (name, data.as_chunks().0) {
            let [height, width] = [height, width].map(|side| u16::from_le_bytes(side) & 0x3FFF);
            if !(Size { height: height.into(), width: width.into() }).fits(size) {
                return Err(Error::unsound("a frame is larger than the picture"));
            }
        }
    }
    Ok(())
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (mut decoder, size) = open(content)?;
    check_lossy_frames(content, size)?;
    let channels = Channels::new(true, decoder.has_alpha());
    let mut samples = zeroed(size.pixels() * channels.count())?;
    let working_copies = if decoder.is_animated() { 3 } else { 1 };
    ensure_memory(size.pixels() * (4 * working_copies + 2) + content.len())?;
    decoder.read_image(&mut samples).map_err(fault)?;
    let canvas = Canvas::of(Raster::new(size, channels, samples), wanted)?;
    Ok(canvas.with_profile(chunk(content, b"ICCP")))
}

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    ensure_memory(raster.size.pixels() * 12)?;
    let mut encoder = WebPEncoder::new(output);
    if let Some(profile) = &raster.profile {
        encoder.set_icc_profile(profile.clone());
    }
    let color = if raster.channels.has_alpha() { ColorType::Rgba8 } else { ColorType::Rgb8 };
    Ok(encoder.encode(&raster.samples, raster.size.width, raster.size.height, color)?)
}
