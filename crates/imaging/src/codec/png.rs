//! PNG, through the `png` crate.

use std::io::Write;

use png::{BitDepth, ColorType, Decoder, DecodingError, DeflateCompression, Transformations};

use super::canvas::Canvas;
use super::stream::{Input, Output, Written, read_failure};
use crate::limits::zeroed;
use crate::raster::narrow;
use crate::{Channels, Error, Raster, Result, Size, interrupt};

/// Larger pictures are compressed by the fast method.
const MAX_PIXELS_TO_COMPRESS_WELL: usize = 1 << 20;

fn fault(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) => read_failure(error),
        other => Error::unsound(other),
    }
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    let (width, height) =
        Decoder::new(Input::new(content)).read_header_info().map_err(fault)?.size();
    Ok(Size { height, width })
}

/// The chunk may follow the pixels, so the decoder's header is not enough.
pub fn exif(content: &[u8]) -> Option<&[u8]> {
    let mut rest = content.get(8..)?;
    loop {
        interrupt::check();
        let length = u32::from_be_bytes(*rest.first_chunk()?) as usize;
        let chunk = rest.split_off(..length + 12)?;
        match &chunk[4..8] {
            b"eXIf" => return Some(&chunk[8..8 + length]),
            b"IEND" => return None,
            _ => {}
        }
    }
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let mut decoder = Decoder::new(Input::new(content));
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    let mut reader = decoder.read_info().map_err(fault)?;
    let size = Size { height: reader.info().height, width: reader.info().width };
    let (color, depth) = reader.output_color_type();
    let channels = Channels::new(color.samples() > 2, color.samples() % 2 == 0);
    let profile = reader.info().icc_profile.as_deref();
    let mut canvas = Canvas::new(size, channels, wanted)?.with_profile(profile);
    let mut narrowed = Vec::new();
    let mut push = |row: &[u8]| {
        if depth != BitDepth::Sixteen {
            return canvas.push_row(row);
        }
        narrowed.clear();
        narrowed.extend(row.as_chunks().0.iter().map(|&pair| narrow(u16::from_be_bytes(pair))));
        canvas.push_row(&narrowed);
    };
    if reader.info().interlaced {
        let pixel_bits = channels as u8 * depth as u8;
        let row_length = size.columns() * usize::from(pixel_bits / 8);
        let mut whole = zeroed(row_length * size.rows())?;
        while let Some(row) = reader.next_interlaced_row().map_err(fault)? {
            interrupt::check();
            if let png::InterlaceInfo::Adam7(pass) = row.interlace() {
                png::expand_interlaced_row(&mut whole, row_length, row.data(), pass, pixel_bits);
            }
        }
        whole.chunks_exact(row_length).for_each(push);
    } else {
        while let Some(row) = reader.next_row().map_err(fault)? {
            push(row.data());
        }
    }
    reader.finish().map_err(fault)?;
    Ok(canvas)
}

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    let mut info = png::Info::with_size(raster.size.width, raster.size.height);
    info.icc_profile = raster.profile.as_deref().map(Into::into);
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
