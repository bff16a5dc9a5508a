//! Finds what a column is held to, in its type modifier or in CHECK constraints.

use std::ffi::{CStr, CString};

use pgrx::pg_sys;
use pgrx::pg_sys::BoolExprType::{AND_EXPR, OR_EXPR};
use sqlmm_geometry::format::wkt;
use sqlmm_geometry::model::modifier::Modifier;

use crate::bridge::{Result, export};
use crate::spatial::planner::Expression;

export!(typmod_srid, checked_srid, checked_dimensions, checked_type);

fn typmod_srid(typmod: i32) -> Result<i32> {
    Ok(Modifier::unpack(typmod).srid)
}

/// The `n` of a condition that demands `ST_SRID(column) = n`. Column 0 is the `VALUE` of a domain.
fn checked_srid(condition: &[u8], column: i16) -> Result<Option<i32>> {
    Ok(demanded(condition, column, &[c"st_srid"]).and_then(integer))
}

fn checked_dimensions(condition: &[u8], column: i16) -> Result<Option<i32>> {
    Ok(demanded(condition, column, &[c"st_ndims", c"st_coorddim"]).and_then(integer))
}

/// The type that a condition demands, as `GeometryType` spells it.
fn checked_type(condition: &[u8], column: i16) -> Result<Option<String>> {
    let name = demanded(condition, column, &[c"geometrytype", c"st_geometrytype"])
        .filter(|name| name.type_of() == pg_sys::TEXTOID);
    // SAFETY: the expression is of type text.
    let name = name.and_then(|name| unsafe { name.constant::<&str>() });
    Ok(name.and_then(|name| Modifier::parse(&[name]).ok()).map(
        |Modifier { kind, dims, .. }| {
            [wkt::keyword(kind), dims.filter(|dims| !dims.z).unwrap_or_default().suffix()].concat()
        },
    ))
}

/// What one of these functions of the column must equal for the condition to hold, unless the
/// column is null.
fn demanded(condition: &[u8], column: i16, functions: &[&CStr]) -> Option<Expression> {
    let condition = CString::new(condition).ok()?;
    // SAFETY: only the server can make a `pg_node_tree`.
    let mut pending = vec![unsafe { Expression::new(pg_sys::stringToNode(condition.as_ptr())) }];
    while let Some(condition) = pending.pop() {
        if let Some((operator, mut terms)) = condition.as_logic() {
            terms
                .retain(|term| term.as_null_test().and_then(Expression::as_column) != Some(column));
            if operator == AND_EXPR || operator == OR_EXPR && terms.len() == 1 {
                pending.extend(terms);
            }
        } else if let Some((function, operands)) = condition.as_call()
            && EQUALITIES.contains(&function.to_u32())
            && let Some(side) = operands.iter().position(|side| calls(*side, functions, column))
        {
            return Some(operands[1 - side]);
        }
    }
    None
}

const EQUALITIES: [u32; 5] =
    [pg_sys::F_INT2EQ, pg_sys::F_INT4EQ, pg_sys::F_INT24EQ, pg_sys::F_INT42EQ, pg_sys::F_TEXTEQ];

fn integer(constant: Expression) -> Option<i32> {
    // SAFETY: each is read as the type that it has.
    unsafe {
        match constant.type_of() {
            pg_sys::INT2OID => constant.constant::<i16>().map(i32::from),
            pg_sys::INT4OID => constant.constant(),
            _ => None,
        }
    }
}

fn calls(call: Expression, functions: &[&CStr], column: i16) -> bool {
    call.as_call().is_some_and(|(function, arguments)| {
        // SAFETY: the server returns a zero-terminated name, or null.
        let name =
            unsafe { pg_sys::get_func_name(function).as_ref().map(|name| CStr::from_ptr(name)) };
        name.is_some_and(|name| functions.contains(&name))
            && matches!(arguments[..], [only] if only.as_column() == Some(column))
    })
}
