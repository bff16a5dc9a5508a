//! Arcs as edges: the one notion of how an arc meets a point, a segment and another arc.
//!
//! An arc is [divided](division) where it is farthest north, east, south and west. Each piece is an
//! edge like a segment, held as its two ends and a curvature. It has the box of its ends, and
//! needs no centre, so a nearly straight arc is as precise as any other.
//!
//! Segments are tested exactly among themselves. Arcs cannot be, since no double holds most points of
//! a circle: an arc that was cut has rounded control points, and must still coincide with the arc
//! that it came from. So an arc has a *tolerance*, [`TOLERANCE`] times its largest ordinate:
//!
//! - A point is on an arc if it is within the tolerance of it, or within twice that of an end.
//! - Two edges coincide between two common points if they stay within the tolerance of each other.
//!   Two crossings that close are one point of tangency.
//!
//! [`contacts`] applies this to a pair of edges, and [`fan`] to the edges around a point. Relate,
//! validity, distance and noding all ask those two, which is why they agree.

mod contacts;
mod division;
pub(crate) mod fan;
mod path;

pub use contacts::{Contact, Contacts};
pub use path::Path;

use std::cmp::Ordering;

use crate::model::arc::Arc;
use crate::model::orientation::side;
use crate::{Rect, Xy};

/// An arc's tolerance as a share of its largest ordinate: 45 to 90 steps of a double.
pub const TOLERANCE: f64 = 1e-14;

/// In tolerances, how far outside the box of its ends an edge can meet another.
pub const MARGIN: f64 = 5.0;

/// The tolerance of an arc with this box.
#[inline]
pub fn tolerance_within(Rect { min, max }: &Rect) -> f64 {
    TOLERANCE * (-min.x).max(-min.y).max(max.x).max(max.y).max(0.0)
}

/// A box around everything that an arc within this one can meet.
#[inline]
pub fn with_margin(bounds: &Rect) -> Rect {
    bounds.expanded(MARGIN * tolerance_within(bounds))
}

/// Do their boxes show that two shapes do not meet, whether or not they have arcs?
#[inline]
pub fn are_apart([a, b]: [&Rect; 2]) -> bool {
    let are_points = || a.min == a.max && b.min == b.max;
    !a.intersects(b) && (!with_margin(a).intersects(&with_margin(b)) || are_points())
}

/// Do two points count as one, beside an arc with this tolerance?
#[inline]
pub fn coincide(a: Xy, b: Xy, tolerance: f64) -> bool {
    let (gap, reach) = (a - b, 2.0 * tolerance);
    gap.x.abs() <= reach && gap.y.abs() <= reach && gap.length() <= reach
}

/// What makes an edge a piece of an arc.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Bend {
    /// One over the radius, positive where the edge turns left.
    pub curvature: f64,
    pub tolerance: f64,
    /// The control points of the whole arc, as they were given.
    pub source: [Xy; 3],
}

impl Bend {
    /// The same for the edge's other direction.
    #[must_use]
    pub fn reversed(self) -> Self {
        Self { curvature: -self.curvature, ..self }
    }

    /// The whole arc.
    pub fn arc(&self) -> Option<Arc> {
        let [start, middle, end] = self.source.map(Into::into);
        Arc::through(start, middle, end)
    }
}

/// The course of an edge: a segment, or at most about a quarter of a circle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    pub ends: [Xy; 2],
    /// As in [`Bend`]. Both are 0 for a segment.
    pub curvature: f64,
    pub tolerance: f64,
}

impl Span {
    #[inline]
    pub fn new(ends: [Xy; 2], bend: Option<&Bend>) -> Self {
        let (curvature, tolerance) = bend.map_or((0.0, 0.0), |b| (b.curvature, b.tolerance));
        Self { ends, curvature, tolerance }
    }

    #[inline]
    pub fn is_arc(&self) -> bool {
        self.tolerance > 0.0
    }

    #[must_use]
    pub fn reversed(self) -> Self {
        Self { ends: [self.ends[1], self.ends[0]], curvature: -self.curvature, ..self }
    }

    pub fn chord(&self) -> f64 {
        self.ends[0].distance(self.ends[1])
    }

    /// The angle through which it turns.
    pub fn sweep(&self) -> f64 {
        2.0 * half_sweep_sine(self.curvature, self.chord()).asin()
    }

    /// How far a stretch of it with this chord lies to the right of the chord.
    pub fn sagitta(&self, chord: f64) -> f64 {
        let sine = half_sweep_sine(self.curvature, chord);
        chord / 2.0 * sine / (1.0 + (1.0 - sine * sine).sqrt())
    }

