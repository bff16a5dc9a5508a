//! Buffers, in coordinate units or in a named unit, and offset curves.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::buffer::{self, Style};

use crate::bridge::{Result, export};
use crate::spatial::reference::metric;

export!(planar_buffer, buffer_in_unit, offset_curve);

fn planar_buffer(
    geometry: Geometry,
    distance: f64,
    quadrant_segments: Option<i32>,
) -> Result<Option<Geometry>> {
    buffered(&geometry, distance, None, round(quadrant_segments))
}

fn buffer_in_unit(
    geometry: Geometry,
    distance: f64,
    unit_or_style: &str,
    quadrant_segments: Option<i32>,
) -> Result<Option<Geometry>> {
    // A number of segments arrives here too, if a client sends it without a type.
    if let (Ok(count), None) = (unit_or_style.trim().parse(), quadrant_segments) {
        return planar_buffer(geometry, distance, Some(count));
    }
    if quadrant_segments.is_none() && unit_or_style.contains('=') {
        let (style, unit) = Style::parse_with_unit(unit_or_style)?;
        return buffered(&geometry, distance, unit.as_deref(), style);
    }
    buffered(&geometry, distance, Some(unit_or_style), round(quadrant_segments))
}

/// The style for a buffer's optional number of segments. The core refuses what is not positive.
fn round(quadrant_segments: Option<i32>) -> Style {
    quadrant_segments.map_or_else(Style::default, |count| Style::round(count.max(0) as u32))
}

fn buffered(
    geometry: &Geometry,
    distance: f64,
    unit: Option<&str>,
    style: Style,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    Ok(Some(match unit {
        Some(unit) => metric(geometry.srid, unit)?.buffer(geometry, distance, style)?,
        None => buffer::buffer(geometry, distance, style)?,
    }))
}

fn offset_curve(curve: Geometry, distance: f64, style: &str) -> Result<Geometry> {
    Ok(buffer::offset_curve(&curve, distance, Style::parse(style)?)?)
}
