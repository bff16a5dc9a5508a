//! The planner support function of the predicates, the box operators and the measures.

use pgrx::pg_sys::{self, Node, NodeTag};
use sqlmm_geometry::table_index::BoxRelation;

use super::catalog::family_member;
use super::condition::Condition;
use super::expression::Expression;
use super::routine::{Dialect, Question, Routine};
use super::selectivity::Estimator;
use crate::bridge::{Internal, Result, export};
use crate::spatial::table_index::Strategy;

export!(planner_support);

/// Answers with the null pointer where it has nothing to offer.
fn planner_support(request: Internal<Node>) -> Result<Internal<Node>> {
    // SAFETY: the tag tells the request's type, and its pointers are valid during the call.
    let answer = unsafe {
        match (*request.0).type_ {
            NodeTag::T_SupportRequestIndexCondition => {
                let condition = index_condition(&mut *request.0.cast());
                condition.map(|condition| Expression::list(&[condition]).cast())
            }
            NodeTag::T_SupportRequestSimplify => rewritten(&*request.0.cast()).map(Expression::raw),
            NodeTag::T_SupportRequestSelectivity => {
                let asked = &mut *request.0.cast::<pg_sys::SupportRequestSelectivity>();
                let condition = Condition::of(asked.funcid, &Expression::all_in(asked.args));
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
    request: &mut pg_sys::SupportRequestIndexCondition,
) -> Option<Expression> {
    // SAFETY: the request's node is the call.
    let condition = Condition::of_call(unsafe { Expression::new(request.node) })?;
    let (indexed, routine) = (request.indexarg as usize, condition.routine);
    let column = *condition.operands.get(indexed)?;
    // SAFETY: a walk of the request's own expressions.
    let is_fixed = |term: Expression| unsafe {
        pg_sys::is_pseudo_constant_for_index(request.root, term.raw(), request.index)
    };
    condition.search_terms(indexed).all(is_fixed).then_some(())?;
    let other = condition.operands[1 - indexed];
    let (strategy, query, is_lossy) = match routine.question {
        Question::Boxes(relation) if indexed == 0 => (relation as i16, other, false),
        // Two empty values have the same box, which a probe does not find.
        Question::Boxes(BoxRelation::Same) => (BoxRelation::Same as i16, other, true),
        Question::Boxes(relation) if relation.needs_contact() => match routine.dialect {
            Dialect::Standard => (Strategy::MayMatch as i16, routine.box_probe(other)?, true),
            Dialect::Postgis | Dialect::Geography => (BoxRelation::Meets as i16, other, true),
        },
        Question::Boxes(_) | Question::Distance => return None,
        _ => (Strategy::MayMatch as i16, condition.probe(indexed)?, true),
    };
    let is_probe = strategy == Strategy::MayMatch as i16;
    let types = [routine.geometry, if is_probe { query.type_of() } else { routine.geometry }];
    let operator = family_member(request.opfamily, types, strategy)?;
    // A class for more axes gives the same numbers to operators that ask for more.
    // SAFETY: a catalog look-up of an operator that exists.
    (is_probe || Routine::of(unsafe { pg_sys::get_opcode(operator) }).is_some()).then_some(())?;
    request.lossy = is_lossy;
    Some(Expression::operation(operator, column, query))
}

/// A form of the call that the planner handles better.
///
/// # Safety
/// The request must be the planner's.
unsafe fn rewritten(request: &pg_sys::SupportRequestSimplify) -> Option<Expression> {
    // SAFETY: the request holds a call.
    let (call, collation) =
        unsafe { (Expression::new(request.fcall), (*request.fcall).inputcollid) };
    let (function, arguments) = call.as_call()?;
    // A unit or a pattern gives the call a collation. It makes no difference to the result, but
    // `postgres_fdw` would not send the call to a shard.
    (collation != pg_sys::InvalidOid).then(|| Expression::call(function, &arguments))
}
