//! Surfaces from their rings.

use sqlmm_geometry::algorithm::{overlay, structure};
use sqlmm_geometry::format::storage::splice;
use sqlmm_geometry::format::{literal, wkb};
use sqlmm_geometry::{Condition, Geometry, Kind, limits};

use crate::bridge::{Result, SqlError, export};
use crate::spatial::Stored;

export!(make_polygon, bd_poly_from_text, bd_poly_from_wkb, bd_mpoly_from_text, bd_mpoly_from_wkb);

fn make_polygon(shell: Stored, holes: Option<Vec<Option<Geometry>>>) -> Result<Stored> {
    let holes: Option<Vec<Geometry>> = holes.into_iter().flatten().collect();
    let null = || SqlError::spatial(Condition::NullElement, "A hole is NULL.");
    let holes = holes.ok_or_else(null)?;
    let is_solid = holes.is_empty();
    shell.splice(
        |line| splice::polygon_within(line).filter(|_| is_solid),
        |shell| Ok(structure::polygon_from_rings(shell, holes)?),
    )
}

fn bd_poly_from_text(text: &str, srid: Option<i32>) -> Result<Geometry> {
    Ok(overlay::polygon_within(&rings(literal::read(text)?, srid, Condition::InvalidText)?)?)
}

fn bd_poly_from_wkb(bytes: &[u8], srid: Option<i32>) -> Result<Geometry> {
    Ok(overlay::polygon_within(&rings(wkb::read(bytes)?, srid, Condition::InvalidBinary)?)?)
}

fn bd_mpoly_from_text(text: &str, srid: Option<i32>) -> Result<Geometry> {
    Ok(overlay::multi_polygon_within(&rings(literal::read(text)?, srid, Condition::InvalidText)?)?)
}

fn bd_mpoly_from_wkb(bytes: &[u8], srid: Option<i32>) -> Result<Geometry> {
    Ok(overlay::multi_polygon_within(&rings(wkb::read(bytes)?, srid, Condition::InvalidBinary)?)?)
}

fn rings(read: Geometry, srid: Option<i32>, if_other_type: Condition) -> Result<Geometry> {
    if read.kind() != Kind::MultiLineString {
        let detail = format!("Expected an ST_MultiLineString, found an ST_{}.", read.kind().name());
        return Err(SqlError::spatial(if_other_type, detail)
            .with_hint("Give the rings as one MULTILINESTRING."));
    }
    Ok(Geometry { srid: limits::checked_srid(srid.unwrap_or(read.srid))?, ..read })
}
