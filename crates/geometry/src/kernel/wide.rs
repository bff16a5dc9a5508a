//! Arithmetic with about twice the precision of a double.

use std::ops::{Add, Mul, Neg};

use crate::Xy;

/// The power of two that brings a positive number to between 1 and 2.
pub fn reciprocal_power_of_two(number: f64) -> f64 {
    1.0 / f64::from_bits(number.to_bits() & f64::INFINITY.to_bits()).max(f64::MIN_POSITIVE)
}

/// A number held as the sum of two doubles.
#[derive(Clone, Copy)]
pub struct Wide {
    pub high: f64,
    low: f64,
}

impl Wide {
    pub fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self { high, low: (a - (high - from_b)) + (b - from_b) }
    }

    pub fn scaled(self, power_of_two: f64) -> Self {
        Self { high: self.high * power_of_two, low: self.low * power_of_two }
    }

    pub fn abs(self) -> Self {
        self.scaled(self.high.signum())
    }

    /// A quotient halfway between two doubles always goes up, whichever way its last bits erred.
    pub fn rounded_quotient(self, divisor: Self) -> f64 {
        const NUDGE: f64 = f64::EPSILON / (1 << 30) as f64;
        let estimate = self.high / divisor.high;
        let rest = (self + -(divisor * estimate.into())).high / divisor.high;
        estimate + (rest + NUDGE * estimate.abs())
    }
}

impl From<f64> for Wide {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Neg for Wide {
    type Output = Self;

    fn neg(self) -> Self {
        self.scaled(-1.0)
    }
}

impl Add for Wide {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let Self { high, low } = Self::sum(self.high, other.high);
        Self::sum(high, low + (self.low + other.low))
    }
}

impl Mul for Wide {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let high = self.high * other.high;
        let lost = self.high.mul_add(other.high, -high);
        Self { high, low: lost + (self.high * other.low + self.low * other.high) }
    }
}

/// The cross product of the vectors from `origin` to `a` and to `b`, times a power of two that keeps
/// it in range. It keeps its digits where the three are nearly in line.
pub fn cross(origin: Xy, a: Xy, b: Xy, scale: f64) -> f64 {
    let [ax, ay] = [Wide::sum(a.x, -origin.x), Wide::sum(a.y, -origin.y)].map(|d| d.scaled(scale));
    (ax * Wide::sum(b.y, -origin.y) + -(ay * Wide::sum(b.x, -origin.x))).high
}
