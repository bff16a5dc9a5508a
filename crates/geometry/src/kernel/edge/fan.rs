//! The order of segments and arcs around a point that they all leave.
//!
//! Tangents cannot order them: where two edges touch, rounding decides which tangent is ahead. So
//! edges are compared some way out, by the angle at which each passes a circle around the point.
//! Angles are counted from a direction that no edge is near, which keeps neighbours together.

use std::cmp::Ordering::{self, Equal};
use std::f64::consts::{PI, TAU};

use super::{Span, half_sweep_sine, unit};
use crate::model::orientation::side;
use crate::{Xy, interrupt};

/// An edge that leaves the point, with whatever its user must know about it.
#[derive(Clone, Copy)]
pub struct Spoke<T> {
    pub span: Span,
    pub tag: T,
    length: f64,
    /// The unit vector along the chord.
    heading: Xy,
    /// The angle of the chord: above 0 and at most a full turn, until the fan is sorted.
    angle: f64,
    half_sweep: f64,
    /// The full turns that sorting added to the angle. For each, the spoke lies on the way from just
    /// past +X to where the fan begins.
    pub turns: i64,
}

impl<T> Spoke<T> {
    pub fn new(span: Span, tag: T) -> Self {
        let [centre, far] = span.ends;
        let (heading, length) = (unit(far * 0.25 - centre * 0.25), span.chord());
        let angle = heading.y.atan2(heading.x).abs();
        let is_first_half = far.y > centre.y || (far.y == centre.y && far.x < centre.x);
        let angle = if is_first_half { angle } else { TAU - angle };
        let half_sweep = half_sweep_sine(span.curvature, length).asin();
        Self { span, tag, length, heading, angle, half_sweep, turns: 0 }
    }

    fn tangent(&self) -> f64 {
        self.angle - self.half_sweep
    }

    /// The angle by which it is anticlockwise of the other, at a distance from the centre.
    fn lead(&self, other: &Self, distance: f64) -> f64 {
        // The chords' own angles have too few digits, and only tell the number of turns.
        let fine = other.heading.cross(self.heading).atan2(other.heading.dot(self.heading));
        let chords = fine + TAU * ((self.angle - other.angle - fine) / TAU).round();
        let swerve = |spoke: &Self| {
            half_sweep_sine(spoke.span.curvature, distance).asin() - spoke.half_sweep
        };
        chords + (swerve(self) - swerve(other))
    }

    /// The order where the two first part by more than the tolerance, or `Equal` if they never do.
    pub fn order_on_parting(&self, other: &Self, tolerance: f64) -> Ordering {
        let reach = self.length.min(other.length);
        // Edges that bend towards each other are farthest apart halfway to where they cross.
        let widest = self.lead(other, 0.0) / (other.span.curvature - self.span.curvature);
        let first = if widest > 0.0 { widest.min(reach / 2.0) } else { reach };
        let parted = [first, reach].into_iter().find_map(|distance| {
            let lead = self.lead(other, distance);
            (lead.abs() > tolerance / distance + 4.0 * f64::EPSILON).then(|| lead.total_cmp(&0.0))
        });
        parted.unwrap_or(Equal)
    }

    /// The order where the shorter ends, which is the order all along for edges that do not cross.
    /// It is `Equal` only for copies, and for segments in line.
    pub fn order_at_end(&self, other: &Self) -> Ordering {
        const CLOSE: f64 = 1e-9;
        let ([centre, own], [_, others]) = (self.span.ends, other.span.ends);
        let lead = self.lead(other, self.length.min(other.length));
        match lead.abs() < CLOSE {
            true if own == others => {
                other.span.curvature.partial_cmp(&self.span.curvature).unwrap_or(Equal)
            }
            true if !self.span.is_arc() && !other.span.is_arc() => side(centre, others, own),
            _ => lead.total_cmp(&0.0),
        }
    }
}

/// Sorts spokes anticlockwise, beginning at -X unless one of them leaves in about that direction.
pub fn sort<T: Copy>(spokes: &mut [Spoke<T>], order: impl Fn(&Spoke<T>, &Spoke<T>) -> Ordering) {
    let first = clear_direction(spokes);
    for spoke in spokes.iter_mut() {
        let turns = ((first - spoke.tangent()) / TAU).ceil();
        (spoke.angle, spoke.turns) = (spoke.angle + TAU * turns, turns as i64);
    }
    // A short spoke may be too short to tell two long ones apart, so the long ones are placed first.
    interrupt::sort_by(spokes, |a, b| b.length.total_cmp(&a.length));
    for count in 1..spokes.len() {
        interrupt::check();
        let place = spokes[..count].partition_point(|known| order(known, &spokes[count]).is_le());
        spokes[place..=count].rotate_right(1);
    }
}

fn clear_direction<T>(spokes: &[Spoke<T>]) -> f64 {
    const CLEARANCE: f64 = 0.3;
    let tangents = spokes.iter().map(|spoke| spoke.tangent().rem_euclid(TAU));
    if tangents.clone().all(|tangent| (tangent - PI).abs() > CLEARANCE) {
        return PI;
    }
    let mut tangents: Vec<f64> = tangents.collect();
    interrupt::sort_by(&mut tangents, f64::total_cmp);
    tangents.push(tangents[0] + TAU);
    let widest = tangents.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    widest.map_or(PI, |gap| gap[0].midpoint(gap[1]))
}
