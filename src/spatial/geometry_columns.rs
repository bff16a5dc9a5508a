//! Finds the SRID that a column is held to, in its type modifier or in a CHECK constraint.

use std::ffi::{CStr, CString};

use pgrx::pg_sys::{self, BoolExprType, Node, NodeTag};
use pgrx::{PgList, is_a};
use sqlmm_geometry::modifier::Modifier;

use crate::bridge::{Result, export};

export!(typmod_srid, checked_srid);

fn typmod_srid(typmod: i32) -> Result<i32> {
    Ok(Modifier::unpack(typmod).srid)
}

/// The `n` of a condition that holds only if `ST_SRID(column) = n` does or the column is null.
/// Column 0 is the `VALUE` of a domain.
fn checked_srid(condition: &[u8], column: i16) -> Result<Option<i32>> {
    let Ok(condition) = CString::new(condition) else { return Ok(None) };
    // SAFETY: only the server can make a `pg_node_tree`, and each node's tag is tested before use.
    unsafe {
        let mut pending = vec![pg_sys::stringToNode(condition.as_ptr()).cast::<Node>()];
        while let Some(node) = pending.pop() {
            if let Some(logic) = node_as::<pg_sys::BoolExpr>(node, NodeTag::T_BoolExpr) {
                let mut terms = nodes(logic.args);
                terms.retain(|term| !is_null_test(*term, column));
                if logic.boolop == BoolExprType::AND_EXPR
                    || logic.boolop == BoolExprType::OR_EXPR && terms.len() == 1
                {
                    pending.extend(terms);
                }
            } else if let Some(operation) = node_as::<pg_sys::OpExpr>(node, NodeTag::T_OpExpr)
                && operation.opno.to_u32() == pg_sys::Int4EqualOperator
                && let [left, right] = nodes(operation.args)[..]
                && let Some(srid) =
                    srid_of(left, right, column).or_else(|| srid_of(right, left, column))
            {
                return Ok(Some(srid));
            }
        }
    }
    Ok(None)
}

/// # Safety
/// `node` is null or a node, and `T` is the struct of `tag`.
unsafe fn node_as<'a, T>(node: *mut Node, tag: NodeTag) -> Option<&'a T> {
    // SAFETY: the tag tells the struct.
    unsafe { is_a(node, tag).then(|| &*node.cast()) }
}

/// # Safety
/// `list` is null or a list of nodes.
unsafe fn nodes(list: *mut pg_sys::List) -> Vec<*mut Node> {
    // SAFETY: the list is only borrowed.
    unsafe { PgList::<Node>::from_pg(list) }.iter_ptr().collect()
}

/// The constant, if `call` is `ST_SRID(column)`.
///
/// # Safety
/// Both are nodes, and they are the operands of an equality of integers.
unsafe fn srid_of(call: *mut Node, constant: *mut Node, column: i16) -> Option<i32> {
    // SAFETY: the tags are tested, and the server names any function that exists.
    unsafe {
        let call = node_as::<pg_sys::FuncExpr>(call, NodeTag::T_FuncExpr)?;
        let constant = node_as::<pg_sys::Const>(constant, NodeTag::T_Const)?;
        let name = pg_sys::get_func_name(call.funcid);
        let is_srid = !name.is_null() && CStr::from_ptr(name) == c"st_srid";
        let is_of_column = matches!(nodes(call.args)[..], [only] if is_column(only, column));
        (is_srid && is_of_column && !constant.constisnull)
            .then_some(constant.constvalue.value() as i32)
    }
}

/// # Safety
/// `node` is a node.
unsafe fn is_null_test(node: *mut Node, column: i16) -> bool {
    // SAFETY: the tag is tested.
    unsafe {
        node_as::<pg_sys::NullTest>(node, NodeTag::T_NullTest).is_some_and(|test| {
            test.nulltesttype == pg_sys::NullTestType::IS_NULL && is_column(test.arg.cast(), column)
        })
    }
}

/// # Safety
/// `node` is a node.
unsafe fn is_column(mut node: *mut Node, column: i16) -> bool {
    // SAFETY: the tags are tested.
    unsafe {
        while let Some(cast) = node_as::<pg_sys::RelabelType>(node, NodeTag::T_RelabelType) {
            node = cast.arg.cast();
        }
        is_a(node, NodeTag::T_CoerceToDomainValue)
            || node_as::<pg_sys::Var>(node, NodeTag::T_Var)
                .is_some_and(|var| var.varattno == column)
    }
}
