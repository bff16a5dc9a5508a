//! PNG and its animations, through the `png` crate.

mod chunks;
mod write;

use png::{BitDepth, BlendOp, Decoder, DecodingError, DisposeOp, Reader, Transformations};

use self::chunks::{Chunks, announced_frames};
pub use self::chunks::{exif, find_metadata, resolution};
pub use self::write::encode;
use super::animation::{Disposal, Placement, Screen};
use super::canvas::Canvas;
use super::damage::Damage;
use super::stream::{Input, read_failure};
use crate::limits::{reserve, zeroed};
use crate::raster::narrow;
use crate::{Channels, Condition, Error, Raster, Result, Size, interrupt};

const END_CHUNK: &[u8] = b"\0\0\0\0IEND\xAE\x42\x60\x82";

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

/// The picture that viewers without animation show is always the first, even if the animation
/// leaves it out.
pub fn frame_count(content: &[u8]) -> usize {
    let names = Chunks::new(content).map(|(name, _)| name).skip_while(|&name| name != b"IDAT");
    let later = names.filter(|&name| name == b"fcTL").count();
    1 + announced_frames(content).map_or(0, |announced| later.min(announced))
}

/// The file with an end chunk, if that is all that it lacks.
fn completed(content: &[u8]) -> Result<Option<Vec<u8>>> {
    let mut chunks = Chunks::new(content);
    let (frames, last) = chunks
        .by_ref()
        .fold((0, b"IHDR"), |(frames, _), (name, _)| (frames + usize::from(name == b"fcTL"), name));
    let is_all_there = last != b"fcTL" && frames >= announced_frames(content).unwrap_or(0);
    if chunks.rest == END_CHUNK || chunks.rest.len() > END_CHUNK.len() || !is_all_there {
        return Ok(None);
    }
    let mut whole = Vec::new();
    reserve(&mut whole, content.len() + END_CHUNK.len())?;
    whole.extend_from_slice(&content[..content.len() - chunks.rest.len()]);
    whole.extend_from_slice(END_CHUNK);
    Ok(Some(whole))
}

pub fn decode(content: &[u8], frame: usize, wanted: Size) -> Result<Canvas> {
    if let Some(whole) = completed(content)? {
        let mut canvas = decode(&whole, frame, wanted).map_err(|error| match error.condition {
            Condition::IllegalFormat => Error::cut_off(),
            _ => error,
        })?;
        canvas.damage = Damage::Harmless;
        return Ok(canvas);
    }
    let mut decoder = Decoder::new(Input::new(content));
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    let mut reader = decoder.read_info().map_err(fault)?;
    let size = Size { height: reader.info().height, width: reader.info().width };
    let canvas = match frame {
        0 => read_frame(&mut reader, size, wanted)?,
        _ => Canvas::of(read_later_frame(&mut reader, size, frame)?, wanted)?,
    };
    let canvas = canvas.with_profile(reader.info().icc_profile.clone().as_deref());
    reader.finish().map_err(fault)?;
    Ok(canvas)
}

fn read_later_frame(reader: &mut Reader<Input>, size: Size, number: usize) -> Result<Raster> {
    let mut screen = Screen::new(size, [0; 4])?;
    for _ in 0..number {
        // The first picture has no control chunk if the animation leaves it out.
        if reader.info().frame_control.is_some() {
            let (pixels, placement) = read_placed_frame(reader)?;
            screen.pass(&pixels, &placement)?;
        }
        reader.next_frame_info().map_err(fault)?;
    }
    let (pixels, placement) = read_placed_frame(reader)?;
    screen.finish(&pixels, &placement)
}

fn read_placed_frame(reader: &mut Reader<Input>) -> Result<(Raster, Placement)> {
    let control = reader.info().frame_control.ok_or_else(Error::cut_off)?;
    let size = Size { height: control.height, width: control.width };
    let placement = Placement {
        top: control.y_offset as usize,
        left: control.x_offset as usize,
        blends: control.blend_op == BlendOp::Over,
        disposal: match control.dispose_op {
            DisposeOp::None => Disposal::Keep,
            DisposeOp::Background => Disposal::Clear,
            DisposeOp::Previous => Disposal::Restore,
        },
    };
    Ok((read_frame(reader, size, size)?.finish()?.0, placement))
}

fn read_frame(reader: &mut Reader<Input>, size: Size, wanted: Size) -> Result<Canvas> {
    let (color, depth) = reader.output_color_type();
    let channels = Channels::new(color.samples() > 2, color.samples() % 2 == 0);
    let mut canvas = Canvas::new(size, channels, wanted)?;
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
    Ok(canvas)
}
