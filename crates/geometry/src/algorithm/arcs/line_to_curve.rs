//! Finds the arcs that runs of segments approximate.
//!
//! From each vertex, the longest run that lies on one circle is found by doubling and then halving.
//! Any three points lie on a circle, and so do the four of a cut-off corner. So a run needs three
//! segments, of which two in a row are equal, as the steps of an approximation are.

use std::f64::consts::{FRAC_PI_4, TAU};

use crate::kernel::edge::{coincide, tolerance_within};
use crate::model::arc::Arc;
use crate::{Collection, Coord, Curve, Kind, Rect, Shape, Surface, interrupt};

const LEAST_SEGMENTS: usize = 3;

/// How far a vertex may be off the circle, as a share of how far a segment strays from it. Steps that
/// differ by this share are equal.
const FIT: f64 = 0.01;

/// The shape with arcs for the runs that approximate them. A part without any keeps its type.
pub fn line_to_curve(shape: &Shape) -> Shape {
    match shape {
        Shape::Curve(curve) => Shape::Curve(with_arcs(curve)),
        Shape::Surface(surface) => {
            let rings: Vec<Curve> = surface.rings.iter().map(with_arcs).collect();
            match rings.iter().any(Curve::has_arcs) {
                true => Shape::Surface(Surface::new(true, rings)),
                false => shape.clone(),
            }
        }
        Shape::Collection(Collection { kind, members }) => {
            let members: Vec<Shape> = members.iter().map(line_to_curve).collect();
            let kind = match kind {
                _ if !members.iter().any(Shape::has_arcs) => *kind,
                Kind::MultiLineString => Kind::MultiCurve,
                Kind::MultiPolygon => Kind::MultiSurface,
                Kind::MultiCurve | Kind::MultiSurface | Kind::GeomCollection => *kind,
                // The faces of a polyhedral surface are straight.
                _ => return shape.clone(),
            };
            Shape::Collection(Collection { kind, members })
        }
        Shape::Point(_) => shape.clone(),
    }
}

fn with_arcs(curve: &Curve) -> Curve {
    let mut sections = Vec::new();
    for section in curve.sections() {
        match section {
            Curve::Line(coords) if coords.len() > LEAST_SEGMENTS => add_line(&mut sections, coords),
            other => sections.push(other.clone()),
        }
    }
    match (curve, <[Curve; 1]>::try_from(sections)) {
        (Curve::Compound(_), Ok(only)) => Curve::Compound(only.into()),
        (_, Ok([only])) => only,
        (_, Err(sections)) => Curve::Compound(sections),
    }
}

fn add_line(sections: &mut Vec<Curve>, coords: &[Coord]) {
    let (mut done, mut next) = (0, 0);
    while next + LEAST_SEGMENTS < coords.len() {
        interrupt::check();
        let segments = longest_run(&coords[next..]);
        let run = &coords[next..=next + segments];
        if !has_equal_steps(run) {
            // A shorter stretch of the same run has none either.
            next += segments.saturating_sub(1).max(1);
            continue;
        }
        sections.extend((done < next).then(|| Curve::Line(coords[done..=next].to_vec())));
        match sections.last_mut() {
            Some(Curve::Circular(points)) => points.extend(&control_points(run)[1..]),
            _ => sections.push(Curve::Circular(control_points(run))),
        }
        (done, next) = (next + segments, next + segments);
    }
    sections.extend((done + 1 < coords.len()).then(|| Curve::Line(coords[done..].to_vec())));
}

/// How many segments from the start lie on one circle, or 0 if too few do.
fn longest_run(coords: &[Coord]) -> usize {
    let fits = |segments: usize| coords.get(..=segments).is_some_and(is_on_one_circle);
    if coords.first_chunk().is_none_or(is_far_from_a_circle) || !fits(LEAST_SEGMENTS) {
        return 0;
    }
    let mut known = LEAST_SEGMENTS;
    while fits(2 * known) {
        known *= 2;
    }
    let mut too_long = 2 * known;
    while too_long - known > 1 {
        let middle = known.midpoint(too_long);
        *(if fits(middle) { &mut known } else { &mut too_long }) = middle;
    }
    known
}

