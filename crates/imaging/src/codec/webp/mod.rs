//! WebP (RFC 9649). The `image-webp` crate checks the container and decodes lossless pictures.

mod alpha;
mod lossy;
mod prefix;
mod write;

use image_webp::{DecodingError, WebPDecoder};

pub use self::write::encode;
use super::canvas::Canvas;
use super::stream::{Input, read_failure};
use super::vector::widened;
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

fn find<'a>(within: &'a [u8], wanted: &[u8]) -> Option<&'a [u8]> {
    chunks(within).find_map(|(name, data)| (name == wanted).then_some(data))
}

fn chunk<'a>(content: &'a [u8], wanted: &[u8]) -> Option<&'a [u8]> {
    find(content.get(12..)?, wanted)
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

/// The picture, or the first frame of an animation.
struct Frame<'a> {
    top: usize,
    left: usize,
    size: Size,
    chunks: &'a [u8],
}

impl<'a> Frame<'a> {
    fn first(content: &'a [u8], whole: Size, is_animated: bool) -> Option<Self> {
        if !is_animated {
            return Some(Self { top: 0, left: 0, size: whole, chunks: content.get(12..)? });
        }
        let (fields, chunks) = chunk(content, b"ANMF")?.split_at_checked(16)?;
        let field = |n: usize| u32::from_le_bytes([fields[n], fields[n + 1], fields[n + 2], 0]);
        let (left, top, width, height) = (2 * field(0), 2 * field(3), field(6) + 1, field(9) + 1);
        let (reach, size) =
            (Size { height: top + height, width: left + width }, Size { height, width });
        reach.fits(whole).then_some(Self { top: top as usize, left: left as usize, size, chunks })
    }

    /// Shows the frame on a clear canvas with `N` samples a pixel.
    fn show_lossy<const N: usize>(
        &self,
        data: &[u8],
        whole: Size,
        canvas: &mut Canvas,
    ) -> Result<()> {
        let alpha = find(self.chunks, b"ALPH").filter(|_| N == 4);
        let alpha = alpha.map(|chunk| alpha::decode(chunk, self.size)).transpose()?;
        let colors = lossy::Frame::decode(data, self.size)?;
        let width = self.size.columns();
        let mut row = vec![[0; N]; whole.columns()];
        for y in 0..whole.rows() {
            row.as_flattened_mut().fill(0);
            if let Some(y) = y.checked_sub(self.top).filter(|&y| y < self.size.rows()) {
                let pixels = &mut row[self.left..][..width];
                pixels.as_flattened_mut().fill(255);
                widened(
                    #[inline(always)]
                    || colors.put_row(y, pixels),
                );
                let opacities = alpha.as_ref().map_or(&[][..], |alpha| &alpha[y * width..]);
                pixels.iter_mut().zip(opacities).for_each(|(pixel, &alpha)| pixel[N - 1] = alpha);
            }
            canvas.push_row(row.as_flattened());
        }
        Ok(())
    }
}

fn decode_lossless(content: &[u8]) -> Result<Raster> {
    let (mut decoder, size) = open(content)?;
    let channels = Channels::new(true, decoder.has_alpha());
    let mut samples = zeroed(size.pixels() * channels.count())?;
    let working_copies = if decoder.is_animated() { 3 } else { 1 };
    ensure_memory(size.pixels() * (4 * working_copies + 2) + content.len())?;
    decoder.read_image(&mut samples).map_err(fault)?;
    Ok(Raster::new(size, channels, samples))
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (decoder, size) = open(content)?;
    let frame = Frame::first(content, size, decoder.is_animated());
    let frame = frame.ok_or_else(|| Error::unsound("its first frame does not fit the picture"))?;
    let canvas = match find(frame.chunks, b"VP8 ") {
        Some(data) => {
            let mut canvas = Canvas::new(size, Channels::new(true, decoder.has_alpha()), wanted)?;
            match decoder.has_alpha() {
                true => frame.show_lossy::<4>(data, size, &mut canvas)?,
                false => frame.show_lossy::<3>(data, size, &mut canvas)?,
            }
            canvas
        }
        None if find(frame.chunks, b"ALPH").is_some() && decoder.is_animated() => {
            return Err(Error::unsound("its first frame has no colors"));
        }
        None => Canvas::of(decode_lossless(content)?, wanted)?,
    };
    Ok(canvas.with_profile(chunk(content, b"ICCP")))
}
