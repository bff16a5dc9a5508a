//! Where points and lines lie relative to an arc.
//!
//! Like the arc itself, everything is measured from its start, never from a centre that may be far
//! away. These are measures: what an arc meets is decided in the kernel.

use std::f64::consts::{PI, TAU};

use super::Arc;
use crate::{Coord, Xy};

impl Arc {
    pub(crate) fn ends(&self) -> [Xy; 2] {
        [self.start.xy(), self.end.xy()]
    }

    /// Does the ray from the centre through the point meet the arc?
    pub(crate) fn faces(&self, point: Xy) -> bool {
        let ([start, end], turn) = (self.ends(), self.sweep.signum());
        let after_start = (point - start).cross(self.to_centre) * turn >= 0.0;
        let before_end = (point - end).cross(self.to_centre - (end - start)) * turn <= 0.0;
        if self.sweep.abs() > PI { after_start || before_end } else { after_start && before_end }
    }

    /// How far the point is outside the circle. Negative inside.
    pub(crate) fn height(&self, point: Xy) -> f64 {
        let offset = point - self.start.xy();
        let from_centre = (offset - self.to_centre).length();
        if offset.length() > self.radius / 4.0 {
            return from_centre - self.radius;
        }
        offset.dot(offset - self.to_centre * 2.0) / (from_centre + self.radius)
    }

    /// The point of the circle that is nearest to this one.
    pub(crate) fn projection(&self, point: Xy) -> Xy {
        let outward = (point - self.start.xy()) - self.to_centre;
        let length = outward.length();
        match length {
            0.0 => self.start.xy(),
            _ if length < 2.0 * self.radius => {
                point - Xy::new(outward.x / length, outward.y / length) * self.height(point)
            }
            _ => self.outermost(outward),
        }
    }

    /// The point of the circle that lies in this direction from the centre.
    pub(crate) fn outermost(&self, direction: Xy) -> Xy {
        let length = direction.length();
        let unit = Xy::new(direction.x / length, direction.y / length);
        if self.sweep.abs() > 0.1 {
            return self.start.xy() + (self.to_centre + unit * self.radius);
        }
        self.position_at(unit.cross(self.to_centre).atan2(-unit.dot(self.to_centre)))
    }

    /// How far the arc turns from its start to face the point, from 0 to a full turn.
    pub(crate) fn turn_to(&self, point: Xy) -> f64 {
        let (offset, inward) = (point - self.start.xy(), self.to_centre * self.radius.recip());
        let angle = offset.cross(inward).atan2(self.radius - offset.dot(inward));
        (angle * self.sweep.signum()).rem_euclid(TAU)
    }

    /// The point, with the Z and M of the place on the arc that it faces.
    pub(crate) fn coord_facing(&self, point: Xy) -> Coord {
        self.coord_at(self.turn_to(point).copysign(self.sweep)).moved_to(point)
    }

    /// The vector from its centre to the other's.
    pub(crate) fn towards_centre_of(&self, other: &Self) -> Xy {
        (other.start.xy() - self.start.xy()) + (other.to_centre - self.to_centre)
    }

    /// The points of the arc at which it is square to this direction.
    pub(crate) fn extremes(&self, direction: Xy) -> impl Iterator<Item = Xy> {
        let both = [direction, direction * -1.0].map(|direction| self.outermost(direction));
        both.into_iter().filter(|point| self.faces(*point))
    }

    /// Where a line enters and leaves the circle. `base` is relative to the start.
    pub(crate) fn cuts(&self, base: Xy, direction: Xy) -> Option<[Xy; 2]> {
        // A power of two keeps the squares in range, and whole numbers exact.
        let direction = direction * (-direction.length().log2().floor()).exp2();
        let square = direction.dot(direction);
        let (half, power) =
            (direction.dot(base - self.to_centre), base.dot(base - self.to_centre * 2.0));
        let root = (half * half - square * power).sqrt();
        let far = -(half + root.copysign(half));
        let (first, second) = (far / square, if far == 0.0 { 0.0 } else { power / far });
        let at = |along: f64| self.start.xy() + (base + direction * along);
        root.is_finite().then(|| [at(first.min(second)), at(first.max(second))])
    }
}
