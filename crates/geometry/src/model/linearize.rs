//! Approximates arcs by straight segments.
//!
//! An arc gives the same vertices in either direction, so neighbours that share an arc still share a
//! boundary afterwards. Each arc is taken alone: `algorithm::arcs` also keeps a shape valid.

use std::borrow::Cow;

pub use crate::model::arc::steps::{Division, SEGMENTS_PER_CIRCLE, Spacing, Step};

use crate::model::arc::steps::push_arc;
use crate::model::{Part, Segment};
use crate::{Collection, Coord, Curve, Geometry, Kind, Result, Shape, interrupt, limits};

/// Replaces every curved type by its straight counterpart.
///
/// `tolerance` is the farthest that a segment may stray from its arc, in coordinate units.
pub fn linearize(shape: &Shape, tolerance: Option<f64>) -> Result<Shape> {
    linearize_by(shape, Division::within(tolerance))
}

/// As [`linearize`], with any division.
pub fn linearize_by(shape: &Shape, division: Division) -> Result<Shape> {
    division.check()?;
    limits::check_vertices(segment_count(shape, division) as usize)?;
    Ok(straight_shape(shape, division))
}

/// How many segments a shape would have.
pub fn segment_count(shape: &Shape, division: Division) -> f64 {
    let segments = shape.parts().flat_map(Part::curves).flat_map(Curve::segments);
    let count = segments.map(|segment| match segment {
        Segment::Straight(..) => 1.0,
        Segment::Circular(arc) => division.count(&arc),
    });
    count.sum()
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

fn straight_shape(shape: &Shape, division: Division) -> Shape {
    match shape {
        Shape::Point(_) => shape.clone(),
        Shape::Curve(curve) => Shape::line(vertices(curve, division)),
        Shape::Surface(surface) => {
            Shape::polygon(surface.rings.iter().map(|ring| vertices(ring, division)))
        }
        Shape::Collection(collection) => Shape::Collection(Collection {
            kind: straight_kind(collection.kind),
            members: collection.members.iter().map(|m| straight_shape(m, division)).collect(),
        }),
    }
}

fn vertices(curve: &Curve, division: Division) -> Vec<Coord> {
    if let Curve::Line(coords) = curve
        && coords.len() > 1
    {
        return coords.clone();
    }
    let mut coords: Vec<Coord> = curve.start().into_iter().copied().collect();
    for segment in curve.segments() {
        interrupt::check();
        match segment {
            Segment::Straight(_, end) => coords.push(end),
            Segment::Circular(arc) => push_arc(&mut coords, &arc, division),
        }
    }
    coords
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
    fn each_spacing_puts_the_steps_where_it_says() {
        let half_circle = crate::random::shape("CIRCULARSTRING(5 0,3 4,-5 0)");
        for (step, spacing, degrees) in [
            (Step::PerQuadrant(2.0), Spacing::Even, &[0, 45, 90, 135, 180][..]),
            (Step::PerQuadrant(1.0), Spacing::FromStart, &[0, 90, 180]),
            (Step::Angle(70_f64.to_radians()), Spacing::Even, &[0, 60, 120, 180]),
            (Step::Angle(70_f64.to_radians()), Spacing::FromStart, &[0, 70, 140, 180]),
            (Step::Angle(70_f64.to_radians()), Spacing::Centred, &[0, 20, 90, 160, 180]),
            (Step::Deviation(99.0), Spacing::KeepingMiddle, &[0, 53, 117, 180]),
        ] {
            let line = linearize_by(&half_circle, Division { step, spacing }).unwrap();
            let angles = line.coords().map(|at| at.y.atan2(at.x).to_degrees().round() as i32);
            assert_eq!(angles.collect::<Vec<_>>(), degrees, "{step:?} {spacing:?}");
        }
    }

    #[test]
    fn a_tiny_tolerance_is_refused() {
        let error = traced([(0.0, 0.0), (2.0, 0.0), (0.0, 0.0)], Some(1e-300)).unwrap_err();
        assert_eq!(error.condition, crate::Condition::LimitExceeded);
    }
}
