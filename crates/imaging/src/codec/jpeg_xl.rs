//! JPEG XL, through the `jxl-oxide` crate.
//!
//! The decoder gets only the code stream, because it would expand compressed boxes without bound.

use std::io::Read;

use brotli_decompressor::Decompressor;
use jxl_oxide::{AllocTracker, EnumColourEncoding, InitializeResult, JxlImage, RenderingIntent};

use super::boxes::Boxes;
use super::canvas::Canvas;
use super::embedded::{Embedded, MAX_BLOCK_LENGTH, Scheme};
use super::stream::STEP;
use crate::limits::{ensure_memory, zeroed};
use crate::profile::Inks;
use crate::raster::unpremultiply;
use crate::{Channels, Condition, Error, Result, Size, interrupt};

/// The decoder keeps a record of each frame, and recurses through those beneath the one it draws.
const MAX_FRAMES: usize = 10_000;
const MAX_FRAMES_BENEATH: usize = 256;

/// It holds samples as floats, in several stages. Each frame beneath may be kept too.
const WORKING_BYTES_PER_PIXEL: usize = 40;
const KEPT_BYTES_PER_PIXEL: usize = 16;

/// A file may ask for this many times the usual memory, and so many bytes more.
const MAX_EXCESS: usize = 3;
const SPARE_BYTES: usize = 64 << 20;

const STREAM_SIGNATURE: [u8; 2] = [0xFF, 0x0A];

fn too_many_frames(limit: usize, place: &str) -> Error {
    let detail = format!("The JPEGXL file has more than {limit} frames{place}.");
    Error::new(Condition::LimitExceeded, detail).with_hint("Split it into shorter animations.")
}

fn code_stream(content: &[u8]) -> impl Iterator<Item = &[u8]> {
    let bare = content.starts_with(&STREAM_SIGNATURE).then_some(content);
    let boxes = Boxes(if bare.is_some() { &[] } else { content });
    let parts = boxes.filter_map(|(name, data)| match name {
        b"jxlc" => Some(data),
        b"jxlp" => data.get(4..),
        _ => None,
    });
    bare.into_iter().chain(parts).flat_map(|part| part.chunks(STEP)).inspect(|_| interrupt::check())
}

/// Takes from `parts` only as much as the header needs.
fn read_header<'a>(
    parts: &mut impl Iterator<Item = &'a [u8]>,
    tracker: AllocTracker,
) -> Result<JxlImage> {
    let mut decoder = JxlImage::builder().alloc_tracker(tracker).build_uninit();
    // Each try starts afresh, so the steps double.
    for step in (0..).map(|doublings| 1 << doublings) {
        let bytes = parts.take(step).collect::<Vec<_>>().concat();
        if bytes.is_empty() {
            break;
        }
        // The decoder would also accept a second container here, and expand its boxes.
        if step == 1 && bytes[0] != STREAM_SIGNATURE[0] {
            return Err(Error::unsound("its code stream has no signature"));
        }
        decoder.feed_bytes(&bytes).map_err(Error::unsound)?;
        match decoder.try_init().map_err(Error::unsound)? {
            InitializeResult::NeedMoreData(waiting) => decoder = waiting,
            InitializeResult::Initialized(image) => return Ok(image),
        }
    }
    Err(Error::cut_off())
}

fn new_tracker(content: &[u8]) -> AllocTracker {
    AllocTracker::with_limit(SPARE_BYTES + 2 * content.len())
}

fn read_frames(content: &[u8], tracker: AllocTracker) -> Result<JxlImage> {
    ensure_memory(2 * content.len())?;
    let mut parts = code_stream(content);
    let mut image = read_header(&mut parts, tracker)?;
    while !image.is_loading_done() {
        image.feed_bytes(parts.next().ok_or_else(Error::cut_off)?).map_err(Error::unsound)?;
        if image.num_loaded_frames() > MAX_FRAMES {
            return Err(too_many_frames(MAX_FRAMES, ""));
        }
    }
    Ok(image)
}

/// Upright, as the decoder delivers it.
pub fn dimensions(content: &[u8]) -> Result<Size> {
    let image = read_header(&mut code_stream(content), new_tracker(content))?;
    Ok(Size { height: image.height(), width: image.width() })
}

pub fn frame_count(content: &[u8]) -> Result<usize> {
    Ok(read_frames(content, new_tracker(content))?.num_loaded_keyframes())
}

/// RFC 7932 forbids this start. The decompressor takes it for a window of up to 1 GB, which it
/// fills before it hands over a byte.
fn has_large_window(brotli: &[u8]) -> bool {
    brotli.first().is_some_and(|first| first & 0x7F == 0x11)
}

