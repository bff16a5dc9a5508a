//! The parts of a geometry. A value of a type that has no such part gives NULL, not an error.

use std::convert::identity;

use sqlmm_geometry::algorithm::boundary;
use sqlmm_geometry::{Collection, Coord, Curve, Geometry, Kind, Shape};

use super::adapter::Step;
use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::routines::parts::{is_own_member, stored_count};

export!(postgis_point_count, postgis_point_n, postgis_start_point, postgis_end_point);
export!(postgis_exterior_ring, postgis_hole_count, postgis_hole_n, postgis_points);
export!(postgis_member_count, postgis_member_n, postgis_boundary);

fn curve(geometry: &Geometry) -> Option<&Curve> {
    if let Shape::Curve(curve) = &geometry.shape { Some(curve) } else { None }
}

fn rings(geometry: &Geometry) -> Option<&[Curve]> {
    if let Shape::Surface(surface) = &geometry.shape { Some(&surface.rings) } else { None }
}

fn members(geometry: &Geometry) -> &[Shape] {
    match &geometry.shape {
        _ if geometry.is_empty() => &[],
        Shape::Collection(collection) => &collection.members,
        single => std::slice::from_ref(single),
    }
}

/// Positions count from 1.
fn index(position: i32) -> Option<usize> {
    usize::try_from(position).ok()?.checked_sub(1)
}

fn point_of(whole: &Geometry, vertex: Option<&Coord>) -> Option<Geometry> {
    vertex.map(|vertex| whole.with_shape(Shape::point(*vertex)))
}

fn postgis_point_count(stored: Stored) -> Result<Option<i32>> {
    match stored_count(stored, |kind| kind == Kind::LineString)? {
        None => Ok(curve(&stored.decode()?).map(|curve| curve.coords().count() as i32)),
        known => Ok(known),
    }
}

/// A negative position counts from the end.
fn postgis_point_n(call: Call, stored: Stored, position: i32) -> Result<Option<Geometry>> {
    if let Some(vertex) = stored.vertex_in_place(|_| index(position)) {
        return Ok(Some(vertex));
    }
    stored.with_decoded(call, identity, |geometry| {
        let mut skipped = position.unsigned_abs().checked_sub(1)? as usize;
        let sections = curve(geometry)?.sections();
        let vertex = (0..sections.len()).find_map(|number| {
            let number = if position > 0 { number } else { sections.len() - 1 - number };
            let coords = sections[number].own_coords();
            let Some(last) = coords.len().checked_sub(skipped + 1) else {
                skipped -= coords.len();
                return None;
            };
            coords.get(if position > 0 { skipped } else { last })
        });
        point_of(geometry, vertex)
    })
}

fn postgis_start_point(stored: Stored) -> Result<Option<Geometry>> {
    match stored.vertex_in_place(|_| Some(0)) {
        None => stored.decode().map(|whole| point_of(&whole, whole.shape.coords().next())),
        found => Ok(found),
    }
}

fn postgis_end_point(stored: Stored) -> Result<Option<Geometry>> {
    match stored.vertex_in_place(|count| count.checked_sub(1)) {
        None => stored.decode().map(|whole| point_of(&whole, curve(&whole).and_then(Curve::end))),
        found => Ok(found),
    }
}

fn postgis_points(geometry: Geometry) -> Result<Geometry> {
    let members = geometry.shape.coords().copied().map(Shape::point).collect();
    Ok(geometry.with_shape(Shape::Collection(Collection { kind: Kind::MultiPoint, members })))
}

fn postgis_exterior_ring(geometry: Geometry) -> Result<Option<Geometry>> {
    let exterior = |rings: &[Curve]| rings.first().cloned().unwrap_or(Curve::Line(Vec::new()));
    Ok(rings(&geometry).map(|rings| geometry.with_shape(Shape::Curve(exterior(rings)))))
}

fn postgis_hole_count(geometry: Geometry) -> Result<Option<i32>> {
    Ok(rings(&geometry).map(|rings| rings.len().saturating_sub(1) as i32))
}

fn postgis_hole_n(call: Call, stored: Stored, position: i32) -> Result<Option<Geometry>> {
    stored.with_decoded(call, identity, |geometry| {
        let hole = rings(geometry)?.get(index(position)? + 1)?;
        Some(geometry.with_shape(Shape::Curve(hole.clone())))
    })
}

fn postgis_member_count(stored: Stored) -> Result<i32> {
    match stored_count(stored, |kind| kind.member().is_some())? {
        None if is_own_member(stored, 1)? => Ok(1),
        None => Ok(members(&stored.decode()?).len() as i32),
        Some(count) => Ok(count),
    }
}

fn postgis_member_n(call: Call, stored: Stored, position: i32) -> Result<Option<Stored>> {
    if is_own_member(stored, position)? {
        return Ok(Some(stored));
    }
    let member = stored.with_decoded(call, identity, |geometry| {
        Some(geometry.with_shape(members(geometry).get(index(position)?)?.clone()))
    });
    member?.as_ref().map(Stored::encode).transpose()
}

/// An empty boundary has the type that a boundary of such a value would have, and a single ring
/// stands alone.
fn postgis_boundary(geometry: Geometry) -> Result<Geometry> {
    let kind = geometry.kind();
    let member = kind.member().unwrap_or(kind);
    Ok(geometry.with_shape(match boundary::boundary(&geometry)? {
        none if none.is_empty() => Shape::empty(match member {
            _ if member.is_a(Kind::Curve) => Kind::MultiPoint,
            _ if member.is_a(Kind::Surface) => Kind::MultiLineString,
            _ => kind,
        }),
        Shape::Collection(all) if member.is_a(Kind::Surface) => Shape::simplest(all.members),
        found => found,
    }))
}

/// Z counts, and each curve must be closed by itself. Only a polyhedral surface is left undecided.
pub fn closed_unless_polyhedral(geometry: Geometry) -> Result<Step<bool>> {
    let closes = |curve: &Curve| {
        let ends = curve.start().zip(curve.end());
        ends.is_some_and(|(start, end)| Coord { m: end.m, ..*start } == *end)
    };
    Step::answer_if(geometry.is_empty() || !geometry.kind().is_a(Kind::PolyhedralSurface), || {
        !geometry.is_empty() && geometry.shape.parts().flat_map(|part| part.curves()).all(closes)
    })
}
