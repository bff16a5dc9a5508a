//! Subtypes at run time, and the routines that serve a whole family of them.

use pgrx::pg_sys;
use sqlmm_geometry::model::modifier::Modifier;
use sqlmm_geometry::{Condition, Kind};

use crate::bridge::{Call, Result, SqlError};

/// Raises the error of a method that was called on a value of another subtype.
pub fn require_kind(found: Kind, wanted: Kind) -> Result<()> {
    if found.is_a(wanted) { Ok(()) } else { Err(wrong_kind(found, wanted)) }
}

#[cold]
pub(super) fn wrong_kind(found: Kind, wanted: Kind) -> SqlError {
    let detail = format!("Expected an ST_{}, but got an ST_{}.", wanted.name(), found.name());
    let error = SqlError::spatial(Condition::InvalidArgument, detail);
    match found.member() {
        Some(_) => error.with_hint("Take the collection apart with ST_GeometryN or ST_Dump."),
        None => error.with_hint("ST_GeometryType tells the types apart."),
    }
}

/// The subtype that a routine is declared to return, alone or in an array. It lets one function
/// stand behind `ST_ToPoint`, `ST_ToPolygon` and the rest of such a family.
///
/// This takes up the call's state, so the routine can keep no other.
pub(super) fn declared_kind(call: Call) -> Kind {
    let look_up = || {
        let mut typmod = -1;
        // SAFETY: catalog look-ups of the running function and of its result type.
        unsafe {
            let result = pg_sys::get_func_rettype(call.function());
            let element = pg_sys::get_element_type(result);
            let domain = if element == pg_sys::InvalidOid { result } else { element };
            pg_sys::getBaseTypeAndTypmod(domain, &mut typmod);
        }
        Modifier::unpack(typmod).kind
    };
    // SAFETY: the routines that call this ask for no other state.
    unsafe { call.with_state(|kind: &mut Option<Kind>| *kind.get_or_insert_with(look_up)) }
}
