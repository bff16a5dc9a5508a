//! Whether a geometry is valid, simple, a ring or the whole world, and its repair.

use sqlmm_geometry::algorithm::{overlay, validity};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Geometry, Kind, Shape};

use crate::bridge::{Result, export};
use crate::spatial::require_kind;

export!(is_valid, is_valid_reason, is_simple, is_ring, is_world);
export!(make_valid);

fn is_valid(geometry: Geometry) -> Result<bool> {
    Ok(validity::is_valid(&geometry.shape))
}

fn is_valid_reason(geometry: Geometry) -> Result<String> {
    let flaw = validity::check(&geometry.shape).err();
    Ok(flaw.map_or_else(|| "Valid Geometry".into(), |flaw| flaw.to_string()))
}

fn is_simple(geometry: Geometry) -> Result<bool> {
    Ok(validity::is_simple(&geometry.shape))
}

fn is_ring(geometry: Geometry) -> Result<bool> {
    require_kind(geometry.kind(), Kind::Curve)?;
    Ok(matches!(&geometry.shape, Shape::Curve(curve) if validity::is_ring(curve)))
}

/// Coordinates are finite and relations are planar, so every value has an exterior.
fn is_world(_: Header) -> Result<bool> {
    Ok(false)
}

fn make_valid(geometry: Geometry) -> Result<Geometry> {
    Ok(overlay::make_valid(&geometry)?)
}
