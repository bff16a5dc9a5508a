//! Points in space with weights, moved and scaled so that no sum of them overflows.

use std::ops::{Add, Mul, Sub};

use crate::{Condition, Coord, Error, Result, memory};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Vector(pub [f64; 3]);

impl Vector {
    #[inline]
    pub fn dot(self, Self([x, y, z]): Self) -> f64 {
        self.0[0] * x + self.0[1] * y + self.0[2] * z
    }

    #[inline]
    pub fn square(self) -> f64 {
        self.dot(self)
    }

    #[inline]
    pub fn length(self) -> f64 {
        self.square().sqrt()
    }

    #[inline]
    fn zip(self, other: Self, combine: impl Fn(f64, f64) -> f64) -> Self {
        let ([a, b, c], [d, e, f]) = (self.0, other.0);
        Self([combine(a, d), combine(b, e), combine(c, f)])
    }
}

/// An unknown Z counts as 0.
impl From<Coord> for Vector {
    #[inline]
    fn from(Coord { x, y, z, .. }: Coord) -> Self {
        Self([x, y, if z.is_nan() { 0.0 } else { z }])
    }
}

impl Add for Vector {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.zip(other, f64::add)
    }
}

impl Sub for Vector {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self.zip(other, f64::sub)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;

    #[inline]
    fn mul(self, factor: f64) -> Self {
        Self(self.0.map(|ordinate| ordinate * factor))
    }
}

pub(super) struct WeightedPoints {
    /// Around the origin, and under 2 in each ordinate.
    pub places: Vec<Vector>,
    /// At most 1.
    pub weights: Vec<f64>,
    /// A place stands for `origin + place * scale`. The scale is a power of two.
    pub origin: Vector,
    pub scale: f64,
}

impl WeightedPoints {
    /// M is the weight. `count` is how many points to expect.
    pub fn new(points: impl Iterator<Item = Coord>, count: usize) -> Result<Self> {
        let (mut places, mut weights) =
            (memory::with_capacity(count), memory::with_capacity(count));
        for point in points {
            places.push(Vector::from(point));
            weights.push(point.m);
        }
        if let Some(weight) = weights.iter().find(|weight| !(0.0..=f64::MAX).contains(*weight)) {
            return Err(Error::new(Condition::InvalidArgument, format!("A point has M {weight}."))
                .with_hint(
                    "M is the point's weight. Make it positive, or drop it with ST_Force2D.",
                ));
        }
        let heaviest = weights.iter().copied().fold(0.0, f64::max);
        if heaviest == 0.0 && !weights.is_empty() {
            return Err(Error::new(Condition::InvalidArgument, "Every point has M 0.").with_hint(
                "M is the point's weight. Make it positive, or drop it with ST_Force2D.",
            ));
        }
        weights.iter_mut().for_each(|weight| *weight /= heaviest);
        let first = places.first().copied().unwrap_or_default();
        let widen = |(low, high): (Vector, Vector), place: &Vector| {
            (low.zip(*place, f64::min), high.zip(*place, f64::max))
        };
        let (low, high) = places.iter().fold((first, first), widen);
        let (low, high) = (low * 0.5, high * 0.5);
        let reach = (high - low).0.into_iter().fold(f64::MIN_POSITIVE, f64::max);
        let (origin, scale) = (low + high, f64::from_bits(reach.to_bits() >> 52 << 52));
        places.iter_mut().for_each(|place| *place = (*place - origin) * scale.recip());
        Ok(Self { places, weights, origin, scale })
    }

    pub fn iter(&self) -> impl Iterator<Item = (Vector, f64)> {
        self.places.iter().copied().zip(self.weights.iter().copied())
    }
}
