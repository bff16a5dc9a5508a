//! Divides an arc into edges at its extreme points, and makes arcs of such edges again.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{Bend, Span, left_of, rounded_off, tolerance_within, unit};
use crate::kernel::wide;
use crate::{Rect, Xy};

/// A circle whose radius is under this many tolerances has no shape to speak of.
const LEAST_RADIUS: f64 = 64.0;

/// Gives `push` the far end of each edge of an arc. Either direction gives the same vertices.
pub fn divide(source: [Xy; 3], mut push: impl FnMut(Xy, Option<Bend>)) {
    let [start, middle, end] = source;
    let is_reversed = end < start;
    let course = Course::through(if is_reversed { [end, middle, start] } else { source });
    let mut extremes = course.extremes();
    let points = extremes.iter().flatten().map(|(_, point)| *point);
    let tolerance = tolerance_within(&Rect::around(points.chain(source)));
    let radius = course.curvature.abs().recip();
    if !(radius > LEAST_RADIUS * tolerance && tolerance.is_normal() && radius.is_finite()) {
        return [middle, end].into_iter().for_each(|vertex| push(vertex, None));
    }
    let mut bend = Bend { curvature: course.curvature, tolerance, source };
    if is_reversed {
        bend = bend.reversed();
        extremes.reverse();
    }
    // An end serves for an extreme that it falls short of by less than the tolerance.
    let stands_out = |turn: f64| radius * turn * turn / 2.0 > tolerance;
    for (turn, point) in extremes.into_iter().flatten() {
        if stands_out(turn) && stands_out(course.sweep - turn) {
            push(rounded_off(point, tolerance), Some(bend));
        }
    }
    push(end, Some(bend));
}

/// An arc as the way that it leaves its start.
struct Course {
    start: Xy,
    tangent: Xy,
    curvature: f64,
    /// Not negative.
    sweep: f64,
}

impl Course {
    fn through([start, middle, end]: [Xy; 3]) -> Self {
        let (first, second) = (middle - start, end - middle);
        if start == end {
            let tangent = left_of(unit(first)) * -1.0;
            return Self { start, tangent, curvature: 2.0 / first.length(), sweep: TAU };
        }
        // The turn at the middle point is half of the sweep.
        let sine = wide::cross(middle, end, start, 1.0) / first.length() / second.length();
        let cosine = unit(first).dot(unit(second));
        let along = unit(end - start);
        Self {
            start,
            tangent: along * cosine - left_of(along) * sine,
            curvature: 2.0 * sine / start.distance(end),
            sweep: 2.0 * sine.abs().atan2(cosine),
        }
    }

    /// Where it runs along an axis, in order, each with the turn from the start.
    fn extremes(&self) -> [Option<(f64, Xy)>; 4] {
        let Xy { x, y } = self.tangent;
        let to_axis = match (x * y > 0.0) == (self.curvature > 0.0) {
            true => x.abs().atan2(y.abs()),
            false => y.abs().atan2(x.abs()),
        };
        let inward = left_of(self.tangent) * self.curvature.signum();
        [0.0, 1.0, 2.0, 3.0].map(|quarters| {
            let turn = to_axis + quarters * FRAC_PI_2;
            (turn < self.sweep).then(|| {
                let (sine, cosine) = (turn / 2.0).sin_cos();
                let chord = 2.0 * sine / self.curvature.abs();
                (turn, self.start + (self.tangent * cosine + inward * sine) * chord)
            })
        })
    }
}

/// Appends the control points, after the first, of consecutive edges of one arc.
///
/// A whole arc gets the points that it came with. Part of one gets a middle halfway along.
pub fn rejoin(spans: &[Span], source: [Xy; 3], points: &mut Vec<Xy>) {
    /// Three rounded points fix the circle badly when the ends come close together.
    const WIDEST: f64 = 1.51 * PI;
    let ends = [spans[0].ends[0], spans[spans.len() - 1].ends[1]];
    let sweeps = spans.iter().map(Span::sweep);
    // Summed in one order, so that both directions get the same middle.
    let sweep: f64 = if ends[0] < ends[1] { sweeps.sum() } else { sweeps.rev().sum() };
    let [start, middle, end] = source;
    let is_whole = ends == [start, end] || ends == [end, start];
    if is_whole && (start != end || sweep > 0.0) {
        return points.extend([middle, ends[1]]);
    }
    if sweep.abs() > WIDEST && spans.len() > 1 {
        let mut turned = 0.0;
        let is_in_first_half = |span: &&Span| {
            turned += span.sweep();
            (turned - span.sweep() / 2.0).abs() < sweep.abs() / 2.0
        };
        let half = spans.iter().take_while(is_in_first_half).count().clamp(1, spans.len() - 1);
        rejoin(&spans[..half], source, points);
        return rejoin(&spans[half..], source, points);
    }
    let bulge = left_of(ends[0] - ends[1]) * ((sweep / 4.0).tan() / 2.0);
    let [least, most] = if ends[0] < ends[1] { ends } else { [ends[1], ends[0]] };
    let halfway = least + ((most - least) * 0.5 + bulge);
    // Rounding off must not flatten an arc that is nearly straight.
    let slack = spans[0].tolerance.min(bulge.length());
    points.extend([rounded_off(halfway, slack), ends[1]]);
}
