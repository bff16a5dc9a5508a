//! Set operations, buffers, repair and polygons from boundaries.

use sqlmm_geometry::format::{literal, wkb};
use sqlmm_geometry::{Condition, Geometry, Kind, buffer, limits, overlay};

use super::reference::aligned;
use crate::bridge::{Result, SqlError, export};

export!(
    intersection,
    union_pair,
    difference,
    sym_difference,
    unary_union,
    make_valid,
    planar_buffer,
    bd_poly_from_text,
    bd_poly_from_wkb,
    bd_mpoly_from_text,
    bd_mpoly_from_wkb
);

fn intersection(first: Geometry, second: Geometry) -> Result<Geometry> {
    Ok(overlay::intersection(&first, &aligned(second, first.srid)?)?)
}

fn union_pair(first: Geometry, second: Geometry) -> Result<Geometry> {
    Ok(overlay::union(&first, &aligned(second, first.srid)?)?)
}

fn difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    Ok(overlay::difference(&first, &aligned(second, first.srid)?)?)
}

fn sym_difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    Ok(overlay::sym_difference(&first, &aligned(second, first.srid)?)?)
}

fn unary_union(geometry: Geometry) -> Result<Geometry> {
    Ok(overlay::unary_union(&geometry)?)
}

fn make_valid(geometry: Geometry) -> Result<Geometry> {
    Ok(overlay::make_valid(&geometry)?)
}

fn planar_buffer(
    geometry: Geometry,
    distance: f64,
    quadrant_segments: Option<i32>,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(buffer::buffer(&geometry, distance, segment_count(quadrant_segments))?))
}

/// A buffer's optional last argument. The core refuses what is not positive.
pub fn segment_count(quadrant_segments: Option<i32>) -> u32 {
    quadrant_segments.map_or(buffer::QUADRANT_SEGMENTS, |count| count.max(0) as u32)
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
