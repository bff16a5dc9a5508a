//! One geodesic edge: its box, what it crosses, and how far it is from a position.

use geographiclib_rs::InverseGeodesic;

use super::Spheroid;
use super::lonlat_box::longitude_gap;
use super::ring::{eastward, is_along_pole};
use super::spheroid::{Course, wrapped};
use crate::{Rect, Xy};

/// The longest stretch, in radians, that is trusted to come closest to a position only once.
const STRETCH: f64 = 0.4;

/// An edge turned to run east, with both longitudes wrapped. A point is an edge of no length.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub west: Xy,
    pub east: Xy,
    pub lonlat_box: Rect,
}

impl Edge {
    pub fn new(spheroid: &Spheroid, from: Xy, to: Xy) -> Self {
        let run = eastward(from, to);
        let ends = if run < 0.0 { [to, from] } else { [from, to] };
        let [west, east] = ends.map(|end| Xy::new(wrapped(end.x), end.y));
        let between_ends = Rect::spanning(west, Xy::new(west.x + run.abs(), east.y));
        Self { west, east, lonlat_box: spheroid.with_bulges(&between_ends) }
    }

    pub fn is_point(&self) -> bool {
        self.west == self.east || is_along_pole(self.west, self.east)
    }

    /// Does the meridian from a position to the north pole cross it? Its east end does not count.
    pub fn passes_north_of(&self, spheroid: &Spheroid, position: Xy) -> bool {
        let (west, east, longitude) = (self.west.x, self.east.x, wrapped(position.x));
        let spans = match self.lonlat_box.width() {
            width if west == east => width > 180.0,
            _ if west < east => west <= longitude && longitude < east,
            _ => west <= longitude || longitude < east,
        };
        if !spans || position.y >= self.lonlat_box.max.y {
            return false;
        }
        let heading = |to: Xy| spheroid.course(self.west, to).azimuth.abs();
        position.y < self.lonlat_box.min.y || heading(position) > heading(self.east)
    }

    /// Do the two pass through each other? Merely touching may count or not.
    pub fn crosses(&self, spheroid: &Spheroid, other: &Self) -> bool {
        let are_apart = self.lonlat_box.gap(&other.lonlat_box).y > 0.0
            || longitude_gap(&self.lonlat_box, &other.lonlat_box) > 0.0;
        if are_apart || self.is_point() || other.is_point() {
            return false;
        }
        let sides = |edge: &Self, of: &Self| {
            let heading = |to: Xy| spheroid.course(edge.west, to).azimuth;
            let ahead = heading(edge.east);
            [of.west, of.east].map(|end| (heading(end) - ahead).to_radians().sin())
        };
        // The last test tells a crossing from one of the edges' extensions on the far side.
        let [first, second] = sides(self, other);
        first * second < 0.0 && {
            let [west, east] = sides(other, self);
            first * west < 0.0 && first * east > 0.0
        }
    }

    /// The distance to a position, or `limit` if that is less.
    pub fn distance(&self, spheroid: &Spheroid, target: Xy, limit: f64) -> f64 {
        let range = |from, to| match spheroid.estimate(from, to) {
            Some((rough, error)) => [rough - error, rough + error + spheroid.rounding()],
            None => [0.0, f64::INFINITY],
        };
        if self.is_point() {
            let is_too_far =
                limit.is_finite() && range(self.west, target)[0] - spheroid.rounding() >= limit;
            return if is_too_far {
                limit
            } else {
                limit.min(spheroid.distance(self.west, target))
            };
        }
        let length = match range(self.west, self.east)[1] {
            f64::INFINITY => spheroid.distance(self.west, self.east) + spheroid.rounding(),
            at_most => at_most,
        };
        let [to_west, to_east] = [self.west, self.east].map(|end| range(end, target));
        if flat_distance([to_west[0], to_east[0]], length) - spheroid.rounding() >= limit {
            return limit;
        }
        // A corner that is obtuse in the flat triangle is so on the spheroid, and is then nearest.
        for (end, near, far) in [(self.west, to_west, to_east), (self.east, to_east, to_west)] {
            if far[0] - spheroid.rounding() > Xy::new(near[1], length).length() {
                return limit.min(spheroid.distance(end, target));
            }
        }
        let least = Track::new(spheroid, self).distance(target);
        // A position on an edge comes out some nanometres off it.
        if least < spheroid.radius() * 5e-15 { 0.0 } else { limit.min(least) }
    }
}

