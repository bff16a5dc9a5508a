//! Geohashes.

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::format::geohash;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Coord, Geometry, Shape};

use crate::bridge::{Result, export};

export!(geohash, geohash_cell, geohash_centre);

fn geohash(header: Header, length: i32) -> Result<Option<String>> {
    let length = usize::try_from(length).ok().filter(|length| *length > 0);
    Ok((!header.is_empty()).then(|| geohash::write(&header.bounds, length)).transpose()?)
}

fn geohash_cell(hash: &str, length: Option<i32>) -> Result<Geometry> {
    let cell = geohash::read(hash, length.and_then(|length| length.try_into().ok()))?;
    Ok(Geometry::planar(0, envelope::expand([cell.min.into(), cell.max.into()], Coord::default())?))
}

fn geohash_centre(hash: &str, length: Option<i32>) -> Result<Geometry> {
    Ok(Geometry::planar(0, Shape::point(geohash_cell(hash, length)?.shape.bounds().centre())))
}
