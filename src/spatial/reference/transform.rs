//! Carries a geometry into another system, as operands in different ones need (clause 4.1.1).

use sqlmm_geometry::{Condition, Geometry, limits};

use crate::bridge::{Result, SqlError};
use crate::spatial::reference::lookup;

/// The second operand of a routine, in the system of the first.
pub fn aligned(second: Geometry, first_srid: i32) -> Result<Geometry> {
    if second.srid != first_srid && (second.srid == 0 || first_srid == 0) {
        let detail = format!("The operands have the SRIDs {first_srid} and {}.", second.srid);
        return Err(SqlError::spatial(Condition::MixedSrids, detail).with_hint(lookup::SET_SRID));
    }
    transformed(second, first_srid)
}

pub fn transformed(geometry: Geometry, srid: i32) -> Result<Geometry> {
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

/// Rows come in no fixed order, so none of them can lend its system to the others.
pub fn require_same_srid(first: i32, other: i32) -> Result<()> {
    if first == other {
        return Ok(());
    }
    let detail = format!("The rows have the SRIDs {first} and {other}.");
    Err(SqlError::spatial(Condition::MixedSrids, detail)
        .with_hint("Bring them into one system with ST_Transform."))
}
