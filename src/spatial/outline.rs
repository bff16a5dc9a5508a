//! Boundaries, envelopes and hulls.

use sqlmm_geometry::storage::Header;
use sqlmm_geometry::{Geometry, outline};

use crate::bridge::{Result, export};

export!(boundary, envelope, convex_hull, concave_hull);

fn boundary(geometry: Geometry) -> Result<Option<Geometry>> {
    unless_empty(&geometry, outline::boundary)
}

fn envelope(header: Header) -> Result<Option<Geometry>> {
    let polygon = || Geometry::planar(header.srid, outline::envelope(&header.bounds));
    Ok((!header.is_empty()).then(polygon))
}

fn convex_hull(geometry: Geometry) -> Result<Option<Geometry>> {
    unless_empty(&geometry, outline::convex_hull)
}

/// The standard's usual rule: NULL for the empty set, or else a shape in the same system.
pub(super) fn unless_empty(
    geometry: &Geometry,
    derive: impl FnOnce(&Geometry) -> sqlmm_geometry::Result<sqlmm_geometry::Shape>,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(geometry.with_shape(derive(geometry)?)))
}

fn concave_hull(geometry: Geometry, ratio: f64, allow_holes: bool) -> Result<Option<Geometry>> {
    unless_empty(&geometry, |geometry| outline::concave_hull(geometry, ratio, allow_holes))
}
