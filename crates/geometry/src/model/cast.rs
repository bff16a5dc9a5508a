//! Conversions between the subtypes (Spatial 5.1.33).

use crate::model::linearize::linearize;
use crate::{Collection, Condition, Curve, Error, Geometry, Kind, Result, Shape, Surface};

/// A value that already is of the type stays as it is. One that cannot be converted is an error,
/// unless it is empty.
pub fn cast(geometry: Geometry, target: Kind) -> Result<Geometry> {
    let (source, is_empty) = (geometry.kind(), geometry.is_empty());
    let shape = match convert(geometry.shape, target)? {
        Some(shape) => shape,
        None if is_empty => Shape::empty(target),
        None => {
            let (source, target) = (source.name(), target.name());
            let detail = format!("This ST_{source} cannot be converted to an ST_{target}.");
            return Err(Error::new(Condition::NotAnEmptySet, detail)
                .with_hint("Use a wider type, or take the value apart with ST_Dump."));
        }
    };
    Ok(Geometry { shape, ..geometry })
}

fn convert(shape: Shape, target: Kind) -> Result<Option<Shape>> {
    if shape.kind().is_a(target) {
        return Ok(Some(shape));
    }
    let Some(member_kind) = target.member() else {
        return match shape {
            Shape::Collection(collection) => match <[Shape; 1]>::try_from(collection.members) {
                Ok([only]) => convert_single(only, target),
                Err(_) => Ok(None),
            },
            single => convert_single(single, target),
        };
    };
    let members = match shape {
        Shape::Collection(collection) => collection.members,
        single if single.is_empty() => Vec::new(),
        single => vec![single],
    };
    let members = members.into_iter().flat_map(|member| match member {
        Shape::Collection(patches)
            if patches.kind.is_a(Kind::Surface) && target != Kind::GeomCollection =>
        {
            patches.members
        }
        member => vec![member],
    });
    let members = members.map(|member| convert_single(member, member_kind));
    let members: Option<Vec<Shape>> = members.collect::<Result<_>>()?;
    Ok(members.map(|members| Shape::Collection(Collection { kind: target, members })))
}

/// Converts a curve to a curve, or a surface to a surface.
fn convert_single(shape: Shape, target: Kind) -> Result<Option<Shape>> {
    Ok(match (shape, target) {
        (shape, _) if shape.kind().is_a(target) => Some(shape),
        (shape @ Shape::Curve(_), Kind::LineString)
        | (shape @ Shape::Surface(_), Kind::Polygon) => Some(linearize(&shape, None)?),
        (Shape::Surface(surface), Kind::Triangle) if surface.is_triangular() => {
            Some(Shape::Surface(Surface::of_kind(target, surface.rings)))
        }
        (Shape::Curve(curve), Kind::CompoundCurve) if !curve.is_empty() => {
            Some(Shape::Curve(Curve::Compound(vec![curve])))
        }
        (Shape::Curve(Curve::Compound(sections)), Kind::CircularString) => {
            match <[Curve; 1]>::try_from(sections) {
                Ok([only @ Curve::Circular(_)]) => Some(Shape::Curve(only)),
                _ => None,
            }
        }
        _ => None,
    })
}
