//! Lines whose M is the time, along which a point moves evenly from vertex to vertex.
//!
//! Between two times at which either point passes a vertex, one moves evenly as seen from the
//! other. So their closest approach in that span is the foot of a perpendicular.

use std::borrow::Cow;

use crate::algorithm::third_dimension::fill_heights;
use crate::algorithm::weighted_points::Vector;
use crate::{Condition, Coord, Curve, Error, Geometry, Result, Shape, interrupt};

/// The vertices, if it is a line string whose M rises from each to the next.
pub fn vertices(geometry: &Geometry) -> Result<&[Coord]> {
    let detail = match &geometry.shape {
        Shape::Curve(Curve::Line(line)) if geometry.dims.m => {
            let rises = |pair: &[Coord]| pair[0].m < pair[1].m;
            match line.windows(2).position(|pair| !rises(pair)) {
                Some(index) => format!("M does not rise after point {}.", index + 1),
                None => return Ok(line),
            }
        }
        Shape::Curve(Curve::Line(_)) => "The line has no M.".to_owned(),
        other => format!("The geometry is an ST_{}.", other.kind().name()),
    };
    Err(Error::new(Condition::InvalidArgument, detail)
        .with_hint("A trajectory is a line string whose M, the time, rises from point to point."))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Approach {
    pub time: f64,
    /// In space, with 0 for the Z of a line that has none.
    pub distance: f64,
}

/// The first moment at which they are nearest, unless they have no time in common.
pub fn closest_approach(a: &Geometry, b: &Geometry) -> Result<Option<Approach>> {
    let (a, b) = (with_heights(a), with_heights(b));
    let mut rest = [vertices(&a)?, vertices(&b)?];
    let [[a, ..], [b, ..]] = rest else { return Ok(None) };
    let mut time = a.m.max(b.m);
    let Some(mut offset) = offset_at(&mut rest, time) else { return Ok(None) };
    let mut closest = Approach { time, distance: offset.length() };
    while let [[_, a, ..], [_, b, ..]] = rest
        && let next_time = a.m.min(b.m)
        && let Some(next) = offset_at(&mut rest, next_time)
    {
        interrupt::check();
        let motion = next - offset;
        let fraction = (-offset.dot(motion) / motion.square()).clamp(0.0, 1.0);
        let distance = (offset + motion * fraction).length();
        if distance < closest.distance {
            let time =
                if fraction < 1.0 { time + (next_time - time) * fraction } else { next_time };
            closest = Approach { time, distance };
        }
        (time, offset) = (next_time, next);
    }
    Ok(Some(closest))
}

fn with_heights(line: &Geometry) -> Cow<'_, Geometry> {
    let mut line = Cow::Borrowed(line);
    if line.dims.z && line.shape.coords().any(|vertex| vertex.z.is_nan()) {
        fill_heights(&mut line.to_mut().shape);
    }
    line
}

/// From the first point to the second. Each list is cut to start at the last vertex reached.
#[inline]
fn offset_at(rest: &mut [&[Coord]; 2], time: f64) -> Option<Vector> {
    let [a, b] = rest.each_mut().map(|line| {
        while line.get(1).is_some_and(|next| next.m <= time) {
            *line = &line[1..];
        }
        match line {
            [from, to, ..] => Some(from.towards(to, (time - from.m) / (to.m - from.m))),
            _ => line.first().copied().filter(|last| last.m == time),
        }
    });
    Some(Vector::from(b?) - Vector::from(a?))
}