/// Rules out most runs of the least length with no trigonometry, by the power of the third vertex
/// to the circle through the others. Where the run fits, that is about a quarter of [`FIT`] times
/// the square of the longest step at most. This allows four times as much.
fn is_far_from_a_circle(run: &[Coord; LEAST_SEGMENTS + 1]) -> bool {
    let [a, b, c] = [1, 2, 3].map(|number| run[number].xy() - run[0].xy());
    let longest = [a, b - a, c - b].map(|step| step.dot(step)).into_iter().fold(0.0, f64::max);
    let power_by_area = a.dot(a) * b.cross(c) + b.dot(b) * c.cross(a) + c.dot(c) * a.cross(b);
    power_by_area.abs() > longest * (FIT * a.cross(c).abs() + 1e-12 * longest)
}

fn is_on_one_circle(run: &[Coord]) -> bool {
    let last = run.len() - 1;
    let is_closed = run[0].xy() == run[last].xy();
    let [middle, end] = if is_closed { [last / 3, 2 * last / 3] } else { [last / 2, last] };
    let Some(arc) = Arc::through(run[0], run[middle], run[end]) else { return false };
    let (mut turned, mut widest, mut next_widest) = (0.0, 0_f64, 0_f64);
    for (number, vertex) in run.iter().enumerate().skip(1) {
        let turn = if is_closed && number == last { TAU } else { arc.turn_to(vertex.xy()) };
        let step = turn - std::mem::replace(&mut turned, turn);
        if !(step > 0.0 && step <= FRAC_PI_4 * (1.0 + FIT)) {
            return false;
        }
        (widest, next_widest) = (widest.max(step), next_widest.max(widest.min(step)));
    }
    let sagitta = arc.radius * widest * widest / 8.0;
    // A far longer step is a straight side that happens to end on the circle.
    widest <= (2.0 + FIT) * next_widest
        && FIT * sagitta > tolerance_within(&Rect::at(run[0].xy()))
        && run.iter().all(|vertex| arc.height(vertex.xy()).abs() <= FIT * sagitta)
}

fn has_equal_steps(run: &[Coord]) -> bool {
    run.windows(3).any(|corner| {
        let [before, after] = [0, 2].map(|end| corner[end].xy().distance(corner[1].xy()));
        (before - after).abs() <= FIT * before
    })
}

/// All are vertices of the run. Three points make a full circle only if it runs anticlockwise.
fn control_points(run: &[Coord]) -> Vec<Coord> {
    let (last, start) = (run.len() - 1, run[0].xy());
    let half = last / 2;
    let is_diameter = |arc: Arc| {
        let opposite = start + arc.to_centre * 2.0;
        arc.sweep > 0.0 && coincide(opposite, run[half].xy(), tolerance_within(&arc.bounds()))
    };
    if start != run[last].xy()
        || Arc::through(run[0], run[half / 2], run[half]).is_some_and(is_diameter)
    {
        return vec![run[0], run[half], run[last]];
    }
    [0, half / 2, half, half.midpoint(last), last].map(|number| run[number]).to_vec()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_test_rules_out_no_run_that_fits() {
        let (mut rng, mut counts) = (fastrand::Rng::with_seed(1), [0; 2]);
        for _ in 0..40_000 {
            let (step, mut angle) = (rng.f64().powi(2), TAU * rng.f64());
            let noise = step * step * 0.5_f64.powi(rng.i32(3..12));
            let run = [(); 4].map(|()| {
                angle += step * rng.f64().sqrt();
                let radius = 7.0 * (1.0 + noise * (rng.f64() - 0.5));
                Coord::new(100.0 + radius * angle.cos(), radius * angle.sin())
            });
            let (is_far, fits) = (is_far_from_a_circle(&run), is_on_one_circle(&run));
            assert!(!(is_far && fits), "{run:?}");
            counts[0] += usize::from(is_far);
            counts[1] += usize::from(fits);
        }
        assert!(counts.iter().all(|count| *count > 4000), "{counts:?}");
    }
}
