//! The header of a key frame (RFC 6386, section 9).

use std::array::from_fn;

use super::bits::Bits;
use super::filter::Strength;
use super::tables::{AC_STEPS, COEFFICIENTS, DC_STEPS, REPLACEMENTS};
use crate::Size;

/// The quantization of a block's first coefficient, and of its others.
pub type Steps = [i32; 2];

/// The settings that a macroblock chooses from.
pub struct Segment {
    pub luma: Steps,
    pub means: Steps,
    pub chroma: Steps,
    /// For a macroblock that is predicted whole, and for one predicted in small blocks.
    pub strengths: [Strength; 2],
}

pub struct Header {
    pub size: Size,
    pub segments: [Segment; 4],
    /// The probabilities with which a segment is named, unless all macroblocks are in the first.
    pub segment_tree: Option<[u8; 3]>,
    pub has_simple_filter: bool,
    pub coefficients: [[u8; 11]; 96],
    /// The probability with which a macroblock tells whether it is without coefficients.
    pub skip: Option<u8>,
}

/// The coded data: all modes, and the coefficients, whose partitions take the rows in turn.
pub struct Partitions<'a> {
    pub modes: Bits<'a>,
    pub coefficients: Vec<Bits<'a>>,
}

/// What each segment makes of the frame's quantizer and filter level.
#[derive(Default)]
struct Adjustments {
    are_absolute: bool,
    quantizers: [i32; 4],
    levels: [i32; 4],
}

impl Adjustments {
    fn read(bits: &mut Bits) -> Self {
        Self {
            are_absolute: bits.flag(),
            quantizers: from_fn(|_| bits.optional(7)),
            levels: from_fn(|_| bits.optional(6)),
        }
    }

    fn apply(&self, own: i32, of_frame: i32) -> i32 {
        if self.are_absolute { own } else { own + of_frame }
    }
}

impl Header {
    pub fn read(mut data: &[u8]) -> Option<(Self, Partitions<'_>)> {
        let &[t0, t1, t2, 0x9D, 0x01, 0x2A, w0, w1, h0, h1] = data.split_off(..10)? else {
            return None;
        };
        let tag = u32::from_le_bytes([t0, t1, t2, 0]);
        let is_key_frame = tag & 1 == 0;
        let [height, width] =
            [[h0, h1], [w0, w1]].map(|side| u32::from(u16::from_le_bytes(side) & 0x3FFF));
        let mut bits = Bits::new(data.split_off(..tag as usize >> 5).filter(|_| is_key_frame)?);
        let _color_space_and_clamping = bits.number(2);

        let is_segmented = bits.flag();
        let [has_map, has_adjustments] = from_fn(|_| is_segmented && bits.flag());
        let adjustments =
            if has_adjustments { Adjustments::read(&mut bits) } else { Adjustments::default() };
        let segment_tree =
            has_map.then(|| from_fn(|_| if bits.flag() { bits.number(8) as u8 } else { 255 }));

        let (has_simple_filter, level, sharpness) = (bits.flag(), bits.number(6), bits.number(3));
        // Six of the eight corrections to the level concern video.
        let has_corrections = bits.flag() && bits.flag();
        let [for_all, _, _, _, for_small_blocks, _, _, _] =
            from_fn(|_| if has_corrections { bits.optional(6) } else { 0 });

        let partitions = split_partitions(data, 1 << bits.number(2))?;
        let quantizer = bits.number(7);
        let [luma_dc, means_dc, means_ac, chroma_dc, chroma_ac] = from_fn(|_| bits.optional(4));
        let segments = from_fn(|segment| {
            let quantizer = adjustments.apply(adjustments.quantizers[segment], quantizer);
            let index = |offset: i32| (quantizer + offset).clamp(0, 127) as usize;
            let (dc, ac) = (|offset| DC_STEPS[index(offset)], |offset| AC_STEPS[index(offset)]);
            let own_level = adjustments.apply(adjustments.levels[segment], level) + for_all;
            Segment {
                luma: [dc(luma_dc), ac(0)],
                means: [2 * dc(means_dc), (ac(means_ac) * 155 / 100).max(8)],
                chroma: [dc(chroma_dc).min(132), ac(chroma_ac)],
                strengths: [own_level, own_level + for_small_blocks]
                    .map(|own| Strength::new(if level == 0 { 0 } else { own }, sharpness)),
            }
        });

        let _keeps_probabilities = bits.flag();
        let mut coefficients = COEFFICIENTS;
        let replacements = REPLACEMENTS.as_flattened();
        for (probability, &replacement) in coefficients.iter_mut().flatten().zip(replacements) {
            if bits.read(replacement) {
                *probability = bits.number(8) as u8;
            }
        }
        let skip = bits.flag().then(|| bits.number(8) as u8);
        let size = Size { height, width };
        let header = Self { size, segments, segment_tree, has_simple_filter, coefficients, skip };
        Some((header, Partitions { modes: bits, coefficients: partitions }))
    }
}

fn split_partitions(mut data: &[u8], count: usize) -> Option<Vec<Bits<'_>>> {
    let mut partitions = Vec::new();
    for &[low, middle, high] in data.split_off(..3 * (count - 1))?.as_chunks().0 {
        let length = u32::from_le_bytes([low, middle, high, 0]) as usize;
        partitions.push(Bits::new(data.split_off(..length)?));
    }
    partitions.push(Bits::new(data));
    Some(partitions)
}
