//! The ellipsoid of a geographic system, and geodesics between positions on it.

use std::f64::consts::TAU;

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};

use super::antimeridian::follow_whole_turns;
use crate::model::Segment;
use crate::{Condition, Curve, Error, Result, Xy, interrupt, limits};

/// Rounding in other tools leaves latitudes this many degrees past a pole.
pub(super) const POLE_SLACK: f64 = 1e-6;

/// Longitudes up to this are kept as written. Greater ones would lose digits in sums.
pub(super) const FARTHEST_KEPT: f64 = 720.0;

/// Arcs are circular in longitude and latitude, and are followed in steps of at most this angle...
const ARC_STEP: f64 = TAU / 1024.0;
/// ...and this many degrees.
const ARC_STEP_DEGREES: f64 = 0.1;

#[derive(Clone, Debug)]
pub struct Spheroid {
    pub(super) geodesic: Geodesic,
    pub(crate) degrees_per_unit: f64,
}

/// The shortest geodesic from one position to another. Azimuths are degrees clockwise from north.
#[derive(Clone, Copy)]
pub(super) struct Course {
    pub length: f64,
    pub azimuth: f64,
}

impl Spheroid {
    /// Above this, the series that solve a geodesic are no longer good to a few millimetres.
    pub const MAX_FLATTENING: f64 = 0.1;

    pub fn new(equatorial_radius: f64, flattening: f64, degrees_per_unit: f64) -> Option<Self> {
        let geodesic = || Geodesic::new(equatorial_radius, flattening);
        let is_supported = (0.0..=Self::MAX_FLATTENING).contains(&flattening);
        is_supported.then(|| Self { geodesic: geodesic(), degrees_per_unit })
    }

    /// The sphere with the mean of its three semi-axes.
    #[must_use]
    pub fn mean_sphere(&self) -> Self {
        let radius = self.radius() * (2.0 + self.axis_ratio()) / 3.0;
        Self { geodesic: Geodesic::new(radius, 0.0), ..*self }
    }

    /// The degrees clockwise from north in which the shortest way starts, unless it has no length.
    pub fn azimuth(&self, from: Xy, to: Xy) -> Option<f64> {
        let course = self.course(from, to);
        (course.length > 0.0).then(|| course.azimuth.rem_euclid(360.0))
    }

    pub(super) fn radius(&self) -> f64 {
        self.geodesic.a
    }

    /// The polar radius over the equatorial one.
    pub(super) fn axis_ratio(&self) -> f64 {
        1.0 - self.geodesic.f
    }

    /// The radius of the sharpest bend, which is that of a meridian at the equator.
    pub(super) fn least_curvature_radius(&self) -> f64 {
        self.radius() * self.axis_ratio().powi(2)
    }

    /// Checks coordinates, and converts them to degrees.
    #[inline]
    pub fn position(&self, coordinates: Xy) -> Result<Xy> {
        let Xy { x, y } = coordinates * self.degrees_per_unit;
        if y.abs() <= 90.0 + POLE_SLACK && x.is_finite() {
            let x = if x.abs() <= FARTHEST_KEPT { x } else { wrapped(x) };
            return Ok(Xy::new(x, y.clamp(-90.0, 90.0)));
        }
        Err(off_the_spheroid(coordinates, x.abs() <= 90.0))
    }

    /// The positions along a curve.
    pub(super) fn path(&self, curve: &Curve) -> Result<Vec<Xy>> {
        let steps = |segment: &Segment| match segment {
            Segment::Straight(..) => 1,
            Segment::Circular(arc) => {
                let degrees = (arc.length() * self.degrees_per_unit).min(3600.0);
                (arc.sweep.abs() / ARC_STEP).max(degrees / ARC_STEP_DEGREES) as usize + 1
            }
        };
        let count = curve.segments().map(|segment| steps(&segment)).sum();
        limits::check_vertices(count)?;
        let mut path = Vec::with_capacity(count + 1);
        path.extend(curve.start().map(|start| self.position(start.xy())).transpose()?);
        for segment in curve.segments() {
            interrupt::check();
            let end = match segment {
                Segment::Straight(_, end) => end,
                Segment::Circular(arc) => {
                    let steps = steps(&segment);
                    for step in 1..steps {
                        let angle = arc.sweep * step as f64 / steps as f64;
                        path.push(self.position(arc.position_at(angle))?);
                    }
                    arc.end
                }
            };
            path.push(self.position(end.xy())?);
        }
        follow_whole_turns(path)
    }

    /// The length of the shortest way between two positions.
    pub fn distance(&self, from: Xy, to: Xy) -> f64 {
        self.geodesic.inverse(from.y, wrapped(from.x), to.y, wrapped(to.x))
    }

