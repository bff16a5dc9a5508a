//! The key of the search index: a box around the points of some images.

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
    /// For an image that has no score.
    pub const NOTHING: Self = Self { low: [i16::MAX; _], high: [i16::MIN; _] };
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

    pub fn union(&self, other: &Self) -> Self {
        Self {
            low: std::array::from_fn(|axis| self.low[axis].min(other.low[axis])),
            high: std::array::from_fn(|axis| self.high[axis].max(other.high[axis])),
        }
    }

    /// The weighted sum of the sides. A volume would mean little in so many dimensions.
    fn margin(&self) -> f32 {
        let sides = |kind| {
            let pairs = self.low[axes(kind)].iter().zip(&self.high[axes(kind)]);
            pairs.map(|(&low, &high)| (i32::from(high) - i32::from(low)).max(0)).sum::<i32>() as f32
        };
        Kind::ALL.into_iter().zip(IMPORTANCE).map(|(kind, weight)| weight * sides(kind)).sum()
    }

    /// The cost of putting another key under this one: its growth, and a little for its size.
    pub fn penalty(&self, added: &Self) -> f32 {
        let (before, after) = (self.margin(), self.union(added).margin());
        (after - before).max(0.0) + after / 8.0
    }

    /// Divides two or more keys into two groups, as positions. Of the orders along each axis and
    /// the cuts that leave each group a third, it takes the one with the least margins.
    pub fn split(keys: &[Self]) -> [Vec<usize>; 2] {
        let count = keys.len();
        let (mut order, mut best): (Vec<usize>, _) =
            ((0..count).collect(), (f32::INFINITY, 0, Vec::new()));
        for axis in 0..DIMENSIONS {
            order.sort_by_key(|&n| i32::from(keys[n].low[axis]) + i32::from(keys[n].high[axis]));
            let grow = |so_far: &mut Self, &n: &usize| {
                *so_far = so_far.union(&keys[n]);
                Some(so_far.margin())
            };
            let before: Vec<_> = order.iter().scan(Self::NOTHING, grow).collect();
            let after: Vec<_> = order.iter().rev().scan(Self::NOTHING, grow).collect();
            for cut in count.div_ceil(3)..=count - count.div_ceil(3) {
                let rest = count - cut;
                // The last term halves a page of equal keys.
                let cost = before[cut - 1] * cut as f32
                    + after[rest - 1] * rest as f32
                    + cut.abs_diff(rest) as f32;
                if cost < best.0 {
                    best = (cost, cut, order.clone());
                }
            }
        }
        let (_, cut, mut first) = best;
        let second = first.split_off(cut);
        [first, second]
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
