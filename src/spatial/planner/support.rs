//! The planner support function of the predicates, the box operators and the measures.

use pgrx::pg_sys::{self, Node, NodeTag, Oid};

use super::catalog::{function_name, function_named, operator_named, type_named};
use super::condition::Condition;
use super::expression::Expression;
use super::selectivity::Estimator;
use crate::bridge::{Call, Internal, Result, export};
use crate::spatial::table_index::Strategy;

export!(planner_support);

/// Answers with the null pointer where it has nothing to offer.
fn planner_support(call: Call, request: Internal<Node>) -> Result<Internal<Node>> {
    let schema = call.schema();
    // SAFETY: the tag tells the request's type, and its pointers are valid during the call.
    let answer = unsafe {
        match (*request.0).type_ {
            NodeTag::T_SupportRequestIndexCondition => {
                let condition = index_condition(schema, &mut *request.0.cast());
                condition.map(|condition| Expression::list(&[condition]).cast())
            }
            NodeTag::T_SupportRequestSimplify => {
                rewritten(schema, &*request.0.cast()).map(Expression::raw)
            }
            NodeTag::T_SupportRequestSelectivity => {
                let asked = &mut *request.0.cast::<pg_sys::SupportRequestSelectivity>();
                let condition =
                    Condition::of(schema, asked.funcid, &Expression::all_in(asked.args));
                let join = asked.sjinfo.as_ref().filter(|_| asked.is_join);
                asked.selectivity = Estimator::new(asked.root, join).share(condition);
                Some(request.0)
            }
            _ => None,
        }
    };
    Ok(Internal(answer.unwrap_or(std::ptr::null_mut())))
}

/// A condition that the index can search for, and that holds wherever the call is true.
///
/// # Safety
/// The request must be the planner's.
unsafe fn index_condition(
    schema: Oid,
    request: &mut pg_sys::SupportRequestIndexCondition,
) -> Option<Expression> {
    // SAFETY: the request's node is the call.
    let (function, arguments) = unsafe { Expression::new(request.node) }.as_call()?;
    let condition = Condition::of(schema, function, &arguments)?;
    let indexed = request.indexarg as usize;
    let column = *condition.operands.get(indexed)?;
    let other = condition.operands[1 - indexed];
    let types = Types::of(schema);
    // SAFETY: look-ups and a walk of the request's own expressions.
    let (operator, searchable) = unsafe {
        let is_fixed = |expression: &Expression| {
            pg_sys::is_pseudo_constant_for_index(request.root, expression.raw(), request.index)
        };
        let (family, strategy) = (request.opfamily, Strategy::MayMatch as i16);
        let operator = pg_sys::get_opfamily_member(family, types.geometry, types.probe, strategy);
        (operator, is_fixed(&other) && arguments[2..].iter().all(is_fixed))
    };
    if operator == pg_sys::InvalidOid || !searchable {
        return None;
    }
    request.lossy = condition.box_operator.is_none() || indexed == 1;
    Some(match condition.box_operator {
        Some(name) if indexed == 0 => {
            Expression::operation(operator_named(schema, name, [types.geometry; 2]), column, other)
        }
        Some(_) => {
            let box_probe = function_named(schema, "sqlmm_box_probe", &[types.geometry]);
            Expression::operation(operator, column, Expression::call(box_probe, &[other]))
        }
        None => {
            let probe = types.probe(other, indexed == 0, condition.radius, condition.unit);
            Expression::operation(operator, column, probe)
        }
    })
}

/// A form of the call that the planner handles better.
///
/// # Safety
/// The request must be the planner's.
unsafe fn rewritten(schema: Oid, request: &pg_sys::SupportRequestSimplify) -> Option<Expression> {
    // SAFETY: the request holds a call, and either no planner state or one with its query.
    let (call, has_collation, is_sorted) = unsafe {
        let root = request.root.as_ref();
        (
            Expression::new(request.fcall),
            (*request.fcall).inputcollid != pg_sys::InvalidOid,
            root.is_some_and(|root| !(*root.parse).sortClause.is_null()),
        )
    };
    let (function, arguments) = call.as_call()?;
    let plain_call = || Some(Expression::call(function, &arguments));
    match (function_name(schema, function)?.as_str(), &arguments[..]) {
        // The planner would swap an operator's operands, and with them the SRID that counts.
        ("sqlmm_boxes_meet", [_, second]) if second.reads_columns() => plain_call(),
        ("st_distance", &[first, second, ref unit @ ..])
            if is_sorted && first.reads_columns() != second.reads_columns() =>
        {
            Some(distance_operation(schema, [first, second], unit.first().copied()))
        }
        // A unit or a pattern gives the call a collation. It makes no difference to the result, but
        // `postgres_fdw` would not send the call to a shard.
        _ if has_collation => plain_call(),
        _ => None,
    }
}

/// `ST_Distance` as an operator with the column on its left, which is all that an index sorts by.
fn distance_operation(
    schema: Oid,
    [first, second]: [Expression; 2],
    unit: Option<Expression>,
) -> Expression {
    let types = Types::of(schema);
    let operator = |right| operator_named(schema, "<->", [types.geometry, right]);
    let column_is_first = first.reads_columns();
    if column_is_first && unit.is_none() {
        return Expression::operation(operator(types.geometry), first, second);
    }
    let (column, origin) = if column_is_first { (first, second) } else { (second, first) };
    Expression::operation(
        operator(types.probe),
        column,
        types.probe(origin, column_is_first, None, unit),
    )
}

struct Types {
    schema: Oid,
    geometry: Oid,
    probe: Oid,
}

impl Types {
    fn of(schema: Oid) -> Self {
        let [geometry, probe] = ["st_geometry", "sqlmm_probe"].map(|name| type_named(schema, name));
        Self { schema, geometry, probe }
    }

    fn probe(
        &self,
        geometry: Expression,
        column_is_first: bool,
        radius: Option<Expression>,
        unit: Option<Expression>,
    ) -> Expression {
        let side = Expression::boolean(column_is_first);
        let mut arguments = vec![geometry, side, radius.unwrap_or_else(Expression::zero)];
        arguments.extend(unit);
        let types = [self.geometry, pg_sys::BOOLOID, pg_sys::FLOAT8OID, pg_sys::TEXTOID];
        let function = function_named(self.schema, "sqlmm_shape_probe", &types[..arguments.len()]);
        Expression::call(function, &arguments)
    }
}
