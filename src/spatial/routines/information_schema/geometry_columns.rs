//! Finds the SRID that a column is held to, in its type modifier or in a CHECK constraint.

use std::ffi::{CStr, CString};

use pgrx::pg_sys;
use pgrx::pg_sys::BoolExprType::{AND_EXPR, OR_EXPR};
use sqlmm_geometry::model::modifier::Modifier;

use crate::bridge::{Result, export};
use crate::spatial::planner::Expression;

export!(typmod_srid, checked_srid);

fn typmod_srid(typmod: i32) -> Result<i32> {
    Ok(Modifier::unpack(typmod).srid)
}

/// The `n` of a condition that holds only if `ST_SRID(column) = n` does or the column is null.
/// Column 0 is the `VALUE` of a domain.
fn checked_srid(condition: &[u8], column: i16) -> Result<Option<i32>> {
    let Ok(condition) = CString::new(condition) else { return Ok(None) };
    // SAFETY: only the server can make a `pg_node_tree`.
    let mut pending = vec![unsafe { Expression::new(pg_sys::stringToNode(condition.as_ptr())) }];
    while let Some(condition) = pending.pop() {
        if let Some((operator, mut terms)) = condition.as_logic() {
            terms
                .retain(|term| term.as_null_test().and_then(Expression::as_column) != Some(column));
            if operator == AND_EXPR || operator == OR_EXPR && terms.len() == 1 {
                pending.extend(terms);
            }
        } else if let Some(srid) = equated_srid(condition, column) {
            return Ok(Some(srid));
        }
    }
    Ok(None)
}

fn equated_srid(condition: Expression, column: i16) -> Option<i32> {
    let (function, operands) = condition.as_call()?;
    let is_equality = function.to_u32() == pg_sys::F_INT4EQ;
    if !is_equality || !operands.iter().any(|operand| is_srid_of(*operand, column)) {
        return None;
    }
    // SAFETY: both operands of that function are integers.
    operands.into_iter().find_map(|operand| unsafe { operand.constant() })
}

fn is_srid_of(call: Expression, column: i16) -> bool {
    call.as_call().is_some_and(|(function, arguments)| {
        // SAFETY: the server returns a zero-terminated name, or null.
        let name =
            unsafe { pg_sys::get_func_name(function).as_ref().map(|name| CStr::from_ptr(name)) };
        name == Some(c"st_srid")
            && matches!(arguments[..], [only] if only.as_column() == Some(column))
    })
}
