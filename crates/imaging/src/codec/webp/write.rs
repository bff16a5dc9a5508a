//! Writes lossless WebP (RFC 9649, section 3), a row at a time so that it can be cancelled.
//!
//! Green is taken from red and blue, each sample is predicted from its neighbours, and a difference
//! that repeats becomes a run. One pass counts the symbols, and a second one codes them.

use std::io::{self, Write};

use super::prefix::{Bits, Code};
use crate::codec::stream::{Output, Written};
use crate::{Raster, Size};

const PREDICTOR_TRANSFORM: u32 = 0;
const SUBTRACT_GREEN_TRANSFORM: u32 = 2;
const GRADIENT_PREDICTOR: u8 = 12;
/// The distance symbol that stands for the pixel before.
const PREVIOUS_PIXEL: u8 = 1;
const MIN_RUN: usize = 3;
const MAX_RUN: usize = 4096;
/// The symbols for the lengths of runs follow those for green.
const FIRST_RUN_SYMBOL: usize = 256;
const ALPHABETS: [usize; 4] = [FIRST_RUN_SYMBOL + 24, 256, 256, 256];

/// Green, red, blue and alpha, the order in which they are coded.
type Pixel = [u8; 4];

enum Token {
    Pixel(Pixel),
    Run { symbol: usize, extra: u32, extra_bits: u32 },
}

impl Token {
    fn run(length: usize) -> Self {
        let value = length as u32 - 1;
        let extra_bits = value.max(2).ilog2() - 1;
        let symbol = FIRST_RUN_SYMBOL + (2 * extra_bits + (value >> extra_bits)) as usize;
        Self::Run { symbol, extra: value & ((1 << extra_bits) - 1), extra_bits }
    }
}

#[inline(always)]
pub fn gradient(left: u8, above: u8, corner: u8) -> u8 {
    (i16::from(left) + i16::from(above) - i16::from(corner)).clamp(0, 255) as u8
}

pub fn lossless_header(size: Size, has_alpha: bool) -> [u8; 5] {
    let fields = (size.width - 1) | (size.height - 1) << 14 | u32::from(has_alpha) << 28;
    let [a, b, c, d] = fields.to_le_bytes();
    [0x2F, a, b, c, d]
}

/// Hands over each row as the differences from its prediction.
fn for_each_row(
    raster: &Raster,
    mut take: impl FnMut(&[Pixel]) -> io::Result<()>,
) -> io::Result<()> {
    // Rows start with an extra pixel. With these values the gradient predicts the first row from
    // the left and the first column from above, as the format demands.
    let mut above = vec![[0, 0, 0, 255]; 1 + raster.size.columns()];
    let (mut row, mut differences) = (above.clone(), above[1..].to_vec());
    for samples in raster.rows() {
        let pixels = samples.chunks_exact(raster.channels.count());
        for (target, pixel) in row[1..].iter_mut().zip(pixels) {
            let [red, green, blue, alpha] = raster.channels.to_rgba(pixel);
            *target = [green, red.wrapping_sub(green), blue.wrapping_sub(green), alpha];
        }
        let (own, over) = (row.as_flattened(), above.as_flattened());
        let neighbours = own.iter().zip(&over[4..]).zip(over);
        let targets = differences.as_flattened_mut().iter_mut().zip(&own[4..]);
        for ((difference, sample), ((&left, &above), &corner)) in targets.zip(neighbours) {
            *difference = sample.wrapping_sub(gradient(left, above, corner));
        }
        take(&differences)?;
        std::mem::swap(&mut above, &mut row);
    }
    Ok(())
}

#[inline(always)]
fn for_each_token(mut row: &[Pixel], mut take: impl FnMut(Token)) {
    while let Some(pixel) = row.split_off_first() {
        take(Token::Pixel(*pixel));
        let repeats = row.iter().take(MAX_RUN).take_while(|&next| next == pixel).count();
        if repeats >= MIN_RUN {
            take(Token::run(repeats));
            row = &row[repeats..];
        }
    }
}

fn choose_codes(raster: &Raster) -> io::Result<[Code; 4]> {
    let mut counts = ALPHABETS.map(|symbols| vec![0; symbols]);
    for_each_row(raster, |row| {
        for_each_token(row, |token| match token {
            Token::Pixel(pixel) => {
                counts.iter_mut().zip(pixel).for_each(|(counts, s)| counts[usize::from(s)] += 1);
            }
            Token::Run { symbol, .. } => counts[0][symbol] += 1,
        });
        Ok(())
    })?;
    Ok(counts.map(|counts| Code::new(&counts, 15)))
}

fn describe_transforms(bits: &mut Bits) {
    for transform in [SUBTRACT_GREEN_TRANSFORM, PREDICTOR_TRANSFORM] {
        bits.put(1 | transform << 1, 3);
    }
    // The predictors are a picture of one colour: the largest tiles, no cache, and five codes.
    bits.put(7, 3);
    bits.put(0, 1);
    [GRADIENT_PREDICTOR, 0, 0, 0, 0].into_iter().for_each(|symbol| bits.put_lone_symbol(symbol));
    // No further transform, no cache of colours, and one set of codes.
    bits.put(0, 3);
}

fn write_pixels(raster: &Raster, output: &mut Output) -> io::Result<()> {
    output.write_all(&lossless_header(raster.size, raster.channels.has_alpha()))?;
    let (codes, mut bits) = (choose_codes(raster)?, Bits::default());
    describe_transforms(&mut bits);
    codes.iter().for_each(|code| code.describe(&mut bits));
    bits.put_lone_symbol(PREVIOUS_PIXEL);
    for_each_row(raster, |row| {
        for_each_token(row, |token| match token {
            Token::Pixel(pixel) => {
                codes.iter().zip(pixel).for_each(|(code, s)| code.put(s.into(), &mut bits));
            }
            Token::Run { symbol, extra, extra_bits } => {
                codes[0].put(symbol, &mut bits);
                bits.put(extra, extra_bits);
            }
        });
        output.write_all(&bits.bytes).map(|()| bits.bytes.clear())
    })?;
    output.write_all(&bits.finish())
}

fn chunk(
    output: &mut Output,
    name: &[u8; 4],
    write: impl FnOnce(&mut Output) -> io::Result<()>,
) -> io::Result<()> {
    output.write_all([*name, [0; 4]].as_flattened())?;
    let start = output.bytes.len();
    write(output)?;
    let length = output.bytes.len() - start;
    output.bytes[start - 4..start].copy_from_slice(&(length as u32).to_le_bytes());
    output.write_all(&[0][..length % 2])
}

pub fn encode(raster: &Raster, output: &mut Output) -> Written {
    Ok(chunk(output, b"RIFF", |output| {
        output.write_all(b"WEBP")?;
        if let Some(profile) = &raster.profile {
            let flags = 0x20 | u8::from(raster.channels.has_alpha()) << 4;
            let [width, height] =
                [raster.size.width, raster.size.height].map(|s| (s - 1).to_le_bytes());
            let header = [&[flags, 0, 0, 0], &width[..3], &height[..3]].concat();
            chunk(output, b"VP8X", |output| output.write_all(&header))?;
            chunk(output, b"ICCP", |output| output.write_all(profile))?;
        }
        chunk(output, b"VP8L", |output| write_pixels(raster, output))
    })?)
}
