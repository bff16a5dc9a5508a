//! Planar measures of one geometry. Each is NULL for the empty set.

use sqlmm_geometry::algorithm::measure;
use sqlmm_geometry::{Geometry, Shape, Xy};

use crate::bridge::{Result, export};
use crate::spatial::result::finite;

export!(area, length, perimeter, centroid, point_on_surface);

fn area(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::area)
}

fn length(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::length)
}

fn perimeter(geometry: Geometry) -> Result<Option<f64>> {
    measured(&geometry, measure::perimeter)
}

fn centroid(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::centroid))
}

fn point_on_surface(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::point_on_surface))
}

fn measured(geometry: &Geometry, measure: fn(&Shape) -> f64) -> Result<Option<f64>> {
    (!geometry.is_empty()).then(|| finite(measure(&geometry.shape))).transpose()
}

fn located(geometry: &Geometry, find: fn(&Shape) -> Option<Xy>) -> Option<Geometry> {
    find(&geometry.shape).map(|point| Geometry::planar(geometry.srid, Shape::point(point)))
}
