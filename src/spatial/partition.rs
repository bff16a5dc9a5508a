//! The geometries that a window function is given.

use sqlmm_geometry::{Geometry, limits};

use crate::bridge::{Partition, Result};
use crate::spatial::reference::require_same_srid;

/// The first argument in each row. Together they may be as large as one geometry.
///
/// # Safety
/// That argument must be a geometry.
pub unsafe fn geometries(partition: &Partition) -> Result<Vec<Option<Geometry>>> {
    let (mut srid, mut vertices) = (None, 0);
    let checked = |row: Option<Geometry>| {
        if let Some(geometry) = &row {
            require_same_srid(*srid.get_or_insert(geometry.srid), geometry.srid)?;
            vertices += geometry.shape.vertex_count();
            limits::check_vertices(vertices)?;
        }
        Ok(row)
    };
    // SAFETY: the caller vouches for the type, and a decoded geometry owns its memory.
    unsafe { partition.map_rows(0, checked) }
}
