//! Well-known text and binary, as PostGIS reads and spells them.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::wkb::ByteOrder;
use sqlmm_geometry::format::{Dialect, wkb, wkt};

use super::geometry_type::{Verbatim, postgis_from_literal, to_binary};
use super::rules::srid_in_range;
use crate::bridge::{Result, Varlena, export};
use crate::spatial::Stored;

export!(
    postgis_from_text,
    postgis_from_binary,
    postgis_if_of_type,
    postgis_as_text,
    postgis_as_ewkt
);
export!(postgis_as_binary, postgis_as_ewkb);

pub const DEFAULT_DECIMALS: usize = 15;

fn postgis_from_text(text: &str, srid: Option<i32>) -> Result<Verbatim> {
    postgis_from_literal(text).map(|read| with_srid(read, srid))
}

pub fn postgis_from_binary(bytes: &[u8], srid: Option<i32>) -> Result<Stored> {
    match wkb::to_stored(bytes, srid.map(srid_in_range)) {
        Some((_, stored)) => Stored::copy_of(&stored),
        None => with_srid(Verbatim::from_binary(bytes)?, srid).stored(),
    }
}

fn with_srid(Verbatim(read): Verbatim, srid: Option<i32>) -> Verbatim {
    Verbatim(Geometry { srid: srid.map_or(read.srid, srid_in_range), ..read })
}

fn postgis_if_of_type(geometry: Stored, name: &str) -> Result<Option<Stored>> {
    Ok((geometry.header()?.kind.common_name() == name).then_some(geometry))
}

fn postgis_as_text(Verbatim(geometry): Verbatim, digits: Option<i32>) -> Result<String> {
    Ok(wkt::write_as_postgis(&geometry, Dialect::Iso, decimals(digits)))
}

fn postgis_as_ewkt(Verbatim(geometry): Verbatim, digits: Option<i32>) -> Result<String> {
    Ok(wkt::write_as_postgis(&geometry, Dialect::Extended, decimals(digits)))
}

fn decimals(digits: Option<i32>) -> usize {
    digits.map_or(DEFAULT_DECIMALS, |digits| digits.max(0) as usize)
}

fn postgis_as_binary(geometry: Stored, order: Option<&str>) -> Result<Varlena> {
    to_binary(geometry, Dialect::Iso, byte_order(order))
}

fn postgis_as_ewkb(geometry: Stored, order: Option<&str>) -> Result<Varlena> {
    to_binary(geometry, Dialect::Extended, byte_order(order))
}

/// Any name but XDR is little-endian.
fn byte_order(name: Option<&str>) -> ByteOrder {
    let is_big = name.is_some_and(|name| name.eq_ignore_ascii_case("XDR"));
    if is_big { ByteOrder::Big } else { ByteOrder::Little }
}
