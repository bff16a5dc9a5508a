//! Points on a segment and pieces of it, at fractions of its length.

use crate::kernel::closest_point::foot;
use crate::model::Segment;
use crate::{Coord, Curve, Xy, interrupt};

impl Segment {
    /// The vertex at a fraction of the length. A control point comes back unchanged.
    #[inline]
    pub fn at_fraction(&self, fraction: f64) -> Coord {
        match self {
            Self::Straight(start, _) if fraction <= 0.0 => *start,
            Self::Straight(_, end) if fraction >= 1.0 => *end,
            Self::Straight(start, end) => start.towards(end, fraction),
            Self::Circular(arc) if fraction <= 0.0 => arc.start,
            Self::Circular(arc) if fraction == arc.sweep_to_middle / arc.sweep => arc.middle,
            Self::Circular(arc) => arc.coord_at(arc.sweep * fraction),
        }
    }

    /// The line or arc between two fractions of the length.
    pub fn piece(&self, from: f64, to: f64) -> Curve {
        let (start, end) = (self.at_fraction(from), self.at_fraction(to));
        let Self::Circular(arc) = self else { return Curve::Line(vec![start, end]) };
        // Z and M bend at the control point, so it stays, unless it is too near a cut to fix the
        // circle well.
        let control = arc.sweep_to_middle / arc.sweep;
        let margin = if to - from < 1.0 { (to - from) / 100.0 } else { 0.0 };
        let stays = from + margin < control && control < to - margin;
        let middle = self.at_fraction(if stays { control } else { from.midpoint(to) });
        Curve::Circular(vec![start, middle, end])
    }

    /// Halfway along. For an arc this needs no trigonometry, so round numbers stay round.
    pub fn mid_point(&self) -> Coord {
        let halfway = self.at_fraction(0.5);
        let Self::Circular(arc) = self else { return halfway };
        let (start, middle, end) = (arc.start.xy(), arc.middle.xy(), arc.end.xy());
        if start.distance(middle) == middle.distance(end) {
            return arc.middle;
        }
        if arc.sweep.abs() < 1.0 {
            // The centre of a flat arc is too far away to measure from.
            return halfway;
        }
        let chord = end - start;
        let scale = (arc.radius / chord.length()).copysign(arc.sweep);
        halfway.moved_to(arc.centre() + Xy::new(chord.y, -chord.x) * scale)
    }

    /// The fraction of the length at which the segment comes nearest to a point.
    pub fn nearest_fraction(&self, point: Xy) -> f64 {
        let arc = match self {
            Self::Straight(start, end) => {
                let along = foot([start.xy(), end.xy()], point).distance(start.xy());
                return if along > 0.0 { (along / self.length()).min(1.0) } else { 0.0 };
            }
            Self::Circular(arc) => arc,
        };
        let (radial, offset) = (arc.to_centre * (-1.0 / arc.radius), point - arc.start.xy());
        let angle = radial.cross(offset).atan2(arc.radius + radial.dot(offset));
        let fraction =
            (angle * arc.sweep.signum()).rem_euclid(std::f64::consts::TAU) / arc.sweep.abs();
        if fraction <= 1.0 {
            return fraction;
        }
        if point.distance(arc.end.xy()) < offset.length() { 1.0 } else { 0.0 }
    }
}

/// The start of a circular string, then the mid and end point of each arc (clause 7.3.6).
pub fn mid_point_representation(curve: &Curve) -> Vec<Coord> {
    let mid_and_end = |segment: Segment| {
        interrupt::check();
        [segment.mid_point(), segment.at_fraction(1.0)]
    };
    curve.start().copied().into_iter().chain(curve.segments().flat_map(mid_and_end)).collect()
}
