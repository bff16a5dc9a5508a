//! Circles and rectangles that fit a geometry, its narrowest place and its median.

use sqlmm_geometry::algorithm::bounding_circle::bounding_circle;
use sqlmm_geometry::algorithm::geometric_median::{self, Convergence};
use sqlmm_geometry::algorithm::{inscribed_circle, minimum_clearance, oriented_envelope};
use sqlmm_geometry::{Geometry, Kind, Shape, Xy};

use crate::bridge::{Fields, Result, export};
use crate::spatial::result::finite;
use crate::spatial::{Stored, require_kind};

export!(minimum_bounding_circle, minimum_bounding_radius, maximum_inscribed_circle);
export!(oriented_envelope, minimum_clearance, minimum_clearance_line, geometric_median);

fn point(frame: &Geometry, position: Xy) -> Geometry {
    Geometry::planar(frame.srid, Shape::point(position))
}

pub fn minimum_bounding_circle(geometry: Geometry, segments: i32) -> Result<Option<Geometry>> {
    let Some(circle) = bounding_circle(&geometry.shape)? else { return Ok(None) };
    Ok(Some(Geometry::planar(geometry.srid, circle.circumscribed(segments)?)))
}

pub fn minimum_bounding_radius(geometry: Geometry) -> Result<Option<Fields<(Geometry, f64)>>> {
    let Some(circle) = bounding_circle(&geometry.shape)? else { return Ok(None) };
    Ok(Some(Fields((point(&geometry, circle.centre), finite(circle.radius)?))))
}

pub fn maximum_inscribed_circle(
    geometry: Geometry,
) -> Result<Option<Fields<(Geometry, Geometry, f64)>>> {
    let Some(radius) = inscribed_circle::inscribed_circle(&geometry)? else { return Ok(None) };
    let [centre, nearest] = radius.points.map(|position| point(&geometry, position));
    Ok(Some(Fields((centre, nearest, finite(radius.distance)?))))
}

pub fn oriented_envelope(geometry: Geometry) -> Result<Option<Geometry>> {
    let outline = oriented_envelope::oriented_envelope(&geometry)?;
    Ok((!geometry.is_empty()).then(|| Geometry::planar(geometry.srid, outline)))
}

fn minimum_clearance(geometry: Geometry) -> Result<f64> {
    Ok(minimum_clearance::minimum_clearance(&geometry)?.map_or(f64::INFINITY, |link| link.distance))
}

fn minimum_clearance_line(geometry: Geometry) -> Result<Geometry> {
    let link = minimum_clearance::minimum_clearance(&geometry)?;
    let ends = link.into_iter().flat_map(|link| link.points).map(Into::into);
    Ok(Geometry::planar(geometry.srid, Shape::line(ends.collect())))
}

fn geometric_median(
    points: Stored,
    tolerance: Option<f64>,
    max_steps: i32,
    must_converge: Option<bool>,
) -> Result<Geometry> {
    let kind = points.header()?.kind;
    if kind != Kind::Point {
        require_kind(kind, Kind::MultiPoint)?;
    }
    let convergence =
        Convergence { tolerance, max_steps, is_required: must_converge == Some(true) };
    Ok(points.read(
        |view| Some(geometric_median::median_of_stored(view, convergence)),
        |whole| Ok(geometric_median::geometric_median(&whole, convergence)),
    )??)
}
