//! The chunks of a WebP file (RFC 9649, section 2).

use std::io::{self, Write};

use crate::codec::stream::Output;
use crate::interrupt;

/// A name and its data.
pub type Chunk<'a> = (&'a [u8], &'a [u8]);

/// Each chunk, up to the first that is cut off.
fn sequence(mut rest: &[u8]) -> impl Iterator<Item = Chunk<'_>> {
    std::iter::from_fn(move || {
        interrupt::check();
        let (name, length) = rest.split_off(..8)?.split_at(4);
        let length = u32::from_le_bytes(*length.first_chunk()?) as usize;
        let data = rest.split_off(..length)?;
        rest = rest.get(length % 2..).unwrap_or_default();
        Some((name, data))
    })
}

/// The chunks of a file, with those of each frame of an animation in place of the frame.
pub fn chunks(content: &[u8]) -> impl Iterator<Item = Chunk<'_>> {
    sequence(content.get(12..).unwrap_or_default()).flat_map(|chunk @ (name, data)| {
        let frame = data.get(16..).filter(|_| name == b"ANMF");
        sequence(frame.unwrap_or_default()).chain(frame.is_none().then_some(chunk))
    })
}

pub fn find<'a>(content: &'a [u8], wanted: &[u8; 4]) -> Option<&'a [u8]> {
    chunks(content).find_map(|(name, data)| (name == wanted).then_some(data))
}

pub fn write(chunks: &[Chunk], output: &mut Output) -> io::Result<()> {
    let length: usize = chunks.iter().map(|(_, data)| 8 + data.len().next_multiple_of(2)).sum();
    output.write_all([*b"RIFF", (4 + length as u32).to_le_bytes(), *b"WEBP"].as_flattened())?;
    for &(name, data) in chunks {
        let parts = [name, &(data.len() as u32).to_le_bytes(), data, &[0][..data.len() % 2]];
        parts.into_iter().try_for_each(|part| output.write_all(part))?;
    }
    Ok(())
}
