//! Conversions between the subtypes.

use sqlmm_geometry::algorithm::structure;
use sqlmm_geometry::model::cast::cast;
use sqlmm_geometry::{Condition, Geometry};

use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::subtype::declared_kind;

export!(geometry_convert, multi, collection_extract);

fn geometry_convert(call: Call, geometry: Geometry) -> Result<Geometry> {
    Ok(cast(geometry, declared_kind(call))?)
}

fn multi(geometry: Geometry) -> Result<Geometry> {
    Ok(Geometry { shape: structure::multi(geometry.shape), ..geometry })
}

fn collection_extract(geometry: Geometry, kind: Option<i32>) -> Result<Geometry> {
    let dimension = match kind.unwrap_or(0) {
        0 => None,
        kind @ 1..=3 => Some(kind as i16 - 1),
        other => {
            return Err(SqlError::spatial(
                Condition::InvalidArgument,
                format!("The type is {other}."),
            )
            .with_hint("Use 1 for points, 2 for curves or 3 for surfaces."));
        }
    };
    Ok(geometry.with_shape(structure::extract(&geometry.shape, dimension)))
}
