//! The parts of a geometry. A value of a type that has no such part gives NULL, not an error.

use std::convert::identity;

use sqlmm_geometry::algorithm::boundary;
use sqlmm_geometry::format::storage::{Header, splice};
use sqlmm_geometry::{Collection, Coord, Curve, Geometry, Kind, Shape};

use super::adapter::Step;
use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::routines::parts::{index, is_own_member, stored_count};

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

/// Is it plain from a value in its row that it is not one curve, for 1, or one surface, for 2?
#[inline]
fn is_no_single(dimension: i16, stored: Stored) -> Result<bool> {
    Ok(stored.header_in_place()?.is_some_and(|header| !is_single(dimension, header.kind)))
}

#[inline]
fn is_single(dimension: i16, kind: Kind) -> bool {
    kind.member().is_none() && kind.dimension() == Some(dimension)
}

fn point_of(whole: &Geometry, vertex: Option<&Coord>) -> Option<Geometry> {
    vertex.map(|vertex| whole.with_shape(Shape::point(*vertex)))
}

fn postgis_point_count(stored: Stored) -> Result<Option<i32>> {
    Ok(match stored.header_and_count()? {
        (header, _) if !is_single(1, header.kind) => None,
        (Header { kind: Kind::LineString, .. }, Some(count)) => Some(count as i32),
        _ => curve(&stored.decode()?).map(|curve| curve.coords().count() as i32),
    })
}

/// A negative position counts from the end.
fn postgis_point_n(call: Call, stored: Stored, position: i32) -> Result<Option<Stored>> {
    if is_no_single(1, stored)? {
        return Ok(None);
    }
    stored.one_of_parts(
        call,
        |line| splice::vertex(line, |_| index(position)),
        identity,
        |whole| Ok(point_of(whole, curve(whole).and_then(|curve| vertex_at(curve, position)))),
    )
}

fn vertex_at(curve: &Curve, position: i32) -> Option<&Coord> {
    let mut skipped = position.unsigned_abs().checked_sub(1)? as usize;
    let sections = curve.sections();
    (0..sections.len()).find_map(|number| {
        let number = if position > 0 { number } else { sections.len() - 1 - number };
        let coords = sections[number].own_coords();
        let Some(last) = coords.len().checked_sub(skipped + 1) else {
            skipped -= coords.len();
            return None;
        };
        coords.get(if position > 0 { skipped } else { last })
    })
}

fn postgis_start_point(stored: Stored) -> Result<Option<Stored>> {
    stored.part(
        |line| splice::vertex(line, |_| Some(0)),
        |whole| Ok(point_of(whole, whole.shape.coords().next())),
    )
}

fn postgis_end_point(stored: Stored) -> Result<Option<Stored>> {
    if is_no_single(1, stored)? {
        return Ok(None);
    }
    stored.part(
        |line| splice::vertex(line, |count| count.checked_sub(1)),
        |whole| Ok(point_of(whole, curve(whole).and_then(Curve::end))),
    )
}

fn postgis_points(geometry: Geometry) -> Result<Geometry> {
    let members = geometry.shape.coords().copied().map(Shape::point).collect();
    Ok(geometry.with_shape(Shape::Collection(Collection { kind: Kind::MultiPoint, members })))
}

fn postgis_exterior_ring(stored: Stored) -> Result<Option<Stored>> {
    if is_no_single(2, stored)? {
        return Ok(None);
    }
    let exterior = |rings: &[Curve]| rings.first().cloned().unwrap_or(Curve::Line(Vec::new()));
    stored.part(
        |polygon| splice::ring(polygon, 0),
        |whole| Ok(rings(whole).map(|rings| whole.with_shape(Shape::Curve(exterior(rings))))),
    )
}

fn postgis_hole_count(stored: Stored) -> Result<Option<i32>> {
    let rings = match stored.header_and_count()? {
        (header, _) if !is_single(2, header.kind) => None,
        (_, Some(count)) => Some(count),
        _ => rings(&stored.decode()?).map(<[Curve]>::len),
    };
    Ok(rings.map(|rings| rings.saturating_sub(1) as i32))
}

fn postgis_hole_n(call: Call, stored: Stored, position: i32) -> Result<Option<Stored>> {
    if is_no_single(2, stored)? {
        return Ok(None);
    }
    let Some(ring) = index(position).map(|hole| hole + 1) else { return Ok(None) };
    let decoded = |whole: &Geometry| {
        let hole = rings(whole).and_then(|rings| rings.get(ring));
        Ok(hole.map(|hole| whole.with_shape(Shape::Curve(hole.clone()))))
    };
    stored.one_of_parts(call, |polygon| splice::ring(polygon, ring), identity, decoded)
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
    let Some(index) = index(position) else { return Ok(None) };
    let decoded = |whole: &Geometry| {
        Ok(members(whole).get(index).map(|member| whole.with_shape(member.clone())))
    };
    stored.one_of_parts(call, |view| splice::member(view, index), identity, decoded)
}

/// An empty boundary has the type that a boundary of such a value would have, and a single ring
/// stands alone.
fn postgis_boundary(geometry: Stored) -> Result<Geometry> {
    let geometry = geometry.decode_ends()?;
    let (kind, srid, dims) = (geometry.kind(), geometry.srid, geometry.dims);
    let member = kind.member().unwrap_or(kind);
    Ok(Geometry::new(
        srid,
        dims,
        match boundary::into_boundary(geometry)? {
            none if none.is_empty() => Shape::empty(match member {
                _ if member.is_a(Kind::Curve) => Kind::MultiPoint,
                _ if member.is_a(Kind::Surface) => Kind::MultiLineString,
                _ => kind,
            }),
            Shape::Collection(all) if member.is_a(Kind::Surface) => Shape::simplest(all.members),
            found => found,
        },
    ))
}

/// Z counts, and each curve must be closed by itself. Only a polyhedral surface is left undecided.
pub fn closed_unless_polyhedral(geometry: Stored) -> Result<Step<bool>> {
    let geometry = geometry.decode_ends()?;
    let closes = |curve: &Curve| {
        let ends = curve.start().zip(curve.end());
        ends.is_some_and(|(start, end)| Coord { m: end.m, ..*start } == *end)
    };
    Step::answer_if(geometry.is_empty() || !geometry.kind().is_a(Kind::PolyhedralSurface), || {
        !geometry.is_empty() && geometry.shape.parts().flat_map(|part| part.curves()).all(closes)
    })
}
