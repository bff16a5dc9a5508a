//! Measures in space, where Z counts as X and Y do.

pub mod distance;
mod extent;

use sqlmm_geometry::algorithm::third_dimension;
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::require_kind;
use crate::spatial::result::finite;

export!(length_3d, perimeter_3d, line_interpolate_point_3d);

fn length_3d(geometry: Geometry) -> Result<Option<f64>> {
    (!geometry.is_empty()).then(|| finite(third_dimension::length(geometry.shape))).transpose()
}

fn perimeter_3d(geometry: Geometry) -> Result<Option<f64>> {
    (!geometry.is_empty()).then(|| finite(third_dimension::perimeter(geometry.shape))).transpose()
}

fn line_interpolate_point_3d(line: Geometry, fraction: f64) -> Result<Option<Geometry>> {
    if !line.kind().is_a(Kind::MultiCurve) {
        require_kind(line.kind(), Kind::Curve)?;
    }
    let point = third_dimension::interpolate_point(line.shape, fraction)?;
    Ok(point.map(|point| Geometry::new(line.srid, line.dims, Shape::point(point))))
}
