//! Translation and other affine maps.

use sqlmm_geometry::algorithm::affine::{self, Affine};
use sqlmm_geometry::format::storage;
use sqlmm_geometry::{Coord, Geometry, Xy};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::position::ordinates_of;

export!(translate, affine, scale, rotate, rotate_about_point);

fn translate(geometry: Stored, dx: f64, dy: f64, dz: Option<f64>) -> Result<Stored> {
    let (offset, dz) = (Xy::new(dx, dy), dz.unwrap_or(0.0));
    geometry.edit(
        |bytes| (dz == 0.0).then(|| storage::edit::map_positions(bytes, |from| from + offset))?,
        |shape| affine::translate(shape, [dx, dy, dz]),
    )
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

fn scale(geometry: Geometry, factors: Geometry, origin: Option<Geometry>) -> Result<Geometry> {
    let origin = origin.map(|origin| ordinates_of(&origin, 0.0)).transpose()?;
    Ok(affine::scale_about(geometry, ordinates_of(&factors, 1.0)?, origin.unwrap_or_default())?)
}

fn rotate_about_point(geometry: Geometry, radians: f64, origin: Geometry) -> Result<Geometry> {
    let Coord { x, y, .. } = ordinates_of(&origin, 0.0)?;
    rotate(geometry, radians, Some(x), Some(y))
}

fn rotate(geometry: Geometry, radians: f64, x: Option<f64>, y: Option<f64>) -> Result<Geometry> {
    let origin = Xy::new(x.unwrap_or(0.0), y.unwrap_or(0.0));
    Ok(Affine::rotation(radians, origin).apply(geometry)?)
}
