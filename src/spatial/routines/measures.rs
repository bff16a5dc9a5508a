//! Planar measures of one geometry. Each is NULL for the empty set.

use sqlmm_geometry::algorithm::measure::{self, in_place};
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::{Geometry, Shape, Xy};

use crate::bridge::{Result, export, prefetch_all};
use crate::spatial::Stored;
use crate::spatial::result::finite;

export!(area, length, perimeter, centroid, point_on_surface);

pub fn area(geometry: Stored) -> Result<Option<f64>> {
    measured(geometry, in_place::area, measure::area)
}

pub fn length(geometry: Stored) -> Result<Option<f64>> {
    measured(geometry, in_place::length, measure::length)
}

pub fn perimeter(geometry: Stored) -> Result<Option<f64>> {
    measured(geometry, in_place::perimeter, measure::perimeter)
}

fn centroid(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::centroid))
}

fn point_on_surface(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok(located(&geometry, measure::point_on_surface))
}

#[inline]
fn measured(
    geometry: Stored,
    of_view: impl FnOnce(&View) -> f64,
    of_shape: impl FnOnce(&Shape) -> f64,
) -> Result<Option<f64>> {
    geometry.0.in_place().into_iter().for_each(prefetch_all);
    let measure = geometry.read(
        |view| match view.header.is_empty() {
            true => Some(None),
            // The whole shape is measured with more care for overflow.
            false => Some(of_view(view)).filter(|measure| measure.is_finite()).map(Some),
        },
        |whole| Ok((!whole.is_empty()).then(|| of_shape(&whole.shape))),
    );
    measure?.map(finite).transpose()
}

fn located(geometry: &Geometry, find: fn(&Shape) -> Option<Xy>) -> Option<Geometry> {
    find(&geometry.shape).map(|point| Geometry::planar(geometry.srid, Shape::point(point)))
}
