//! Progressive scans, each of which adds a band of coefficients or one more bit of them.
//!
//! A refinement can be parsed by knowing only which coefficients are not zero. So a block keeps a
//! bit for each, and values only for the frequencies that the reduced picture shows.

use super::cosine::{Spectrum, ZIGZAG};
use super::huffman::{Bits, Codes};
use super::losses::Losses;
use super::plane::Plane;
use super::scan::{Scan, band_mask};
use super::segments::Segments;
use super::sequential::SIXTEEN_ZEROS;
use crate::limits::zeroed;
use crate::{Result, interrupt};

/// All blocks of one component.
pub struct Coefficients {
    columns: usize,
    /// A bit for each coefficient that is kept, in zigzag order.
    kept: u64,
    /// Each coefficient's place among its block's values. The last place takes those not kept.
    places: [u8; 64],
    values_per_block: usize,
    values: Vec<i16>,
    nonzero: Vec<u64>,
}

impl Coefficients {
    pub fn new(plane: &Plane) -> Result<Self> {
        let (rows, columns) = plane.blocks;
        let count = plane.side * plane.side;
        let (mut kept, mut places) = (0_u64, [count as u8; 64]);
        for (k, &(down, across)) in ZIGZAG.iter().enumerate() {
            if usize::from(down.max(across)) < plane.side {
                places[k] = kept.count_ones() as u8;
                kept |= 1 << k;
            }
        }
        let values_per_block = count + 1;
        let (values, nonzero) =
            (zeroed(rows * columns * values_per_block)?, zeroed(rows * columns)?);
        Ok(Self { columns, kept, places, values_per_block, values, nonzero })
    }

    pub fn transform(self, plane: &mut Plane) {
        let blocks = self.values.chunks_exact(self.values_per_block).zip(&self.nonzero);
        for (index, (values, nonzero)) in blocks.enumerate() {
            interrupt::check();
            let mut spectrum = Spectrum::default();
            for k in set_bits(nonzero & self.kept | 1) {
                spectrum.set(k, f32::from(values[usize::from(self.places[k])]) * plane.steps[k]);
            }
            plane.put(index / self.columns, index % self.columns, &spectrum);
        }
    }
}

#[inline(always)]
pub fn set_bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lowest
    })
}

#[inline(always)]
pub fn decode(
    scan: &Scan,
    segments: &mut Segments,
    components: &mut [Coefficients],
) -> Result<Losses> {
    scan.walk(
        segments,
        #[inline(always)]
        |bits, carried, block| {
            let member = &scan.members[block.member];
            let all = &mut components[member.component];
            let index = block.row * all.columns + block.column;
            let values = &mut all.values[index * all.values_per_block..][..all.values_per_block];
            if scan.band.0 > 0 {
                let (nonzero, places) = (&mut all.nonzero[index], &all.places);
                let mut band = Band { scan, values, nonzero, places, kept: all.kept };
                return match scan.refines {
                    true => band.refine(bits, &member.first_codes, &mut carried.empty_bands),
                    false => band.begin(bits, &member.first_codes, &mut carried.empty_bands),
                };
            }
            if scan.refines {
                bits.refill();
                values[0] |= (bits.take(1) << scan.shift) as i16;
            } else {
                let level = &mut carried.dc[block.member];
                *level = level.checked_add(member.first_codes.read_difference(bits)?)?;
                values[0] = (*level << scan.shift) as i16;
            }
            Some(())
        },
    )
}

/// The AC coefficients of one block that a scan covers.
struct Band<'a> {
    scan: &'a Scan,
    values: &'a mut [i16],
    nonzero: &'a mut u64,
    places: &'a [u8; 64],
    kept: u64,
}

impl Band<'_> {
    #[inline(always)]
    fn set(&mut self, k: u32, value: i32) -> Option<()> {
        (k <= self.scan.band.1).then(|| {
            *self.nonzero |= 1 << k;
            self.values[usize::from(self.places[k as usize])] = (value << self.scan.shift) as i16;
        })
    }

    #[inline(always)]
    fn begin(&mut self, bits: &mut Bits, codes: &Codes, empty_bands: &mut u32) -> Option<()> {
        let (mut k, last) = self.scan.band;
        while *empty_bands == 0 && k <= last {
            match codes.read(bits)? {
                (SIXTEEN_ZEROS, 0) => k += 16,
                (run, 0) => *empty_bands = (1 << run) + bits.take(run) as u32,
                (run, magnitude) => {
                    self.set(k + run, bits.take_signed(magnitude))?;
                    k += run + 1;
                }
            }
        }
        *empty_bands = empty_bands.saturating_sub(1);
        Some(())
    }

    #[inline(always)]
    fn refine(&mut self, bits: &mut Bits, codes: &Codes, empty_bands: &mut u32) -> Option<()> {
        let mut ahead = band_mask(self.scan.band);
        while *empty_bands == 0 && ahead != 0 {
            let (run, magnitude) = codes.read(bits)?;
            if magnitude == 0 && run != SIXTEEN_ZEROS {
                *empty_bands = (1 << run) + bits.take(run) as u32;
                break;
            }
            let value = bits.take_signed(magnitude.min(1));
            // The run counts only zeros. Each other coefficient on the way has a correction bit.
            let zeros =
                (0..run).fold(ahead & !*self.nonzero, |rest, _| rest & rest.wrapping_sub(1));
            let passed = ahead & (zeros ^ zeros.wrapping_sub(1));
            self.correct(bits, passed);
            ahead &= !passed;
            if value != 0 {
                self.set(zeros.trailing_zeros(), value)?;
            }
        }
        if *empty_bands > 0 {
            bits.refill();
            self.correct(bits, ahead);
            *empty_bands -= 1;
        }
        Some(())
    }

    /// Reads the next bit of each coefficient in `range` that is not zero. 24 bits are available.
    #[inline(always)]
    fn correct(&mut self, bits: &mut Bits, range: u64) {
        let corrected = range & *self.nonzero;
        if corrected & self.kept == 0 {
            let mut count = corrected.count_ones();
            if count > 24 {
                bits.refill();
                bits.skip(count - 24);
                bits.refill();
                count = 24;
            }
            return bits.skip(count);
        }
        for k in set_bits(corrected) {
            bits.refill();
            let value = &mut self.values[usize::from(self.places[k])];
            *value = value.wrapping_add(value.signum() * (bits.take(1) << self.scan.shift) as i16);
        }
    }
}
