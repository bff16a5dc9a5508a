//! The points of a curve, the curves of a compound curve, the rings of a surface and the members
//! of a collection. An empty value has none of them, not even a count: the answer is NULL.

mod dump;

use std::collections::HashSet;
use std::convert::identity;

use sqlmm_geometry::algorithm::third_dimension::is_closed_surface;
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::format::storage::splice::{self, Spliced};
use sqlmm_geometry::{Coord, Curve, Geometry, Kind, Shape};

use crate::bridge::{Call, Result, SqlError, check_for_interrupts, export};
use crate::spatial::Stored;
use crate::spatial::subtype::wrong_kind;

export!(surface_patches, surface_patch_count, surface_patch_n);
export!(curve_points, curve_point_count, curve_point_n, curve_start, curve_end, curve_is_closed);
export!(compound_curves, compound_curve_count, compound_curve_n);
export!(surface_exterior, surface_holes, surface_hole_count, surface_hole_n);
export!(collection_members, collection_member_count, collection_member_n);

/// Lists one kind of part, or refuses a geometry that cannot have it.
type List<T> = fn(&Geometry) -> Result<&[T]>;

trait Part: Clone {
    fn into_shape(self) -> Shape;
}

impl Part for Coord {
    fn into_shape(self) -> Shape {
        Shape::point(self)
    }
}

impl Part for Curve {
    fn into_shape(self) -> Shape {
        Shape::Curve(self)
    }
}

impl Part for Shape {
    fn into_shape(self) -> Shape {
        self
    }
}

fn curve(geometry: &Geometry) -> Result<&Curve> {
    match &geometry.shape {
        Shape::Curve(curve) => Ok(curve),
        shape => Err(wrong_kind(shape.kind(), Kind::Curve)),
    }
}

/// A compound curve must have passed through [`flattened`].
fn points(geometry: &Geometry) -> Result<&[Coord]> {
    curve(geometry).map(Curve::own_coords)
}

/// Joins the control points of a compound curve into one list.
fn flattened(geometry: Geometry) -> Geometry {
    match &geometry.shape {
        Shape::Curve(curve @ Curve::Compound(_)) => {
            geometry.with_shape(Shape::line(curve.vertices().copied().collect()))
        }
        _ => geometry,
    }
}

fn sections(geometry: &Geometry) -> Result<&[Curve]> {
    curve(geometry).map(Curve::sections)
}

pub(super) fn rings(geometry: &Geometry) -> Result<&[Curve]> {
    match &geometry.shape {
        Shape::Surface(surface) => Ok(&surface.rings),
        shape => Err(wrong_kind(shape.kind(), Kind::CurvePolygon)),
    }
}

fn holes(geometry: &Geometry) -> Result<&[Curve]> {
    Ok(rings(geometry)?.get(1..).unwrap_or_default())
}

/// Any other geometry counts as a collection of one, to which it can always be cast.
fn members(geometry: &Geometry) -> Result<&[Shape]> {
    Ok(match &geometry.shape {
        Shape::Collection(collection) => &collection.members,
        single => std::slice::from_ref(single),
    })
}

fn listed<T>(whole: &Geometry, list: List<T>) -> Result<Option<&[T]>> {
    Ok(Some(list(whole)?).filter(|_| !whole.is_empty()))
}

fn lifted(whole: &Geometry, part: &impl Part) -> Geometry {
    check_for_interrupts();
    whole.with_shape(part.clone().into_shape())
}

fn all<T: Part>(whole: &Geometry, list: List<T>) -> Result<Option<Vec<Geometry>>> {
    Ok(listed(whole, list)?.map(|parts| parts.iter().map(|part| lifted(whole, part)).collect()))
}

fn count<T>(whole: &Geometry, list: List<T>) -> Result<Option<i32>> {
    Ok(listed(whole, list)?.map(|parts| parts.len() as i32))
}

/// The count that is stored first, if the value is of a type that `is_wanted`, and is not empty.
#[inline]
pub fn stored_count(stored: Stored, is_wanted: impl Fn(Kind) -> bool) -> Result<Option<i32>> {
    let (header, count) = stored.header_and_count()?;
    Ok(count.filter(|_| is_wanted(header.kind) && !header.is_empty()).map(|count| count as i32))
}

/// Is it the first and only member of itself?
#[inline]
pub fn is_own_member(stored: Stored, position: i32) -> Result<bool> {
    let header = stored.header_in_place()?.filter(|_| position == 1);
    Ok(header.is_some_and(|header| header.kind.member().is_none() && !header.is_empty()))
}

/// Positions count from 1.
#[inline]
pub fn index(position: i32) -> Option<usize> {
    usize::try_from(position).ok()?.checked_sub(1)
}

/// `in_place` is given the index of the part.
#[inline]
fn nth<T: Part>(
    call: Call,
    stored: Stored,
    position: i32,
    in_place: impl for<'a> FnOnce(&View<'a>, usize) -> Option<Spliced<'a>>,
    prepare: fn(Geometry) -> Geometry,
    list: List<T>,
) -> Result<Option<Stored>> {
    stored.one_of_parts(
        call,
        |view| in_place(view, index(position)?),
        prepare,
        |whole| {
            let Some(parts) = listed(whole, list)? else { return Ok(None) };
            let part = index(position).and_then(|index| parts.get(index));
            if part.is_none() {
                let detail = format!("There is no position {position} among {}.", parts.len());
                SqlError::new("01F01", "invalid position").with_detail(detail).warn();
            }
            Ok(part.map(|part| lifted(whole, part)))
        },
    )
}

