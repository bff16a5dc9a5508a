//! Baseline and extended scans, which hold each block whole.

use super::huffman::{Bits, Codes};
use super::idct::Spectrum;
use super::plane::Plane;
use super::scan::Scan;
use super::segments::Segments;
use crate::Result;

/// The run that, with magnitude 0, means sixteen zeros. Any other ends the block.
pub const SIXTEEN_ZEROS: u32 = 15;

/// No block of 8-bit samples has a DC coefficient beyond 1024. One far past it shows that damage
/// has thrown the differences out of step.
const MAX_DC: f32 = 2048.0;

pub fn decode(scan: &Scan, segments: &mut Segments, planes: &mut [Plane]) -> Result<()> {
    let is_dc_only = scan.members.iter().all(|member| planes[member.component].side == 1);
    let skipping = scan.members.iter().filter(|_| is_dc_only);
    let leaps: Vec<_> = skipping.map(|member| Leaps::new(&member.last_codes)).collect();
    scan.walk(segments, |bits, carried, block| {
        let member = &scan.members[block.member];
        let plane = &mut planes[member.component];
        let level = &mut carried.dc[block.member];
        *level = level.checked_add(member.first_codes.read_difference(bits)?)?;
        let dc = *level as f32 * plane.steps[0];
        if dc.abs() > MAX_DC {
            return None;
        }
        if is_dc_only {
            plane.put_flat(block.row, block.column, dc);
            return leaps[block.member].skip_block(bits, &member.last_codes);
        }
        let mut spectrum = Spectrum::default();
        spectrum.set(0, dc);
        read_block(bits, &member.last_codes, &plane.steps, &mut spectrum)?;
        plane.put(block.row, block.column, &spectrum);
        Some(())
    })
}

#[inline(always)]
fn read_block(
    bits: &mut Bits,
    codes: &Codes,
    steps: &[f32; 64],
    spectrum: &mut Spectrum,
) -> Option<()> {
    let mut k = 1;
    while k < 64 {
        let (run, magnitude) = codes.read(bits)?;
        k += run as usize;
        if magnitude > 0 {
            spectrum.set(k, bits.take_signed(magnitude) as f32 * steps.get(k)?);
        } else if run != SIXTEEN_ZEROS {
            break;
        }
        k += 1;
    }
    Some(())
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

    /// Accepts exactly what [`read_block`] accepts.
    #[inline(always)]
    fn skip_block(&self, bits: &mut Bits, codes: &Codes) -> Option<()> {
        let mut k = 1;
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
