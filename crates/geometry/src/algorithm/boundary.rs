//! The boundary (clauses 4.1.2 and 5.1.14).

use std::collections::HashMap;

use crate::algorithm::{overlay, structure, validity};
use crate::kernel::prepared::{Location, Prepared};
use crate::model::Part;
use crate::{Coord, Curve, Geometry, Kind, Result, Shape, interrupt};

/// The rings of surfaces, and the points outside them at which an odd number of curves end.
pub fn boundary(geometry: &Geometry) -> Result<Shape> {
    let shape = &geometry.shape;
    let surfaces = || structure::extract(shape, Some(2));
    // The members of a plain collection may overlap or share a border, which is then inside the whole.
    let merged = match shape.kind() == Kind::GeomCollection && !validity::is_valid(&surfaces()) {
        true => Some(overlay::unary_union(&geometry.with_shape(surfaces()))?.shape),
        false => None,
    };
    let area = merged.as_ref().unwrap_or(shape).parts().filter(|part| part.dimension() == 2);
    let rings = area.flat_map(Part::curves).filter(|ring| !ring.is_empty());
    let mut pieces: Vec<Shape> = rings.cloned().map(Shape::Curve).collect();
    let curves = shape.parts().filter(|part| part.dimension() == 1).flat_map(Part::curves);
    let mut ends = odd_ends(curves);
    if !ends.is_empty() && !pieces.is_empty() {
        let area = Prepared::new(&merged.unwrap_or_else(surfaces));
        ends.retain(|end| area.locate(end.xy()) == Location::Exterior);
    }
    pieces.extend(ends.into_iter().map(Shape::point));
    Ok(match shape {
        Shape::Collection(_) if !pieces.is_empty() => Shape::collect(pieces),
        _ => Shape::simplest(pieces),
    })
}

/// As [`boundary`], without copying the rings of surfaces or counting the ends of one curve.
pub fn into_boundary(geometry: Geometry) -> Result<Shape> {
    let rings = |member| match member {
        Shape::Surface(surface) => surface.rings,
        _ => Vec::new(),
    };
    let curves = |rings: Vec<Curve>| rings.into_iter().filter(|r| !r.is_empty()).map(Shape::Curve);
    let is_empty = geometry.is_empty();
    Ok(match geometry.shape {
        surface @ Shape::Surface(_) => Shape::simplest(curves(rings(surface)).collect()),
        Shape::Collection(all) if all.kind.is_a(Kind::MultiSurface) && !is_empty => {
            Shape::collect(all.members.into_iter().map(rings).flat_map(curves).collect())
        }
        Shape::Curve(curve) if !curve.is_closed() => Shape::simplest(
            curve.start().into_iter().chain(curve.end()).map(|end| Shape::point(*end)).collect(),
        ),
        Shape::Curve(_) => Shape::Point(None),
        _ => boundary(&geometry)?,
    })
}

/// The "mod 2" rule, in order of first appearance.
fn odd_ends<'a>(curves: impl Iterator<Item = &'a Curve>) -> Vec<Coord> {
    let mut ends: Vec<(Coord, bool)> = Vec::new();
    let mut seen = HashMap::new();
    for end in curves.flat_map(|curve| curve.start().into_iter().chain(curve.end())) {
        interrupt::check();
        let index = *seen.entry(end.xy().key()).or_insert_with(|| {
            ends.push((*end, false));
            ends.len() - 1
        });
        ends[index].1 ^= true;
    }
    ends.into_iter().filter_map(|(end, is_odd)| is_odd.then_some(end)).collect()
}