fn curve_points(curve: Geometry) -> Result<Option<Vec<Geometry>>> {
    all(&flattened(curve), points)
}

fn curve_point_count(curve: Stored) -> Result<Option<i32>> {
    match stored_count(curve, |kind| kind == Kind::LineString)? {
        None => count(&flattened(curve.decode()?), points),
        known => Ok(known),
    }
}

fn curve_point_n(call: Call, curve: Stored, position: i32) -> Result<Option<Stored>> {
    nth(
        call,
        curve,
        position,
        |line, index| splice::vertex(line, |_| Some(index)),
        flattened,
        points,
    )
}

/// Shapefiles load every line as a collection, so one with a single curve stands for that curve.
fn only_curve(geometry: &Geometry) -> Result<&Curve> {
    match members(geometry)? {
        [Shape::Curve(only)] => Ok(only),
        _ => curve(geometry),
    }
}

fn curve_start(geometry: Stored) -> Result<Option<Stored>> {
    end_point(geometry, |_| 0, Curve::start)
}

fn curve_end(geometry: Stored) -> Result<Option<Stored>> {
    end_point(geometry, |count| count - 1, Curve::end)
}

#[inline]
fn end_point(
    geometry: Stored,
    position_among: fn(usize) -> usize,
    of_curve: fn(&Curve) -> Option<&Coord>,
) -> Result<Option<Stored>> {
    geometry.part(
        |line| splice::vertex(line, |count| Some(position_among(count))),
        |whole| Ok(of_curve(only_curve(whole)?).map(|end| lifted(whole, end))),
    )
}

/// A multicurve is closed when its boundary is empty: every end point ends an even number of curves.
fn curve_is_closed(geometry: Stored) -> Result<bool> {
    let geometry = geometry.decode_ends()?;
    if geometry.kind().is_a(Kind::PolyhedralSurface) {
        return Ok(is_closed_surface(&geometry.shape));
    }
    if !geometry.kind().is_a(Kind::MultiCurve) {
        return curve(&geometry).map(Curve::is_closed);
    }
    let mut boundary = HashSet::new();
    let curves = geometry.shape.parts().flat_map(|part| part.curves());
    for end in curves.flat_map(|curve| curve.start().into_iter().chain(curve.end())) {
        check_for_interrupts();
        let key = end.xy().key();
        if !boundary.remove(&key) {
            boundary.insert(key);
        }
    }
    Ok(boundary.is_empty() && !geometry.is_empty())
}

fn compound_curves(curve: Geometry) -> Result<Option<Vec<Geometry>>> {
    all(&curve, sections)
}

fn compound_curve_count(curve: Geometry) -> Result<Option<i32>> {
    count(&curve, sections)
}

fn compound_curve_n(call: Call, curve: Stored, position: i32) -> Result<Option<Stored>> {
    nth(call, curve, position, |_, _| None, identity, sections)
}

fn surface_exterior(surface: Stored) -> Result<Option<Stored>> {
    surface.part(
        |polygon| splice::ring(polygon, 0),
        |whole| {
            Ok(listed(whole, rings)?.and_then(<[Curve]>::first).map(|ring| lifted(whole, ring)))
        },
    )
}

fn surface_holes(surface: Geometry) -> Result<Option<Vec<Geometry>>> {
    all(&surface, holes)
}

fn surface_hole_count(surface: Stored) -> Result<Option<i32>> {
    match stored_count(surface, |kind| kind == Kind::Polygon)? {
        None => count(&surface.decode()?, holes),
        Some(rings) => Ok(Some(rings - 1)),
    }
}

fn surface_hole_n(call: Call, surface: Stored, position: i32) -> Result<Option<Stored>> {
    nth(call, surface, position, |polygon, index| splice::ring(polygon, index + 1), identity, holes)
}

fn collection_members(collection: Geometry) -> Result<Option<Vec<Geometry>>> {
    all(&collection, members)
}

fn collection_member_count(collection: Stored) -> Result<Option<i32>> {
    match stored_count(collection, |kind| kind.member().is_some())? {
        None if is_own_member(collection, 1)? => Ok(Some(1)),
        None => count(&collection.decode()?, members),
        known => Ok(known),
    }
}

fn collection_member_n(call: Call, collection: Stored, position: i32) -> Result<Option<Stored>> {
    if is_own_member(collection, position)? {
        return Ok(Some(collection));
    }
    nth(call, collection, position, splice::member, identity, members)
}

fn patches(geometry: &Geometry) -> Result<&[Shape]> {
    match geometry.kind() {
        kind if kind.is_a(Kind::PolyhedralSurface) => members(geometry),
        kind => Err(wrong_kind(kind, Kind::PolyhedralSurface)),
    }
}

fn surface_patches(surface: Geometry) -> Result<Option<Vec<Geometry>>> {
    all(&surface, patches)
}

fn surface_patch_count(surface: Geometry) -> Result<Option<i32>> {
    count(&surface, patches)
}

fn surface_patch_n(call: Call, surface: Stored, position: i32) -> Result<Option<Stored>> {
    nth(call, surface, position, |_, _| None, identity, patches)
}
