//! Translation and other affine maps.

use sqlmm_geometry::algorithm::affine::{self, Affine};
use sqlmm_geometry::format::storage::editor::Editor;
use sqlmm_geometry::{Coord, Geometry, Xy};

use crate::bridge::{Result, export};
use crate::spatial::Stored;
use crate::spatial::position::ordinates_of;

export!(translate, affine, scale, rotate, rotate_about_point);

fn translate(geometry: Stored, dx: f64, dy: f64, dz: Option<f64>) -> Result<Stored> {
    let (offset, dz) = (Xy::new(dx, dy), dz.unwrap_or(0.0));
    geometry.edit(
        |editor| match dz == 0.0 {
            true => editor.map_positions(|from| from + offset),
            false => editor
                .map_places(|from| Coord { z: from.z + dz, ..from.moved_to(from.xy() + offset) }),
        },
        |mut whole| {
            affine::translate(&mut whole.shape, [dx, dy, dz]);
            Ok(whole)
        },
    )
}

#[allow(clippy::too_many_arguments, reason = "the SQL routine takes the matrix entry by entry")]
#[rustfmt::skip]
fn affine(
    geometry: Stored,
    a: f64, b: f64, c: f64,
    d: f64, e: f64, f: f64,
    g: f64, h: f64, i: f64,
    dx: f64, dy: f64, dz: f64,
) -> Result<Stored> {
    let map = Affine([[a, b, c, dx], [d, e, f, dy], [g, h, i, dz]]);
    mapped(geometry, &map, false, |whole| map.apply(whole))
}

fn scale(geometry: Stored, factors: Geometry, origin: Option<Geometry>) -> Result<Stored> {
    let origin = origin.map(|origin| ordinates_of(&origin, 0.0)).transpose()?.unwrap_or_default();
    let factors = ordinates_of(&factors, 1.0)?;
    let map = Affine::scaling(factors, origin);
    let changes_m = factors.m != 1.0 || origin.m != 0.0;
    mapped(geometry, &map, changes_m, |whole| affine::scale_about(whole, factors, origin))
}

fn rotate_about_point(geometry: Stored, radians: f64, origin: Geometry) -> Result<Stored> {
    let Coord { x, y, .. } = ordinates_of(&origin, 0.0)?;
    rotate(geometry, radians, Some(x), Some(y))
}

fn rotate(geometry: Stored, radians: f64, x: Option<f64>, y: Option<f64>) -> Result<Stored> {
    let map = Affine::rotation(radians, Xy::new(x.unwrap_or(0.0), y.unwrap_or(0.0)));
    mapped(geometry, &map, false, |whole| map.apply(whole))
}

/// Moves a straight value in a copy of its bytes. One whose M must change too is left to `decoded`.
#[inline]
fn mapped(
    geometry: Stored,
    map: &Affine,
    changes_m: bool,
    decoded: impl FnOnce(Geometry) -> sqlmm_geometry::Result<Geometry>,
) -> Result<Stored> {
    let in_place = |editor: &mut Editor| {
        (!(changes_m && editor.header().dims.m)).then_some(())?;
        editor.map_places(|from| map.moved(from))
    };
    geometry.edit(in_place, decoded)
}
