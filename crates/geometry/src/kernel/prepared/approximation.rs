//! Replaces arcs by segments in the way that best keeps their topology.
//!
//! Unlike [`crate::model::linearize`], the result is never shown, and depends on what lies near each arc.
//! It passes through the arc's fixed vertices and takes fixed steps away from each, so that arcs of one circle
//! coincide whatever their control points. Steps are wider on smaller circles, which keeps a circle
//! inside a larger one that it touches.

use std::f64::consts::PI;
use std::ops::Deref;

use super::fixed_vertices::{self, FixedVertex, WIDEST_STEP};
use super::{Curved, Prepared};
use crate::model::arc::Arc;
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Shape, Xy, interrupt};

/// A shape whose arcs would take more steps than this gets wider ones.
const MAX_STEPS: f64 = 4e6;

/// A prepared shape without arcs.
pub(crate) enum Straightened<'a> {
    Kept(&'a Prepared),
    Made(Box<Prepared>),
}

impl Deref for Straightened<'_> {
    type Target = Prepared;

    fn deref(&self) -> &Prepared {
        match self {
            Self::Kept(prepared) => prepared,
            Self::Made(prepared) => prepared,
        }
    }
}

impl Prepared {
    /// The shape without arcs, for questions about itself.
    pub(crate) fn straightened(&self) -> &Self {
        let Some(curved) = &self.curved else { return self };
        curved.traced.get_or_init(|| curved.trace(self, Vec::new()))
    }

    /// The shape without arcs, for questions about it and the other.
    pub(crate) fn straightened_beside(&self, other: &Self) -> Straightened<'_> {
        let mut fixed_vertices = Vec::new();
        self.curved.iter().for_each(|curved| curved.fix_vertices_for(other, &mut fixed_vertices));
        match &self.curved {
            Some(curved) if !fixed_vertices.is_empty() => {
                Straightened::Made(Box::new(curved.trace(self, fixed_vertices)))
            }
            _ => Straightened::Kept(self.straightened()),
        }
    }
}

impl Curved {
    fn trace(&self, whole: &Prepared, mut fixed_vertices: Vec<FixedVertex>) -> Prepared {
        self.fix_vertices_for(whole, &mut fixed_vertices);
        fixed_vertices.extend(self.arcs.iter().enumerate().map(|(number, (arc, _))| FixedVertex {
            arc: number,
            turn: arc.turn_to(arc.middle.xy()),
            point: arc.middle.xy(),
            is_given: true,
        }));
        fixed_vertices::tidy(self, &mut fixed_vertices);
        let sweep: f64 = self.arcs.iter().map(|(arc, _)| arc.sweep.abs()).sum();
        let unit = WIDEST_STEP.max(5.0 * sweep / MAX_STEPS);
        // Every arc has a fixed vertex at its middle, so each group belongs to the next arc.
        let mut groups = fixed_vertices.chunk_by(|a, b| a.arc == b.arc);
        let mut trace_curve = |curve: &Curve| {
            let mut vertices: Vec<Coord> = curve.start().into_iter().copied().collect();
            for segment in curve.segments() {
                match segment {
                    Segment::Straight(_, end) => vertices.push(end),
                    Segment::Circular(arc) => {
                        push_arc(&mut vertices, &arc, groups.next().unwrap_or_default(), unit);
                    }
                }
            }
            vertices
        };
        let parts = self.shape.parts().map(|part| match part {
            Part::Point(coord) => Shape::point(*coord),
            Part::Curve(curve) => Shape::line(trace_curve(curve)),
            Part::Surface(surface) => Shape::polygon(surface.rings.iter().map(&mut trace_curve)),
        });
        Prepared::new(&Shape::collect(parts.collect()))
    }
}

/// Appends an arc's vertices after its start point.
fn push_arc(vertices: &mut Vec<Coord>, arc: &Arc, fixed_vertices: &[FixedVertex], unit: f64) {
    let stops = fixed_vertices
        .iter()
        .map(|fixed| (fixed.turn, fixed.point))
        .chain([(arc.sweep.abs(), arc.end.xy())]);
    let mut last = (0.0, arc.start.xy());
    for stop in stops {
        interrupt::check();
        let (forwards, backwards) = (restarted(arc, last.1), restarted(arc, stop.1));
        let angle = (stop.0.min(arc.sweep.abs()) - last.0).max(0.0);
        let steps = (angle / (2.0 * step(&forwards, unit)) - 0.25) as u32;
        let walk = |from: Arc, direction: f64| {
            let step = step(&from, unit) * direction;
            (1..=steps).map(move |count| Coord::from(from.position_at(step * f64::from(count))))
        };
        vertices.extend(walk(forwards, arc.sweep.signum()).filter(Coord::is_finite));
        vertices.extend(walk(backwards, -arc.sweep.signum()).rev().filter(Coord::is_finite));
        vertices.push(stop.1.into());
        last = stop;
    }
}

/// The arc's circle seen from another of its points. The centre is rounded, so that it does not
/// depend on the control points from which it was computed.
fn restarted(arc: &Arc, start: Xy) -> Arc {
    // The odd factor keeps a radius such as 1 away from a change of exponent.
    let quantum = ((arc.radius * 1.37).log2().floor() - 36.0).exp2();
    let rounded = |ordinate: f64| (ordinate / quantum).round() * quantum;
    let to_centre = arc.to_centre - (start - arc.start.xy());
    let to_centre = Xy::new(rounded(to_centre.x), rounded(to_centre.y));
    Arc { start: start.into(), to_centre, radius: to_centre.length(), ..*arc }
}

/// From 0.2 to 0.4 units, as up to 2.5 steps are left where the walks from two fixed vertices meet. It is
/// never so short that rounding could make the segments zigzag.
fn step(arc: &Arc, unit: f64) -> f64 {
    let share = 0.3 - 0.2 * (arc.radius.log2() / 16.0).atan() / PI;
    let resolution = 256.0 * f64::EPSILON * (arc.start.x.abs() + arc.start.y.abs());
    (unit * share).max(resolution / arc.radius).min(PI / 4.0)
}
