//! The text input of the type, which tells the formats apart by their first characters.

use super::{Strictness, geojson, hex, trim, wkb, wkt};
use crate::{Condition, Error, Geometry, Result};

/// Reads WKT, EWKT, GeoJSON, or WKB or EWKB in hexadecimal.
pub fn read(text: &str) -> Result<Geometry> {
    read_as(text, Strictness::Strict)
}

pub fn read_as(text: &str, strictness: Strictness) -> Result<Geometry> {
    let binary = |digits| wkb::read_as(&hex::decode(digits)?, strictness);
    let (srid, body) = wkt::split_srid(text)?;
    let body = trim(body);
    let digits = ["\\x", "0x", "0X"].iter().find_map(|prefix| body.strip_prefix(prefix));
    let geometry = match digits {
        Some(digits) => binary(digits)?,
        None if body.starts_with("00") || body.starts_with("01") => binary(body)?,
        None if body.starts_with('{') => geojson::read(body)?.ok_or_else(no_geometry)?,
        None => return wkt::read_as(text, strictness),
    };
    Ok(Geometry { srid: srid.unwrap_or(geometry.srid), ..geometry })
}

fn no_geometry() -> Error {
    Error::new(Condition::InvalidText, "The GeoJSON feature has no geometry.")
        .with_hint("ST_GeomFromGeoJSON returns NULL for such a feature.")
}
