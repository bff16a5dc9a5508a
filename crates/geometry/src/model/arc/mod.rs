//! Circular arcs through three control points (clause 4.1.6).
//!
//! Positions are computed from the start point, not from the centre, so that a nearly straight arc,
//! whose centre is far away, keeps its precision.

pub(crate) mod bulge;
mod predicates;
pub(crate) mod steps;

use std::f64::consts::{PI, TAU};

use crate::{Coord, Rect, Xy};

/// Points that are in line but for rounding, with the middle one beyond an end, would make nearly all of
/// a vast circle, whose tolerance is wider than they are apart. Past this ratio of its radius to
/// their distances, they count as collinear.
const LONGEST_DETOUR: f64 = 1e12;

#[derive(Clone, Copy, Debug)]
pub struct Arc {
    pub start: Coord,
    pub middle: Coord,
    pub end: Coord,
    /// The vector from the start point to the centre.
    pub to_centre: Xy,
    pub radius: f64,
    /// The angle from start to end, positive when anticlockwise, as a full circle is.
    pub sweep: f64,
    /// The angle from the start to the middle control point, with the sign of `sweep`.
    pub sweep_to_middle: f64,
}

impl Arc {
    /// The arc, or `None` when the points are collinear and it is the line from start to end.
    pub fn through(start: Coord, middle: Coord, end: Coord) -> Option<Self> {
        let (a, b, c) = (start.xy(), middle.xy(), end.xy());
        let (ab, ac) = (b - a, c - a);
        let (to_centre, sweep, sweep_to_middle) = if a == c {
            (ab * 0.5, TAU, PI)
        } else {
            let turn = Xy::orient(a, b, c);
            let (near, far) = (ab.dot(ab), ac.dot(ac));
            let normal = Xy::new(ac.y * near - ab.y * far, ab.x * far - ac.x * near);
            let to_centre = Xy::new(normal.x / (2.0 * turn), normal.y / (2.0 * turn));
            // An inscribed angle is half of the central one.
            (to_centre, 2.0 * turn.atan2(ab.dot(c - b)), 2.0 * turn.atan2(ac.dot(c - b)))
        };
        let radius = to_centre.length();
        let arc = Self { start, middle, end, to_centre, radius, sweep, sweep_to_middle };
        let is_absurd = sweep.abs() > PI && {
            let span = ab.x.abs().max(ab.y.abs()).max(ac.x.abs()).max(ac.y.abs());
            radius > LONGEST_DETOUR * span
        };
        (radius > 0.0 && radius.is_finite() && sweep.is_finite() && !is_absurd).then_some(arc)
    }

    pub fn centre(&self) -> Xy {
        self.start.xy() + self.to_centre
    }

    pub fn is_full_circle(&self) -> bool {
        self.start.xy() == self.end.xy()
    }

    /// The arc from its end, if that is the lesser in (X, Y) order. What is computed from the lesser
    /// end is the same for both neighbours of an arc.
    pub fn reversed_if_falling(&self) -> Option<Self> {
        let is_falling = self.end.xy() < self.start.xy();
        is_falling.then(|| Self::through(self.end, self.middle, self.start)).flatten()
    }

    pub fn length(&self) -> f64 {
        self.radius * self.sweep.abs()
    }

    /// The position reached by turning through `angle` from the start.
    pub fn position_at(&self, angle: f64) -> Xy {
        let versine = 2.0 * (angle / 2.0).sin().powi(2);
        let tangent = Xy::new(self.to_centre.y, -self.to_centre.x);
        self.start.xy() + (self.to_centre * versine + tangent * angle.sin())
    }

    /// The vertex at `angle`, with Z and M linear in the angle between control points.
    pub fn coord_at(&self, angle: f64) -> Coord {
        let past_middle = angle - self.sweep_to_middle;
        let measured = if angle.abs() < self.sweep_to_middle.abs() {
            self.start.towards(&self.middle, angle / self.sweep_to_middle)
        } else if angle.abs() < self.sweep.abs() {
            self.middle.towards(&self.end, past_middle / (self.sweep - self.sweep_to_middle))
        } else {
            return self.end;
        };
        measured.moved_to(self.position_at(angle))
    }

    /// Does the ray from the centre in this direction meet the arc?
    pub fn spans(&self, direction: Xy) -> bool {
        let turn = self.sweep.signum();
        let from = self.to_centre * -1.0;
        let to = from + (self.end.xy() - self.start.xy());
        let after_start = from.cross(direction) * turn >= 0.0;
        let before_end = direction.cross(to) * turn >= 0.0;
        if self.sweep.abs() > PI {
            self.is_full_circle() || after_start || before_end
        } else {
            // The last test tells a very short arc from the opposite side of its circle.
            after_start && before_end && (self.sweep.abs() > 1.0 || from.dot(direction) > 0.0)
        }
    }

    pub fn bounds(&self) -> Rect {
        // How far the circle reaches past the start point, without subtracting near-equal numbers.
        let reach = |along: f64, across: f64| match along >= 0.0 {
            true => self.radius + along,
            false => across * (across / (self.radius - along)),
        };
        let axes = [Xy::new(1.0, 0.0), Xy::new(0.0, 1.0), Xy::new(-1.0, 0.0), Xy::new(0.0, -1.0)];
        let extremes = axes.into_iter().filter(|axis| self.spans(*axis)).map(|axis| {
            self.start.xy() + axis * reach(self.to_centre.dot(axis), self.to_centre.cross(axis))
        });
        Rect::around([self.start.xy(), self.middle.xy(), self.end.xy()].into_iter().chain(extremes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn arc(points: [(f64, f64); 3]) -> Option<Arc> {
        let [a, b, c] = points.map(|(x, y)| Coord::new(x, y));
        Arc::through(a, b, c)
    }

    #[test]
    fn three_quarters_clockwise() {
        let arc = arc([(-5.0, 0.0), (3.0, 4.0), (0.0, -5.0)]).unwrap();
        assert_eq!((arc.centre(), arc.radius), (Xy::new(0.0, 0.0), 5.0));
        assert!((arc.sweep + 1.5 * PI).abs() < 1e-15);
        assert!(arc.position_at(arc.sweep_to_middle).distance(Xy::new(3.0, 4.0)) < 1e-14);
        assert_eq!(arc.bounds(), Rect::new(-5.0, -5.0, 5.0, 5.0));
    }

    #[test]
    fn collinear_points_are_no_arc() {
        assert!(arc([(0.0, 0.0), (1.0, 1.0), (3.0, 3.0)]).is_none());
        assert!(arc([(1.0, 1.0); 3]).is_none());
        // On y = 2.1 - 2x, in numbers that a double cannot hold.
        assert!(arc([(0.1 * 3.0, 1.5), (0.1 * 7.0, 0.1 * 7.0), (0.1 * 6.0, 0.9)]).is_none());
        assert!(arc([(0.0, 0.0), (2.0, 1e-6), (1.0, 0.0)]).is_some());
    }

    #[test]
    fn a_nearly_straight_arc_keeps_its_precision() {
        let arc = arc([(0.0, 0.0), (1.0, 1e-12), (2.0, 0.0)]).unwrap();
        assert!((arc.length() - 2.0).abs() < 1e-14);
        assert!((arc.bounds().max.y - 1e-12).abs() < 1e-24);
    }
}
