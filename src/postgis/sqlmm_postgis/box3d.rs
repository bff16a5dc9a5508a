//! The type `box3d`, which is stored as the geometry that it casts to.

use sqlmm_geometry::algorithm::envelope;
use sqlmm_geometry::format::box3d;
use sqlmm_geometry::{Geometry, Shape};

use crate::bridge::{CText, Result, export};

export!(box3d_in, box3d_out, box3d_of_geometry);

fn box3d_in(text: CText<&str>) -> Result<Geometry> {
    Ok(unless_flat(box3d::read(text.0)?))
}

fn box3d_out(rectangle: Geometry) -> Result<CText<String>> {
    Ok(CText(box3d::write(&rectangle)))
}

fn box3d_of_geometry(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok((!geometry.is_empty()).then(|| unless_flat(box3d::around(&geometry))))
}

/// A rectangle without an area is no valid polygon, so it becomes its diagonal, or a point.
fn unless_flat(rectangle: Geometry) -> Geometry {
    match envelope::extremes(&rectangle.shape) {
        Some([low, high]) if low == high => rectangle.with_shape(Shape::point(low)),
        Some([low, high]) if low.x == high.x || low.y == high.y => {
            rectangle.with_shape(Shape::line(vec![low, high]))
        }
        _ => rectangle,
    }
}
