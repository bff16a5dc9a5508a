//! What can be asked of any geometry.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::storage::Header;

use crate::bridge::{Result, export};

export!(geometry_type_name, geometry_srid, geometry_is_empty, geometry_vertex_count);

fn geometry_type_name(header: Header) -> Result<String> {
    Ok(format!("ST_{}", header.kind.name()))
}

fn geometry_srid(header: Header) -> Result<i32> {
    Ok(header.srid)
}

fn geometry_is_empty(header: Header) -> Result<bool> {
    Ok(header.is_empty())
}

fn geometry_vertex_count(geometry: Geometry) -> Result<i32> {
    Ok(geometry.shape.vertex_count() as i32)
}
