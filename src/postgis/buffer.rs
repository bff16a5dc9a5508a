//! The buffer of a `geometry`, whose text argument is always a style.

use sqlmm_geometry::algorithm::buffer::{self, Side, Style};
use sqlmm_geometry::algorithm::edit_vertices;
use sqlmm_geometry::algorithm::orient::{self, Winding};
use sqlmm_geometry::{Coord, Curve, Geometry, Kind, Shape, Xy};

use super::rules::straightened;
use crate::bridge::{Result, export};

export!(postgis_buffer);

fn postgis_buffer(geometry: Geometry, distance: f64, style: &str) -> Result<Geometry> {
    let style = Style::parse(style)?;
    let mut result = straightened(polygon_if_empty(buffer::buffer(&geometry, distance, style)?))?;
    // Applications compare the text of simple buffers, so rings turn and start as PostGIS's do.
    orient::orient(&mut result.shape, Winding::Clockwise);
    if let Shape::Surface(polygon) = &mut result.shape
        && let Some(shell) = polygon.rings.first_mut()
        && let Some(start) = usual_start(&geometry.shape, distance, style.side)
    {
        let gap = |vertex: &Xy| (*vertex - start).dot(*vertex - start);
        let vertices = shell.coords().map(Coord::xy);
        if let Some(nearest) = vertices.min_by(|a, b| gap(a).total_cmp(&gap(b))) {
            edit_vertices::scroll(shell, |vertex| vertex.xy() == nearest)?;
        }
    }
    Ok(result)
}

/// East of a point, left of where a line's first segment ends, or for one side an end of the line.
fn usual_start(source: &Shape, distance: f64, side: Side) -> Option<Xy> {
    match source {
        Shape::Point(Some(point)) => Some(point.xy() + Xy { x: distance, y: 0.0 }),
        Shape::Curve(Curve::Line(line)) => {
            let first = line.first()?.xy();
            match side {
                Side::Left => line.last().map(Coord::xy),
                Side::Right => Some(first),
                Side::Both => {
                    let second = line.iter().map(Coord::xy).find(|vertex| *vertex != first)?;
                    let along = second - first;
                    Some(second + Xy { x: -along.y, y: along.x } * (distance / along.length()))
                }
            }
        }
        _ => None,
    }
}

pub fn polygon_if_empty(buffer: Geometry) -> Geometry {
    if buffer.is_empty() {
        Geometry::planar(buffer.srid, Shape::empty(Kind::Polygon))
    } else {
        buffer
    }
}
