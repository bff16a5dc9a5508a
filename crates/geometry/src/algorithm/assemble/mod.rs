//! Builds a geometry from its parts, with all the checks of the standard's constructors and
//! mutators. The readers of the formats are more lenient.

pub mod elements;
mod topology;

use crate::format::structure;
use crate::{Collection, Condition, Curve, Error, Geometry, Kind, Result, Shape, Surface, limits};

/// A value of the type `kind` from its points, its sections, its members, or its rings with the
/// exterior one first.
pub fn assemble(kind: Kind, srid: i32, parts: Vec<Geometry>) -> Result<Geometry> {
    let srid = limits::checked_srid(srid)?;
    let part_kind = match kind {
        Kind::LineString | Kind::CircularString => Kind::Point,
        Kind::CompoundCurve | Kind::CurvePolygon => Kind::Curve,
        Kind::Polygon | Kind::Triangle => Kind::LineString,
        _ => kind.member().unwrap_or(Kind::Geometry),
    };
    elements::check_kinds(parts.iter().map(Geometry::kind), part_kind)?;
    if part_kind == Kind::Point && kind != Kind::MultiPoint {
        elements::check_consecutive(&parts)?;
    }
    let found = elements::common_srid(parts.iter().map(|part| part.srid))?;
    if found != srid && !parts.is_empty() {
        let detail = format!("The parts have SRID {found}, but the whole has {srid}.");
        return Err(Error::new(Condition::MixedSrids, detail)
            .with_hint(format!("Give a constructor {found} as its last argument.")));
    }
    let dims = elements::common_dims(parts.iter().map(|part| part.dims))?;
    let shape = shape(kind, parts.into_iter().map(|part| part.shape).collect());
    Ok(Geometry::new(srid, dims, shape.map_err(|e| structure::located(e, "built from the array"))?))
}

fn shape(kind: Kind, parts: Vec<Shape>) -> Result<Shape> {
    let curves = |parts: Vec<Shape>| parts.into_iter().filter_map(Shape::into_curve).collect();
    match kind {
        Kind::LineString | Kind::CircularString => {
            let coords = parts.iter().flat_map(Shape::coords).copied().collect();
            Ok(Shape::Curve(structure::section(kind, coords)))
        }
        Kind::CompoundCurve => compound(curves(parts)).map(Shape::Curve),
        Kind::Polygon | Kind::CurvePolygon => {
            topology::checked_surface(Surface::of_kind(kind, curves(parts)))
        }
        Kind::Triangle => topology::checked_surface(structure::surface(
            kind,
            curves(parts),
            Condition::InvalidArgument,
        )?),
        _ => {
            if kind.is_a(Kind::MultiSurface) {
                parts.iter().try_for_each(|part| {
                    structure::check_part(kind, part.kind(), Condition::InvalidElementType)
                })?;
                topology::check_apart(&parts)?;
            }
            Ok(Shape::Collection(Collection { kind, members: parts }))
        }
    }
}

fn compound(sections: Vec<Curve>) -> Result<Curve> {
    if let Some(index) = sections.iter().position(|curve| curve.kind() == Kind::CompoundCurve) {
        let detail = format!("Curve {} is itself a compound curve.", index + 1);
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Use its own curves, which ST_Curves returns."));
    }
    structure::compound(sections)
}
