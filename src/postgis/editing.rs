//! Edits whose arguments or results differ from those of sqlmm's routines.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::buffer::{self, Style};
use sqlmm_geometry::algorithm::{linear_referencing, ordinates, structure};

use super::rules::invalid_argument;
use crate::bridge::{CText, Result, export};

export!(postgis_swap_ordinates, postgis_locate_between);

fn postgis_swap_ordinates(mut geometry: Geometry, names: CText<&str>) -> Result<Geometry> {
    ordinates::swap(&mut geometry, names.0)?;
    Ok(geometry)
}

fn postgis_locate_between(geometry: Geometry, from: f64, to: f64, offset: f64) -> Result<Geometry> {
    if !geometry.dims.m {
        return Err(
            invalid_argument("The geometry has no M.").with_hint("Give it one with ST_AddMeasure.")
        );
    }
    let found =
        geometry.with_shape(linear_referencing::clip_to_measures(&geometry.shape, from, to)?);
    if offset == 0.0 || found.shape.dimension() != 1 {
        return Ok(found);
    }
    let lines = found.with_shape(structure::extract(&found.shape, Some(1)));
    let beside = buffer::offset_curve(&lines, offset, Style::default())?;
    Ok(Geometry { shape: structure::multi(beside.shape), ..beside })
}
