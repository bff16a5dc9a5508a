//! Nearly the same shape, with fewer vertices or with smoother corners.

use sqlmm_geometry::algorithm::simplify::Foregone;
use sqlmm_geometry::algorithm::{
    chaikin, polygon_hull, remove_repeated_points, simplify, visvalingam,
};
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Result, export};
use crate::spatial::{Stored, require_kind};

export!(remove_repeated_points, simplify, simplify_preserve_topology);
export!(simplify_vw, set_effective_area, simplify_polygon_hull, chaikin_smoothing);

fn remove_repeated_points(geometry: Stored, tolerance: f64) -> Result<Stored> {
    geometry.edit(
        |editor| remove_repeated_points::remove_stored_repeats(editor, tolerance),
        |mut whole| {
            remove_repeated_points::remove_repeated_points(&mut whole.shape, tolerance)?;
            Ok(whole)
        },
    )
}

fn simplify(geometry: Stored, tolerance: f64, keep_collapsed: bool) -> Result<Option<Stored>> {
    let view = geometry.0.in_place().and_then(View::new);
    match view.and_then(|view| simplify::foregone(&view, tolerance, keep_collapsed)) {
        Some(Foregone::Stays) => return Ok(Some(geometry)),
        Some(Foregone::Vanishes) => return Ok(None),
        None => {}
    }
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

fn simplify_vw(geometry: Stored, area: f64) -> Result<Stored> {
    set_effective_area(geometry, area, 0)
}

fn set_effective_area(geometry: Stored, area: f64, sets_m: i32) -> Result<Stored> {
    geometry.changed_unless_seen(
        |view| view.is_only_points() && sets_m == 0 && !area.is_nan(),
        |mut whole| {
            visvalingam::simplify(&mut whole, area, sets_m != 0)?;
            Ok(whole)
        },
    )
}

fn simplify_polygon_hull(surfaces: Geometry, fraction: f64, is_outer: bool) -> Result<Geometry> {
    if !surfaces.kind().is_a(Kind::MultiSurface) {
        require_kind(surfaces.kind(), Kind::CurvePolygon)?;
    }
    Ok(surfaces.with_shape(polygon_hull::polygon_hull(&surfaces.shape, fraction, is_outer)?))
}

fn chaikin_smoothing(geometry: Stored, rounds: i32, keeps_start: bool) -> Result<Stored> {
    chaikin::check_rounds(rounds)?;
    let in_place = |view: &View| match view.is_only_points() {
        true => Some(geometry),
        false => Stored::copy_of(&chaikin::smooth_stored(view, rounds, keeps_start)?).ok(),
    };
    geometry.read(in_place, |mut whole| {
        chaikin::smooth(&mut whole.shape, rounds, keeps_start)?;
        Stored::encode(&whole)
    })
}
