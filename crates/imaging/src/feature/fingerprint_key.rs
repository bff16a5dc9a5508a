//! The key of the index on fingerprints: the box around some of them.

use super::bounds::Bounds;
use super::fingerprint::{Fingerprint, LENGTH, VIEWS};
use crate::Result;
use crate::layout::{Reader, Stored};

#[derive(Clone, Debug, PartialEq)]
pub struct FingerprintKey {
    low: Fingerprint,
    high: Fingerprint,
}

impl FingerprintKey {
    pub fn of(fingerprint: Fingerprint) -> Self {
        Self { low: fingerprint, high: fingerprint }
    }

    /// No fingerprint in the box is nearer. For a box around one, it is that one's distance.
    pub fn lower_bound(&self, wanted: &Fingerprint) -> f64 {
        let nearest = |axis: usize| wanted.0[axis].max(self.low.0[axis]).min(self.high.0[axis]);
        wanted.distance(&Fingerprint(std::array::from_fn(nearest)))
    }
}

impl Bounds for FingerprintKey {
    const NOTHING: Self =
        Self { low: Fingerprint([i8::MAX; LENGTH]), high: Fingerprint([i8::MIN; LENGTH]) };

    /// Pictures differ most in their lowest frequencies.
    const SPLIT_AXES: usize = 12 * VIEWS;

    fn union(&self, other: &Self) -> Self {
        Self {
            low: Fingerprint(std::array::from_fn(|axis| self.low.0[axis].min(other.low.0[axis]))),
            high: Fingerprint(std::array::from_fn(|axis| {
                self.high.0[axis].max(other.high.0[axis])
            })),
        }
    }

    /// Only the axes that pages are split along count. Along the others every box soon spans all.
    fn margin(&self) -> f32 {
        let sides = self.low.0.iter().zip(&self.high.0).take(Self::SPLIT_AXES);
        sides.map(|(&low, &high)| (i32::from(high) - i32::from(low)).max(0)).sum::<i32>() as f32
    }

    fn middle(&self, axis: usize) -> i32 {
        i32::from(self.low.0[axis]) + i32::from(self.high.0[axis])
    }
}

/// A box around one fingerprint is stored as that fingerprint.
impl Stored for FingerprintKey {
    fn write(&self, bytes: &mut Vec<u8>) {
        self.low.write(bytes);
        if self.high != self.low {
            self.high.write(bytes);
        }
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let low = Fingerprint::read(reader)?;
        Ok(Self { low, high: if reader.0.is_empty() { low } else { Fingerprint::read(reader)? } })
    }
}
