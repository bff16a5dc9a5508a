//! Where the vertices go that stand for an arc.

use std::f64::consts::FRAC_PI_2;

use super::Arc;
use crate::{Condition, Coord, Error, Result};

/// Segments in a full circle when no tolerance is given. They stray 0.0076% of the radius.
pub const SEGMENTS_PER_CIRCLE: f64 = 256.0;

/// How long the segments for an arc may be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// So many make a quarter circle.
    PerQuadrant(f64),
    /// None strays farther from the arc, in coordinate units.
    Deviation(f64),
    /// None spans a wider angle, in radians.
    Angle(f64),
}

/// Where the vertices are put along an arc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spacing {
    /// The middle control point stays, with equal steps on each side of it.
    KeepingMiddle,
    /// Equal steps from end to end.
    Even,
    /// Full steps, with what is left over shared between the two ends.
    Centred,
    /// Full steps from the start. Only this one depends on the arc's direction.
    FromStart,
}

/// How arcs are divided into segments.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Division {
    pub step: Step,
    pub spacing: Spacing,
}

impl Division {
    /// The usual division, or one that strays no farther than a tolerance in coordinate units.
    pub fn within(tolerance: Option<f64>) -> Self {
        let step = tolerance.map_or(Step::PerQuadrant(SEGMENTS_PER_CIRCLE / 4.0), Step::Deviation);
        Self { step, spacing: Spacing::KeepingMiddle }
    }

    /// As PostGIS spells it. The tolerance is the segments in a quarter circle (type 0), the greatest
    /// deviation (1) or the greatest angle (2). Flag 1 asks for symmetry, and flag 2 keeps the angle
    /// while doing so.
    pub fn from_codes(tolerance: f64, tolerance_type: i32, flags: i32) -> Result<Self> {
        let step = match tolerance_type {
            0 => Step::PerQuadrant(tolerance),
            1 => Step::Deviation(tolerance),
            2 => Step::Angle(tolerance),
            _ => {
                let detail = format!("The tolerance type is {tolerance_type}.");
                return Err(Error::new(Condition::InvalidArgument, detail).with_hint(
                    "Use 0 for segments per quarter circle, 1 for a deviation or 2 for an angle.",
                ));
            }
        };
        let spacing = match flags & 3 {
            1 => Spacing::Even,
            3 => Spacing::Centred,
            _ => Spacing::FromStart,
        };
        Ok(Self { step, spacing })
    }

    /// How many segments an arc gets.
    pub(crate) fn count(self, arc: &Arc) -> f64 {
        stretches(arc, self).iter().map(|part| part.steps).sum()
    }

    pub fn check(self) -> Result<()> {
        let (tolerance, hint) = match self.step {
            Step::PerQuadrant(count) if count < 1.0 || count.fract() != 0.0 => {
                (count, "Give a positive whole number of segments.")
            }
            Step::Deviation(sagitta) if sagitta.is_nan() || sagitta <= 0.0 => {
                (sagitta, "Give a positive distance in coordinate units.")
            }
            Step::Angle(angle) if angle.is_nan() || angle <= 0.0 => {
                (angle, "Give a positive angle in radians.")
            }
            _ => return Ok(()),
        };
        let detail = format!("The tolerance is {tolerance}.");
        Err(Error::new(Condition::InvalidArgument, detail).with_hint(hint))
    }
}

/// Appends an arc's vertices after its start point.
pub(crate) fn push_arc(coords: &mut Vec<Coord>, arc: &Arc, division: Division) {
    let reversed = arc.reversed_if_falling().filter(|_| division.spacing != Spacing::FromStart);
    let traced = reversed.as_ref().unwrap_or(arc);
    let first = coords.len();
    for part in stretches(traced, division).into_iter().filter(|part| part.steps > 0.0) {
        let angle = |step: usize| part.from + part.sweep * (step as f64 / part.steps);
        coords.extend((1..part.steps as usize).map(|step| traced.coord_at(angle(step))));
        let keeps_middle = division.spacing == Spacing::KeepingMiddle;
        coords.push(if keeps_middle {
            traced.middle
        } else {
            traced.coord_at(part.from + part.sweep)
        });
    }
    coords.pop();
    if reversed.is_some() {
        coords[first..].reverse();
    }
    coords.push(arc.end);
}

/// A stretch of an arc that is divided into equal steps, which may be none.
struct Stretch {
    from: f64,
    sweep: f64,
    steps: f64,
}

fn stretches(arc: &Arc, Division { step, spacing }: Division) -> [Stretch; 3] {
    // Without it, rounding could add a step to an exact multiple.
    const SLACK: f64 = 1e-9;
    let widest = match step {
        Step::PerQuadrant(count) => FRAC_PI_2 / count,
        Step::Deviation(sagitta) => 4.0 * (sagitta / (2.0 * arc.radius)).min(1.0).sqrt().asin(),
        Step::Angle(angle) => angle,
    };
    // A ring must keep an area, even if it is one circle, or an arc and its chord.
    let fewest = if arc.is_full_circle() { 3.0 } else { 2.0 };
    let widest = match spacing {
        Spacing::KeepingMiddle => widest.min(FRAC_PI_2),
        _ if arc.sweep.abs() / widest - SLACK <= fewest - 1.0 => arc.sweep.abs() / fewest,
        _ => widest,
    };
    let full_steps = ((arc.sweep.abs() / widest + SLACK).floor() * widest).copysign(arc.sweep);
    let rest = arc.sweep - full_steps;
    let [first, second] = match spacing {
        Spacing::KeepingMiddle => [0.0, arc.sweep_to_middle],
        _ if spacing == Spacing::Even
            || rest.abs() <= 2.0 * SLACK * widest
            || !rest.is_finite() =>
        {
            [0.0; 2]
        }
        Spacing::Centred => [rest / 2.0, arc.sweep - rest / 2.0],
        _ => [0.0, full_steps],
    };
    let stretch = |from: f64, to: f64, is_needed: bool| {
        let steps = ((to - from).abs() / widest - SLACK).ceil().max(1.0);
        Stretch { from, sweep: to - from, steps: if is_needed { steps } else { 0.0 } }
    };
    let has_second = spacing == Spacing::KeepingMiddle || second != 0.0;
    [
        stretch(0.0, first, first != 0.0),
        stretch(first, second, has_second),
        stretch(second, arc.sweep, true),
    ]
}
