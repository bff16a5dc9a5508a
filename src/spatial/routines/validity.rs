//! Whether a geometry is valid, simple, a ring or the whole world, and its repair.

use sqlmm_geometry::algorithm::validity::{self, Flaw};
use sqlmm_geometry::algorithm::{inverted_rings, overlay, repair};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Condition, Geometry, Kind, Shape};

use crate::bridge::{Fields, Result, SqlError, export};
use crate::spatial::require_kind;

export!(is_valid, is_valid_reason, is_simple, is_ring, is_world);
export!(is_valid_detail, make_valid, make_valid_by_method);

fn is_valid(geometry: Geometry, flags: Option<i32>) -> Result<bool> {
    Ok(flaw(&geometry, flags)?.is_none())
}

fn is_valid_reason(geometry: Geometry, flags: Option<i32>) -> Result<String> {
    let flaw = flaw(&geometry, flags)?;
    Ok(flaw.map_or_else(|| "Valid Geometry".into(), |flaw| flaw.to_string()))
}

type Detail = (bool, Option<String>, Option<Geometry>);

fn is_valid_detail(geometry: Geometry, flags: i32) -> Result<Fields<Detail>> {
    let flaw = flaw(&geometry, Some(flags))?;
    let place = flaw.map(|flaw| Geometry::planar(geometry.srid, Shape::point(flaw.place)));
    Ok(Fields((flaw.is_none(), flaw.map(|flaw| flaw.fault.name().to_owned()), place)))
}

fn flaw(geometry: &Geometry, flags: Option<i32>) -> Result<Option<Flaw>> {
    match flags.unwrap_or(0) {
        0 => Ok(validity::check(&geometry.shape).err()),
        1 => Ok(inverted_rings::flaw_allowing_inverted_rings(&geometry.shape)?),
        other => {
            Err(SqlError::spatial(Condition::InvalidArgument, format!("The flags are {other}."))
                .with_hint("Use 0, or 1 to let a ring touch itself where that forms a hole."))
        }
    }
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

fn make_valid_by_method(geometry: Geometry, options: &str) -> Result<Geometry> {
    Ok(repair::repair(&geometry, options.parse()?)?)
}
