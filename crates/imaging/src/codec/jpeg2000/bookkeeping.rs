//! Bounds the memory in which the decoder keeps track of a tile (ITU-T T.800, annexes A and B).
//!
//! It has records for every precinct, code block and layer, whatever resolution is wanted. Their
//! number follows from the headers, and with tiny blocks they outweigh the pixels many times.

use crate::directory::unsigned;
use crate::interrupt;

const START: u16 = 0xFF4F;
const SIZES: u16 = 0xFF51;
const CODING_STYLE: u16 = 0xFF52;
const COMPONENT_STYLE: u16 = 0xFF53;
const TILE_PART: u16 = 0xFF90;
const DATA: u16 = 0xFF93;
const END: u16 = 0xFFD9;

/// The bytes of the decoder's records, doubled because its lists grow by doubling.
const BYTES_PER_RECORD: f64 = 480.0;
const BYTES_PER_LAYER: f64 = 100.0;

fn number(bytes: &[u8]) -> u64 {
    unsigned(bytes, true)
}

/// The bare code stream, or the one in a JP2 file's box.
fn code_stream(mut rest: &[u8]) -> Option<&[u8]> {
    while !rest.starts_with(&START.to_be_bytes()) {
        interrupt::check();
        let (header, length) = match number(rest.get(..4)?) {
            1 => (16, number(rest.get(8..16)?) as usize),
            length => (8, length as usize),
        };
        let is_stream = rest.get(4..8)? == b"jp2c";
        rest = rest.get(if is_stream { header } else { length.max(header) }..)?;
    }
    Some(rest)
}

/// The marker and payload of each segment in the main header and in those of the tile parts.
fn segments(mut rest: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    let mut after_part: &[u8] = &[];
    std::iter::from_fn(move || {
        interrupt::check();
        let (start, marker) = (rest, number(rest.split_off(..2)?) as u16);
        let payload = match marker {
            END => return None,
            START | 0xFF30..=0xFF3F => &[][..],
            DATA => {
                rest = std::mem::take(&mut after_part);
                &[]
            }
            _ => rest.split_off(..number(rest.get(..2)?) as usize)?.get(2..)?,
        };
        if marker == TILE_PART {
            let length = number(payload.get(2..6)?) as usize;
            after_part = start.get(length..).filter(|_| length > 0).unwrap_or_default();
        }
        Some((marker, payload))
    })
}

/// The precincts and code blocks of one component of a tile, at most.
fn records(tile: [f64; 2], has_precincts: bool, style: &[u8]) -> Option<f64> {
    let (&[levels, block_width, block_height, _, _], precincts) = style.split_first_chunk()?;
    let at_resolution = |resolution: u8| {
        let halvings = i32::from(levels - resolution);
        let cells = |exponents: [i32; 2]| -> f64 {
            let along = |axis: usize| tile[axis] / 2_f64.powi(halvings + exponents[axis]) + 2.0;
            along(0) * along(1)
        };
        let sizes = precincts.get(usize::from(resolution)).filter(|_| has_precincts);
        let precinct = sizes.map_or([15; 2], |sizes| [sizes & 15, sizes >> 4].map(i32::from));
        // All resolutions but the lowest have three bands of half their size.
        let (bands, halved) = if resolution == 0 { (1.0, 0) } else { (3.0, 1) };
        let block = [block_width, block_height].map(|exponent| i32::from(exponent) + 2 + halved);
        bands * (cells(precinct) + cells([0, 1].map(|axis| block[axis].min(precinct[axis]))))
    };
    Some((0..=levels).map(at_resolution).sum())
}

/// `None` if the headers make no sense.
pub fn bytes(content: &[u8]) -> Option<usize> {
    let mut segments = segments(code_stream(content)?);
    let (_, sizes) = segments.find(|&(marker, _)| marker == SIZES)?;
    let (fields, components) = (sizes.get(2..34)?.as_chunks::<4>().0, number(sizes.get(34..36)?));
    let field = |index: usize| number(&fields[index]) as f64;
    let tile = [0, 1].map(|axis| (field(axis) - field(2 + axis)).min(field(4 + axis)).max(1.0));
    let tiles: f64 = [0, 1]
        .map(|axis| ((field(axis) - field(6 + axis)) / field(4 + axis)).ceil())
        .iter()
        .product();

    let (mut most_records, mut most_layers) = (0_f64, 1);
    for (marker, payload) in segments {
        let (flags, style) = match marker {
            CODING_STYLE => {
                most_layers = most_layers.max(number(payload.get(2..4)?));
                (payload[0], payload.get(5..)?)
            }
            COMPONENT_STYLE => {
                let (flags, style) =
                    payload.get(1 + usize::from(components > 256)..)?.split_first()?;
                (*flags, style)
            }
            _ => continue,
        };
        most_records = most_records.max(records(tile, flags & 1 == 1, style)?);
    }
    let of_tile = most_records * (BYTES_PER_RECORD + most_layers as f64 * BYTES_PER_LAYER);
    // Each tile also has its own copy of each component's styles.
    Some((components as f64 * (of_tile + tiles * 2.0 * BYTES_PER_RECORD)) as usize)
}
