//! Measures in space, where Z counts as X and Y do.

pub mod distance;
mod extent;

use sqlmm_geometry::algorithm::third_dimension;
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::result::finite;
use crate::spatial::{Stored, require_kind};

export!(length_3d, perimeter_3d, line_interpolate_point_3d);

pub fn length_3d(geometry: Stored) -> Result<Option<f64>> {
    measured(geometry, false)
}

pub fn perimeter_3d(geometry: Stored) -> Result<Option<f64>> {
    measured(geometry, true)
}

fn measured(geometry: Stored, of_rings: bool) -> Result<Option<f64>> {
    let measure = if of_rings { third_dimension::perimeter } else { third_dimension::length };
    let in_place = |view: &View| match view.header.is_empty() {
        true => Some(None),
        false => third_dimension::length_in_place(view, of_rings).map(Some),
    };
    geometry.read(in_place, |whole| {
        (!whole.is_empty()).then(|| finite(measure(whole.shape))).transpose()
    })
}

fn line_interpolate_point_3d(line: Geometry, fraction: f64) -> Result<Option<Geometry>> {
    if !line.kind().is_a(Kind::MultiCurve) {
        require_kind(line.kind(), Kind::Curve)?;
    }
    let point = third_dimension::interpolate_point(line.shape, fraction)?;
    Ok(point.map(|point| Geometry::new(line.srid, line.dims, Shape::point(point))))
}
