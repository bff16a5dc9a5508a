//! The frames of an animated AVIF, which lie in a track as a film's do (ISO/IEC 14496-12, 8.7).

use crate::codec::boxes::{self, Boxes};
use crate::directory::unsigned;

const MAX_FRAMES: usize = 100_000;

/// The handlers of the tracks for colour and for transparency.
pub const COLOR: &[u8; 4] = b"pict";
pub const ALPHA: &[u8; 4] = b"auxv";

/// The bytes of each frame of the first AV1 track with this handler. `None` if there is no such
/// track, or if it does not lie within the file.
pub fn samples<'a>(content: &'a [u8], handler: &[u8; 4]) -> Option<Vec<&'a [u8]>> {
    let mut tracks = Boxes(boxes::find(content, &[b"moov"])?).filter(|(name, _)| *name == b"trak");
    let table = tracks.find_map(|(_, track)| {
        let table = boxes::find(track, &[b"mdia", b"minf", b"stbl"])?;
        let is_wanted = boxes::find(track, &[b"mdia", b"hdlr"])?.get(8..12)? == handler;
        (is_wanted && boxes::find(table, &[b"stsd"])?.get(12..16)? == b"av01").then_some(table)
    })?;
    // Each table starts with its version and flags.
    let words = |name| Some(boxes::find(table, &[name])?.get(4..)?.as_chunks::<4>().0);
    let number = |word: &[u8; 4]| u32::from_be_bytes(*word) as usize;
    let [common_length, count, lengths @ ..] = words(b"stsz")? else { return None };
    let (offsets, offset_words) =
        words(b"stco").map(|short| (short, 1)).or(words(b"co64").map(|long| (long, 2)))?;
    // A run is its first chunk, from 1, and the samples in each of its chunks.
    let mut runs = words(b"stsc")?.get(1..)?.as_chunks::<3>().0.iter().peekable();
    let (mut samples, mut per_chunk, count) = (Vec::new(), 0, number(count).min(MAX_FRAMES));
    for (chunk, offset) in (1..).zip(offsets.get(1..)?.chunks_exact(offset_words)) {
        per_chunk =
            runs.next_if(|run| number(&run[0]) <= chunk).map_or(per_chunk, |run| number(&run[1]));
        let mut rest = content.get(unsigned(offset.as_flattened(), true) as usize..)?;
        for _ in 0..per_chunk.min(count - samples.len()) {
            let length = if number(common_length) > 0 {
                common_length
            } else {
                lengths.get(samples.len())?
            };
            samples.push(rest.split_off(..number(length))?);
        }
    }
    (!samples.is_empty()).then_some(samples)
}
