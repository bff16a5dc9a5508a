//! Draws regions of the spheroid as polygons in the plane of longitude and latitude.

use super::united;
use crate::algorithm::{measure, overlay};
use crate::earth::geodesy::Spheroid;
use crate::earth::geodesy::ring::{eastward, is_along_pole, turns};
use crate::earth::geodesy::spheroid::Course;
use crate::{Coord, Curve, Geometry, Rect, Result, Shape, Xy, interrupt, limits};

/// The side of a ring that is meant, by the poles that it holds.
#[derive(Clone, Copy, PartialEq)]
pub enum Inside {
    NoPole,
    /// The pole at this latitude. The ring circles the axis.
    Pole(f64),
    BothPoles,
}

impl Inside {
    /// The side on the left of a ring that [`Drawing::trace`] made.
    pub fn left_of(ring: &[Xy], may_hold_both_poles: bool) -> Self {
        let is_clockwise = || measure::signed_area(&Curve::Line(coords(ring, 0.0))) < 0.0;
        match period(ring) {
            0.0 if may_hold_both_poles && is_clockwise() => Self::BothPoles,
            0.0 => Self::NoPole,
            eastwards => Self::Pole(90.0_f64.copysign(eastwards)),
        }
    }
}

pub struct Drawing<'a> {
    spheroid: &'a Spheroid,
    /// The metres by which a drawn edge may stray.
    pub tolerance: f64,
    map: Rect,
}

impl<'a> Drawing<'a> {
    /// The map runs from longitude 0 to 360 if `bounds` seems to count that way.
    pub fn new(spheroid: &'a Spheroid, tolerance: f64, bounds: &Rect) -> Self {
        let [west, east] = [bounds.min.x, bounds.max.x].map(|x| x * spheroid.degrees_per_unit);
        let west = if west >= 0.0 && east > 180.000_001 && east <= 360.0 { 0.0 } else { -180.0 };
        Self { spheroid, tolerance, map: Rect::new(west, -90.0, west + 360.0, 90.0) }
    }

    pub fn world(&self) -> Shape {
        Shape::rectangle(&self.map)
    }

    /// The length at which a line of middle latitudes strays from a geodesic by the tolerance.
    fn usual_edge(&self) -> f64 {
        (8.0 * self.tolerance * self.spheroid.radius()).sqrt()
    }

