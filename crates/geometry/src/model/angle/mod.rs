//! Angles and directions (clause 11).
//!
//! The standard keeps an angle as a double in radians, in which no round number of degrees is
//! exact. So that 10° + 20° is 30° and 29° reads back as 29, every whole number of
//! microarcseconds has one fixed value in radians. Conversions and arithmetic recognise such a
//! value and work on the whole number.

mod direction;
mod sexagesimal;

use std::f64::consts::PI;

pub use direction::{Direction, MAX_DIRECTION_STRING, Notation, Pole};
pub use sexagesimal::{MAX_ANGLE_STRING, Sexagesimal};

use crate::{Condition, Error, Result, Xy};

const MICROS_IN_HALF_TURN: f64 = 180.0 * 3600.0 * 1e6;

/// Past this count, neighbouring microarcseconds might share a value in radians.
const MAX_MICROS: f64 = 1e15;

/// A finite number of radians, of either sign and never negative zero.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Angle(f64);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Radians,
    Degrees,
    Gradians,
}

impl Unit {
    pub fn from_letter(letter: &str) -> Result<Self> {
        match letter.trim() {
            "R" | "r" => Ok(Self::Radians),
            "D" | "d" => Ok(Self::Degrees),
            "G" | "g" => Ok(Self::Gradians),
            other => Err(invalid(format!("\"{other}\" is not a unit of angles."))
                .with_hint("Use 'R' for radians, 'D' for degrees or 'G' for gradians.")),
        }
    }

    fn half_turn(self) -> f64 {
        match self {
            Self::Radians => PI,
            Self::Degrees => 180.0,
            Self::Gradians => 200.0,
        }
    }
}

impl Angle {
    const ZERO: Self = Self(0.0);
    const QUARTER_TURN: Self = Self(PI / 2.0);
    const HALF_TURN: Self = Self(PI);
    const FULL_TURN: Self = Self(PI * 2.0);

    pub fn new(unit: Unit, value: f64) -> Result<Self> {
        if !value.is_finite() {
            return Err(invalid(format!("An angle cannot be {value}.")));
        }
        if unit == Unit::Radians {
            return Ok(Self(value + 0.0));
        }
        let micros_in_unit = MICROS_IN_HALF_TURN / unit.half_turn();
        let micros = (value * micros_in_unit).round();
        Ok(match micros.abs() < MAX_MICROS && micros / micros_in_unit == value {
            true => Self::from_micros(micros),
            false => Self(value / unit.half_turn() * PI + 0.0),
        })
    }

    /// The lesser angle between two vectors, each given by its ends.
    pub fn between(a: [Xy; 2], b: [Xy; 2]) -> Result<Self> {
        let (a, b) = (heading(a)?, heading(b)?);
        Ok(Self(a.cross(b).abs().atan2(a.dot(b))))
    }

    pub fn radians(self) -> f64 {
        self.0
    }

    /// The value in a unit: the number that it was made from, if that had at most 15 digits.
    pub fn in_unit(self, unit: Unit) -> Result<f64> {
        if unit == Unit::Radians {
            return Ok(self.0);
        }
        let value = match self.micros() {
            Some(micros) => micros / (MICROS_IN_HALF_TURN / unit.half_turn()),
            None => finite(self.0 / PI * unit.half_turn())?,
        };
        let short = format!("{value:.14e}").parse().unwrap_or(value);
        Ok(if Self::new(unit, short) == Ok(self) { short } else { value })
    }

    pub fn plus(self, other: Self) -> Result<Self> {
        finite(self.0 + other.0).map(|_| self.sum(other))
    }

    pub fn negated(self) -> Self {
        Self(0.0 - self.0)
    }

    pub fn times(self, factor: f64) -> Result<Self> {
        self.scaled(factor, |value| value * factor)
    }

    pub fn divided_by(self, divisor: f64) -> Result<Self> {
        if divisor == 0.0 {
            return Err(Error::new(Condition::DivisionByZero, "An angle is divided by zero."));
        }
        self.scaled(divisor, |value| value / divisor)
    }

