//! JPEG: a decoder of ITU-T T.81's Huffman processes, and a baseline encoder.
//!
//! The decoder exists to work at reduced scale. Each block of 8 by 8 coefficients becomes 8, 4, 2
//! or 1 samples a side, from its lowest frequencies alone. At 1 a side only the DC coefficient
//! counts, and the others are stepped over several at a time. Every code is still read, so the
//! cheapest decode is also a full check of the file.

mod applications;
mod coder;
mod cosine;
mod examples;
mod frame;
pub(super) mod huffman;
mod losses;
mod plane;
mod progressive;
mod scan;
mod segments;
mod sequential;
mod write;

use self::applications::{applications, color_profile};
pub use self::applications::{exif, find_metadata, resolution};
use self::frame::{Frame, Tables};
use self::plane::Plane;
pub use self::plane::luma_chroma_to_rgb;
use self::progressive::Coefficients;
use self::scan::Scan;
use self::segments::{Segments, header, marker};
pub use self::write::encode;
use super::canvas::Canvas;
use super::damage::Damage;
use super::vector::widened;
use crate::limits::zeroed;
use crate::profile::Inks;
use crate::size::Extent;
use crate::{Channels, Error, Result, Size};

/// Each scan visits every block however short it is, and real files have about ten.
const MAX_SCANS: usize = 1000;

/// The code and payload of the first frame header, and the segments that follow it.
fn frame_header(content: &[u8]) -> Result<(u8, &[u8], Segments<'_>)> {
    let mut segments = Segments::new(content);
    loop {
        match segments.next().ok_or_else(Error::cut_off)?? {
            (code, payload) if marker::starts_frame(code) => return Ok((code, payload, segments)),
            (marker::SCAN | marker::END, _) => {
                return Err(Error::unsound("it has no frame header"));
            }
            _ => {}
        }
    }
}

fn first_frame(content: &[u8]) -> Result<Frame> {
    let (code, payload, later) = frame_header(content)?;
    let mut frame = Frame::read(code, payload)?;
    // A scanner that does not know the height beforehand gives it after the first scan.
    if frame.size.height == 0 {
        let count = later.map_while(Result::ok).find(|&(code, _)| code == marker::LINE_COUNT);
        let count = count.and_then(|(_, payload)| payload.first_chunk());
        frame.size.height = count.map_or(0, |&count| u16::from_be_bytes(count).into());
        frame.has_late_height = true;
    }
    Ok(frame)
}

pub fn dimensions(content: &[u8]) -> Result<Size> {
    Ok(first_frame(content)?.size)
}

/// The rows of a frame of any kind, and the samples of all components in each.
pub fn sample_grid(content: &[u8]) -> Option<Size> {
    let &[_, h0, h1, w0, w1, count] = frame_header(content).ok()?.1.first_chunk()?;
    let [height, width] = [[h0, h1], [w0, w1]].map(|side| u32::from(u16::from_be_bytes(side)));
    Some(Size { height, width: width * u32::from(count) })
}

/// Decodes every scan into a plane for each component, at `side` eighths of the full size.
fn decode_planes(
    content: &[u8],
    frame: &Frame,
    mut tables: Tables,
    side: usize,
) -> Result<(Vec<Plane>, Damage)> {
    let planes = frame.components.iter().map(|component| Plane::new(frame, component, side));
    let mut planes = planes.collect::<Result<Vec<_>>>()?;
    let progressive = planes.iter().filter(|_| frame.is_progressive).map(Coefficients::new);
    let mut coefficients = progressive.collect::<Result<Vec<_>>>()?;
    let mut segments = Segments::new(content);
    let (mut frames, mut scans) = (0, 0);
    let mut damage = if frame.has_late_height { Damage::Harmless } else { Damage::None };
    // A file that lacks only its end marker is whole.
    while !planes.iter().all(Plane::is_complete) {
        match segments.next().ok_or_else(Error::cut_off)?? {
            (marker::SCAN, payload) => {
                let scan = Scan::read(payload, frame, &tables, &mut planes)?;
                let losses = widened(
                    #[inline(always)]
                    || match frame.is_progressive {
                        true => progressive::decode(&scan, &mut segments, &mut coefficients),
                        false => sequential::decode(&scan, &mut segments, &mut planes),
                    },
                )?;
                damage.add(losses.damage());
                scans += 1;
            }
            (marker::END, _) if planes.iter().all(Plane::is_started) => break,
            (marker::END, _) => return Err(Error::unsound("a component has no data")),
            (code, _) if marker::starts_frame(code) => frames += 1,
            (code, payload) => tables.read(code, payload)?,
        }
        if frames > 1 || scans > MAX_SCANS {
            return Err(Error::unsound("it has too many frames or scans"));
        }
    }
    coefficients.into_iter().zip(&mut planes).for_each(|(blocks, plane)| blocks.transform(plane));
    Ok((planes, damage))
}