pub fn find_metadata(content: &[u8], found: &mut Embedded) {
    for (name, data) in Boxes(content) {
        let (name, mut source): (_, Box<dyn Read>) = match (name, data.split_first_chunk()) {
            (b"brob", Some((_, packed))) if has_large_window(packed) => continue,
            (b"brob", Some((name, packed))) => (name, Box::new(Decompressor::new(packed, STEP))),
            _ => (name, Box::new(data)),
        };
        if matches!(name, b"Exif" | b"xml ") && !found.is_full() {
            let mut block = Vec::new();
            // What was read before a fault is still of use.
            _ = source.by_ref().take(MAX_BLOCK_LENGTH as u64).read_to_end(&mut block);
            if let (b"Exif", Some((&offset, fields))) = (name, block.split_first_chunk()) {
                // The fields follow an offset, which some writers leave out.
                let fields = fields.get(u32::from_be_bytes(offset) as usize..).unwrap_or(&block);
                found.add(Scheme::Exif, Some(fields.to_vec()));
            } else {
                found.add(Scheme::Xmp, Some(block));
            }
        }
    }
}

pub fn decode(content: &[u8], frame: usize, wanted: Size) -> Result<Canvas> {
    let tracker = new_tracker(content);
    let mut image = read_frames(content, tracker.clone())?;
    let size = Size { height: image.height(), width: image.width() };
    let beneath = image.frame_by_keyframe(frame).ok_or_else(Error::cut_off)?.index();
    if beneath > MAX_FRAMES_BENEATH {
        return Err(too_many_frames(MAX_FRAMES_BENEATH, " before this one"));
    }
    let usual = size.pixels() * (WORKING_BYTES_PER_PIXEL + beneath * KEPT_BYTES_PER_PIXEL);
    ensure_memory(usual)?;
    tracker.expand_limit(MAX_EXCESS * usual);
    // A colour space that is given by name is converted, and its high dynamic range compressed.
    if image.original_icc().is_none() {
        let srgb = match image.pixel_format().is_grayscale() {
            true => EnumColourEncoding::gray_srgb,
            false => EnumColourEncoding::srgb,
        };
        image.request_color_encoding(srgb(RenderingIntent::Relative));
    }
    let profile = image.original_icc().map(|_| image.rendered_icc());
    let render = image.render_frame(frame).map_err(Error::unsound)?;
    let (layout, description) = (image.pixel_format(), &image.image_header().metadata);
    let inks = layout.has_black().then(|| Inks::new(profile.as_deref()));
    let mut stream = if inks.is_some() { render.stream_no_alpha() } else { render.stream() };
    let count = stream.channels() as usize;
    let channels = Channels::new(count > 2, count.is_multiple_of(2) && inks.is_none());
    let is_premultiplied =
        description.ec_info.iter().find_map(|extra| extra.alpha_associated()) == Some(true);
    let mut canvas = Canvas::new(size, channels, wanted)?.with_profile(profile.as_deref());
    canvas.is_lossy = description.xyb_encoded;
    let (mut row, mut rgb) = (zeroed::<u8>(size.columns() * count)?, zeroed(size.columns() * 3)?);
    while stream.write_to_buffer(&mut row) == row.len() {
        if let Some(inks) = &inks {
            // Here 0 is full ink.
            row.iter_mut().for_each(|ink| *ink = !*ink);
            inks.convert(&row, &mut rgb);
        } else if is_premultiplied {
            unpremultiply(&mut row, channels);
        }
        canvas.push_row(if inks.is_some() { &rgb } else { &row });
    }
    Ok(canvas)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn container(name: &[u8; 4], data: &[u8]) -> Vec<u8> {
        let length = (8 + data.len() as u32).to_be_bytes();
        [&b"\0\0\0\x0CJXL \r\n\x87\n"[..], &length, name, data].concat()
    }

    #[test]
    fn a_container_is_no_code_stream() {
        // The short form of the size, for one block of 8 pixels in the ratio 1:1, and all defaults.
        let file = container(b"jxlc", &[0xFF, 0x0A, 0b0100_0001, 0b110]);
        assert_eq!(dimensions(&file), Ok(Size { height: 8, width: 8 }));
        assert!(dimensions(&container(b"jxlc", &file)).unwrap_err().detail.contains("signature"));
    }

    #[test]
    fn metadata_that_asks_for_a_large_window_is_left_out() {
        // After the bits for the window come four stored bytes, and an empty last block.
        let packets = |window: u64, bits: usize| {
            let header = (window | (3 << 3 | 1 << 19) << bits).to_le_bytes();
            let data = [b"xml ", &header[..(bits + 20).div_ceil(8)], b"<a/>\x03"].concat();
            let mut found = Embedded::default();
            find_metadata(&container(b"brob", &data), &mut found);
            found.blocks(Scheme::Xmp).map(<[u8]>::to_vec).collect::<Vec<_>>()
        };
        assert_eq!(packets(0, 1), [b"<a/>"]);
        assert!(packets(0x11 | 30 << 8, 14).is_empty());
    }
}
