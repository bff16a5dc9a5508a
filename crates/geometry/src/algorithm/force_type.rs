//! The same points under a wider, a narrower or an older type.

use crate::model::linearize::linearize;
use crate::{Collection, Curve, Kind, Result, Shape, Surface};

/// A plain collection of a collection's members, of a compound curve's sections, or of the shape.
pub fn force_collection(shape: Shape) -> Shape {
    let members = match shape {
        Shape::Collection(collection) => collection.members,
        Shape::Curve(curve) => curve.into_sections().into_iter().map(Shape::Curve).collect(),
        _ => vec![shape],
    };
    Shape::Collection(Collection { kind: Kind::GeomCollection, members })
}

/// The type that could also hold arcs, where there is one.
pub fn force_curve(shape: Shape) -> Shape {
    match (shape.kind(), shape) {
        (Kind::LineString, line) if line.is_empty() => Shape::empty(Kind::CompoundCurve),
        (Kind::LineString, Shape::Curve(line)) => Shape::Curve(Curve::Compound(vec![line])),
        (Kind::Polygon, Shape::Surface(polygon)) => {
            Shape::Surface(Surface::new(true, polygon.rings))
        }
        (Kind::MultiLineString, Shape::Collection(all)) => {
            Shape::Collection(Collection { kind: Kind::MultiCurve, ..all })
        }
        (Kind::MultiPolygon, Shape::Collection(all)) => {
            Shape::Collection(Collection { kind: Kind::MultiSurface, ..all })
        }
        (_, other) => other,
    }
}

/// Only the types of Simple Features: those of version 1.1, or with `has_patches` of 1.2.
pub fn force_simple_features(shape: Shape, has_patches: bool) -> Result<Shape> {
    let kind = shape.kind();
    let is_patched = matches!(kind, Kind::Triangle | Kind::Tin | Kind::PolyhedralSurface);
    match shape {
        _ if is_patched && has_patches => Ok(shape),
        Shape::Collection(all) if is_patched || kind == Kind::GeomCollection => {
            let members = all.members.into_iter().map(|m| force_simple_features(m, has_patches));
            let members = members.collect::<Result<_>>()?;
            Ok(Shape::Collection(Collection { kind: Kind::GeomCollection, members }))
        }
        Shape::Surface(triangle) if is_patched => {
            Ok(Shape::Surface(Surface::new(false, triangle.rings)))
        }
        _ => linearize(&shape, None),
    }
}

/// The simplest type for the members: each type's are gathered, and a lone member stands alone.
pub fn homogenize(shape: Shape) -> Shape {
    let Shape::Collection(mut all) = shape else { return shape };
    if all.kind != Kind::GeomCollection {
        let is_single = all.members.len() == 1 && !all.members[0].is_empty();
        return if is_single { all.members.swap_remove(0) } else { Shape::Collection(all) };
    }
    let mut by_kind = std::collections::BTreeMap::new();
    gather(all.members, &mut |member| {
        by_kind.entry(member.kind() as u8).or_insert_with(Vec::new).push(member);
    });
    let mut members: Vec<Shape> = by_kind.into_values().map(Shape::simplest).collect();
    match &members[..] {
        all if all.iter().all(Shape::is_empty) => Shape::empty(Kind::GeomCollection),
        [_] => members.swap_remove(0),
        _ => Shape::Collection(Collection { kind: Kind::GeomCollection, members }),
    }
}

fn gather(members: Vec<Shape>, take: &mut impl FnMut(Shape)) {
    for member in members {
        match member {
            Shape::Collection(inner) => gather(inner.members, take),
            _ => take(member),
        }
    }
}
