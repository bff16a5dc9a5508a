//! The routines that read and write the exchange formats.

mod feature;
mod geographic;
mod geohash;
mod geojson;
pub mod gml;
mod svg;
mod twkb;
mod well_known;

use sqlmm_geometry::{Condition, Geometry, limits};

use crate::bridge::{Call, Result, SqlError};
use crate::spatial::subtype::declared_kind;

/// Holds what a reader found to the subtype that it promises, and sets the SRID if one was given.
fn as_declared(
    call: Call,
    read: Geometry,
    srid: Option<i32>,
    malformed: Condition,
) -> Result<Geometry> {
    let (found, wanted) = (read.kind(), declared_kind(call));
    if !found.is_a(wanted) {
        let detail = format!("Expected an ST_{}, but read an ST_{}.", wanted.name(), found.name());
        return Err(SqlError::spatial(malformed, detail)
            .with_hint("ST_GeomFromText, ST_GeomFromWKB and ST_GeomFromGML read every type."));
    }
    Ok(Geometry { srid: limits::checked_srid(srid.unwrap_or(read.srid))?, ..read })
}

/// The digits to keep after the point. A negative count is 0, as in PostGIS.
fn decimals(count: Option<i32>) -> Option<usize> {
    count.map(|count| usize::try_from(count).unwrap_or(0))
}
