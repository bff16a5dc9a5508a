//! Distances and relations on the ellipsoid.

use sqlmm_geometry::Rect;
use sqlmm_geometry::earth::geodesy::{GeodesicShape, Spheroid, lonlat_boxes_meet};
use sqlmm_geometry::table_index::Key;

use super::spheroids::{Spheroids, spheroids};
use crate::bridge::{Call, Result, export};
use crate::postgis::relations::with_operands;
use crate::spatial::Stored;
use crate::spatial::operand::Operand;
use crate::spatial::operand::distance::{geodesic_distance, geodesic_dwithin, geodesic_shape};

export!(postgis_geography_distance, postgis_geography_sphere_distance, postgis_geography_dwithin);
export!(postgis_geography_intersects, postgis_geography_covers, postgis_geography_covered_by);
export!(postgis_geography_extents_meet);

/// `None` if an operand is empty.
#[inline]
fn on_the_globe<R>(
    call: Call,
    operands: [Stored; 2],
    work: impl FnOnce(&Spheroids, &Operand, &Operand) -> Result<R>,
) -> Result<Option<R>> {
    with_operands(call, operands, |a, b| {
        (!a.is_empty() && !b.is_empty())
            .then(|| work(&*spheroids(a.header.srid)?, a, b))
            .transpose()
    })
}

/// An operand keeps one index for both models. It must be the ellipsoid's, whose boxes are larger.
#[inline]
fn chosen<'a>(
    earth: &'a Spheroids,
    use_spheroid: Option<bool>,
    operands: [&Operand; 2],
) -> Result<&'a Spheroid> {
    if use_spheroid == Some(false) && operands.iter().any(|operand| operand.point().is_none()) {
        for operand in operands {
            geodesic_shape(&earth.ellipsoid, operand)?;
        }
    }
    Ok(earth.chosen(use_spheroid))
}

#[inline]
fn distance(
    earth: &Spheroids,
    use_spheroid: Option<bool>,
    a: &Operand,
    b: &Operand,
) -> Result<f64> {
    let model = chosen(earth, use_spheroid, [a, b])?;
    match a.point().zip(b.point()) {
        Some((a, b)) => Ok(model.quick_distance(model.position(a)?, model.position(b)?)),
        None => geodesic_distance(model, a, b),
    }
}

/// PostGIS rounds to ten nanometres, and applications compare its figures.
fn postgis_geography_distance(
    call: Call,
    a: Stored,
    b: Stored,
    use_spheroid: Option<bool>,
) -> Result<Option<f64>> {
    on_the_globe(call, [a, b], |earth, a, b| {
        Ok((distance(earth, use_spheroid, a, b)? * 1e8).round() / 1e8)
    })
}

fn postgis_geography_sphere_distance(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    on_the_globe(call, [a, b], |earth, a, b| distance(earth, Some(false), a, b))
}

fn postgis_geography_dwithin(
    call: Call,
    a: Stored,
    b: Stored,
    metres: f64,
    use_spheroid: Option<bool>,
) -> Result<bool> {
    let is_within = on_the_globe(call, [a, b], |earth, a, b| {
        Ok(metres >= 0.0 && geodesic_dwithin(chosen(earth, use_spheroid, [a, b])?, a, b, metres)?)
    });
    Ok(is_within? == Some(true))
}

fn postgis_geography_intersects(call: Call, a: Stored, b: Stored) -> Result<bool> {
    postgis_geography_dwithin(call, a, b, GeodesicShape::TOUCHING, None)
}

fn postgis_geography_covers(call: Call, a: Stored, b: Stored) -> Result<bool> {
    Ok(on_the_globe(call, [a, b], |earth, a, b| covers(&earth.ellipsoid, a, b))? == Some(true))
}

fn postgis_geography_covered_by(call: Call, a: Stored, b: Stored) -> Result<bool> {
    Ok(on_the_globe(call, [a, b], |earth, a, b| covers(&earth.ellipsoid, b, a))? == Some(true))
}

fn covers(earth: &Spheroid, whole: &Operand, part: &Operand) -> Result<bool> {
    let Key { bounds, only_points, .. } = Key::of(&whole.header);
    Ok(earth.may_cover(&bounds, only_points, &part.header.bounds)
        && geodesic_dwithin(earth, whole, part, GeodesicShape::TOUCHING)?
        && (part.point().is_some()
            || geodesic_shape(earth, whole)?.covers(earth, &*geodesic_shape(earth, part)?)))
}

fn postgis_geography_extents_meet(call: Call, a: Stored, b: Stored) -> Result<bool> {
    let meet = on_the_globe(call, [a, b], |earth, a, b| {
        Ok(lonlat_boxes_meet(&extent(&earth.ellipsoid, a)?, &extent(&earth.ellipsoid, b)?))
    });
    Ok(meet? == Some(true))
}

/// A box of longitude and latitude that holds the value. Only one that may cross the antimeridian
/// is read for it.
pub fn extent(earth: &Spheroid, operand: &Operand) -> Result<Rect> {
    let Key { bounds, only_points, .. } = Key::of(&operand.header);
    let around = earth.lonlat_box_around(&bounds, only_points);
    let is_tight = only_points || around.width() < 180.0;
    Ok(if is_tight { around } else { geodesic_shape(earth, operand)?.extent(earth) })
}
