//! How far apart two geometries are, and where they are nearest or farthest. NULL when either is empty.

use sqlmm_geometry::algorithm::hausdorff_distance;
use sqlmm_geometry::algorithm::max_distance::is_fully_within_by_boxes;
use sqlmm_geometry::algorithm::{distance::Link, frechet_distance};
use sqlmm_geometry::earth::units::EarthModel;
use sqlmm_geometry::{Geometry, Shape, Xy};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::operand::distance::{
    distance_in, geodesic_dwithin, longest_in_plane, planar_distance, planar_dwithin, shortest_link,
};
use crate::spatial::operand::{Operand, with_given, with_operands};
use crate::spatial::reference::{aligned, metric, require_known_srids};
use crate::spatial::result::finite;

export!(distance, dwithin, distance_in_unit, dwithin_in_unit, closest_point, shortest_line);
export!(hausdorff_distance, frechet_distance, max_distance, longest_line, dfully_within);

fn distance(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    if let Some((_, [a, b])) = Stored::two_points(a, b) {
        return finite(a.distance(b)).map(Some);
    }
    with_operands(call, [a, b], planar_distance)
}

fn dwithin(call: Call, a: Stored, b: Stored, radius: f64) -> Result<Option<bool>> {
    if let Some((_, [a, b])) = Stored::two_points(a, b).filter(|_| !radius.is_nan()) {
        return Ok(Some(a.distance(b) <= radius));
    }
    with_given(call, [a, b], |a, b| {
        if b.is_foreign_to(a) && !radius.is_nan() && !b.align_near(a, radius)? {
            return Ok(Some(radius == f64::INFINITY));
        }
        planar_dwithin(a, b, radius)
    })
}

fn distance_in_unit(call: Call, a: Stored, b: Stored, unit: &str) -> Result<Option<f64>> {
    with_operands(call, [a, b], |a, b| distance_in(unit, a, b))
}

fn dwithin_in_unit(
    call: Call,
    a: Stored,
    b: Stored,
    radius: f64,
    unit: &str,
) -> Result<Option<bool>> {
    if let Some((srid, points)) = Stored::two_points(a, b).filter(|_| radius >= 0.0) {
        return Ok(Some(metric(srid, unit)?.are_within(points, radius)?));
    }
    with_given(call, [a, b], |a, b| {
        if a.is_empty() || b.is_empty() || radius.is_nan() {
            return planar_dwithin(a, b, radius);
        }
        if b.is_foreign_to(a) && !align_within(a, b, radius, unit)? {
            return Ok(Some(radius == f64::INFINITY));
        }
        let metric = metric(a.header.srid, unit)?;
        match &metric.model {
            _ if radius < 0.0 => Ok(Some(false)),
            EarthModel::Plane => planar_dwithin(a, b, metric.in_model_units(radius)),
            EarthModel::Spheroid(spheroid) => {
                geodesic_dwithin(spheroid, a, b, metric.in_model_units(radius)).map(Some)
            }
        }
    })
}

/// Moves `b` to the system of `a`, unless that cannot show it and it is beyond the radius.
fn align_within(a: &Operand, b: &mut Operand, radius: f64, unit: &str) -> Result<bool> {
    require_known_srids(a.header.srid, b.header.srid)?;
    let metric = metric(a.header.srid, unit)?;
    match metric.model {
        EarthModel::Plane => b.align_near(a, metric.in_model_units(radius)),
        EarthModel::Spheroid(_) => b.align_with(a).map(|()| true),
    }
}

fn closest_point(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    from_nearest_points(call, [a, b], |[on_a, _]| Shape::point(on_a))
}

fn shortest_line(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    from_nearest_points(call, [a, b], |ends| Shape::line(ends.map(Into::into).to_vec()))
}

fn from_nearest_points(
    call: Call,
    operands: [Stored; 2],
    make: fn([Xy; 2]) -> Shape,
) -> Result<Option<Geometry>> {
    with_operands(call, operands, |a, b| {
        Ok(shortest_link(a, b)?.map(|link| Geometry::planar(a.header.srid, make(link.points))))
    })
}

fn hausdorff_distance(a: Geometry, b: Geometry, densify: Option<f64>) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    let b = aligned(b, a.srid)?;
    Ok(Some(hausdorff_distance::hausdorff_distance(&a.shape, &b.shape, densify)?))
}

/// A fraction that is not positive asks for no more vertices, as in PostGIS.
fn frechet_distance(a: Geometry, b: Geometry, densify: f64) -> Result<Option<f64>> {
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    let densify = if densify <= 0.0 { None } else { Some(densify) };
    frechet_distance::frechet_distance(&a, &aligned(b, a.srid)?, densify)?.map(finite).transpose()
}

fn max_distance(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], longest_in_plane)?.map(|link| finite(link.distance)).transpose()
}

fn longest_line(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    with_operands(call, [a, b], |a, b| {
        let line = |link: Link| Shape::line(link.points.map(Into::into).to_vec());
        Ok(longest_in_plane(a, b)?.map(|link| Geometry::planar(a.header.srid, line(link))))
    })
}

fn dfully_within(call: Call, a: Stored, b: Stored, radius: f64) -> Result<Option<bool>> {
    with_operands(call, [a, b], |a, b| {
        if a.is_empty() || b.is_empty() || radius.is_nan() {
            return planar_dwithin(a, b, radius);
        }
        match is_fully_within_by_boxes(&a.header.bounds, &b.header.bounds, radius) {
            Some(answer) => Ok(Some(answer)),
            None => Ok(longest_in_plane(a, b)?.map(|link| link.distance <= radius)),
        }
    })
}