    /// Has the other the same ends, and the same course between them?
    pub fn coincides_with(&self, other: &Self) -> bool {
        let gap = || (self.sagitta(self.chord()) - other.sagitta(self.chord())).abs();
        self.ends == other.ends && gap() <= self.tolerance.max(other.tolerance)
    }

    /// As [`side`], for a point that is level with the edge, and is an end of it or clear of it.
    #[inline]
    pub fn side_of(&self, point: Xy) -> Ordering {
        let [from, to] = self.ends;
        // Outside its box, the rest of the circle could mislead.
        let is_in_box = || from.x.min(to.x) <= point.x && point.x <= from.x.max(to.x);
        match self.is_arc() && is_in_box() && !self.ends.contains(&point) {
            true => self.offset(point).total_cmp(&0.0),
            false => side(from, to, point),
        }
    }

    /// Where the tangents at its ends meet.
    pub fn apex(&self) -> Xy {
        let half = (self.ends[1] - self.ends[0]) * 0.5;
        self.ends[0] + (half - left_of(half) * (self.sweep() / 2.0).tan())
    }

    /// Is the point on it, by a tolerance that is its own or that of an arc nearby?
    pub fn covers(&self, point: Xy, tolerance: f64) -> bool {
        let [from, to] = self.ends;
        if coincide(from, point, tolerance) || coincide(to, point, tolerance) {
            return true;
        }
        if from == to || !Rect::spanning(from, to).expanded(MARGIN * tolerance).covers_point(point)
        {
            return false;
        }
        let frame = Frame::of(self);
        let tangent = |sine: f64| frame.along * frame.cosine + left_of(frame.along) * sine;
        frame.offset(point).abs() <= tolerance
            && (point - from).dot(tangent(-frame.sine)) > 0.0
            && (point - to).dot(tangent(frame.sine)) < 0.0
    }

    /// Positive on the left of its circle or line. Near the edge, this is the distance from it.
    pub fn offset(&self, point: Xy) -> f64 {
        Frame::of(self).offset(point)
    }
}

/// An edge seen from its chord.
struct Frame {
    span: Span,
    /// The unit vector along the chord.
    along: Xy,
    /// Of half the sweep.
    sine: f64,
    cosine: f64,
}

impl Frame {
    fn of(span: &Span) -> Self {
        let [from, to] = span.ends;
        let sine = half_sweep_sine(span.curvature, span.chord());
        // The difference of the ends themselves could overflow.
        let along = unit(to * 0.25 - from * 0.25);
        Self { span: *span, along, sine, cosine: (1.0 - sine * sine).sqrt() }
    }

    fn offset(&self, point: Xy) -> f64 {
        let Span { ends: [from, to], curvature, .. } = self.span;
        match self.span.is_arc() {
            true => self.arc_offset(point - from, point - to, curvature),
            false => line_offset(self.span.ends, point),
        }
    }

    /// The power of a point with respect to the circle, over minus its diameter.
    fn arc_offset(&self, from_start: Xy, from_end: Xy, curvature: f64) -> f64 {
        self.along.cross(from_start) * self.cosine - (from_start * (curvature / 2.0)).dot(from_end)
    }
}

/// The distance to the left of a line, which may be far longer than the arc that asks.
fn line_offset([from, to]: [Xy; 2], point: Xy) -> f64 {
    let [from, to, point] = [from, to, point].map(|point| point * 0.125);
    let length = from.distance(to);
    let scale = super::wide::reciprocal_power_of_two(length);
    8.0 * super::wide::cross(from, to, point, scale) / (length * scale)
}

/// Capped, as an end that was moved by a tolerance could stretch the chord of a tiny circle.
#[inline]
fn half_sweep_sine(curvature: f64, chord: f64) -> f64 {
    if curvature == 0.0 { 0.0 } else { (curvature * chord / 2.0).clamp(-0.9, 0.9) }
}

#[inline]
fn left_of(vector: Xy) -> Xy {
    Xy::new(-vector.y, vector.x)
}

#[inline]
fn unit(vector: Xy) -> Xy {
    let length = vector.length();
    Xy::new(vector.x / length, vector.y / length)
}

/// A computed point, with each ordinate made a round number if it differs from one only by rounding.
/// Circles and lines in whole numbers then meet in whole numbers where they should.
fn rounded_off(point: Xy, tolerance: f64) -> Xy {
    let per_step = super::wide::reciprocal_power_of_two(tolerance * 2e9);
    let round = |ordinate: f64| {
        let round = (ordinate * per_step).round() / per_step + 0.0;
        if (round - ordinate).abs() <= tolerance / 8.0 { round } else { ordinate }
    };
    Xy::new(round(point.x), round(point.y))
}