/// Whether the first three components are luma and chroma. Nothing in T.81 says, so this follows
/// the JFIF and Adobe segments, and then the components' names.
fn is_luma_chroma(content: &[u8], frame: &Frame) -> bool {
    let adobe = applications(content, 14, b"Adobe").next().and_then(|data| data.get(6).copied());
    match &frame.components[..] {
        [_, _, _] if applications(content, 0, b"JFIF\0").next().is_some() => true,
        [r, g, b] => adobe.map_or([r.id, g.id, b.id] != *b"RGB", |transform| transform != 0),
        _ => adobe == Some(2),
    }
}

pub fn decode(content: &[u8], wanted: Size) -> Result<Canvas> {
    let frame = first_frame(content)?;
    let count = frame.components.len();
    if count == 2 {
        return Err(Error::unsound("two components make no known color space"));
    }
    let at_side = |side: usize| Extent::from(frame.size).divided(8 / side, 8 / side);
    let is_enough = |&side: &usize| wanted != frame.size && wanted.fits(at_side(side).covered());
    let side = [1, 2, 4].into_iter().find(is_enough).unwrap_or(8);
    let (planes, damage) = decode_planes(content, &frame, Tables::default(), side)?;

    let luma_chroma = is_luma_chroma(content, &frame);
    let profile = color_profile(content);
    let inks = (count == 4).then(|| Inks::new(Some(&profile)));
    let size = at_side(side).covered();
    let channels = Channels::new(count > 1, false);
    let mut canvas = Canvas::new(at_side(side), channels, wanted)?.with_profile(Some(&profile));
    (canvas.is_lossy, canvas.damage) = (true, damage);
    let mut rgb = vec![0; size.columns() * 3];
    plane::for_each_row(&planes, size, luma_chroma, |row| {
        let Some(inks) = &inks else { return canvas.push_row(row) };
        // Adobe's files hold the inks inverted, and the colour transform inverts three again.
        for pixel in row.chunks_exact_mut(4) {
            pixel[if luma_chroma { 3 } else { 0 }..].iter_mut().for_each(|ink| *ink = !*ink);
        }
        inks.convert(row, &mut rgb);
        canvas.push_row(&rgb);
    });
    Ok(canvas)
}

/// Decodes a strip or tile of a TIFF file to `count` samples a pixel, with no change of colour.
pub fn decode_tile(
    shared_tables: &[u8],
    content: &[u8],
    size: Size,
    count: usize,
) -> Result<(Vec<u8>, Damage)> {
    let frame = first_frame(content)?;
    let is_modest = frame.size.pixels() <= 4 * size.pixels() + (1 << 24);
    if frame.components.len() != count || !size.fits(frame.size) || !is_modest {
        return Err(Error::unsound("a JPEG strip does not match the picture"));
    }
    let mut tables = Tables::default();
    header(shared_tables).try_for_each(|(code, payload)| tables.read(code, payload))?;
    let (planes, damage) = decode_planes(content, &frame, tables, 8)?;
    let mut samples = zeroed(size.pixels() * count)?;
    let mut rows = samples.chunks_exact_mut(size.columns() * count);
    plane::for_each_row(&planes, size, false, |row| {
        rows.next().into_iter().for_each(|target| target.copy_from_slice(row));
    });
    Ok((samples, damage))
}
