//! BMP and PNM, the formats with little or no compression, through the `image` crate.

use std::io::Write;

use image::codecs::bmp::{BmpDecoder, BmpEncoder};
use image::codecs::pnm::PnmDecoder;
use image::{ExtendedColorType, ImageDecoder, ImageError};

use super::canvas::Canvas;
use super::stream::{Input, Output, Written, read_failure};
use crate::limits::zeroed;
use crate::raster::narrow;
use crate::{Channels, Error, Raster, Resolution, Result, Size};

/// Where the pixels per metre, across and down, lie in a BMP.
const RESOLUTION: std::ops::Range<usize> = 38..46;

fn fault(error: ImageError) -> Error {
    match error {
        ImageError::IoError(error) => read_failure(error),
        other => Error::unsound(other),
    }
}

fn open(content: &[u8]) -> Result<(Box<dyn ImageDecoder + '_>, Size)> {
    let decoder: Box<dyn ImageDecoder> = match content.starts_with(b"BM") {
        true => Box::new(BmpDecoder::new(Input::new(content)).map_err(fault)?),
        false => Box::new(PnmDecoder::new(Input::new(content)).map_err(fault)?),
    };
    let (width, height) = decoder.dimensions();
    Ok((decoder, Size { height, width }))
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    // The decoder calls a long side malformed. Such a file is to be refused for its size instead.
    if let Some([width, height]) = content.get(18..26).map(|sides| sides.as_chunks().0)
        && content.starts_with(b"BM")
        && matches!(content[14..18], [40 | 108 | 124, 0, 0, 0])
    {
        let [height, width] = [height, width].map(|&side| i32::from_le_bytes(side).unsigned_abs());
        return Ok(Size { height, width });
    }
    Ok(open(content)?.1)
}

/// Of a BMP. The oldest kind of header ends before the field.
pub fn resolution(content: &[u8]) -> Option<Resolution> {
    let fields = content.get(RESOLUTION).filter(|_| content[14] >= 40)?.as_chunks().0;
    let [across, down] = [fields[0], fields[1]].map(|dots| i32::from_le_bytes(dots).into());
    Resolution::per_metre(down, across)
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let (decoder, size) = open(content)?;
    let color = decoder.color_type();
    let channels = Channels::new(color.has_color(), color.has_alpha());
    let mut samples = zeroed(decoder.total_bytes() as usize)?;
    decoder.read_image_boxed(&mut samples).map_err(fault)?;
    if color.bytes_per_pixel() == color.channel_count() {
        return Canvas::of(Raster::new(size, channels, samples), wanted);
    }
    let mut canvas = Canvas::new(size, channels, wanted)?;
    for row in samples.as_chunks().0.chunks_exact(size.columns() * channels.count()) {
        let row: Vec<u8> = row.iter().map(|&pair| narrow(u16::from_ne_bytes(pair))).collect();
        canvas.push_row(&row);
    }
    Ok(canvas)
}

pub fn encode_bmp(raster: &Raster, output: &mut Output) -> Written {
    output.make_room(raster.samples.len())?;
    let color = match raster.channels {
        Channels::Gray => ExtendedColorType::L8,
        Channels::GrayAlpha => ExtendedColorType::La8,
        Channels::Rgb => ExtendedColorType::Rgb8,
        Channels::Rgba => ExtendedColorType::Rgba8,
    };
    let Size { height, width } = raster.size;
    BmpEncoder::new(output).encode(&raster.samples, width, height, color)?;
    if let Some(resolution) = raster.resolution {
        let fields = resolution.dots_per_metre().map(u32::to_le_bytes);
        output.bytes[RESOLUTION].copy_from_slice(fields.as_flattened());
    }
    Ok(())
}

pub fn encode_pnm(raster: &Raster, output: &mut Output) -> Written {
    let magic = if raster.channels.has_color() { "P6" } else { "P5" };
    writeln!(output, "{magic}\n{} {}\n255", raster.size.width, raster.size.height)?;
    output.make_room(raster.samples.len())?;
    Ok(raster.rows().try_for_each(|row| output.write_all(row))?)
}
