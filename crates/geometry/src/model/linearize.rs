//! Approximates arcs by straight segments.
//!
//! Control points stay vertices, and an arc gives the same vertices in either direction, so
//! neighbours that share an arc still share a boundary afterwards.

use std::borrow::Cow;
use std::f64::consts::TAU;

use crate::model::arc::Arc;
use crate::model::{Part, Segment};
use crate::{
    Collection, Condition, Coord, Curve, Error, Geometry, Kind, Result, Shape, interrupt, limits,
};

/// Segments in a full circle when no tolerance is given. They stray 0.0076% of the radius.
pub const SEGMENTS_PER_CIRCLE: f64 = 256.0;

/// Replaces every curved type by its straight counterpart.
///
/// `tolerance` is the farthest that a segment may stray from its arc, in coordinate units.
pub fn linearize(shape: &Shape, tolerance: Option<f64>) -> Result<Shape> {
    if let Some(tolerance) = tolerance.filter(|t| t.is_nan() || *t <= 0.0) {
        let detail = format!("The tolerance is {tolerance}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Give a positive distance in coordinate units."));
    }
    let segments = shape.parts().flat_map(Part::curves).flat_map(Curve::segments);
    let count = segments.map(|segment| match segment {
        Segment::Straight(..) => 1.0,
        Segment::Circular(arc) => halves(&arc, tolerance).iter().map(|half| half.steps).sum(),
    });
    limits::check_vertices(count.sum::<f64>() as usize)?;
    Ok(straight_shape(shape, tolerance))
}

/// The geometry itself when it has only straight types, or else its default approximation.
pub fn straightened(geometry: &Geometry) -> Result<Cow<'_, Geometry>> {
    if !has_curved_type(&geometry.shape) {
        return Ok(Cow::Borrowed(geometry));
    }
    Ok(Cow::Owned(geometry.with_shape(linearize(&geometry.shape, None)?)))
}

fn has_curved_type(shape: &Shape) -> bool {
    match shape {
        Shape::Collection(all) if all.kind == Kind::GeomCollection => {
            all.members.iter().any(has_curved_type)
        }
        _ => straight_kind(shape.kind()) != shape.kind(),
    }
}

fn straight_kind(kind: Kind) -> Kind {
    match kind {
        Kind::CircularString | Kind::CompoundCurve => Kind::LineString,
        Kind::CurvePolygon => Kind::Polygon,
        Kind::MultiCurve => Kind::MultiLineString,
        Kind::MultiSurface => Kind::MultiPolygon,
        straight => straight,
    }
}

fn straight_shape(shape: &Shape, tolerance: Option<f64>) -> Shape {
    match shape {
        Shape::Point(_) => shape.clone(),
        Shape::Curve(curve) => Shape::line(vertices(curve, tolerance)),
        Shape::Surface(surface) => {
            Shape::polygon(surface.rings.iter().map(|ring| vertices(ring, tolerance)))
        }
        Shape::Collection(collection) => Shape::Collection(Collection {
            kind: straight_kind(collection.kind),
            members: collection.members.iter().map(|m| straight_shape(m, tolerance)).collect(),
        }),
    }
}

fn vertices(curve: &Curve, tolerance: Option<f64>) -> Vec<Coord> {
    let mut coords: Vec<Coord> = curve.start().into_iter().copied().collect();
    for segment in curve.segments() {
        interrupt::check();
        match segment {
            Segment::Straight(_, end) => coords.push(end),
            Segment::Circular(arc) => push_arc(&mut coords, &arc, tolerance),
        }
    }
    coords
}

/// Appends an arc's vertices after its start point.
fn push_arc(coords: &mut Vec<Coord>, arc: &Arc, tolerance: Option<f64>) {
    let backwards = arc.end.xy() < arc.start.xy();
    let reversed = backwards.then(|| Arc::through(arc.end, arc.middle, arc.start)).flatten();
    let traced = reversed.as_ref().unwrap_or(arc);
    let first = coords.len();
    for half in halves(traced, tolerance) {
        let angle = |step: usize| half.from + half.sweep * (step as f64 / half.steps);
        coords.extend((1..half.steps as usize).map(|step| traced.coord_at(angle(step))));
        coords.push(traced.middle);
    }
    coords.pop();
    if reversed.is_some() {
        coords[first..].reverse();
    }
    coords.push(arc.end);
}

/// The stretch of an arc on one side of its middle control point.
struct Half {
    from: f64,
    sweep: f64,
    steps: f64,
}

fn halves(arc: &Arc, tolerance: Option<f64>) -> [Half; 2] {
    let widest = tolerance.map_or(TAU / SEGMENTS_PER_CIRCLE, |sagitta| {
        // At most a quarter turn, so that a ring keeps an area.
        (4.0 * (sagitta / (2.0 * arc.radius)).min(1.0).sqrt().asin()).min(TAU / 4.0)
    });
    let half = |from: f64, to: f64| {
        // Without the slack, rounding could add a step to an exact multiple.
        let steps = ((to - from).abs() / widest - 1e-9).ceil().max(1.0);
        Half { from, sweep: to - from, steps }
    };
    [half(0.0, arc.sweep_to_middle), half(arc.sweep_to_middle, arc.sweep)]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn traced(points: [(f64, f64); 3], tolerance: Option<f64>) -> Result<Vec<Coord>> {
        let arc = Shape::Curve(Curve::Circular(points.map(|(x, y)| Coord::new(x, y)).to_vec()));
        Ok(linearize(&arc, tolerance)?.coords().copied().collect())
    }

    #[test]
    fn segments_stay_within_the_tolerance() {
        let coords = traced([(-5.0, 0.0), (3.0, 4.0), (5.0, 0.0)], Some(0.01)).unwrap();
        for pair in coords.windows(2) {
            assert!((pair[0].xy().length() - 5.0).abs() < 1e-14);
            assert!(pair[0].towards(&pair[1], 0.5).xy().length() >= 4.99);
        }
    }

    #[test]
    fn both_directions_give_the_same_vertices() {
        let mut there = traced([(0.1, 0.2), (1.3, 1.7), (2.9, 0.3)], None).unwrap();
        there.reverse();
        assert_eq!(there, traced([(2.9, 0.3), (1.3, 1.7), (0.1, 0.2)], None).unwrap());
    }

    #[test]
    fn a_tiny_tolerance_is_refused() {
        let error = traced([(0.0, 0.0), (2.0, 0.0), (0.0, 0.0)], Some(1e-300)).unwrap_err();
        assert_eq!(error.condition, Condition::LimitExceeded);
    }
}
