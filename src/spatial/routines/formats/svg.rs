//! SVG path data.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::svg;

use crate::bridge::{Result, export};

export!(as_svg);

fn as_svg(geometry: Geometry, relative: i32, decimals: i32) -> Result<String> {
    Ok(svg::write(&geometry.shape, relative != 0, decimals.max(0) as usize)?)
}
