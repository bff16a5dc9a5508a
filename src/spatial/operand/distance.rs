//! Distances between operands, which routines and index operators share.

use std::rc::Rc;

use sqlmm_geometry::algorithm::brute_force;
use sqlmm_geometry::algorithm::distance::{self as plane, Link};
use sqlmm_geometry::algorithm::max_distance::longest_link;
use sqlmm_geometry::earth::geodesy::{GeodesicShape, Spheroid};
use sqlmm_geometry::earth::units::EarthModel;
use sqlmm_geometry::format::storage;
use sqlmm_geometry::{Condition, Rect, Xy};

use super::cache::SMALL;
use super::unindexed::{are_new, on_views, unless_reused};
use crate::bridge::{Result, SqlError};
use crate::spatial::operand::Operand;
use crate::spatial::reference::metric;
use crate::spatial::result::finite;

#[inline]
pub fn planar_distance(a: &Operand, b: &Operand) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    finite(link(a, b)?.map_or(f64::INFINITY, |link| link.distance)).map(Some)
}

#[inline]
pub fn planar_dwithin(a: &Operand, b: &Operand, radius: f64) -> Result<Option<bool>> {
    if radius.is_nan() {
        return Err(SqlError::spatial(Condition::InvalidArgument, "The distance is not a number.")
            .with_hint("Give a distance of zero or more."));
    }
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    if let Some((a, b)) = a.point().zip(b.point()) {
        return Ok(Some(a.distance(b) <= radius));
    }
    if radius == f64::INFINITY {
        return Ok(Some(true));
    } else if radius < 0.0 || plane::are_beyond(&a.header.bounds, &b.header.bounds, radius) {
        return Ok(Some(false));
    }
    Ok(Some(match unless_reused(a, b, |a, b| brute_force::is_within(a, b, radius)) {
        Some(is_within) => is_within,
        None => indexed_link(a, b, Some(radius))?.is_some(),
    }))
}

/// Any of the shortest links.
#[inline]
fn link(a: &Operand, b: &Operand) -> Result<Option<Link>> {
    let found = match a.point().zip(b.point()) {
        Some((a, b)) => Some(Link::between(a, b)),
        None => unless_reused(a, b, brute_force::link),
    };
    found.map_or_else(|| indexed_link(a, b, None), |link| Ok(Some(link)))
}

/// The shortest link. Among several, the choice depends on the two values alone.
pub fn shortest_link(a: &Operand, b: &Operand) -> Result<Option<Link>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    } else if let Some((a, b)) = a.point().zip(b.point()) {
        return Ok(Some(Link::between(a, b)));
    }
    let lengths = [a, b].map(|operand| operand.stored.0.length());
    if lengths.iter().all(|length| *length <= SMALL) {
        let link = on_views(a, b, brute_force::link);
        return link.map_or_else(|| indexed_link(a, b, None), |link| Ok(Some(link)));
    }
    // Between shapes of very different sizes, a reused index is the quicker way to a common point.
    let are_alike = lengths[0].max(lengths[1]) <= 4 * lengths[0].min(lengths[1]);
    let contact = || {
        let point = are_alike.then(|| on_views(a, b, brute_force::common_point))???;
        Some(Link::between(point, point))
    };
    if are_new(a, b) {
        return contact().map_or_else(|| indexed_link(a, b, None), |link| Ok(Some(link)));
    }
    let link = indexed_link(a, b, None)?;
    Ok(link.filter(|link| link.distance == 0.0).and_then(|_| contact()).or(link))
}

#[inline]
fn indexed_link(a: &Operand, b: &Operand, radius: Option<f64>) -> Result<Option<Link>> {
    Ok(match (a.point(), b.point()) {
        (Some(point), _) => plane::link_from(point, b.prepared()?, radius),
        (_, Some(point)) => plane::link_from(point, a.prepared()?, radius).map(Link::reversed),
        _ => plane::link(a.prepared()?, b.prepared()?, radius),
    })
}

pub fn longest_in_plane(a: &Operand, b: &Operand) -> Result<Option<Link>> {
    Ok(match a.point().zip(b.point()) {
        Some((a, b)) => Some(Link::between(a, b)),
        None => longest_link(&a.geometry()?.shape, &b.geometry()?.shape)?,
    })
}

pub fn distance_in(unit: &str, a: &Operand, b: &Operand) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    let metric = metric(a.header.srid, unit)?;
    let distance = match &metric.model {
        EarthModel::Plane => planar_distance(a, b)?,
        EarthModel::Spheroid(spheroid) => Some(geodesic_distance(spheroid, a, b)?),
    };
    distance.map(|distance| finite(distance / metric.size)).transpose()
}

pub fn geodesic_distance(spheroid: &Spheroid, a: &Operand, b: &Operand) -> Result<f64> {
    Ok(match a.point().zip(b.point()) {
        Some((a, b)) => spheroid.distance(spheroid.position(a)?, spheroid.position(b)?),
        None => geodesic_shape(spheroid, a)?.distance(spheroid, &*geodesic_shape(spheroid, b)?),
    })
}

#[inline]
pub fn geodesic_dwithin(
    spheroid: &Spheroid,
    a: &Operand,
    b: &Operand,
    metres: f64,
) -> Result<bool> {
    if let Some((a, b)) = a.point().zip(b.point()) {
        return Ok(spheroid.is_within(spheroid.position(a)?, spheroid.position(b)?, metres));
    }
    let lonlat_box = |operand: &Operand| spheroid.lonlat_box_around(&operand.header.bounds, false);
    if spheroid.least_distance(&lonlat_box(a), &lonlat_box(b), 0.0) > metres {
        return Ok(false);
    }
    // Where the radius is large beside the shapes, any two of their vertices are within it.
    let starts = first_position(spheroid, a).zip(first_position(spheroid, b));
    Ok(starts.is_some_and(|(from, to)| spheroid.is_roughly_within(from, to, metres) == Some(true))
        || geodesic_shape(spheroid, a)?.is_within(spheroid, &*geodesic_shape(spheroid, b)?, metres))
}

/// Only of a value that is at hand, and whose coordinates are all positions on the spheroid.
#[inline]
fn first_position(spheroid: &Spheroid, operand: &Operand) -> Option<Xy> {
    let Rect { min, max } = operand.header.bounds;
    (!operand.is_copy() && spheroid.position(min).is_ok() && spheroid.position(max).is_ok())
        .then_some(())?;
    spheroid.position(storage::first_position(&operand.header, operand.stored.0.in_place()?)?).ok()
}

pub fn geodesic_shape(spheroid: &Spheroid, operand: &Operand) -> Result<Rc<GeodesicShape>> {
    operand.derived(|mut geometry| {
        if operand.is_copy() {
            spheroid.follow_straight_edges(&mut geometry.shape)?;
        }
        let geodesic_shape = GeodesicShape::new(spheroid, &geometry.shape)?;
        let size = geodesic_shape.heap_size();
        Ok((geodesic_shape, size))
    })
}
