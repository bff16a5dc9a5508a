//! The azimuthal equidistant projection: distances and directions from its centre are exact.

use std::f64::consts::PI;

use super::PROJECTION_RADIUS;
use super::drawing::{Drawing, Inside};
use crate::algorithm::measure;
use crate::earth::geodesy::Spheroid;
use crate::earth::geodesy::spheroid::Course;
use crate::{Coord, Curve, Result, Shape, Xy, interrupt};

pub struct AzimuthalProjection<'a> {
    spheroid: &'a Spheroid,
    drawing: &'a Drawing<'a>,
    centre: Xy,
    /// Up to this length, a straight line on the projection is as good as a geodesic.
    longest_edge: f64,
    may_hold_both_poles: bool,
}

impl<'a> AzimuthalProjection<'a> {
    /// A projection for a buffer of `metres` around what lies near the centre.
    pub fn new(spheroid: &'a Spheroid, drawing: &'a Drawing, centre: Xy, metres: f64) -> Self {
        // At r from the centre, a geodesic of length l strays l² r / 12 from its chord, in radians.
        let reach = PROJECTION_RADIUS + metres.max(0.0) / spheroid.radius();
        let longest_edge = (12.0 * drawing.tolerance * spheroid.radius() / reach).sqrt();
        Self { spheroid, drawing, centre, longest_edge, may_hold_both_poles: reach > 1.0 }
    }

    pub fn project(&self, path: &[Xy]) -> Vec<Coord> {
        let positions = self.spheroid.densified(path, self.longest_edge).into_iter();
        let flat = positions.inspect(|_| interrupt::check()).map(|position| {
            let Course { length, azimuth } = self.spheroid.course(self.centre, position);
            let (east, north) = azimuth.to_radians().sin_cos();
            Coord::new(length * east, length * north)
        });
        flat.collect()
    }

    fn unproject(&self, point: Xy) -> Xy {
        // Farther out, geodesics from the centre cross each other near its antipode.
        let rim = PI * self.spheroid.radius() * self.spheroid.axis_ratio() * (1.0 - 1e-6);
        let (length, azimuth) = (point.length().min(rim), point.x.atan2(point.y).to_degrees());
        self.spheroid.travel(self.centre, Course { length, azimuth }).0
    }

    /// Draws a surface of the projection in longitude and latitude.
    pub fn draw(&self, rings: &[Curve]) -> Result<Shape> {
        let traced = rings.iter().map(|ring| {
            let mut points: Vec<Xy> = ring.coords().map(Coord::xy).collect();
            if measure::signed_area(ring) < 0.0 {
                points.reverse();
            }
            let traced = self.drawing.trace(&points, !self.may_hold_both_poles, |from, to| {
                let steps = from.distance(to) / self.longest_edge;
                let point = move |share| if share == 1.0 { to } else { from + (to - from) * share };
                (steps, move |share| self.unproject(point(share)))
            })?;
            let inside = Inside::left_of(&traced, self.may_hold_both_poles);
            Ok((traced, inside))
        });
        self.drawing.surface(traced.collect::<Result<_>>()?)
    }
}

impl Spheroid {
    /// The same path, with no edge longer than `metres`.
    pub(super) fn densified(&self, path: &[Xy], metres: f64) -> Vec<Xy> {
        let mut dense = Vec::from_iter(path.first().copied());
        for &[from, to] in path.array_windows() {
            interrupt::check();
            if !self.is_within(from, to, metres) {
                let course = self.course(from, to);
                let steps = (course.length / metres).ceil();
                dense.extend((1..steps as usize).map(|step| {
                    let length = course.length * step as f64 / steps;
                    self.travel(from, Course { length, ..course }).0
                }));
            }
            dense.push(to);
        }
        dense
    }
}
