//! `ST_Transform`, and the same step for operands in different systems (clause 4.1.1).

use sqlmm_geometry::{Condition, Dims, Geometry, limits, storage};

use super::lookup;
use crate::bridge::{Result, SqlError, Varlena, export};
use crate::spatial::Stored;

export!(transform);

/// The second operand of a routine, in the system of the first.
pub fn aligned(second: Geometry, first_srid: i32) -> Result<Geometry> {
    if second.srid != first_srid && (second.srid == 0 || first_srid == 0) {
        let detail = format!("The operands have the SRIDs {first_srid} and {}.", second.srid);
        return Err(SqlError::spatial(Condition::MixedSrids, detail).with_hint(lookup::SET_SRID));
    }
    transformed(second, first_srid)
}

fn transform(stored: Stored, srid: i32) -> Result<Stored> {
    let header = stored.header()?;
    if header.srid == srid {
        return Ok(stored);
    }
    // For a plain point, decoding and encoding would cost more than PROJ does.
    if let Some(position) = header.point().filter(|_| header.dims == Dims::XY)
        && let Ok(transform) = lookup::transform(header.srid, srid)?
        && let Some(moved) = transform.apply_in_plane(position)?
    {
        return Varlena::from_parts(&[storage::encode_point(srid, moved).as_flattened()])
            .map(Stored);
    }
    Stored::encode(&transformed(stored.decode()?, srid)?)
}

fn transformed(geometry: Geometry, srid: i32) -> Result<Geometry> {
    if geometry.srid == srid {
        return Ok(geometry);
    }
    let unknown = |srid| lookup::unknown(Condition::TransformFailed, srid);
    if geometry.is_empty() {
        let srid = limits::checked_srid(srid).map_err(|_| unknown(srid))?;
        return Ok(Geometry { srid, ..geometry });
    }
    Ok(lookup::transform(geometry.srid, srid)?.map_err(unknown)?.apply(geometry, srid)?)
}
