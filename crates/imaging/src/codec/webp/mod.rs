//! WebP, through the `image-webp` crate.

mod riff;
mod write;

use image_webp::{DecodingError, WebPDecoder};

pub use self::write::encode;
use super::canvas::Canvas;
use super::embedded::{Embedded, Scheme};
use super::stream::{Input, Output, read_failure};
use crate::limits::{ensure_memory, zeroed};
use crate::{Channels, Error, Raster, Result, Size};

fn fault(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) => read_failure(error),
        other => Error::unsound(other),
    }
}

pub fn exif(content: &[u8]) -> Option<&[u8]> {
    riff::find(content, b"EXIF")
}

pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    found.add(Scheme::Exif, exif(content));
    found.add(Scheme::Xmp, riff::find(content, b"XMP "));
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

pub fn frame_count(content: &[u8]) -> Result<usize> {
    let (decoder, _) = open(content)?;
    Ok(if decoder.is_animated() { decoder.num_frames() as usize } else { 1 })
}

/// The decoder allocates a lossy frame before it compares its size with the picture's.
fn check_lossy_frames(content: &[u8], size: Size, count: usize) -> Result<()> {
    let frames =
        riff::chunks(content).filter(|(name, _)| name.starts_with(b"VP8") && name != b"VP8X");
    let fits = |data: &[u8]| {
        let &[_, _, _, width, height, ..] = data.as_chunks().0 else { return false };
        let [height, width] =
            [height, width].map(|side| (u16::from_le_bytes(side) & 0x3FFF).into());
        Size { height, width }.fits(size)
    };
    match frames.take(count).all(|(name, data)| name == b"VP8L" || fits(data)) {
        true => Ok(()),
        false => Err(Error::unsound("a frame does not fit the picture")),
    }
}

fn decode_whole(content: &[u8], frame: usize) -> Result<Raster> {
    let (mut decoder, size) = open(content)?;
    check_lossy_frames(content, size, frame + 1)?;
    // Viewers take a still picture that announces transparency, and has none, for opaque.
    if let (Some(colors), None) = (riff::find(content, b"VP8 "), riff::find(content, b"ALPH"))
        && decoder.has_alpha()
        && !decoder.is_animated()
    {
        let mut opaque = Output::default();
        let written = riff::write(&[(b"VP8 ", colors)], &mut opaque);
        return decode_whole(&opaque.finish(written.map_err(Into::into))?, 0);
    }
    let channels = Channels::new(true, decoder.has_alpha());
    let mut samples = zeroed(size.pixels() * channels.count())?;
    let working_copies = if decoder.is_animated() { 3 } else { 1 };
    ensure_memory(size.pixels() * (4 * working_copies + 3) + 2 * content.len())?;
    match decoder.is_animated() {
        true => (0..=frame).try_for_each(|_| decoder.read_frame(&mut samples).map(drop)),
        false => decoder.read_image(&mut samples),
    }
    .map_err(fault)?;
    Ok(Raster::new(size, channels, samples))
}

pub fn decode(content: &[u8], frame: usize, wanted: Size) -> Result<Canvas> {
    let mut canvas = Canvas::of(decode_whole(content, frame)?, wanted)?;
    canvas.is_lossy = riff::find(content, b"VP8 ").is_some();
    Ok(canvas.with_profile(riff::find(content, b"ICCP")))
}
