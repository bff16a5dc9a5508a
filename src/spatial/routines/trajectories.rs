//! Lines whose M is the time.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::trajectory::{self, Approach};
use sqlmm_geometry::format::storage::View;

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::aligned;
use crate::spatial::result::finite;

export!(is_valid_trajectory, closest_point_of_approach, distance_cpa, cpa_within);

fn is_valid_trajectory(line: Stored) -> Result<bool> {
    let lacks_time = |view: &View| (!view.header.dims.m).then_some(false);
    line.read(lacks_time, |line| Ok(trajectory::vertices(&line).is_ok()))
}

fn closest_point_of_approach(a: Geometry, b: Geometry) -> Result<Option<f64>> {
    approach(&a, b)?.map(|approach| finite(approach.time)).transpose()
}

fn distance_cpa(a: Geometry, b: Geometry) -> Result<Option<f64>> {
    Ok(approach(&a, b)?.map(|approach| approach.distance))
}

fn cpa_within(a: Geometry, b: Geometry, distance: f64) -> Result<bool> {
    Ok(approach(&a, b)?.is_some_and(|approach| approach.distance <= distance))
}

fn approach(a: &Geometry, b: Geometry) -> Result<Option<Approach>> {
    let closest = trajectory::closest_approach(a, &aligned(b, a.srid)?)?;
    closest.map(|closest| finite(closest.distance).map(|_| closest)).transpose()
}