    /// Is the distance between two positions at most `metres`?
    #[inline]
    pub fn is_within(&self, from: Xy, to: Xy, metres: f64) -> bool {
        self.is_roughly_within(from, to, metres)
            .or_else(|| self.is_plainly_within(from, to, metres))
            .unwrap_or_else(|| self.distance(from, to) <= metres)
    }

    /// As [`Self::is_within`], at the cost of one cosine. `None` if the distance is within about 1%
    /// of `metres`, or the positions are far apart.
    ///
    /// A way is from the least to the greatest radius of curvature times as long as that through
    /// the same positions on a sphere of radius 1. There, the chord is no longer than the shortest
    /// way, and the way that is straight on the map no shorter.
    #[inline]
    pub fn is_roughly_within(&self, from: Xy, to: Xy, metres: f64) -> Option<bool> {
        let across = (wrapped(from.x) - wrapped(to.x)).abs();
        let [east, north] =
            [across.min(360.0 - across), (from.y - to.y).abs()].map(f64::to_radians);
        let (cosine, rounding) = (from.y.to_radians().cos(), self.radius() * 1e-12);
        // A cosine changes no more than its angle, and a sine is above the first two of its terms.
        let longest = north * north + ((cosine + north) * east).powi(2);
        let shortest = (north * north + cosine * (cosine - north).max(0.0) * east * east)
            * (1.0 - east.max(north).powi(2) / 24.0).powi(2);
        let greatest_radius = self.radius() / self.axis_ratio();
        let is_within = longest.sqrt() * greatest_radius < metres - rounding;
        let is_beyond = shortest.sqrt() * self.least_curvature_radius() > metres + rounding;
        (is_within | is_beyond).then_some(is_within)
    }

    /// Says whether two positions are within `metres` of each other, unless it is a close call.
    ///
    /// The way is no shorter than the chord through the ellipsoid, and no longer than an arc over
    /// that chord with the ellipsoid's sharpest bend. At 20 km the two differ by 8 mm.
    fn is_plainly_within(&self, from: Xy, to: Xy, metres: f64) -> Option<bool> {
        let (bend, rounding) = (self.least_curvature_radius(), self.radius() * 1e-13);
        let [(r1, z1), (r2, z2)] = [from.y, to.y].map(|latitude| self.meridian_point(latitude));
        let half_turn = ((wrapped(from.x) - wrapped(to.x)).to_radians() / 2.0).sin();
        let squared = (r1 - r2).powi(2) + (z1 - z2).powi(2) + 4.0 * r1 * r2 * half_turn.powi(2);
        let chord = squared.sqrt();
        if chord > metres + rounding {
            return Some(false);
        }
        // While the chord is below the radius, 1/20 covers all terms of the arcsine's series.
        let arc = chord * (1.0 + squared / (20.0 * bend * bend));
        (chord < bend && arc < metres - rounding).then_some(true)
    }

    /// The distances from the axis and from the equator's plane.
    #[inline]
    fn meridian_point(&self, latitude: f64) -> (f64, f64) {
        let Xy { x, y } = self.parametric(latitude) * self.radius();
        (x, y * self.axis_ratio())
    }

    /// The cosine and sine of the latitude on the sphere of which the ellipsoid is a squashed copy.
    #[inline]
    pub(super) fn parametric(&self, latitude: f64) -> Xy {
        let (sine, cosine) = latitude.to_radians().sin_cos();
        let squashed = Xy::new(cosine, sine * self.axis_ratio());
        squashed * squashed.dot(squashed).sqrt().recip()
    }

    pub(super) fn course(&self, from: Xy, to: Xy) -> Course {
        let (length, azimuth, _, _) =
            self.geodesic.inverse(from.y, wrapped(from.x), to.y, wrapped(to.x));
        Course { length, azimuth }
    }

    /// Where a geodesic ends, and its azimuth there.
    pub(super) fn travel(&self, from: Xy, Course { length, azimuth }: Course) -> (Xy, f64) {
        let (y, x, azimuth) = self.geodesic.direct(from.y, wrapped(from.x), azimuth, length);
        (Xy::new(x, y), azimuth)
    }
}

/// The same longitude from -180 up to but not including 180, without rounding.
#[inline]
pub(super) fn wrapped(longitude: f64) -> f64 {
    if (-180.0..180.0).contains(&longitude) {
        return longitude;
    }
    match longitude % 360.0 {
        east if east >= 180.0 => east - 360.0,
        west if west < -180.0 => west + 360.0,
        within => within,
    }
}

#[cold]
fn off_the_spheroid(Xy { x, y }: Xy, fits_swapped: bool) -> Error {
    let detail = format!("The position ({x:?} {y:?}) is not a longitude and a latitude.");
    Error::new(Condition::InvalidArgument, detail).with_hint(match fits_swapped {
        true => "Latitude and longitude look swapped: X is the longitude, and Y the latitude.",
        false => "Check that the geometry has the right SRID.",
    })
}
