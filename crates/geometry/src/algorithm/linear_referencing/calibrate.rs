//! Gives curves measures by their length, and reads the measure beside a point.

use crate::algorithm::ordinates::lacks_ordinate;
use crate::kernel::closest_point::distance_to_segment;
use crate::model::arc::Arc;
use crate::model::{Part, Segment};
use crate::{Condition, Curve, Error, Geometry, Result, Xy, interrupt};

/// Lets M run from `start` to `end` along the planar length, over one member after another.
/// Without any length, it runs evenly over the vertices.
pub fn add_measure(curves: &mut Geometry, start: f64, end: f64) -> Result<()> {
    if !(end - start).is_finite() {
        let detail = format!("The measures are {start} and {end}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Use finite numbers whose difference fits a double."));
    }
    let mut distances = Vec::with_capacity(curves.shape.vertex_count());
    for section in curves.shape.parts().flat_map(Part::curves).flat_map(Curve::sections) {
        interrupt::check();
        push_distances(section, &mut distances);
    }
    if distances.last() == Some(&0.0) {
        distances = (0..distances.len()).map(|index| index as f64).collect();
    }
    let total = distances.last().copied().unwrap_or(0.0);
    if !total.is_finite() {
        return Err(Error::new(Condition::OutOfRange, "The length does not fit a double."));
    }
    let mut distances = distances.into_iter();
    curves.dims.m = true;
    curves.shape.for_each_coord_mut(|vertex| {
        let short = distances.next().filter(|distance| *distance < total);
        vertex.m = short.map_or(end, |distance| start + (end - start) * (distance / total));
    });
    Ok(())
}

/// Appends how far each control point is from the start of the shape.
fn push_distances(section: &Curve, distances: &mut Vec<f64>) {
    let mut travelled = distances.last().copied().unwrap_or(0.0);
    let mut rest = section.own_coords();
    distances.extend(rest.first().map(|_| travelled));
    while let [from, next, later @ ..] = rest {
        let end = later.first().filter(|_| matches!(section, Curve::Circular(_)));
        let steps: &[f64] = match end.map(|end| (end, Arc::through(*from, *next, *end))) {
            Some((_, Some(arc))) => &[arc.sweep_to_middle, arc.sweep - arc.sweep_to_middle]
                .map(|sweep| arc.radius * sweep.abs()),
            Some((end, None)) => &[from.xy(), end.xy()].map(|end| end.distance(next.xy())),
            None => &[from.xy().distance(next.xy())],
        };
        for step in steps {
            travelled += step;
            distances.push(travelled);
        }
        rest = &rest[steps.len()..];
    }
}

/// The M where the curves first come nearest to the point, unless they are empty.
pub fn measure_near(curves: &Geometry, point: Xy) -> Result<Option<f64>> {
    if !curves.dims.m {
        return Err(lacks_ordinate("M"));
    }
    let nearest_on = |segment: &Segment| segment.at_fraction(segment.nearest_fraction(point));
    let mut nearest: Option<(f64, Segment)> = None;
    curves.shape.parts().flat_map(Part::curves).flat_map(Curve::segments).for_each(|segment| {
        interrupt::check();
        let distance = match &segment {
            Segment::Straight(from, to) => distance_to_segment([from.xy(), to.xy()], point),
            Segment::Circular(_) => nearest_on(&segment).xy().distance(point),
        };
        if nearest.as_ref().is_none_or(|(least, _)| distance < *least) {
            nearest = Some((distance, segment));
        }
    });
    Ok(nearest.map(|(_, segment)| nearest_on(&segment).m))
}
