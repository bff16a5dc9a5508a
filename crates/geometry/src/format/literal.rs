//! The text input of the type, which tells the formats apart by their first characters.

use super::{hex, trim, wkb, wkt};
use crate::{Geometry, Result};

/// Reads WKT, EWKT, or WKB or EWKB in hexadecimal.
pub fn read(text: &str) -> Result<Geometry> {
    let (srid, body) = wkt::split_srid(text)?;
    let body = trim(body);
    let digits = ["\\x", "0x", "0X"].iter().find_map(|prefix| body.strip_prefix(prefix));
    let geometry = match digits {
        Some(digits) => wkb::read(&hex::decode(digits)?)?,
        None if body.starts_with("00") || body.starts_with("01") => wkb::read(&hex::decode(body)?)?,
        None => return wkt::read(text),
    };
    Ok(Geometry { srid: srid.unwrap_or(geometry.srid), ..geometry })
}
