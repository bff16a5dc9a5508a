//! The type `box3d`, which is stored as the rectangle that it casts to.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::box3d;

use crate::bridge::{CText, Result, export};

export!(box3d_in, box3d_out, box3d_of_geometry);

fn box3d_in(text: CText<&str>) -> Result<Geometry> {
    Ok(box3d::read(text.0)?)
}

fn box3d_out(rectangle: Geometry) -> Result<CText<String>> {
    Ok(CText(box3d::write(&rectangle)))
}

fn box3d_of_geometry(geometry: Geometry) -> Result<Option<Geometry>> {
    Ok((!geometry.is_empty()).then(|| box3d::around(&geometry)))
}
