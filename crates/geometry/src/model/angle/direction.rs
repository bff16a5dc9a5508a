//! Directions, and their bearings and azimuths (clause 11.2).

use super::{Angle, Sexagesimal, Unit, heading, invalid};
use crate::{Result, Xy};

/// The longest bearing or azimuth: ST_MaxDirectionString.
pub const MAX_DIRECTION_STRING: usize = 64;

/// An angle clockwise from north, from zero up to but not including a full turn.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Direction(Angle);

/// Where a bearing or an azimuth is measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pole {
    North,
    South,
}

/// How the angle of a bearing or an azimuth is written.
#[derive(Clone, Copy, Debug)]
pub enum Notation {
    Radians,
    Degrees,
    Sexagesimal,
}

impl Pole {
    pub fn from_letter(letter: &str) -> Result<Self> {
        match letter.trim() {
            "N" => Ok(Self::North),
            "S" => Ok(Self::South),
            other => Err(invalid(format!("\"{other}\" is neither 'N' nor 'S'."))),
        }
    }

    fn letter(self) -> char {
        if self == Self::North { 'N' } else { 'S' }
    }

    fn azimuth(self) -> Angle {
        if self == Self::North { Angle::ZERO } else { Angle::HALF_TURN }
    }
}

impl Direction {
    pub fn from_azimuth(pole: Pole, azimuth: Angle) -> Result<Self> {
        if !(Angle::ZERO..Angle::FULL_TURN).contains(&azimuth) {
            return Err(invalid(format!("The azimuth is {azimuth}."))
                .with_hint("An azimuth is at least 0 and less than 360 degrees."));
        }
        Ok(Self(azimuth).turned(pole.azimuth()))
    }

    /// The direction `angle` away from a pole, towards `E` or `W`.
    pub fn from_bearing(pole: Pole, angle: Angle, side: &str) -> Result<Self> {
        if !(Angle::ZERO..=Angle::QUARTER_TURN).contains(&angle) {
            return Err(invalid(format!("The angle of the bearing is {angle}."))
                .with_hint("The angle of a bearing is from 0 to 90 degrees."));
        }
        let is_clockwise = match side.trim() {
            "E" => pole == Pole::North,
            "W" => pole == Pole::South,
            other => return Err(invalid(format!("\"{other}\" is neither 'E' nor 'W'."))),
        };
        Ok(Self(pole.azimuth()).turned(if is_clockwise { angle } else { angle.negated() }))
    }

    /// From one point to another in the plane, where north is the direction of growing Y.
    pub fn along(ends: [Xy; 2]) -> Result<Self> {
        let vector = heading(ends)?;
        Ok(Self(Angle(vector.x.atan2(vector.y)).normalized()))
    }

    pub fn north_azimuth(self) -> Angle {
        self.0
    }

    /// Turned clockwise.
    pub fn turned(self, angle: Angle) -> Self {
        Self(self.0.sum(angle).normalized())
    }

    /// The lesser of the two rotations that lead to the other direction.
    pub fn angle_to(self, other: Self) -> Angle {
        let apart = Angle(self.0.difference(other.0).0.abs());
        if apart > Angle::HALF_TURN { Angle::FULL_TURN.difference(apart) } else { apart }
    }

    /// As `S 30.0 E`.
    pub fn bearing(self, notation: Notation, places: i32) -> Result<String> {
        let (pole, angle, side) = match self.0 {
            azimuth if azimuth <= Angle::QUARTER_TURN => ('N', azimuth, 'E'),
            azimuth if azimuth <= Angle::HALF_TURN => {
                ('S', Angle::HALF_TURN.difference(azimuth), 'E')
            }
            azimuth if azimuth < Angle::HALF_TURN.sum(Angle::QUARTER_TURN) => {
                ('S', azimuth.difference(Angle::HALF_TURN), 'W')
            }
            azimuth => ('N', Angle::FULL_TURN.difference(azimuth), 'W'),
        };
        check_places(places, [6, 7, 13][notation as usize])?;
        Ok(format!("{pole} {} {side}", notation.write(angle, places)?))
    }

    /// As `N 150.0`.
    pub fn azimuth(self, pole: Pole, notation: Notation, places: i32) -> Result<String> {
        check_places(places, [4, 6, 12][notation as usize])?;
        let angle = self.turned(pole.azimuth().negated()).0;
        Ok(format!("{} {}", pole.letter(), notation.write(angle, places)?))
    }
}

impl Notation {
    fn write(self, angle: Angle, places: i32) -> Result<String> {
        match self {
            Self::Radians => Ok(rounded(angle.radians(), places as usize)),
            Self::Degrees => Ok(rounded(angle.in_unit(Unit::Degrees)?, places as usize)),
            Self::Sexagesimal => Sexagesimal::of(angle)?.format(places),
        }
    }
}

/// `other_characters` is the most that the string needs besides its decimal places.
fn check_places(places: i32, other_characters: usize) -> Result<()> {
    let most = MAX_DIRECTION_STRING - other_characters;
    match usize::try_from(places) {
        Ok(places) if places <= most => Ok(()),
        _ => Err(invalid(format!("The number of decimal places is {places}."))
            .with_hint(format!("Ask for 0 to {most}."))),
    }
}

/// Rounds the shortest decimal form, halves upwards, as a person would: 30.25 gives 30.3.
fn rounded(value: f64, places: usize) -> String {
    let text = value.to_string();
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let mut digits = format!("{whole}{fraction:0<places$.places$}");
    if fraction.as_bytes().get(places).is_some_and(|next| *next >= b'5') {
        // At most 17 of the digits are significant.
        let next_up = digits.parse::<u64>().unwrap_or_default() + 1;
        digits = format!("{next_up:0width$}", width = digits.len());
    }
    if places > 0 {
        digits.insert(digits.len() - places, '.');
    }
    digits
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_carries_and_pads() {
        assert_eq!(rounded(30.25, 1), "30.3");
        assert_eq!(rounded(99.996, 2), "100.00");
        assert_eq!(rounded(0.00005, 4), "0.0001");
        assert_eq!(rounded(0.1, 20), "0.10000000000000000000");
        assert_eq!(rounded(7.0, 0), "7");
    }

    #[test]
    fn a_bearing_reads_back_in_every_quadrant() {
        for (pole, side) in [("N", "E"), ("S", "E"), ("S", "W"), ("N", "W")] {
            for degrees in 1..90 {
                let angle = Angle::from_sexagesimal(degrees.into(), 7.0, 8.5).unwrap();
                let from = Pole::from_letter(pole).unwrap();
                let direction = Direction::from_bearing(from, angle, side).unwrap();
                let bearing = direction.bearing(Notation::Sexagesimal, 12).unwrap();
                assert_eq!(bearing, format!("{pole} {degrees} 07 08.500000000000 {side}"));
            }
        }
    }
}
