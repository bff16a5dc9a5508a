//! Translation and other affine maps.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::edit::{self, Affine};

use crate::bridge::{Result, export};

export!(translate, affine);

fn translate(mut geometry: Geometry, dx: f64, dy: f64, dz: Option<f64>) -> Result<Geometry> {
    edit::translate(&mut geometry.shape, [dx, dy, dz.unwrap_or(0.0)]);
    Ok(geometry)
}

#[allow(clippy::too_many_arguments, reason = "the SQL routine takes the matrix entry by entry")]
#[rustfmt::skip]
fn affine(
    geometry: Geometry,
    a: f64, b: f64, c: f64,
    d: f64, e: f64, f: f64,
    g: f64, h: f64, i: f64,
    dx: f64, dy: f64, dz: f64,
) -> Result<Geometry> {
    Ok(Affine([[a, b, c, dx], [d, e, f, dy], [g, h, i, dz]]).apply(geometry)?)
}
