//! The exact sign of any polynomial in doubles.
//!
//! [`sign!`] evaluates an expression in floating point with a running bound on the error. Only when
//! the bound leaves the sign open, overflow and underflow included, does it use big integers.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;

use crate::Xy;

/// `sign!(|N| polynomial)` compares with zero an expression over the [`Number`] type `N`.
macro_rules! sign {
    (|$number:ident| $polynomial:expr) => {{
        let estimate = {
            type $number = $crate::model::exact::Estimate;
            $polynomial
        };
        estimate.sign().unwrap_or_else(|| {
            type $number = $crate::model::exact::Dyadic;
            $polynomial.sign()
        })
    }};
}
pub(crate) use sign;

pub trait Number: From<f64> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn difference(a: f64, b: f64) -> Self {
        Self::from(a) - Self::from(b)
    }

    /// The cross product of the vectors from `origin` to `a` and to `b`.
    fn cross(origin: Xy, a: Xy, b: Xy) -> Self {
        Self::difference(a.x, origin.x) * Self::difference(b.y, origin.y)
            - Self::difference(a.y, origin.y) * Self::difference(b.x, origin.x)
    }
}

impl Number for Estimate {}
impl Number for Dyadic {}

/// A number that lies within `error` of `value`.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub value: f64,
    pub error: f64,
}

impl Estimate {
    /// Adds the rounding of the last operation, of the error's own arithmetic, and of an underflow.
    fn rounded(value: f64, inherited: f64) -> Self {
        const UNDERFLOW: f64 = 1e-150;
        let error = (inherited + value.abs() * f64::EPSILON) * (1.0 + 8.0 * f64::EPSILON);
        Self { value, error: error + UNDERFLOW }
    }

    pub fn sign(self) -> Option<Ordering> {
        (self.value.abs() > self.error).then(|| self.value.total_cmp(&0.0))
    }
}

impl From<f64> for Estimate {
    fn from(value: f64) -> Self {
        Self { value, error: 0.0 }
    }
}

impl Add for Estimate {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self::rounded(self.value + other.value, self.error + other.error)
    }
}

impl Sub for Estimate {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + Self { value: -other.value, ..other }
    }
}

impl Mul for Estimate {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let error = self.value.abs() * other.error + (other.value.abs() + other.error) * self.error;
        Self::rounded(self.value * other.value, error)
    }
}

/// An integer times a power of two, as every double is.
pub struct Dyadic {
    digits: BigInt,
    exponent: i32,
}

impl Dyadic {
    pub fn sign(&self) -> Ordering {
        self.digits.cmp(&BigInt::ZERO)
    }

    fn digits_at(self, lower_exponent: i32) -> BigInt {
        self.digits << self.exponent.abs_diff(lower_exponent)
    }
}

impl From<f64> for Dyadic {
    fn from(value: f64) -> Self {
        let bits = value.to_bits();
        let (biased, fraction) = ((bits >> 52 & 0x7ff) as i32, (bits & ((1 << 52) - 1)) as i64);
        let magnitude = fraction | i64::from(biased > 0) << 52;
        let exponent = if magnitude == 0 { 0 } else { biased.max(1) - 1075 };
        Self { digits: if value < 0.0 { -magnitude } else { magnitude }.into(), exponent }
    }
}

impl Add for Dyadic {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let exponent = self.exponent.min(other.exponent);
        Self { digits: self.digits_at(exponent) + other.digits_at(exponent), exponent }
    }
}

impl Sub for Dyadic {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + Self { digits: -other.digits, ..other }
    }
}

impl Mul for Dyadic {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        Self { digits: self.digits * other.digits, exponent: self.exponent + other.exponent }
    }
}
