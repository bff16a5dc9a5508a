//! Places on a curve, by measure or by fraction of its length.

use sqlmm_geometry::{Geometry, linear};

use super::outline::unless_empty;
use crate::bridge::{Result, export};

export!(locate_along, locate_between);

fn locate_along(geometry: Geometry, measure: f64) -> Result<Option<Geometry>> {
    unless_empty(&geometry, |geometry| linear::locate_along(geometry, measure))
}

fn locate_between(geometry: Geometry, from: f64, to: f64) -> Result<Option<Geometry>> {
    unless_empty(&geometry, |geometry| linear::locate_between(geometry, from, to))
}
