//! Measures of a `geography` in metres, and the shapes that are derived from it.

use sqlmm_geometry::algorithm::buffer::Style;
use sqlmm_geometry::earth::geodesy::{self, Spheroid};
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::{Geometry, Kind, Shape};

use super::spheroids;
use crate::bridge::{Result, export};
use crate::postgis::buffer::polygon_if_empty;
use crate::postgis::rules::require_one_srid;
use crate::spatial::Stored;
use crate::spatial::position::{position, require_finite};

export!(postgis_geography_area, postgis_geography_length, postgis_geography_perimeter);
export!(postgis_geography_centroid, postgis_geography_azimuth, postgis_geography_segmentize);
export!(postgis_geography_buffer, postgis_geography_intersection, postgis_geography_project);

fn postgis_geography_area(geography: Stored, use_spheroid: Option<bool>) -> Result<f64> {
    measured_in(2, geography, use_spheroid, geodesy::area)
}

fn postgis_geography_length(geography: Stored, use_spheroid: Option<bool>) -> Result<f64> {
    measured_in(1, geography, use_spheroid, geodesy::length)
}

fn postgis_geography_perimeter(geography: Stored, use_spheroid: Option<bool>) -> Result<f64> {
    measured_in(2, geography, use_spheroid, geodesy::perimeter)
}

/// A measure that only the parts of one dimension have.
fn measured_in(
    dimension: i16,
    geography: Stored,
    use_spheroid: Option<bool>,
    measure: fn(&Spheroid, &Shape) -> sqlmm_geometry::Result<f64>,
) -> Result<f64> {
    let lacks_them = |view: &View| view.header.kind.dimension().is_some_and(|own| own != dimension);
    geography.read(
        |view| lacks_them(view).then_some(0.0),
        |whole| measured(&whole, use_spheroid, measure),
    )
}

fn measured<T>(
    geography: &Geometry,
    use_spheroid: Option<bool>,
    measure: impl Fn(&Spheroid, &Shape) -> sqlmm_geometry::Result<T>,
) -> Result<T> {
    Ok(measure(spheroids(geography.srid)?.chosen(use_spheroid), &geography.shape)?)
}

fn postgis_geography_centroid(geography: Geometry) -> Result<Geometry> {
    let centroid = match geography.shape {
        Shape::Point(Some(only)) => Some(only.xy()),
        _ => measured(&geography, None, geodesy::centroid)?,
    };
    let shape = centroid.map_or_else(|| Shape::empty(Kind::GeomCollection), Shape::point);
    Ok(Geometry::planar(geography.srid, shape))
}

fn postgis_geography_azimuth(from: Geometry, to: Geometry) -> Result<Option<f64>> {
    require_one_srid(from.srid, to.srid)?;
    let earth = &spheroids(from.srid)?.ellipsoid;
    let (from, to) = (earth.position(position(&from)?)?, earth.position(position(&to)?)?);
    Ok(earth.azimuth(from, to).map(f64::to_radians))
}

/// Without an azimuth, the way is north.
fn postgis_geography_project(
    mut point: Geometry,
    metres: f64,
    azimuth: Option<f64>,
) -> Result<Geometry> {
    let azimuth = azimuth.unwrap_or(0.0);
    require_finite([metres, azimuth])?;
    let reached = spheroids(point.srid)?.ellipsoid.project(position(&point)?, metres, azimuth)?;
    point.shape.for_each_coord_mut(|coord| *coord = coord.moved_to(reached));
    Ok(point)
}

fn postgis_geography_segmentize(geography: Geometry, metres: f64) -> Result<Geometry> {
    let cut = |earth: &Spheroid, shape: &Shape| geodesy::segmentize(earth, shape, metres);
    Ok(geography.with_shape(measured(&geography, None, cut)?))
}

fn postgis_geography_buffer(
    geography: Geometry,
    metres: f64,
    style: Option<&str>,
) -> Result<Geometry> {
    let earth = &spheroids(geography.srid)?.ellipsoid;
    let buffer =
        geodesy::buffer(earth, &geography, metres, Style::parse(style.unwrap_or_default())?)?;
    Ok(polygon_if_empty(buffer))
}

fn postgis_geography_intersection(first: Geometry, second: Geometry) -> Result<Geometry> {
    require_one_srid(first.srid, second.srid)?;
    let common = geodesy::intersection(&spheroids(first.srid)?.ellipsoid, &first, &second)?;
    let kind = match first.shape.dimension().min(second.shape.dimension()) {
        2 => Kind::Polygon,
        1 => Kind::LineString,
        _ => Kind::Point,
    };
    Ok(if common.is_empty() { common.with_shape(Shape::empty(kind)) } else { common })
}
