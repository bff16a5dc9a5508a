//! Makes shapes of what the elements of GML hold.

use std::f64::consts::TAU;

use super::MALFORMED;
use crate::format::structure;
use crate::model::arc::Arc;
use crate::{Coord, Curve, Error, Kind, Rect, Result, Shape};

pub(super) fn point(coords: Vec<Coord>) -> Result<Shape> {
    match coords[..] {
        [] | [_] => Ok(Shape::Point(coords.first().copied())),
        _ => Err(Error::new(MALFORMED, format!("A point has {} positions", coords.len()))),
    }
}

pub(super) fn rectangle(corners: Vec<Coord>) -> Result<Shape> {
    let [lower, upper] = corners[..] else {
        return Err(Error::new(MALFORMED, "A box does not have two corners"));
    };
    let mut shape = Shape::rectangle(&Rect::spanning(lower.xy(), upper.xy()));
    shape.for_each_coord_mut(|coord| *coord = lower.moved_to(coord.xy()));
    Ok(shape)
}

/// The arc through three points, and the arc that closes it.
pub(super) fn circle(coords: Vec<Coord>) -> Result<Shape> {
    let no_circle = || Error::new(MALFORMED, "The points do not define a circle");
    let [start, middle, end] = coords[..] else { return Err(no_circle()) };
    let arc = Arc::through(start, middle, end).ok_or_else(no_circle)?;
    let opposite = arc.position_at((arc.sweep + TAU.copysign(arc.sweep)) / 2.0);
    let closing = [end.towards(&start, 0.5).moved_to(opposite), start];
    let closing = closing.into_iter().filter(|_| !arc.is_full_circle());
    Ok(Shape::Curve(Curve::Circular(coords.into_iter().chain(closing).collect())))
}

pub(super) fn polygon(rings: Vec<Curve>) -> Result<Shape> {
    let is_straight = rings.iter().all(|ring| ring.kind() == Kind::LineString);
    let kind = if is_straight { Kind::Polygon } else { Kind::CurvePolygon };
    structure::surface(kind, rings, MALFORMED).map(Shape::Surface)
}

/// The one polygon or the multipolygon of a surface's patches.
pub(super) fn patchwork(mut patches: Vec<Shape>) -> Shape {
    for patch in &mut patches {
        if let Shape::Surface(surface) = patch {
            surface.triangle = false;
        }
    }
    if patches.is_empty() { Shape::empty(Kind::Polygon) } else { Shape::simplest(patches) }
}

/// Shows a surface from its other side.
pub(super) fn turn_over(shape: &mut Shape) {
    match shape {
        Shape::Surface(surface) => surface.rings.iter_mut().for_each(Curve::reverse),
        Shape::Collection(patches) => patches.members.iter_mut().for_each(turn_over),
        _ => {}
    }
}

/// A compound curve without arcs is a line, and one of a single section is that section.
pub(super) fn simplified(compound: Curve) -> Shape {
    if !compound.has_arcs() {
        return Shape::line(compound.vertices().copied().collect());
    }
    Shape::Curve(match <[Curve; 1]>::try_from(compound.into_sections()) {
        Ok([only]) => only,
        Err(sections) => Curve::Compound(sections),
    })
}
