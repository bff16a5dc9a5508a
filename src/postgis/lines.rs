//! `ST_MakeLine` over rows and arrays, which passes over what a line cannot be made of.

use sqlmm_geometry::algorithm::collect;
use sqlmm_geometry::{Geometry, Kind};

use super::rules::require_one_srid;
use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::routines::aggregates::{Gathered, in_one_system};

export!(postgis_make_line_final, postgis_make_line_array);

fn postgis_make_line_final(state: Gathered) -> Result<Option<Geometry>> {
    line_through(state.geometries()?)
}

fn postgis_make_line_array(elements: Vec<Option<Stored>>) -> Result<Option<Geometry>> {
    let present = || elements.iter().flatten();
    for (one, next) in present().zip(present().skip(1)) {
        require_one_srid(one.header()?.srid, next.header()?.srid)?;
    }
    line_through(in_one_system(elements)?)
}

fn line_through(mut stages: Vec<Geometry>) -> Result<Option<Geometry>> {
    stages
        .retain(|stage| matches!(stage.kind(), Kind::Point | Kind::MultiPoint | Kind::LineString));
    Ok(collect::make_line(stages)?)
}
