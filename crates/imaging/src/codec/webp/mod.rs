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

fn misfit() -> Error {
    Error::unsound("a frame does not fit the picture")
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
    let frames = riff::chunks(content).filter(|(name, _)| matches!(*name, b"VP8 " | b"VP8L"));
    let fits = |data: &[u8]| {
        let &[_, _, _, width, height, ..] = data.as_chunks().0 else { return false };
        let [height, width] =
            [height, width].map(|side| (u16::from_le_bytes(side) & 0x3FFF).into());
        Size { height, width }.fits(size)
    };
    match frames.take(count).all(|(name, data)| name == b"VP8L" || fits(data)) {
        true => Ok(()),
        false => Err(misfit()),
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
        let opaque = opaque.finish(written.map_err(Into::into))?;
        return if dimensions(&opaque)? == size { decode_whole(&opaque, 0) } else { Err(misfit()) };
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Format, Quality};

    #[test]
    fn a_picture_that_lacks_its_transparency_must_have_the_announced_size() {
        let raster = Raster::new(Size { height: 16, width: 16 }, Channels::Rgb, vec![90; 768]);
        let lossy = crate::encode(raster, Format::Webp, Quality::Usual).unwrap();
        let colors = (&b"VP8 "[..], riff::find(&lossy, b"VP8 ").unwrap());
        let decoded = |side: u8, chunks: &[riff::Chunk]| {
            let header = [0x10, 0, 0, 0, side - 1, 0, 0, side - 1, 0, 0];
            let mut file = Output::default();
            riff::write(&[&[(&b"VP8X"[..], &header[..])], chunks].concat(), &mut file).unwrap();
            decode_whole(&file.bytes, 0).map(|raster| raster.size.width)
        };
        assert_eq!(decoded(16, &[colors]), Ok(16));
        assert_eq!(decoded(32, &[colors]), Err(misfit()));
        // A chunk of no known kind does not stand in for the frame.
        assert_eq!(decoded(8, &[(b"VP8?", &[0; 10]), colors]), Err(misfit()));
    }
}
