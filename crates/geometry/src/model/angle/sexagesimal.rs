//! Degrees, minutes and seconds (clauses 11.1.2 and 11.1.5 to 11.1.8).

use super::{Angle, Unit, invalid};
use crate::Result;

/// The longest string of degrees, minutes and seconds: ST_MaxAngleString.
pub const MAX_ANGLE_STRING: usize = 320;

/// Seconds are counted in steps of this many decimal places.
const PLACES: usize = 15;
const SECOND: u64 = 10_u64.pow(PLACES as u32);
const MINUTE: u64 = 60 * SECOND;
const DEGREE: u64 = 60 * MINUTE;

/// An angle taken apart. The sign belongs to the whole.
#[derive(Clone, Copy, Debug)]
pub struct Sexagesimal {
    is_negative: bool,
    whole_degrees: f64,
    /// What is left of a degree, in steps.
    rest: u64,
}

impl Sexagesimal {
    pub fn of(angle: Angle) -> Result<Self> {
        let degrees = angle.in_unit(Unit::Degrees)?.abs();
        // Digits below the precision of the double are noise, and would turn 34′ into 33′ 59.99″.
        let noise = degrees * DEGREE as f64 * 2e-15;
        let step = 10_u64.pow((noise.log10().ceil() as u32).min(PLACES as u32));
        let rest = (degrees.fract() * (DEGREE / step) as f64).round() as u64 * step;
        let is_negative = angle.radians() < 0.0;
        Ok(Self { is_negative, whole_degrees: degrees.trunc(), rest }.carried())
    }

    pub fn degrees(&self) -> f64 {
        if self.is_negative { -self.whole_degrees } else { self.whole_degrees }
    }

    pub fn minutes(&self) -> i32 {
        (self.rest / MINUTE) as i32
    }

    pub fn seconds(&self) -> f64 {
        // Dividing would round twice.
        format!("{}e-{PLACES}", self.rest % MINUTE).parse().unwrap_or_default()
    }

    /// As `-12 04 56.79`, with halves rounded away from zero.
    pub fn format(&self, places: i32) -> Result<String> {
        let places = usize::try_from(places)
            .map_err(|_| invalid(format!("The number of decimal places is {places}.")))?;
        let step = 10_u64.pow(PLACES.saturating_sub(places) as u32);
        let rounded = Self { rest: (self.rest + step / 2) / step * step, ..*self }.carried();
        let Self { is_negative, whole_degrees, rest } = rounded;
        let sign = if is_negative && (whole_degrees > 0.0 || rest > 0) { "-" } else { "" };
        let (minutes, seconds) = (rounded.minutes(), rest % MINUTE / SECOND);
        let text = format!("{sign}{whole_degrees} {minutes:02} {seconds:02}");
        let fraction = format!("{:0PLACES$}", rest % SECOND);
        Ok(match places.min(MAX_ANGLE_STRING - text.len() - 1) {
            0 => text,
            places => format!("{text}.{fraction:0<places$.places$}"),
        })
    }

    fn carried(self) -> Self {
        let whole_degrees = self.whole_degrees + (self.rest / DEGREE) as f64;
        Self { whole_degrees, rest: self.rest % DEGREE, ..self }
    }
}

impl Angle {
    /// Minutes and seconds take the sign of the degrees, which may be negative zero.
    pub fn from_sexagesimal(degrees: f64, minutes: f64, seconds: f64) -> Result<Self> {
        for (name, value) in [("minutes", minutes), ("seconds", seconds)] {
            if !(0.0..60.0).contains(&value) {
                return Err(invalid(format!("The {name} are {value}."))
                    .with_hint("Minutes and seconds are at least 0 and less than 60."));
            }
        }
        let in_micros = |value: f64, micros_in_unit: f64| {
            let micros = (value * micros_in_unit).round();
            (micros / micros_in_unit == value).then_some(micros)
        };
        let parts =
            [in_micros(degrees.abs(), 3.6e9), in_micros(minutes, 6e7), in_micros(seconds, 1e6)];
        let size = match parts.into_iter().sum::<Option<f64>>() {
            Some(micros) => micros / 3.6e9,
            None => degrees.abs() + (minutes * 60.0 + seconds) / 3600.0,
        };
        Self::new(Unit::Degrees, size.copysign(degrees))
    }

    /// Reads `12 34 56.7` or `12° 34′ 56.7″`. Seconds, or minutes and seconds, may be left out.
    pub fn parse_sexagesimal(text: &str) -> Result<Self> {
        let separates = |c: char| c.is_whitespace() || "°º'′’\"″”:".contains(c);
        let words = text.split(separates).filter(|word| !word.is_empty()).take(4);
        let numbers: Option<Vec<f64>> = words.map(|word| word.parse().ok()).collect();
        let is_whole = |number: f64| number.fract() == 0.0;
        match numbers.as_deref() {
            Some(&[degrees]) => Self::from_sexagesimal(degrees, 0.0, 0.0),
            Some(&[degrees, minutes]) if is_whole(degrees) => {
                Self::from_sexagesimal(degrees, minutes, 0.0)
            }
            Some(&[degrees, minutes, seconds]) if is_whole(degrees) && is_whole(minutes) => {
                Self::from_sexagesimal(degrees, minutes, seconds)
            }
            _ => Err(invalid(format!("\"{text}\" is not degrees, minutes and seconds."))
                .with_hint("Separate them by spaces, as in '-12 34 56.7'.")),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn components_come_out_as_they_went_in() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..50_000 {
            let (degrees, minutes) = (f64::from(random.i32(-720..720)), random.i32(0..60));
            let scale = 10_i64.pow(random.u32(0..9));
            let seconds = random.i64(0..60 * scale) as f64 / scale as f64;
            let angle = Angle::from_sexagesimal(degrees, minutes.into(), seconds).unwrap();
            let parts = Sexagesimal::of(angle).unwrap();
            assert_eq!(
                (parts.degrees(), parts.minutes(), parts.seconds()),
                (degrees, minutes, seconds)
            );
        }
    }

    #[test]
    fn the_greatest_angle_fits_the_longest_string() {
        let parts = Sexagesimal::of(Angle::new(Unit::Degrees, -1.7e308).unwrap()).unwrap();
        assert_eq!(parts.format(i32::MAX).unwrap().len(), MAX_ANGLE_STRING);
    }
}
