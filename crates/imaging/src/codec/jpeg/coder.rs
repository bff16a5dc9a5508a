//! Transforms, quantizes and codes the blocks of a file that is being written.

use std::io::{self, Write};

use super::cosine::{Basis, ZIGZAG};
use super::examples;
use super::progressive::set_bits;

/// No coefficient takes more than 27 bits.
const MAX_BLOCK_LENGTH: usize = 64 * 27 / 8;

const END_OF_BLOCK: usize = 0x00;
const SIXTEEN_ZEROS: usize = 0xF0;

/// A code and its length.
type Code = (u32, u32);

pub struct BitWriter {
    bytes: Vec<u8>,
    tail: Tail,
}

/// Where writing has got to: whole bytes, and bits that are not yet a byte.
#[derive(Clone, Copy, Default)]
struct Tail {
    length: usize,
    pending: u64,
    pending_count: u32,
}

impl Tail {
    /// Stores eight bytes each time, of which only the whole ones are kept, to need no branch.
    #[inline(always)]
    fn push(&mut self, bytes: &mut [u8], (code, length): Code) {
        self.pending = self.pending << length | u64::from(code);
        self.pending_count += length;
        let aligned = self.pending << (64 - self.pending_count);
        bytes[self.length..][..8].copy_from_slice(&aligned.to_be_bytes());
        self.length += self.pending_count as usize / 8;
        self.pending_count %= 8;
    }
}

impl BitWriter {
    /// With room for so many blocks between one drain and the next.
    pub fn for_blocks(count: usize) -> Self {
        Self { bytes: vec![0; (count + 1) * MAX_BLOCK_LENGTH], tail: Tail::default() }
    }

    /// Fills the last byte with ones.
    pub fn pad(&mut self) {
        self.tail.push(&mut self.bytes, (0x7F, 7));
    }

    /// Hands over the whole bytes, with a zero after each 0xFF.
    pub fn drain(&mut self, output: &mut impl Write) -> io::Result<()> {
        let mut rest = &self.bytes[..std::mem::take(&mut self.tail.length)];
        while let Some(position) = memchr::memchr(0xFF, rest) {
            output.write_all(&rest[..=position])?;
            output.write_all(&[0])?;
            rest = &rest[position + 1..];
        }
        output.write_all(rest)
    }
}

/// Codes the blocks of one component.
pub struct BlockCoder {
    basis: Basis,
    reciprocal_steps: [[f32; 8]; 8],
    /// For DC and for AC, by symbol.
    codes: [[Code; 256]; 2],
    last_dc: i32,
}

fn codes_by_symbol(class: usize, table: usize) -> [Code; 256] {
    let (counts, symbols) = examples::huffman(class, table);
    let (mut codes, mut symbols, mut next) = ([(0, 0); 256], symbols.into_iter(), 0);
    for (length, count) in (1..=16).zip(counts) {
        next <<= 1;
        for symbol in symbols.by_ref().take(count.into()) {
            codes[usize::from(symbol)] = (next, length);
            next += 1;
        }
    }
    codes
}

/// The code for a run of zeros and a value's magnitude, followed by the value's bits.
#[inline(always)]
fn with_value(codes: &[Code; 256], run: usize, value: i32) -> Code {
    let magnitude = u32::BITS - value.unsigned_abs().leading_zeros();
    let (code, length) = codes[(run << 4 | magnitude as usize) % 256];
    let bits = (value + (value >> 31)) as u32 & ((1 << magnitude) - 1);
    (code << magnitude | bits, length + magnitude)
}

impl BlockCoder {
    pub fn new(table: usize, quality: u8) -> Self {
        Self {
            basis: Basis::new(8),
            reciprocal_steps: examples::steps(table, quality)
                .map(|row| row.map(|step| 1.0 / f32::from(step))),
            codes: [0, 1].map(|class| codes_by_symbol(class, table)),
            last_dc: 0,
        }
    }

    /// In zigzag order, and with a bit for each that is not zero.
    #[inline(always)]
    fn quantize(&self, spectrum: &[[f32; 8]; 8]) -> ([i16; 64], u64) {
        let (mut rounded, mut levels, mut nonzero) = ([0; 64], [0; 64], 0);
        let factors = spectrum.as_flattened().iter().zip(self.reciprocal_steps.as_flattened());
        for (level, (coefficient, reciprocal)) in rounded.iter_mut().zip(factors) {
            // Adding 1.5 * 2^23 leaves the nearest integer in the low bits.
            *level =
                ((coefficient * reciprocal + 12_582_912.0).to_bits() as i16).clamp(-1023, 1023);
        }
        for (level, &(down, across)) in levels.iter_mut().zip(&ZIGZAG) {
            *level = rounded[usize::from(down * 8 + across) % 64];
        }
        for (k, &level) in levels.iter().enumerate() {
            nonzero |= u64::from(level != 0) << k;
        }
        (levels, nonzero)
    }

    /// Codes the block whose rows start `stride` apart.
    #[inline(always)]
    pub fn code(&mut self, samples: &[f32], stride: usize, writer: &mut BitWriter) {
        let (levels, nonzero) = self.quantize(&self.basis.analyze(samples, stride));
        let ([dc_codes, ac_codes], bytes, mut tail) =
            (&self.codes, &mut writer.bytes[..], writer.tail);
        let dc = i32::from(levels[0]);
        tail.push(bytes, with_value(dc_codes, 0, dc - std::mem::replace(&mut self.last_dc, dc)));
        let mut next = 1;
        for k in set_bits(nonzero & !1) {
            while k - next >= 16 {
                tail.push(bytes, ac_codes[SIXTEEN_ZEROS]);
                next += 16;
            }
            tail.push(bytes, with_value(ac_codes, k - next, levels[k].into()));
            next = k + 1;
        }
        if next < 64 {
            tail.push(bytes, ac_codes[END_OF_BLOCK]);
        }
        writer.tail = tail;
    }
}
