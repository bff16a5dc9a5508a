//! Spheres and ellipsoids that the caller names, and the routines that PostGIS has for them.

use std::str::FromStr;

use super::Spheroid;
use super::spheroid::{Course, wrapped};
use crate::model::Part;
use crate::model::linearize::straightened;
use crate::{Condition, Coord, Error, Geometry, Result, Xy, interrupt};

/// The size and shape of an ellipsoid, and the unit of its coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipsoid {
    pub equatorial_radius: f64,
    pub flattening: f64,
    pub degrees_per_unit: f64,
}

impl Ellipsoid {
    pub const WGS84: Self = Self {
        equatorial_radius: 6_378_137.0,
        flattening: 1.0 / 298.257_223_563,
        degrees_per_unit: 1.0,
    };

    /// The sphere of this radius, or else of the mean of the three semi-axes.
    pub fn sphere(self, radius: Option<f64>) -> Self {
        let mean = self.equatorial_radius * (1.0 - self.flattening / 3.0);
        Self { equatorial_radius: radius.unwrap_or(mean), flattening: 0.0, ..self }
    }

    pub fn spheroid(self) -> Result<Spheroid> {
        let Self { equatorial_radius: radius, flattening, degrees_per_unit } = self;
        let has_size = (1e-100..=1e100).contains(&radius);
        let spheroid = has_size.then(|| Spheroid::new(radius, flattening, degrees_per_unit));
        spheroid.flatten().ok_or_else(|| {
            let detail = format!("The radius is {radius:?}, and the flattening {flattening:?}.");
            let most = Spheroid::MAX_FLATTENING;
            Error::new(Condition::InvalidArgument, detail)
                .with_hint(format!("Give a positive radius, and a flattening from 0 to {most}."))
        })
    }
}

/// Such as `SPHEROID["WGS 84",6378137,298.257223563]`. An inverse flattening of 0 means a sphere.
impl FromStr for Ellipsoid {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let read = || {
            let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
            let (keyword, rest) = text.strip_suffix([']', ')'])?.split_once(['[', '('])?;
            let is_named = |word: &&str| keyword.trim_end().eq_ignore_ascii_case(word);
            ["SPHEROID", "ELLIPSOID"].into_iter().find(is_named)?;
            let (_name, rest) = rest.trim_start().strip_prefix('"')?.split_once('"')?;
            // An authority's code may follow the two numbers.
            let mut numbers = rest.trim_start().strip_prefix(',')?.split(',');
            let mut number = || numbers.next()?.trim().parse::<f64>().ok();
            let (equatorial_radius, inverse) = (number()?, number()?);
            let flattening = if inverse == 0.0 { 0.0 } else { inverse.recip() };
            let is_complete = numbers.next().is_none_or(|more| more.contains(['[', '(']));
            is_complete.then_some(Self { equatorial_radius, flattening, degrees_per_unit: 1.0 })
        };
        read().ok_or_else(|| {
            Error::new(Condition::InvalidText, "The text does not describe a spheroid.")
                .with_hint("Write its radius and inverse flattening: SPHEROID[\"WGS 84\",6378137,298.257223563].")
        })
    }
}

impl Spheroid {
    /// The coordinates reached along a geodesic. The azimuth is in radians, clockwise from north.
    pub fn project(&self, from: Xy, metres: f64, azimuth: f64) -> Result<Xy> {
        let course = Course { length: metres, azimuth: azimuth.to_degrees() };
        let position = self.position(from)?;
        let reached = || self.travel(position, course).0 * self.degrees_per_unit.recip();
        Ok(if metres == 0.0 { from } else { reached() })
    }

    /// As [`Self::distance`], by a short formula where the spheroid is a sphere.
    pub fn quick_distance(&self, from: Xy, to: Xy) -> f64 {
        if self.axis_ratio() != 1.0 {
            return self.distance(from, to);
        }
        let turn = wrapped(wrapped(to.x) - wrapped(from.x));
        let halves = [turn, to.y - from.y, to.y + from.y].map(|angle| angle.to_radians() / 2.0);
        let [(sin_turn, cos_turn), (sin_rise, cos_rise), (sin_mean, cos_mean)] =
            halves.map(f64::sin_cos);
        // The sine and cosine of half the angle, neither of which loses digits at any distance.
        let sine = Xy::new(sin_rise * cos_turn, cos_mean * sin_turn).length();
        let cosine = Xy::new(cos_rise * cos_turn, sin_mean * sin_turn).length();
        2.0 * self.radius() * sine.atan2(cosine)
    }

    /// The length of all curves and rings, with each segment's rise in Z if `climbs` is set.
    pub fn outline_length(&self, geometry: &Geometry, climbs: bool) -> Result<f64> {
        if !(climbs && geometry.dims.z) {
            return Ok(
                super::length(self, &geometry.shape)? + super::perimeter(self, &geometry.shape)?
            );
        }
        let straight = straightened(geometry)?;
        let lines = straight.shape.parts().flat_map(Part::curves);
        let leg = |ends: &[Coord]| {
            interrupt::check();
            let level = self.distance(self.position(ends[0].xy())?, self.position(ends[1].xy())?);
            Ok(level.hypot((ends[1].z - ends[0].z).abs().max(0.0)))
        };
        lines
            .flat_map(|line| line.own_coords().windows(2))
            .try_fold(0.0, |sum, ends| leg(ends).map(|length: f64| sum + length))
    }
}