    fn scaled(self, operand: f64, scale: impl Fn(f64) -> f64) -> Result<Self> {
        if !operand.is_finite() {
            return Err(invalid(format!("An angle cannot be scaled by {operand}.")));
        }
        match self.micros().map(&scale) {
            Some(micros) if micros.fract() == 0.0 => Ok(Self::from_micros(micros)),
            _ => Ok(Self(finite(scale(self.0))? + 0.0)),
        }
    }

    /// The sum, which the caller knows to be finite.
    fn sum(self, other: Self) -> Self {
        match (self.micros(), other.micros()) {
            (Some(a), Some(b)) => Self::from_micros(a + b),
            _ => Self(self.0 + other.0),
        }
    }

    fn difference(self, other: Self) -> Self {
        self.sum(other.negated())
    }

    /// The same rotation, from zero up to but not including a full turn.
    fn normalized(self) -> Self {
        let turned = match self.micros() {
            Some(micros) => Self::from_micros(micros.rem_euclid(2.0 * MICROS_IN_HALF_TURN)),
            None => Self(self.0.rem_euclid(Self::FULL_TURN.0) + 0.0),
        };
        if turned < Self::FULL_TURN { turned } else { Self::ZERO }
    }

    fn from_micros(micros: f64) -> Self {
        Self(micros / MICROS_IN_HALF_TURN * PI + 0.0)
    }

    fn micros(self) -> Option<f64> {
        let micros = (self.0 / PI * MICROS_IN_HALF_TURN).round();
        (micros.abs() < MAX_MICROS && Self::from_micros(micros) == self).then_some(micros)
    }
}

/// The vector between two points, scaled by a power of two so that its products stay in range.
fn heading([from, to]: [Xy; 2]) -> Result<Xy> {
    if from == to {
        let detail = format!("Both points are at ({} {}).", from.x, from.y);
        return Err(Error::new(Condition::EqualPoints, detail));
    }
    let size = |vector: Xy| vector.x.abs().max(vector.y.abs());
    let vector = if size(to - from).is_finite() { to - from } else { to * 0.5 - from * 0.5 };
    let root = 2f64.powi(-(size(vector).log2() / 2.0) as i32);
    Ok(vector * root * root)
}

fn finite(value: f64) -> Result<f64> {
    match value.is_finite() {
        true => Ok(value),
        false => Err(Error::new(Condition::OutOfRange, "The angle does not fit a double.")),
    }
}

fn invalid(detail: impl Into<String>) -> Error {
    Error::new(Condition::InvalidArgument, detail)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn degrees(value: f64) -> Angle {
        Angle::new(Unit::Degrees, value).unwrap()
    }

    #[test]
    fn decimal_numbers_read_back_unchanged() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let digits = random.i64(-999_999_999_999_999..=999_999_999_999_999);
            let short = digits / 10_i64.pow(random.u32(0..15));
            let value: f64 = format!("{short}e-{}", random.u32(0..20)).parse().unwrap();
            for unit in [Unit::Degrees, Unit::Gradians] {
                assert_eq!(Angle::new(unit, value).unwrap().in_unit(unit), Ok(value));
            }
        }
    }

    #[test]
    fn arithmetic_on_round_degrees_is_exact() {
        for (a, b) in (0..360).flat_map(|a| (1..90).map(move |b| (f64::from(a), f64::from(b)))) {
            assert_eq!(degrees(a).plus(degrees(b / 10.0)), Ok(degrees((a * 10.0 + b) / 10.0)));
            assert_eq!(degrees(a).times(b), Ok(degrees(a * b)));
            assert_eq!(degrees(a * b).divided_by(b), Ok(degrees(a)));
        }
    }

    #[test]
    fn a_right_angle_is_found_at_any_magnitude() {
        for size in [5e-324, 1e-200, 3.0, 1e200, f64::MAX] {
            let rising = [Xy::new(-size, -size), Xy::new(size, size)];
            let falling = [Xy::new(-size, size), Xy::new(size, -size)];
            assert_eq!(Angle::between(rising, falling), Ok(degrees(90.0)));
        }
    }
}
