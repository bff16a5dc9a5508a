//! One geodesic edge: its patch, what it crosses, and how far it is from a position.

use geographiclib_rs::InverseGeodesic;

use super::Globe;
use super::globe::{Course, wrapped};
use super::ring::{eastward, is_along_pole};
use crate::{Rect, Xy};

/// The longest stretch, in radians, that is trusted to come closest to a position only once.
const STRETCH: f64 = 0.4;

/// An edge turned to run east, with both longitudes wrapped. A point is an edge of no length.
#[derive(Clone, Copy, Debug)]
pub(super) struct Edge {
    pub west: Xy,
    pub east: Xy,
    pub patch: Rect,
}

impl Edge {
    pub fn new(globe: &Globe, from: Xy, to: Xy) -> Self {
        let run = eastward(from, to);
        let ends = if run < 0.0 { [to, from] } else { [from, to] };
        let [west, east] = ends.map(|end| Xy::new(wrapped(end.x), end.y));
        let between_ends = Rect::spanning(west, Xy::new(west.x + run.abs(), east.y));
        Self { west, east, patch: globe.with_bulges(&between_ends) }
    }

    fn is_point(&self) -> bool {
        self.west == self.east || is_along_pole(self.west, self.east)
    }

    /// Does the meridian from a position to the north pole cross it? Its east end does not count.
    pub fn passes_north_of(&self, globe: &Globe, position: Xy) -> bool {
        let (west, east, longitude) = (self.west.x, self.east.x, wrapped(position.x));
        let spans = match self.patch.width() {
            width if west == east => width > 180.0,
            _ if west < east => west <= longitude && longitude < east,
            _ => west <= longitude || longitude < east,
        };
        if !spans || position.y >= self.patch.max.y {
            return false;
        }
        let heading = |to: Xy| globe.course(self.west, to).azimuth.abs();
        position.y < self.patch.min.y || heading(position) > heading(self.east)
    }

    /// The distance to another edge, or `limit` if that is less.
    pub fn distance(&self, globe: &Globe, other: &Self, limit: f64) -> f64 {
        if self.is_point() && other.is_point() {
            return limit.min(globe.distance(self.west, other.west));
        }
        let [one, another] = [self, other].map(|edge| Track::new(globe, edge));
        let may_cross = || globe.least_distance(&self.patch, &other.patch, 0.0) == 0.0;
        if !self.is_point() && !other.is_point() && may_cross() && one.crosses(&another) {
            return 0.0;
        }
        // Geodesics that do not cross are nearest at an end of one of them.
        let mut least = limit;
        for (track, edge) in [(&one, other), (&another, self)] {
            let ends = if edge.is_point() { &[edge.west][..] } else { &[edge.west, edge.east] };
            for &end in ends.iter().filter(|_| !track.edge.is_point()) {
                if globe.least_distance(&Rect::at(end), &track.edge.patch, least) < least {
                    least = least.min(track.distance(end));
                }
            }
        }
        // A position on an edge comes out some nanometres off it.
        if least < globe.radius() * 5e-15 && least < limit { 0.0 } else { least }
    }
}

/// An edge with its geodesic solved.
struct Track<'a> {
    globe: &'a Globe,
    edge: &'a Edge,
    course: Course,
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
    fn new(globe: &'a Globe, edge: &'a Edge) -> Self {
        let course = match edge.is_point() {
            true => Course { length: 0.0, azimuth: 0.0 },
            false => globe.course(edge.west, edge.east),
        };
        Self { globe, edge, course }
    }

    fn crosses(&self, other: &Self) -> bool {
        let side = |track: &Self, position: Xy| {
            let bearing = track.globe.course(track.edge.west, position).azimuth;
            (bearing - track.course.azimuth).to_radians().sin()
        };
        // The last test tells a crossing from one of the edges' extensions on the far side.
        let start = side(self, other.edge.west);
        start * side(self, other.edge.east) < 0.0
            && start * side(other, self.edge.west) < 0.0
            && start * side(other, self.edge.east) > 0.0
    }

    fn distance(&self, target: Xy) -> f64 {
        let stretches = (self.course.length / (STRETCH * self.globe.radius())) as u32 + 1;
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
            if gain < self.globe.radius() * 1e-15 {
                break;
            }
        }
        least
    }

    fn sight(&self, along: f64, target: Xy) -> Sighting {
        let reached = self.globe.travel(self.edge.west, Course { length: along, ..self.course });
        let here = match along {
            0.0 => self.edge.west,
            _ if along == self.course.length && self.edge.east.y.abs() < 90.0 => self.edge.east,
            _ => reached.0,
        };
        let heading = if along == 0.0 { self.course.azimuth } else { reached.1 };
        let (distance, bearing, _, reduced, scale, _, _): (f64, f64, f64, f64, f64, f64, f64) =
            self.globe.geodesic.inverse(here.y, here.x, target.y, target.x);
        let (ahead, radius) = ((bearing - heading).to_radians().cos(), self.globe.radius());
        let advance = radius * (reduced * ahead / radius).atan2(scale);
        Sighting { along, distance, is_ahead: ahead > 0.0, advance }
    }
}
