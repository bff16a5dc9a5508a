//! The general ways in which PostGIS differs from the standard: mixed SRIDs, empty values, and the
//! type of an empty result.

use sqlmm_geometry::algorithm::{arcs, structure};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::model::linearize::Division;
use sqlmm_geometry::{Condition, Geometry, Kind, Shape, limits};

use super::accessors::nominal_dimension;
use super::adapter::Step;
use super::geometry_type::is_irregular;
use crate::bridge::{Result, SqlError, check_for_interrupts};
use crate::spatial::Stored;

/// PostGIS has no invalid SRID: one below the range is unknown, and one above it is folded back.
pub fn srid_in_range(srid: i32) -> i32 {
    const FIRST_RESERVED: i32 = 999_000;
    match srid {
        ..0 => 0,
        0..=limits::MAX_SRID => srid,
        _ => FIRST_RESERVED + srid % (limits::MAX_SRID - FIRST_RESERVED),
    }
}

/// Applications and tests match this message, so it has PostGIS's words.
#[inline]
pub fn require_one_srid(first: i32, second: i32) -> Result<()> {
    if first == second {
        return Ok(());
    }
    Err(SqlError::new("2FF10", "Operation on mixed SRID geometries")
        .with_detail(format!("The operands have the SRIDs {first} and {second}."))
        .with_hint("Bring them into one system with ST_Transform, or label one with ST_SetSRID."))
}

pub fn invalid_argument(detail: impl Into<String>) -> SqlError {
    SqlError::spatial(Condition::InvalidArgument, detail)
}

pub fn same_srid(a: Option<Header>, b: Option<Header>) -> Result<Step> {
    a.zip(b).map_or(Ok(()), |(a, b)| require_one_srid(a.srid, b.srid)).map(|()| Step::Proceed)
}

pub fn same_srid_in_array(elements: Vec<Option<Header>>) -> Result<Step> {
    let srids = || elements.iter().flatten().map(|header| header.srid);
    for (one, next) in srids().zip(srids().skip(1)) {
        check_for_interrupts();
        require_one_srid(one, next)?;
    }
    Ok(Step::Proceed)
}

pub fn empty_is_false(header: Header) -> Result<Step<bool>> {
    Step::answer_if(header.is_empty(), || false)
}

/// It is decoded, so that a point without finite coordinates becomes a plain empty one.
pub fn empty_stays(geometry: Stored) -> Result<Step<Geometry>> {
    Ok(if geometry.header()?.is_empty() { Step::Answer(geometry.decode()?) } else { Step::Proceed })
}

/// For a relation: the SRIDs must agree, and an empty operand makes it false.
pub fn both_present(a: Header, b: Header) -> Result<Step<bool>> {
    require_one_srid(a.srid, b.srid)?;
    Step::answer_if(a.is_empty() || b.is_empty(), || false)
}

pub fn empty_gives(kind: Kind) -> impl Fn(Header) -> Result<Step<Geometry>> + Copy {
    move |header| {
        Step::answer_if(header.is_empty(), || Geometry::planar(header.srid, Shape::empty(kind)))
    }
}

/// The answer for an empty value is made from an empty point.
pub fn empty_with<T>(answer: fn(Geometry) -> T) -> impl Fn(Header) -> Result<Step<T>> + Copy {
    move |header| {
        Step::answer_if(header.is_empty(), || {
            answer(Geometry::planar(header.srid, Shape::Point(None)))
        })
    }
}

/// The algorithms see such a value mended, so they cannot tell that it is not valid.
pub fn if_irregular<T>(answer: fn() -> T) -> impl Fn(Stored) -> Result<Step<T>> + Copy {
    move |value| Step::answer_if(is_irregular(value), answer)
}

/// With an empty operand, an overlay is one of its operands as it stands.
pub fn if_empty(
    operand: usize,
    answer: usize,
) -> impl Fn(Stored, Stored) -> Result<Step<Stored>> + Copy {
    move |a, b| Step::answer_if([a, b][operand].header()?.is_empty(), || [a, b][answer])
}

/// The union of operands whose boxes are apart is their members as they stand, the first one's first.
pub fn side_by_side(a: Stored, b: Stored, grid_size: f64) -> Result<Step<Geometry>> {
    let (first, second) = (a.header()?, b.header()?);
    let is_plain = is_always_straight(first.kind) && is_always_straight(second.kind);
    let are_apart = !first.bounds.intersects(&second.bounds);
    if !(is_plain && are_apart && first.dims == second.dims && grid_size <= 0.0) {
        return Ok(Step::Proceed);
    }
    let mut members = structure::members(a.decode()?.shape);
    members.extend(structure::members(b.decode()?.shape));
    Ok(Step::Answer(Geometry::new(first.srid, first.dims, Shape::collect(members))))
}

/// An empty overlay has the dimension that `choose` picks from those of its operands.
pub fn empty_of_dimension(
    result: Stored,
    choose: fn(i32, i32) -> i32,
) -> impl Fn(Stored, Stored) -> Result<Stored> + Copy {
    move |a, b| {
        if !result.header()?.is_empty() {
            return straight(result)();
        }
        let dimension = choose(nominal_dimension(a)?, nominal_dimension(b)?);
        as_empty([Kind::Point, Kind::LineString, Kind::Polygon][dimension as usize], result)()
    }
}

/// PostGIS's overlays work on segments, 32 to a quarter circle, and its users expect their types.
pub fn straight(result: Stored) -> impl Fn() -> Result<Stored> + Copy {
    move || {
        if is_always_straight(result.header()?.kind) {
            return Ok(result);
        }
        Stored::encode(&straightened(result.decode()?)?)
    }
}

pub fn straightened(geometry: Geometry) -> Result<Geometry> {
    if is_always_straight(geometry.kind()) {
        return Ok(geometry);
    }
    Ok(geometry
        .with_shape(arcs::curve_to_line(&geometry.shape, Division::from_codes(32.0, 0, 0)?)?))
}

fn is_always_straight(kind: Kind) -> bool {
    matches!(kind.member().unwrap_or(kind), Kind::Point | Kind::LineString | Kind::Polygon)
}

/// An empty result has this type.
pub fn as_empty(kind: Kind, result: Stored) -> impl Fn() -> Result<Stored> + Copy {
    move || match result.header()? {
        header if header.is_empty() => {
            Stored::encode(&Geometry::new(header.srid, header.dims, Shape::empty(kind)))
        }
        _ => Ok(result),
    }
}

/// The points found on a line, as a multipoint with that line's ordinates.
pub fn as_multi_point(result: Stored) -> impl Fn(Header) -> Result<Geometry> + Copy {
    move |line| Ok(Geometry::new(line.srid, line.dims, structure::multi(result.decode()?.shape)))
}
