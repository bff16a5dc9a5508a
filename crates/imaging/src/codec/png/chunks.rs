//! The chunks of a PNG file, and the metadata in them.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::ZlibDecoder;

use crate::codec::embedded::{Embedded, MAX_BLOCK_LENGTH, Scheme};
use crate::escape::from_hex;
use crate::{Resolution, interrupt};

/// Yields each chunk's name and data, up to the end chunk or the first that is cut off.
pub struct Chunks<'a> {
    pub rest: &'a [u8],
}

impl<'a> Chunks<'a> {
    pub fn new(content: &'a [u8]) -> Self {
        Self { rest: content.get(8..).unwrap_or_default() }
    }
}

impl<'a> Iterator for Chunks<'a> {
    type Item = (&'a [u8; 4], &'a [u8]);

    fn next(&mut self) -> Option<Self::Item> {
        interrupt::check();
        let [length, name, ..] = self.rest.as_chunks().0 else { return None };
        let length = (name != b"IEND").then(|| u32::from_be_bytes(*length) as usize)?;
        Some((name, &self.rest.split_off(..length + 12)?[8..8 + length]))
    }
}

fn find<'a>(content: &'a [u8], wanted: &[u8; 4]) -> Option<&'a [u8]> {
    Chunks::new(content).find_map(|(name, data)| (name == wanted).then_some(data))
}

/// The chunk may follow the pixels, so the decoder's header is not enough.
pub fn exif(content: &[u8]) -> Option<&[u8]> {
    find(content, b"eXIf")
}

pub fn resolution(content: &[u8]) -> Option<Resolution> {
    let (&[across, down], [1]) = find(content, b"pHYs")?.as_chunks() else { return None };
    Resolution::per_metre(u32::from_be_bytes(down).into(), u32::from_be_bytes(across).into())
}

/// The number of frames that an animation announces.
pub fn announced_frames(content: &[u8]) -> Option<usize> {
    let mut header = Chunks::new(content).take_while(|(name, _)| *name != b"IDAT");
    let (_, data) = header.find(|(name, _)| *name == b"acTL")?;
    Some(u32::from_be_bytes(*data.first_chunk()?) as usize)
}

pub fn find_metadata<'a>(content: &'a [u8], found: &mut Embedded<'a>) {
    found.add(Scheme::Exif, exif(content));
    let texts =
        Chunks::new(content).filter(|(name, _)| matches!(*name, b"tEXt" | b"zTXt" | b"iTXt"));
    for (name, data) in texts {
        let Some((keyword, rest)) = split_at_zero(data).filter(|_| !found.is_full()) else {
            continue;
        };
        let profile = || hex_profile(&text(name, rest)?);
        // A block that turns out faulty is added empty, so that the work on it counts too.
        let mut add = |scheme, block: Option<Cow<'a, [u8]>>| {
            found.add(scheme, Some(block.unwrap_or_default()))
        };
        match keyword {
            b"XML:com.adobe.xmp" => add(Scheme::Xmp, text(name, rest)),
            b"Raw profile type exif" | b"Raw profile type APP1" => add(Scheme::Exif, profile()),
            b"Raw profile type xmp" => add(Scheme::Xmp, profile()),
            b"Raw profile type iptc" | b"Raw profile type 8bim" => add(Scheme::Iptc, profile()),
            [b'e', b'x', b'i', b'f', b':', field @ ..] => {
                add(
                    Scheme::ExifText,
                    text(name, rest).map(|text| [field, b"\0", &text].concat().into()),
                );
            }
            _ => {}
        }
    }
}

fn split_at_zero(data: &[u8]) -> Option<(&[u8], &[u8])> {
    memchr::memchr(0, data).map(|at| (&data[..at], &data[at + 1..]))
}

/// The text in what follows a chunk's keyword.
fn text<'a>(name: &[u8; 4], rest: &'a [u8]) -> Option<Cow<'a, [u8]>> {
    let (is_compressed, data) = match name {
        b"tEXt" => (false, rest),
        b"zTXt" => (true, rest.get(1..)?),
        // A language and a translated keyword come first.
        _ => (*rest.first()? == 1, split_at_zero(split_at_zero(rest.get(2..)?)?.1)?.1),
    };
    if !is_compressed {
        return (data.len() <= MAX_BLOCK_LENGTH).then_some(data.into());
    }
    let mut text = Vec::new();
    ZlibDecoder::new(data).take(MAX_BLOCK_LENGTH as u64).read_to_end(&mut text).ok()?;
    Some(text.into())
}

/// ImageMagick's way: a line with a name, a line with a length, and lines of hexadecimal digits.
fn hex_profile(text: &[u8]) -> Option<Cow<'static, [u8]>> {
    let digits = str::from_utf8(text).ok()?.trim().splitn(3, '\n').nth(2)?;
    from_hex(digits).ok().map(Into::into)
}
