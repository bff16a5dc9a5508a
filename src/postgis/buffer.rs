//! The buffer of a `geometry`, whose text argument is always a style.

use sqlmm_geometry::algorithm::buffer::{self, Style};
use sqlmm_geometry::{Geometry, Kind, Shape};

use super::rules::straightened;
use crate::bridge::{Result, export};

export!(postgis_buffer);

fn postgis_buffer(geometry: Geometry, distance: f64, style: &str) -> Result<Geometry> {
    straightened(polygon_if_empty(buffer::buffer(&geometry, distance, Style::parse(style)?)?))
}

pub fn polygon_if_empty(buffer: Geometry) -> Geometry {
    if buffer.is_empty() {
        Geometry::planar(buffer.srid, Shape::empty(Kind::Polygon))
    } else {
        buffer
    }
}
