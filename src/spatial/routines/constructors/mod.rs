//! The constructors and mutators that take geometries.

mod from_rings;

use sqlmm_geometry::algorithm::assemble::{assemble, elements};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Condition, Geometry, Kind, Shape};

use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::require_kind;
use crate::spatial::routines::arrays::{Array, present};
use crate::spatial::routines::parts::rings;
use crate::spatial::subtype::declared_kind;

export!(construct_from_array, construct_from_one, construct_surface);
export!(curve_set_points, compound_set_curves, collection_set_members);
export!(surface_set_exterior, surface_set_holes);

/// Only a general collection takes the SRID of its members when none is given.
fn construct_from_array(call: Call, parts: Array, srid: Option<i32>) -> Result<Geometry> {
    let (kind, parts) = (declared_kind(call), present(Some(parts))?);
    let default = match kind {
        Kind::GeomCollection => elements::common_srid(parts.iter().map(|part| part.srid))?,
        _ => 0,
    };
    Ok(assemble(kind, srid.unwrap_or(default), parts)?)
}

fn construct_from_one(call: Call, part: Geometry, srid: Option<i32>) -> Result<Geometry> {
    match declared_kind(call).is_a(Kind::Surface) {
        true => construct_surface(call, part, Vec::new(), srid),
        false => construct_from_array(call, vec![Some(part)], srid),
    }
}

fn construct_surface(
    call: Call,
    exterior: Geometry,
    holes: Array,
    srid: Option<i32>,
) -> Result<Geometry> {
    surface(declared_kind(call), srid.unwrap_or(0), exterior, present(Some(holes))?)
}

fn surface(kind: Kind, srid: i32, exterior: Geometry, holes: Vec<Geometry>) -> Result<Geometry> {
    require_kind(exterior.kind(), Kind::Curve)?;
    if kind == Kind::Polygon && exterior.kind() != Kind::LineString {
        let detail = format!("The ring of a polygon is an ST_{}.", exterior.kind().name());
        return Err(SqlError::spatial(Condition::NotALineString, detail)
            .with_hint("Use an ST_CurvePolygon, or approximate the ring with ST_CurveToLine."));
    }
    Ok(assemble(kind, srid, [exterior].into_iter().chain(holes).collect())?)
}

fn surface_set_exterior(old: Option<Geometry>, ring: Option<Geometry>) -> Result<Option<Geometry>> {
    let ring =
        ring.ok_or_else(|| SqlError::spatial(Condition::NullArgument, "The ring is null."))?;
    let Some(old) = old else { return Ok(None) };
    let holes = rings(&old)?.iter().skip(1).filter(|hole| !hole.is_empty());
    let holes = holes.map(|hole| old.with_shape(Shape::Curve(hole.clone()))).collect();
    surface(old.kind(), old.srid, ring, holes).map(Some)
}

/// The standard looks at the exterior ring first, and that of a null surface is null.
fn surface_set_holes(old: Option<Geometry>, holes: Option<Array>) -> Result<Geometry> {
    let no_exterior = || {
        SqlError::spatial(Condition::NullExteriorRing, "A null or empty surface cannot have holes.")
            .with_hint("Set the exterior ring first.")
    };
    let old = old.ok_or_else(no_exterior)?;
    let exterior = rings(&old)?.first().filter(|ring| !ring.is_empty()).ok_or_else(no_exterior)?;
    surface(old.kind(), old.srid, old.with_shape(Shape::Curve(exterior.clone())), present(holes)?)
}

fn curve_set_points(old: Option<Header>, points: Option<Array>) -> Result<Option<Geometry>> {
    if let (None, Some(points)) = (old, &points) {
        // The standard looks for duplicates before it looks at the curve.
        elements::check_consecutive(&elements::present(points.clone())?)?;
    }
    let is_circular = old.is_some_and(|old| old.kind == Kind::CircularString);
    replace_parts(old, if is_circular { Kind::CircularString } else { Kind::LineString }, points)
}

fn compound_set_curves(old: Option<Header>, curves: Option<Array>) -> Result<Option<Geometry>> {
    replace_parts(old, Kind::CompoundCurve, curves)
}

fn collection_set_members(old: Option<Header>, members: Option<Array>) -> Result<Option<Geometry>> {
    replace_parts(old, Kind::GeomCollection, members)
}

fn replace_parts(
    old: Option<Header>,
    wanted: Kind,
    parts: Option<Array>,
) -> Result<Option<Geometry>> {
    let parts = present(parts)?;
    let Some(old) = old else { return Ok(None) };
    require_kind(old.kind, wanted)?;
    Ok(Some(assemble(old.kind, old.srid, parts)?))
}
