//! How samples lie in a decompressed strip, and their reduction to 8 bits.

use crate::directory::tag::{self, method, space, unsupported};
use crate::directory::{Directory, unsigned};
use crate::raster::to_sample;
use crate::{Result, Size, interrupt};

/// Scientific files have more, but they are not pictures.
const MAX_SAMPLES_PER_PIXEL: u64 = 16;

#[derive(Clone, Copy, PartialEq)]
enum Number {
    Unsigned,
    Signed,
    Float,
}

#[derive(Clone, Copy, PartialEq)]
enum Predictor {
    None,
    /// Each sample is the difference from the one to its left.
    Samples,
    /// The bytes of floats are sorted by significance, and then differenced.
    Bytes,
}

pub struct Packing {
    pub samples_per_pixel: usize,
    pub is_planar: bool,
    pub bits: usize,
    number: Number,
    predictor: Predictor,
    is_big_endian: bool,
    /// Samples that are palette indices are not scaled.
    is_indexed: bool,
}

impl Packing {
    pub fn read(page: &Directory) -> Result<Self> {
        let field = |tag| page.integer(tag).unwrap_or(1);
        let (samples, bits) = (field(tag::SAMPLES_PER_PIXEL), field(tag::BITS_PER_SAMPLE));
        let is_indexed = field(tag::PHOTOMETRIC) == space::PALETTE;
        if !(1..=MAX_SAMPLES_PER_PIXEL).contains(&samples) {
            return Err(unsupported("a sample count of", samples));
        }
        let is_uniform =
            page.integers(tag::BITS_PER_SAMPLE).take(samples as usize).all(|b| b == bits);
        let number = match (field(tag::SAMPLE_FORMAT), bits) {
            _ if !is_uniform || (is_indexed && bits > 8) => None,
            (1 | 4, 1..=32 | 64) => Some(Number::Unsigned),
            (2, 8 | 16 | 32 | 64) => Some(Number::Signed),
            (3, 16 | 32 | 64) => Some(Number::Float),
            _ => None,
        };
        let number = number.ok_or_else(|| unsupported("this kind of sample of bit depth", bits))?;
        let predictor = match field(tag::PREDICTOR) {
            _ if !method::is_predicted(field(tag::COMPRESSION)) => Predictor::None,
            0 | 1 => Predictor::None,
            2 => Predictor::Samples,
            3 if number == Number::Float => Predictor::Bytes,
            other => return Err(unsupported("predictor", other)),
        };
        Ok(Self {
            samples_per_pixel: samples as usize,
            is_planar: field(tag::PLANAR) == 2,
            bits: bits as usize,
            number,
            predictor,
            is_big_endian: page.is_big_endian,
            is_indexed,
        })
    }

    /// The samples of one pixel that a strip holds.
    pub fn interleaved(&self) -> usize {
        if self.is_planar { 1 } else { self.samples_per_pixel }
    }

    pub fn row_length(&self, piece: Size) -> usize {
        (piece.columns() * self.interleaved() * self.bits).div_ceil(8)
    }

    /// Hands over each row with a byte to a sample.
    pub fn unpack(&self, packed: &[u8], piece: Size, mut take: impl FnMut(&[u8])) {
        let (step, count) = (self.interleaved(), piece.columns() * self.interleaved());
        let (mut samples, mut values) = (Vec::new(), Vec::new());
        let small_values: Vec<u8> =
            (0..1 << self.bits.min(8)).map(|value| self.scale(value)).collect();
        for row in packed.chunks_exact(self.row_length(piece)).take(piece.rows()) {
            interrupt::check();
            samples.clear();
            if self.bits == 8 && self.number == Number::Unsigned {
                samples.extend_from_slice(row);
                if self.predictor == Predictor::Samples {
                    accumulate(&mut samples, step, u8::wrapping_add);
                }
            } else {
                self.read_values(row, count, &mut values);
                let scale = |&value: &u64| small_values.get(value as usize).copied();
                samples.extend(values.iter().map(|v| scale(v).unwrap_or_else(|| self.scale(*v))));
            }
            take(&samples);
        }
    }

    fn read_values(&self, row: &[u8], count: usize, values: &mut Vec<u64>) {
        let mask = u64::MAX >> (64 - self.bits);
        values.clear();
        if self.predictor == Predictor::Bytes {
            let mut bytes = row.to_vec();
            accumulate(&mut bytes, self.interleaved(), u8::wrapping_add);
            let join = |value: u64, &byte: &u8| value << 8 | u64::from(byte);
            values.extend((0..count).map(|x| bytes[x..].iter().step_by(count).fold(0, join)));
        } else if self.bits.is_multiple_of(8) {
            let whole = row.chunks_exact(self.bits / 8);
            values.extend(whole.map(|bytes| unsigned(bytes, self.is_big_endian)));
        } else {
            values.extend((0..count).map(|x| {
                let (start, end) = (x * self.bits, (x + 1) * self.bits);
                (unsigned(&row[start / 8..end.div_ceil(8)], true) >> (end.wrapping_neg() % 8))
                    & mask
            }));
        }
        if self.predictor == Predictor::Samples {
            accumulate(values, self.interleaved(), |a, b| a.wrapping_add(b) & mask);
        }
    }

    /// Integers span their whole range, and floats run from 0 to 1.
    fn scale(&self, value: u64) -> u8 {
        let greatest = u64::MAX >> (64 - self.bits);
        let fraction = match (self.number, self.bits) {
            _ if self.is_indexed => return value as u8,
            (Number::Unsigned, _) => value as f32 / greatest as f32,
            (Number::Signed, bits) => (value ^ (1 << (bits - 1))) as f32 / greatest as f32,
            // Moved into a single, a half has an exponent that is 112 too low.
            (Number::Float, 16) if value < 0x8000 => {
                f32::from_bits((value as u32) << 13) * 2_f32.powi(112)
            }
            (Number::Float, 16) => 0.0,
            (Number::Float, 32) => f32::from_bits(value as u32),
            (Number::Float, _) => f64::from_bits(value) as f32,
        };
        to_sample(fraction.max(0.0) * 255.0)
    }
}

fn accumulate<T: Copy>(values: &mut [T], step: usize, add: impl Fn(T, T) -> T) {
    for x in step..values.len() {
        values[x] = add(values[x], values[x - step]);
    }
}
