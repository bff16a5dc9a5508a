//! Well-known text and binary.

use sqlmm_geometry::format::{literal, wkb, wkt};
use sqlmm_geometry::{Geometry, limits};

use crate::bridge::{Result, export};

export!(
    geometry_from_text,
    geometry_from_wkb,
    geometry_as_text,
    geometry_as_ewkt,
    geometry_as_binary
);

fn with_srid(geometry: Geometry, srid: Option<i32>) -> Result<Geometry> {
    Ok(Geometry { srid: limits::checked_srid(srid.unwrap_or(geometry.srid))?, ..geometry })
}

fn geometry_from_text(text: &str, srid: Option<i32>) -> Result<Geometry> {
    with_srid(literal::read(text)?, srid)
}

fn geometry_from_wkb(bytes: &[u8], srid: Option<i32>) -> Result<Geometry> {
    with_srid(wkb::read(bytes)?, srid)
}

fn geometry_as_text(geometry: Geometry) -> Result<String> {
    Ok(wkt::write(&geometry))
}

fn geometry_as_ewkt(geometry: Geometry) -> Result<String> {
    Ok(wkt::write_extended(&geometry))
}

fn geometry_as_binary(geometry: Geometry) -> Result<Vec<u8>> {
    Ok(wkb::write(&geometry))
}
