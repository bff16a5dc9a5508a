//! Carries a geometry into another system, as operands in different ones need (clause 4.1.1).

use std::rc::Rc;

use sqlmm_geometry::algorithm::overlay;
use sqlmm_geometry::earth::reference::Transform;
use sqlmm_geometry::{Condition, Geometry, Rect, Shape, limits};

use crate::bridge::{Result, SqlError};
use crate::spatial::reference::lookup;

/// The second operand of a routine in the system of the first, with its edges followed.
pub fn aligned(second: Geometry, first_srid: i32) -> Result<Geometry> {
    aligned_beside(second, first_srid, || Rect::EMPTY)
}

/// As [`aligned`], where only what lies within a box of the first's system matters. The rest may
/// be left out, so it may lie where that system is not defined.
pub fn aligned_near(second: Geometry, first_srid: i32, near: &Rect) -> Result<Geometry> {
    if second.srid == first_srid || second.is_empty() {
        return aligned(second, first_srid);
    }
    require_known_srids(first_srid, second.srid)?;
    let bounds = second.shape.bounds();
    let boxes = transform_between(first_srid, second.srid)?.windows(near).map(|all| all.boxes());
    let kept = match boxes.filter(|boxes| !boxes.iter().any(|window| window.covers(&bounds))) {
        Some(boxes) => {
            let meeting = boxes.iter().filter(|window| window.intersects(&bounds));
            let pieces = meeting.map(|window| Ok(overlay::clip(&second, window)?.shape));
            second.with_shape(Shape::simplest(pieces.collect::<Result<_>>()?))
        }
        None => second,
    };
    aligned_beside(kept, first_srid, || *near)
}

/// How much of an overlay's second operand can be part of the result.
#[derive(Clone, Copy)]
pub enum Needed {
    All,
    NearFirst,
}

/// Both operands of an overlay in the system of the first, unless that is empty and has none.
pub fn overlaid(mut first: Geometry, second: Geometry, needed: Needed) -> Result<[Geometry; 2]> {
    if first.srid == 0 && second.srid != 0 && first.is_empty() {
        first.srid = second.srid;
    }
    let second = match needed {
        _ if first.srid == second.srid => second,
        Needed::NearFirst if first.is_empty() => {
            Geometry::new(first.srid, second.dims, Shape::empty(second.kind()))
        }
        Needed::NearFirst => aligned_near(second, first.srid, &first.shape.bounds())?,
        Needed::All if second.srid == 0 && first.is_empty() => {
            Geometry { srid: first.srid, ..second }
        }
        Needed::All => aligned_beside(second, first.srid, || first.shape.bounds())?,
    };
    Ok([first, second])
}

fn aligned_beside(second: Geometry, srid: i32, beside: impl FnOnce() -> Rect) -> Result<Geometry> {
    if second.srid == srid || second.is_empty() {
        return Ok(Geometry { srid, ..second });
    }
    require_known_srids(srid, second.srid)?;
    let transform = transform_between(second.srid, srid)?;
    Ok(transform.reproject(second, srid, transform.sheet_shift(&beside()))?)
}

/// Moves only the vertices.
pub fn transformed(geometry: Geometry, srid: i32) -> Result<Geometry> {
    if geometry.srid == srid {
        return Ok(geometry);
    }
    if geometry.is_empty() {
        let srid = limits::checked_srid(srid).map_err(|_| unknown(srid))?;
        return Ok(Geometry { srid, ..geometry });
    }
    Ok(transform_between(geometry.srid, srid)?.apply(geometry, srid)?)
}

pub fn transform_between(from: i32, to: i32) -> Result<Rc<Transform>> {
    lookup::Catalog::Standard.transform(from, to)?.map_err(unknown)
}

fn unknown(srid: i32) -> SqlError {
    lookup::unknown(Condition::TransformFailed, srid)
}

/// Refuses operands of which only one has an SRID.
pub fn require_known_srids(first: i32, second: i32) -> Result<()> {
    if (first == 0) == (second == 0) {
        return Ok(());
    }
    let detail = format!("The operands have the SRIDs {first} and {second}.");
    Err(SqlError::spatial(Condition::MixedSrids, detail).with_hint(lookup::SET_SRID))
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
