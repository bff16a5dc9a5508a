//! The well-known text of angles and directions (clauses 11.1.2 and 11.2.2).

use std::fmt;
use std::str::FromStr;

use super::number;
use crate::model::angle::{Angle, Direction, Pole, Unit};
use crate::{Condition, Error, Result};

/// The longest text that is written: ST_MaxAngleAsText and ST_MaxDirectionAsText.
pub const MAX_TEXT: usize = 42;

const UNITS: [(&str, Unit); 3] =
    [("RADIANS", Unit::Radians), ("DEGREES", Unit::Degrees), ("GRADIANS", Unit::Gradians)];

/// In degrees where that is shorter and reads back to the same bits, or else in radians.
impl fmt::Display for Angle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let radians = shortest(self.radians());
        let degrees = self.in_unit(Unit::Degrees).ok();
        let exact = degrees.filter(|degrees| Self::new(Unit::Degrees, *degrees) == Ok(*self));
        match exact.map(shortest) {
            Some(degrees) if degrees.len() < radians.len() => write!(f, "ANGLE DEGREES({degrees})"),
            _ => write!(f, "ANGLE RADIANS({radians})"),
        }
    }
}

impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DIRECTION(N {})", shortest(self.north_azimuth().radians()))
    }
}

impl FromStr for Angle {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let in_unit = |(name, unit)| Some((unit, number_after(&["ANGLE", name, "("], text)?));
        let (unit, value) = UNITS.into_iter().find_map(in_unit).ok_or_else(|| {
            malformed(text, "ANGLE DEGREES(12.5), or the same with GRADIANS or RADIANS")
        })?;
        Self::new(unit, value)
    }
}

impl FromStr for Direction {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let radians = number_after(&["DIRECTION", "(", "N"], text)
            .ok_or_else(|| malformed(text, "DIRECTION(N 1.5), with the azimuth in radians"))?;
        Self::from_azimuth(Pole::North, Angle::new(Unit::Radians, radians)?)
    }
}

/// The finite number between these words and a closing parenthesis.
fn number_after(words: &[&str], text: &str) -> Option<f64> {
    let rest = words.iter().try_fold(text.trim_start_matches('\u{feff}'), |rest, word| {
        let (found, rest) = rest.trim_start().split_at_checked(word.len())?;
        found.eq_ignore_ascii_case(word).then_some(rest)
    })?;
    let number: f64 = rest.trim_end().strip_suffix(')')?.trim().parse().ok()?;
    number.is_finite().then_some(number)
}

fn shortest(number: f64) -> String {
    let mut digits = String::new();
    number::push(&mut digits, number);
    digits
}

fn malformed(text: &str, form: &str) -> Error {
    Error::new(Condition::InvalidText, format!("\"{text:.100}\" does not have the expected form."))
        .with_hint(format!("Write {form}."))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_angle_reads_back_from_its_text() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            let any_double = Angle::new(Unit::Radians, f64::from_bits(random.u64(..)));
            let surveyed = Angle::new(Unit::Degrees, f64::from(random.i32(..)) / 1000.0);
            for angle in [any_double, surveyed].into_iter().flatten() {
                let text = angle.to_string();
                assert!(text.len() <= MAX_TEXT);
                assert_eq!(text.parse(), Ok(angle));
            }
        }
    }
}