    /// Refuses paths that are too long for their two sides to be drawn.
    pub fn check_size<'p>(&self, paths: impl Iterator<Item = &'p Vec<Xy>>) -> Result<()> {
        let edges = paths.flat_map(|path| path.array_windows());
        let degrees: f64 = edges.map(|&[a, b]| eastward(a, b).abs() + (b.y - a.y).abs()).sum();
        let steps = self.usual_edge().min(super::PROJECTION_RADIUS * self.spheroid.radius() / 64.0);
        limits::check_vertices(
            (2.0 * degrees.to_radians() * self.spheroid.radius() / steps) as usize,
        )
    }

    /// Follows a ring within the tolerance. Longitudes start on the map and never jump.
    ///
    /// For each edge, `follow` gives a least number of steps and the position at any share of it.
    /// Edges `are_gentle` if they bend no more sharply than the earth does.
    pub fn trace<At: Fn(f64) -> Xy>(
        &self,
        ring: &[Xy],
        are_gentle: bool,
        follow: impl Fn(Xy, Xy) -> (f64, At),
    ) -> Result<Vec<Xy>> {
        let (mut traced, mut reached) = (Vec::new(), None);
        for &[from, to] in ring.array_windows() {
            let (steps, at) = follow(from, to);
            let steps = steps.ceil().max(1.0);
            limits::check_vertices(traced.len() + steps as usize)?;
            let mut previous = (0.0, reached.unwrap_or_else(|| at(0.0)));
            if traced.is_empty() {
                traced.push(near(previous.1, self.map.centre().x));
            }
            for share in (1..=steps as usize).map(|step| step as f64 / steps) {
                let next = (share, at(share));
                let is_drawn = are_gentle && self.is_too_short_to_stray(previous.1, next.1);
                self.refine(&mut traced, previous, next, &at, if is_drawn { 0 } else { 40 });
                previous = next;
            }
            reached = Some(previous.1);
        }
        Ok(traced)
    }

    /// A line that is straight on the map bends by under twice the tangent of its latitude.
    fn is_too_short_to_stray(&self, from: Xy, to: Xy) -> bool {
        let angles = Xy::new(eastward(from, to), to.y - from.y) * 1_f64.to_radians();
        let bend = 1.0 + 2.0 * from.y.abs().max(to.y.abs()).to_radians().tan();
        angles.dot(angles) * bend * self.spheroid.radius() / 8.0 <= self.tolerance / 2.0
    }

    fn refine(
        &self,
        traced: &mut Vec<Xy>,
        start @ (first, from): (f64, Xy),
        end @ (last, to): (f64, Xy),
        at: &impl Fn(f64) -> Xy,
        halvings_left: u32,
    ) {
        interrupt::check();
        let (east, share) = (eastward(from, to), first.midpoint(last));
        let drawn = Xy::new(from.x + east / 2.0, from.y.midpoint(to.y));
        if halvings_left > 0
            && let middle = at(share)
            && !self.spheroid.is_within(drawn, middle, self.tolerance)
        {
            self.refine(traced, start, (share, middle), at, halvings_left - 1);
            self.refine(traced, (share, middle), end, at, halvings_left - 1);
        } else if let Some(previous) = traced.last() {
            traced.push(near(to, previous.x + east));
        }
    }

    /// Draws a surface whose edges are geodesics.
    pub fn geodesic_surface(&self, rings: &[Vec<Xy>]) -> Result<Shape> {
        let traced = rings.iter().map(|ring| {
            self.trace(ring, true, |from, to| {
                let course = self.spheroid.course(from, to);
                let at = move |share: f64| match share {
                    0.0 => from,
                    1.0 => to,
                    _ if is_along_pole(from, to) => from + Xy::new(eastward(from, to) * share, 0.0),
                    _ => {
                        self.spheroid
                            .travel(from, Course { length: course.length * share, ..course })
                            .0
                    }
                };
                (course.length / self.usual_edge(), at)
            })
        });
        let traced = traced.collect::<Result<Vec<_>>>()?;
        let pole = if self.spheroid.holds_north_pole(&traced) { 90.0 } else { -90.0 };
        let sided = traced.into_iter().filter(|ring| !ring.is_empty()).map(|ring| {
            let inside = if turns(&ring) == 0.0 { Inside::NoPole } else { Inside::Pole(pole) };
            (ring, inside)
        });
        self.surface(sided.collect())
    }

    /// The surface of a traced shell and its holes.
    pub fn surface(&self, rings: Vec<(Vec<Xy>, Inside)>) -> Result<Shape> {
        let is_plain = |(ring, inside): &(Vec<Xy>, Inside)| {
            *inside == Inside::NoPole && ring.iter().all(|point| self.map.covers_point(*point))
        };
        if rings.iter().all(is_plain) {
            return Ok(Shape::polygon(rings.iter().map(|(ring, _)| coords(ring, 0.0))));
        }
        let regions = rings.iter().map(|(ring, inside)| self.region(ring, *inside));
        let mut holes = regions.collect::<Result<Vec<_>>>()?;
        let shell = Geometry::planar(0, holes.remove(0));
        // Not a difference: of the two rings of a belt, either may lie nearer to the chosen pole.
        Ok(overlay::sym_difference(&shell, &united(holes)?)?.shape)
    }

    /// Repeats a ring every 360 degrees, and keeps what falls on the map.
    fn region(&self, ring: &[Xy], inside: Inside) -> Result<Shape> {
        let bounds = Rect::around(ring.iter().copied());
        let spacing = period(ring).abs().max(360.0);
        let first = ((self.map.min.x - bounds.max.x) / spacing).floor() as i64;
        let last = ((self.map.max.x - bounds.min.x) / spacing).ceil() as i64;
        limits::check_vertices(ring.len().saturating_mul((last - first + 1) as usize))?;
        let mut copies: Vec<_> =
            (first..=last).map(|copy| coords(ring, copy as f64 * spacing)).collect();
        if let Inside::Pole(latitude) = inside {
            if period(ring) < 0.0 {
                copies.reverse();
            }
            // Joined end to end, and closed through the pole well off the map.
            let mut wave = copies.concat();
            let (start, end) = (wave[0], wave[wave.len() - 1]);
            wave.extend([Coord::new(end.x, latitude), Coord::new(start.x, latitude), start]);
            copies = vec![wave];
        }
        let clipped = copies.into_iter().map(|copy| {
            Ok(overlay::clip(&Geometry::planar(0, Shape::polygon([copy])), &self.map)?.shape)
        });
        let enclosed = united(clipped.collect::<Result<_>>()?)?;
        Ok(match inside {
            Inside::BothPoles => {
                overlay::difference(&Geometry::planar(0, self.world()), &enclosed)?
            }
            _ => enclosed,
        }
        .shape)
    }
}

/// The position, a whole number of turns from where it is, closest to a longitude.
fn near(position: Xy, longitude: f64) -> Xy {
    Xy::new(position.x + ((longitude - position.x) / 360.0).round() * 360.0, position.y)
}

/// The degrees east of its start at which a traced ring ends.
fn period(ring: &[Xy]) -> f64 {
    let ends = ring.first().zip(ring.last());
    ends.map_or(0.0, |(start, end)| ((end.x - start.x) / 360.0).round() * 360.0)
}

fn coords(ring: &[Xy], shift: f64) -> Vec<Coord> {
    ring.iter().map(|point| Coord::new(point.x + shift, point.y)).collect()
}
