//! Set operations, and cutting a geometry into pieces.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::precision::Grid;
use sqlmm_geometry::algorithm::{overlay, subdivide};

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::{Needed, overlaid};

export!(intersection, union_pair, difference, sym_difference, unary_union);
export!(subdivide);

fn intersection(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::NearFirst)?;
    Ok(overlay::intersection(&first, &second)?)
}

fn union_pair(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::All)?;
    Ok(overlay::union(&first, &second)?)
}

fn difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::NearFirst)?;
    Ok(overlay::difference(&first, &second)?)
}

fn sym_difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::All)?;
    Ok(overlay::sym_difference(&first, &second)?)
}

fn unary_union(geometry: Geometry) -> Result<Geometry> {
    Ok(overlay::unary_union(&geometry)?)
}

fn subdivide(call: Call, geometry: Stored, max_vertices: i32) -> Result<Option<Geometry>> {
    next_subdivision(call, geometry, max_vertices, None)
}

/// The next of the pieces that a geometry is cut into. This takes the call's state.
pub(super) fn next_subdivision(
    call: Call,
    geometry: Stored,
    max_vertices: i32,
    grid: Option<Grid>,
) -> Result<Option<Geometry>> {
    let start = || {
        let whole = geometry.decode()?;
        let (srid, dims) = (whole.srid, whole.dims);
        let pieces = subdivide::subdivide(&whole, max_vertices, grid)?;
        Ok(pieces.into_iter().map(move |piece| Geometry::new(srid, dims, piece)))
    };
    // SAFETY: the routines that come here keep no other state.
    unsafe { call.next_value(start) }
}
