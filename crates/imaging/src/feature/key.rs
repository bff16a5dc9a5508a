//! The key of the search index: a box around the points of some images.

use super::bounds::Bounds;
use super::query::{DIMENSIONS, axes};
use super::{Features, Kind};
use crate::Result;
use crate::layout::{Reader, Stored, malformed};

/// Steps to a unit of a coordinate.
const SCALE: f64 = 32_000.0;

/// How far a coordinate may be from its rounded value, with room for other machines' rounding.
const SLACK: f64 = 0.51;

/// What a step along each axis counts for when keys are grouped. The cells are many and move
/// together, and texture is the one feature that colour says nothing about.
const IMPORTANCE: [f32; 4] = [4.0, 1.0, 0.25, 1.5];

/// The forms of a stored key.
const EMPTY: u8 = 0;
const POINT: u8 = 1;
const BOX: u8 = 2;

#[derive(Clone, Debug, PartialEq)]
pub struct Key {
    low: [i16; DIMENSIONS],
    high: [i16; DIMENSIONS],
}

impl Key {
    /// For an image that cannot be decoded now, and so is looked at in every search.
    pub const ANYTHING: Self = Self { low: [i16::MIN; _], high: [i16::MAX; _] };

    pub fn of(features: &Features) -> Self {
        let mut point = [0.0; DIMENSIONS];
        Kind::ALL.into_iter().for_each(|kind| features.locate(kind, &mut point));
        let rounded = point.map(|coordinate| (coordinate * SCALE).round() as i16);
        Self { low: rounded, high: rounded }
    }

    pub fn is_empty(&self) -> bool {
        self.low[0] > self.high[0]
    }

    /// The coordinate within the box that is nearest to this one.
    pub(super) fn clamp(&self, axis: usize, coordinate: f64) -> f64 {
        let (low, high) = (f64::from(self.low[axis]) - SLACK, f64::from(self.high[axis]) + SLACK);
        coordinate.max(low * (1.0 / SCALE)).min(high * (1.0 / SCALE))
    }
}

impl Bounds for Key {
    /// Also for an image that has no score.
    const NOTHING: Self = Self { low: [i16::MAX; _], high: [i16::MIN; _] };
    const SPLIT_AXES: usize = DIMENSIONS;

    fn union(&self, other: &Self) -> Self {
        Self {
            low: std::array::from_fn(|axis| self.low[axis].min(other.low[axis])),
            high: std::array::from_fn(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    fn margin(&self) -> f32 {
        let sides = |kind| {
            let pairs = self.low[axes(kind)].iter().zip(&self.high[axes(kind)]);
            pairs.map(|(&low, &high)| (i32::from(high) - i32::from(low)).max(0)).sum::<i32>() as f32
        };
        Kind::ALL.into_iter().zip(IMPORTANCE).map(|(kind, weight)| weight * sides(kind)).sum()
    }

    fn middle(&self, axis: usize) -> i32 {
        i32::from(self.low[axis]) + i32::from(self.high[axis])
    }
}

impl Stored for Key {
    fn write(&self, bytes: &mut Vec<u8>) {
        let form = match self.low == self.high {
            _ if self.is_empty() => EMPTY,
            true => POINT,
            false => BOX,
        };
        bytes.push(form);
        for corner in [self.low, self.high].into_iter().take(form.into()) {
            bytes.extend(corner.map(i16::to_le_bytes).as_flattened());
        }
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let form = reader.byte()?;
        let mut corner = || {
            let pairs = &reader.take(2 * DIMENSIONS)?.as_chunks().0[..DIMENSIONS];
            Ok(std::array::from_fn(|axis| i16::from_le_bytes(pairs[axis])))
        };
        match form {
            EMPTY => Ok(Self::NOTHING),
            POINT => corner().map(|point| Self { low: point, high: point }),
            BOX => Ok(Self { low: corner()?, high: corner()? }),
            _ => Err(malformed("The index key has no known form.")),
        }
    }
}
