//! Well-known text and binary.

use sqlmm_geometry::format::wkb::{self, ByteOrder};
use sqlmm_geometry::format::{Dialect, hex, literal, number, wkt};
use sqlmm_geometry::{Condition, Geometry};

use super::{as_declared, decimals};
use crate::bridge::{Call, Result, SqlError, Varlena, export};
use crate::spatial::Stored;
use crate::spatial::subtype::declared_kind;

export!(geometry_from_text, geometry_from_ewkt, geometry_from_wkb);
export!(geometry_as_text, geometry_as_ewkt, geometry_as_binary, geometry_as_ewkb);
export!(geometry_as_hex_ewkb);

fn geometry_from_text(call: Call, text: &str, srid: Option<i32>) -> Result<Geometry> {
    as_declared(call, wkt::read(text)?, srid, Condition::InvalidText)
}

fn geometry_from_ewkt(text: &str) -> Result<Geometry> {
    Ok(literal::read(text)?)
}

fn geometry_from_wkb(call: Call, bytes: &[u8], srid: Option<i32>) -> Result<Stored> {
    match wkb::to_stored(bytes, srid) {
        Some((kind, stored)) if kind.is_a(declared_kind(call)) => Stored::copy_of(&stored),
        _ => Stored::encode(&as_declared(call, wkb::read(bytes)?, srid, Condition::InvalidBinary)?),
    }
}

fn geometry_as_text(geometry: Geometry, digits: Option<i32>) -> Result<String> {
    geometry_as_ewkt(Geometry { srid: 0, ..geometry }, digits)
}

fn geometry_as_ewkt(mut geometry: Geometry, digits: Option<i32>) -> Result<String> {
    if let Some(decimals) = decimals(digits) {
        number::round_all(&mut geometry.shape, decimals);
    }
    Ok(wkt::write_extended(&geometry))
}

fn geometry_as_binary(geometry: Stored, order: Option<&str>) -> Result<Varlena> {
    geometry.to_wkb(Dialect::Iso, byte_order(order)?)
}

fn geometry_as_ewkb(geometry: Stored, order: Option<&str>) -> Result<Varlena> {
    geometry.to_wkb(Dialect::Extended, byte_order(order)?)
}

fn geometry_as_hex_ewkb(geometry: Stored, order: Option<&str>) -> Result<String> {
    Ok(hex::encode(&geometry_as_ewkb(geometry, order)?.bytes()))
}

fn byte_order(name: Option<&str>) -> Result<ByteOrder> {
    match name.map(str::trim) {
        None => Ok(ByteOrder::Little),
        Some(name) if name.eq_ignore_ascii_case("NDR") => Ok(ByteOrder::Little),
        Some(name) if name.eq_ignore_ascii_case("XDR") => Ok(ByteOrder::Big),
        Some(name) => Err(SqlError::spatial(
            Condition::InvalidArgument,
            format!("\"{name}\" is not a byte order."),
        )
        .with_hint("Use 'NDR' for little-endian or 'XDR' for big-endian.")),
    }
}
