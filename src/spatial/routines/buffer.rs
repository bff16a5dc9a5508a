//! Buffers, in coordinate units or in a named unit.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::buffer;

use crate::bridge::{Result, export};
use crate::spatial::reference::metric;

export!(planar_buffer, buffer_in_unit);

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
fn segment_count(quadrant_segments: Option<i32>) -> u32 {
    quadrant_segments.map_or(buffer::QUADRANT_SEGMENTS, |count| count.max(0) as u32)
}

fn buffer_in_unit(
    geometry: Geometry,
    distance: f64,
    unit: &str,
    quadrant_segments: Option<i32>,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    let segments = segment_count(quadrant_segments);
    Ok(Some(metric(geometry.srid, unit)?.buffer(&geometry, distance, segments)?))
}
