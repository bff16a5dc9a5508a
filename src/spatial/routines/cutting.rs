//! Cutting shapes apart, and building polygons from lines.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::{clip_by_box, polygonize, shared_paths, split, wrap_x};

use super::aggregates::{Gathered, in_one_system};
use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::{Needed, aligned, overlaid};

export!(split, node, shared_paths, clip_by_box, wrap_x);
export!(build_area, polygonize_array, polygonize_final);

fn split(geometry: Geometry, blade: Geometry) -> Result<Geometry> {
    let [geometry, blade] = overlaid(geometry, blade, Needed::NearFirst)?;
    Ok(split::split(&geometry, &blade)?)
}

fn node(curves: Geometry) -> Result<Geometry> {
    Ok(split::node(&curves)?)
}

fn shared_paths(first: Geometry, second: Geometry) -> Result<Geometry> {
    Ok(shared_paths::shared_paths(&first, &aligned(second, first.srid)?)?)
}

/// A box that was read from text has no SRID, and is taken to be in the geometry's system.
fn clip_by_box(geometry: Geometry, frame: Geometry) -> Result<Geometry> {
    let frame = if frame.srid == 0 { frame } else { aligned(frame, geometry.srid)? };
    Ok(clip_by_box::clip_by_box(geometry, &frame.shape.bounds())?)
}

fn wrap_x(geometry: Geometry, wrap: f64, shift: f64) -> Result<Geometry> {
    Ok(wrap_x::wrap_x(&geometry, wrap, shift)?)
}

fn build_area(curves: Geometry) -> Result<Option<Geometry>> {
    Ok(polygonize::build_area(&curves)?)
}

fn polygonize_array(elements: Vec<Option<Stored>>) -> Result<Option<Geometry>> {
    Ok(polygonize::polygonize(in_one_system(elements)?)?)
}

fn polygonize_final(state: Gathered) -> Result<Option<Geometry>> {
    Ok(polygonize::polygonize(state.geometries()?)?)
}
