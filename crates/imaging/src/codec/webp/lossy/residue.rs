//! The coefficients of a block of 4 by 4, and their inverse transforms (RFC 6386, sections 13, 14).

use std::array::from_fn;

use super::bits::Bits;
use super::header::{Header, Steps};

pub type Block = [[i32; 4]; 4];

/// Each kind of block has probabilities of its own.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    LumaWithoutMean,
    /// The first coefficients of a macroblock's sixteen luma blocks, transformed once more.
    Means,
    Chroma,
    Luma,
}

const ZIGZAG: [usize; 16] = [0, 1, 4, 8, 5, 2, 3, 6, 9, 12, 13, 10, 7, 11, 14, 15];
const BANDS: [usize; 16] = [0, 1, 2, 3, 6, 4, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7];

/// For magnitudes from 5 on: the least of each range, and the probabilities of its further bits.
const RANGES: [(i32, &[u8]); 6] = [
    (5, &[159]),
    (7, &[165, 145]),
    (11, &[173, 148, 140]),
    (19, &[176, 155, 140, 135]),
    (35, &[180, 157, 141, 134, 130]),
    (67, &[254, 254, 243, 230, 196, 177, 153, 140, 133, 130, 129]),
];

/// Reads into a block of zeros. `neighbours` tell whether the blocks above and to the left had
/// coefficients, and are left telling it of this one.
#[inline(always)]
pub fn read(
    bits: &mut Bits,
    header: &Header,
    (kind, steps): (Kind, Steps),
    neighbours: [&mut bool; 2],
    block: &mut Block,
) -> bool {
    let odds = |k: usize, context: usize| {
        &header.coefficients[(kind as usize * 8 + BANDS[k]) * 3 + context]
    };
    let first = usize::from(kind == Kind::LumaWithoutMean);
    let mut context = usize::from(*neighbours[0]) + usize::from(*neighbours[1]);
    let mut k = first;
    while k < 16 {
        let tree = odds(k, context);
        // A block never ends right after a zero.
        let may_end = k == first || context > 0;
        if may_end && !bits.read(tree[0]) {
            break;
        }
        context = 0;
        if bits.read(tree[1]) {
            let magnitude = read_magnitude(bits, tree);
            let value = if bits.flag() { -magnitude } else { magnitude };
            block.as_flattened_mut()[ZIGZAG[k]] = value * steps[k.min(1)];
            context = magnitude.min(2) as usize;
        }
        k += 1;
    }
    neighbours.into_iter().for_each(|neighbour| *neighbour = k > first);
    k > first
}

#[inline(always)]
fn read_magnitude(bits: &mut Bits, tree: &[u8; 11]) -> i32 {
    if !bits.read(tree[2]) {
        return 1;
    }
    if !bits.read(tree[3]) {
        return if bits.read(tree[4]) { 3 + i32::from(bits.read(tree[5])) } else { 2 };
    }
    let (pair, node) = match bits.read(tree[6]) {
        false => (0, 7),
        true if bits.read(tree[8]) => (2, 10),
        true => (1, 9),
    };
    let (least, further) = RANGES[2 * pair + usize::from(bits.read(tree[node]))];
    least + further.iter().fold(0, |sum, &odds| sum << 1 | i32::from(bits.read(odds)))
}

/// Transforms the columns and then the rows, and divides by 8.
#[inline(always)]
fn transform(block: &Block, rounding: i32, line: impl Fn([i32; 4]) -> [i32; 4]) -> Block {
    let columns: Block = from_fn(|x| line(from_fn(|y| block[y][x])));
    from_fn(|y| line(from_fn(|x| columns[x][y])).map(|value| (value + rounding) >> 3))
}

pub fn inverse_walsh_hadamard(block: &Block) -> Block {
    transform(block, 3, |[a, b, c, d]| [a + b + c + d, a + b - c - d, a - b - c + d, a - b + c - d])
}

#[inline(always)]
pub fn inverse_cosine(block: &Block) -> Block {
    // The cosine and sine of a sixteenth of a turn, times the root of 2.
    let cosine = |value: i32| value + (value.wrapping_mul(20_091) >> 16);
    let sine = |value: i32| value.wrapping_mul(35_468) >> 16;
    transform(block, 4, |[a, b, c, d]| {
        let (outer, inner) = (cosine(b) + sine(d), sine(b) - cosine(d));
        [a + c + outer, a - c + inner, a - c - inner, a + c - outer]
    })
}
