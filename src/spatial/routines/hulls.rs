//! Convex and concave hulls.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::{concave_hull, convex_hull};

use crate::bridge::{Result, export};
use crate::spatial::result::unless_empty;

export!(convex_hull, concave_hull);

fn convex_hull(geometry: Geometry) -> Result<Option<Geometry>> {
    unless_empty(&geometry, convex_hull::convex_hull)
}

fn concave_hull(geometry: Geometry, ratio: f64, allow_holes: bool) -> Result<Option<Geometry>> {
    unless_empty(&geometry, |geometry| concave_hull::concave_hull(geometry, ratio, allow_holes))
}