/// The distance from the apex of a flat triangle to its base.
///
/// A triangle with the same sides on a convex surface is fatter, so there it is never less.
fn flat_distance([one, other]: [f64; 2], base: f64) -> f64 {
    let (near, far) = (one.min(other), one.max(other));
    let foot = (base - (far - near) * (far + near) / base) / 2.0;
    if foot <= 0.0 { near } else { ((near - foot) * (near + foot)).max(0.0).sqrt() }
}

/// An edge with its geodesic solved.
struct Track<'a> {
    spheroid: &'a Spheroid,
    edge: &'a Edge,
    course: Course,
    final_azimuth: f64,
}

/// A target, as seen from some way along a track.
#[derive(Clone, Copy)]
struct Sighting {
    along: f64,
    distance: f64,
    is_ahead: bool,
    /// How much farther along the track the target is likely to be abeam.
    advance: f64,
}

impl<'a> Track<'a> {
    fn new(spheroid: &'a Spheroid, edge: &'a Edge) -> Self {
        let Edge { west, east, .. } = edge;
        let (length, azimuth, final_azimuth, _) =
            spheroid.geodesic.inverse(west.y, west.x, east.y, east.x);
        Self { spheroid, edge, course: Course { length, azimuth }, final_azimuth }
    }

    fn distance(&self, target: Xy) -> f64 {
        let stretches = (self.course.length / (STRETCH * self.spheroid.radius())) as u32 + 1;
        let mut behind = self.sight(0.0, target);
        let mut least = behind.distance;
        for stretch in 1..=stretches {
            let along = self.course.length * (f64::from(stretch) / f64::from(stretches));
            let next = self.sight(along, target);
            least = least.min(next.distance);
            if behind.is_ahead && !next.is_ahead {
                least = least.min(self.closest_approach(behind, next.along, target));
            }
            behind = next;
        }
        least
    }

    /// Newton's method, which bisects whenever it would leave the stretch that is left.
    fn closest_approach(&self, start: Sighting, mut end: f64, target: Xy) -> f64 {
        let (mut last, mut begin, mut least) = (start, start.along, start.distance);
        for _ in 0..60 {
            let guess = last.along + last.advance;
            let along = if begin < guess && guess < end { guess } else { begin.midpoint(end) };
            last = self.sight(along, target);
            least = least.min(last.distance);
            *(if last.is_ahead { &mut begin } else { &mut end }) = along;
            let gain = last.advance.abs().min(last.advance.powi(2) / last.distance);
            if gain < self.spheroid.radius() * 1e-15 {
                break;
            }
        }
        least
    }

    fn sight(&self, along: f64, target: Xy) -> Sighting {
        let (here, heading) = match along {
            0.0 => (self.edge.west, self.course.azimuth),
            _ if along == self.course.length => (self.edge.east, self.final_azimuth),
            _ => self.spheroid.travel(self.edge.west, Course { length: along, ..self.course }),
        };
        let (distance, bearing, _, reduced, scale, _, _): (f64, f64, f64, f64, f64, f64, f64) =
            self.spheroid.geodesic.inverse(here.y, here.x, target.y, target.x);
        let (ahead, radius) = ((bearing - heading).to_radians().cos(), self.spheroid.radius());
        let advance = radius * (reduced * ahead / radius).atan2(scale);
        Sighting { along, distance, is_ahead: ahead > 0.0, advance }
    }
}
