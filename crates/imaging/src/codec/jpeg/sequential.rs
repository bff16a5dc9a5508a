//! Baseline and extended scans, which hold each block whole.

use std::rc::Rc;

use super::cosine::{Spectrum, ZIGZAG};
use super::huffman::{Bits, Codes};
use super::losses::Losses;
use super::plane::Plane;
use super::scan::{Member, Scan};
use super::segments::Segments;
use crate::Result;

/// The run that, with magnitude 0, means sixteen zeros. Any other ends the block.
pub const SIXTEEN_ZEROS: u32 = 15;

/// No block of 8-bit samples has a DC coefficient beyond 1024. One far past it shows that damage
/// has thrown the differences out of step.
const MAX_DC: f32 = 2048.0;

#[inline(always)]
pub fn decode(scan: &Scan, segments: &mut Segments, planes: &mut [Plane]) -> Result<Losses> {
    let reader = |member: &Member| AcReader::new(&member.last_codes, planes[member.component].side);
    let readers: Vec<_> = scan.members.iter().map(reader).collect();
    let losses = scan.walk(
        segments,
        #[inline(always)]
        |shared_bits, carried, block| {
            let (member, reader) = (&scan.members[block.member], &readers[block.member]);
            let plane = &mut planes[member.component];
            // A copy stays in registers.
            let mut bits = *shared_bits;
            let level = &mut carried.dc[block.member];
            *level = level.checked_add(member.first_codes.read_difference(&mut bits)?)?;
            let dc = *level as f32 * plane.steps[0];
            let mut next = 1;
            if plane.side == 1 {
                plane.put_flat(block.row, block.column, dc);
            } else {
                let mut spectrum = Spectrum::default();
                spectrum.set(0, dc);
                next = reader.read(&mut bits, &plane.steps, &mut spectrum)?;
                plane.put(block.row, block.column, &spectrum);
            }
            if let Some(leaps) = &reader.leaps {
                leaps.skip_block(&mut bits, &reader.codes, next as u32)?;
            }
            *shared_bits = bits;
            if dc.abs() > MAX_DC {
                *level = 0;
                return None;
            }
            Some(())
        },
    )?;
    for block in scan.lost_blocks(&losses) {
        planes[scan.members[block.member].component].conceal(block.row, block.column);
    }
    Ok(losses)
}

/// The bits of look-ahead in which a code and its value are found together.
const SHORT_BITS: u32 = 11;

/// A coefficient that lies wholly within the look-ahead. The value is 0 if there is none.
#[derive(Clone, Copy, Default)]
struct Short {
    bits: u8,
    run: u8,
    value: i16,
}

/// Reads the AC coefficients that a plane shows, and steps over the others.
struct AcReader {
    codes: Rc<Codes>,
    /// The first coefficient from which on none is shown.
    end: usize,
    shorts: [Short; 1 << SHORT_BITS],
    leaps: Option<Leaps>,
}

impl AcReader {
    fn new(codes: &Rc<Codes>, side: usize) -> Self {
        let is_shown = |&(down, across): &(u8, u8)| usize::from(down.max(across)) < side;
        let end = ZIGZAG.iter().rposition(is_shown).map_or(0, |last| last + 1);
        let short = |ahead: usize| {
            let bytes = ((ahead as u64) << (64 - SHORT_BITS)).to_be_bytes();
            let mut bits = Bits::new(&bytes);
            let (run, magnitude) = codes.read(&mut bits)?;
            let value = bits.take_signed(magnitude) as i16;
            let short = Short { bits: bits.taken() as u8, run: run as u8, value };
            (u32::from(short.bits) <= SHORT_BITS).then_some(short)
        };
        let shorts = std::array::from_fn(|ahead| short(ahead).unwrap_or_default());
        Self { codes: Rc::clone(codes), end, shorts, leaps: (end < 64).then(|| Leaps::new(codes)) }
    }

    /// Returns the next coefficient, which is past 63 if the block has ended.
    #[inline(always)]
    fn read(&self, bits: &mut Bits, steps: &[f32; 64], spectrum: &mut Spectrum) -> Option<usize> {
        let mut k = 1;
        while k < self.end {
            // The look-ahead is there already, so the look-up need not wait for the refill.
            let short = self.shorts[bits.peek(SHORT_BITS)];
            bits.refill();
            let (run, value) = if short.value != 0 {
                bits.skip(short.bits.into());
                (short.run.into(), short.value.into())
            } else {
                match self.codes.read(bits)? {
                    (run, 0) if run != SIXTEEN_ZEROS => return Some(64),
                    (run, magnitude) => (run, bits.take_signed(magnitude)),
                }
            };
            k += run as usize;
            if value != 0 {
                spectrum.set(k, value as f32 * steps.get(k)?);
            }
            k += 1;
        }
        Some(k)
    }
}

/// The bits of look-ahead in which codes are stepped over together.
const LEAP_BITS: u32 = 12;

/// What all the AC codes that lie within the next [`LEAP_BITS`] amount to.
#[derive(Clone, Copy, Default)]
#[repr(align(4))]
struct Leap {
    /// With the value of the last code, which may reach past the look-ahead.
    bits: u8,
    /// 64 if not even one code is that short.
    coefficients: u8,
    ends_block: bool,
}

struct Leaps([Leap; 1 << LEAP_BITS]);

impl Leaps {
    fn new(codes: &Codes) -> Self {
        Self(std::array::from_fn(|ahead| {
            let mut leap = Leap::default();
            while !leap.ends_block && leap.coefficients < 64 && u32::from(leap.bits) < LEAP_BITS {
                let next = (ahead << (16 - LEAP_BITS) << leap.bits) & 0xFFFF;
                let is_within =
                    |&(length, _): &(u8, u8)| u32::from(leap.bits + length) <= LEAP_BITS;
                let Some((length, symbol)) = codes.find(next).filter(is_within) else { break };
                let (run, magnitude) = (symbol >> 4, symbol & 15);
                leap.bits += length + magnitude;
                leap.ends_block = magnitude == 0 && u32::from(run) != SIXTEEN_ZEROS;
                leap.coefficients += if leap.ends_block { 0 } else { run + 1 };
            }
            if leap.bits == 0 { Leap { coefficients: 64, ..leap } } else { leap }
        }))
    }

    /// Steps from coefficient `k` to the end. It accepts exactly what [`AcReader::read`] does.
    #[inline(always)]
    fn skip_block(&self, bits: &mut Bits, codes: &Codes, mut k: u32) -> Option<()> {
        'block: while k < 64 {
            bits.refill();
            // Two leaps take at most 54 bits.
            for _ in 0..2 {
                let leap = self.0[bits.peek(LEAP_BITS)];
                // A block that fills up has no end code, so a leap could run into the next one.
                if k + u32::from(leap.coefficients) >= 64 {
                    let (run, magnitude) = codes.read(bits)?;
                    bits.skip(magnitude);
                    k += run + 1;
                    match magnitude {
                        0 if run != SIXTEEN_ZEROS => break 'block,
                        1.. if k > 64 => return None,
                        _ => continue 'block,
                    }
                }
                bits.skip(leap.bits.into());
                k += u32::from(leap.coefficients);
                if leap.ends_block {
                    break 'block;
                }
            }
        }
        Some(())
    }
}
