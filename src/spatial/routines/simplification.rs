//! Nearly the same shape, with fewer vertices or with smoother corners.

use sqlmm_geometry::algorithm::{
    chaikin, polygon_hull, remove_repeated_points, simplify, visvalingam,
};
use sqlmm_geometry::format::storage::{self, View};
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Result, export};
use crate::spatial::{Stored, require_kind};

export!(remove_repeated_points, simplify, simplify_preserve_topology);
export!(simplify_vw, set_effective_area, simplify_polygon_hull, chaikin_smoothing);

fn remove_repeated_points(mut geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    remove_repeated_points::remove_repeated_points(&mut geometry.shape, tolerance)?;
    Ok(geometry)
}

fn simplify(geometry: Stored, tolerance: f64, keep_collapsed: bool) -> Result<Option<Stored>> {
    let mut is_given_empty = false;
    let simplified = geometry.edit(
        |editor| simplify::simplify_stored(editor, tolerance, keep_collapsed),
        |mut whole| {
            is_given_empty = whole.is_empty();
            if !is_given_empty {
                simplify::simplify(&mut whole.shape, tolerance, keep_collapsed)?;
            }
            Ok(whole)
        },
    )?;
    Ok((is_given_empty || !simplified.header()?.is_empty()).then_some(simplified))
}

fn simplify_preserve_topology(geometry: Geometry, tolerance: f64) -> Result<Geometry> {
    Ok(geometry.with_shape(simplify::simplify_preserving_topology(&geometry.shape, tolerance)?))
}

fn simplify_vw(geometry: Geometry, area: f64) -> Result<Geometry> {
    set_effective_area(geometry, area, 0)
}

fn set_effective_area(mut geometry: Geometry, area: f64, sets_m: i32) -> Result<Geometry> {
    visvalingam::simplify(&mut geometry, area, sets_m != 0)?;
    Ok(geometry)
}

fn simplify_polygon_hull(surfaces: Geometry, fraction: f64, is_outer: bool) -> Result<Geometry> {
    if !surfaces.kind().is_a(Kind::MultiSurface) {
        require_kind(surfaces.kind(), Kind::CurvePolygon)?;
    }
    Ok(surfaces.with_shape(polygon_hull::polygon_hull(&surfaces.shape, fraction, is_outer)?))
}

fn chaikin_smoothing(geometry: Stored, rounds: i32, keeps_start: bool) -> Result<Stored> {
    let in_place = |view: &View| chaikin::smooth_stored(view, rounds, keeps_start);
    let smoothed = geometry.read(in_place, |mut whole| {
        chaikin::smooth(&mut whole.shape, rounds, keeps_start)?;
        Ok(storage::encode(&whole)?)
    });
    Stored::copy_of(&smoothed?)
}
