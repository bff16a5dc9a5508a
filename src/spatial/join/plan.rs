//! Turns a chosen path into a plan, and reads a join's terms back from it.
//!
//! Plans are copied and sent to workers, so all that a node needs is kept in the server's lists.

use pgrx::pg_guard;
use pgrx::pg_sys::{
    self, CustomPath, CustomScan, List, NodeTag, Plan, PlannerInfo, RelOptInfo, TargetEntry,
};

use super::kind::Kind;
use super::node::{Executor, Methods};
use super::scan::Join;
use crate::bridge::{Result, SqlError, items, list_of};
use crate::spatial::planner::{Condition, Expression};

pub struct JoinTerms {
    pub kind: Kind,
    /// Which operand of the call comes from the indexed side.
    pub indexed_position: usize,
    /// The spatial condition, between the join's cheaper conditions and its costlier ones.
    pub call: Expression,
    pub before: Vec<Expression>,
    pub after: Vec<Expression>,
}

impl JoinTerms {
    /// The numbers and the expressions.
    pub fn lists(&self) -> [*mut List; 2] {
        let numbers = [self.kind as usize, self.indexed_position, self.before.len()];
        [
            numbers_list(&numbers),
            Expression::list(&[&self.before[..], &[self.call], &self.after].concat()),
        ]
    }

    /// # Safety
    /// The plan must be a join's.
    pub unsafe fn read(plan: &CustomScan) -> Self {
        // SAFETY: these are the two `lists`.
        let ([kind, indexed_position, place], all) =
            unsafe { (numbers_in(plan.custom_private), Expression::all_in(plan.custom_exprs)) };
        let (before, after) = (all[..place].to_vec(), all[place + 1..].to_vec());
        Self { kind: Kind::ALL[kind], indexed_position, call: all[place], before, after }
    }

    pub fn condition(&self) -> Result<Condition> {
        planned_condition(self.call)
    }
}

pub fn planned_condition(call: Expression) -> Result<Condition> {
    Condition::of_call(call)
        .ok_or_else(|| SqlError::new("55000", "a spatial routine has changed since it was planned"))
}

pub fn numbers_list(numbers: &[usize]) -> *mut List {
    // SAFETY: the null pointer is the empty list.
    let append = |list, number: &usize| unsafe { pg_sys::lappend_int(list, *number as i32) };
    numbers.iter().fold(std::ptr::null_mut(), append)
}

/// # Safety
/// The list must hold this many numbers.
pub unsafe fn numbers_in<const N: usize>(list: *mut List) -> [usize; N] {
    // SAFETY: the caller vouches for the list.
    std::array::from_fn(|position| unsafe { pg_sys::list_nth_int(list, position as i32) } as usize)
}

/// The columns of a plan, and after them a spare one of the operand's type.
///
/// # Safety
/// The plan must be the planner's.
pub unsafe fn input_columns(plan: *mut Plan, operand: Expression) -> Vec<Expression> {
    // SAFETY: a target list holds entries. The server matches nothing else with a constant.
    unsafe {
        let entries = items::<TargetEntry>((*plan).targetlist).into_iter();
        let spare = pg_sys::makeNullConst(operand.type_of(), -1, pg_sys::InvalidOid);
        let columns = entries.map(|entry| Expression::new((*entry).expr).copied());
        columns.chain([Expression::new(spare)]).collect()
    }
}

/// A scan of no table, whose scan row has these columns.
pub fn custom_scan<E: Executor>(
    flags: u32,
    output: *mut List,
    children: *mut List,
    columns: &[Expression],
) -> &'static mut CustomScan {
    // SAFETY: the planner's memory outlasts the making of the plan, and zero is each field's default.
    unsafe {
        let plan = &mut *pg_sys::palloc0(size_of::<CustomScan>()).cast::<CustomScan>();
        let entry = |(number, column): (i16, &Expression)| {
            pg_sys::makeTargetEntry(column.raw().cast(), number, std::ptr::null_mut(), false)
        };
        (plan.scan.plan.type_, plan.scan.plan.targetlist) = (NodeTag::T_CustomScan, output);
        (plan.flags, plan.methods, plan.custom_plans) = (flags, Methods::<E>::PLAN, children);
        plan.custom_scan_tlist = list_of((1..).zip(columns).map(entry));
        plan
    }
}

/// The path's private list holds the join's terms, its filter, its operands and its columns.
#[pg_guard]
pub unsafe extern "C-unwind" fn plan_join(
    _root: *mut PlannerInfo,
    _relation: *mut RelOptInfo,
    path: *mut CustomPath,
    output: *mut List,
    _restrictions: *mut List,
    children: *mut List,
) -> *mut Plan {
    // SAFETY: the path is one of ours, with a plan for each of its two children.
    unsafe {
        let private = items::<List>((*path).custom_private);
        let inputs = items::<Plan>(children).into_iter().zip(Expression::all_in(private[3]));
        let columns: Vec<_> =
            inputs.flat_map(|(plan, operand)| input_columns(plan, operand)).collect();
        let plan = custom_scan::<Join>((*path).flags, output, children, &columns);
        let copy = |list: *mut List| pg_sys::copyObjectImpl(list.cast()).cast::<List>();
        (plan.custom_private, plan.custom_exprs) = (private[0], copy(private[1]));
        plan.scan.plan.qual = copy(private[2]);
        #[cfg(not(any(feature = "pg14", feature = "pg15")))]
        {
            mark_alike(plan.custom_scan_tlist, private[4]);
            mark_alike(plan.custom_exprs, plan.custom_scan_tlist);
            mark_alike(plan.scan.plan.qual, plan.custom_scan_tlist);
        }
        &raw mut plan.scan.plan
    }
}

/// The columns and placeholders in a list of expressions, as the nodes themselves.
///
/// # Safety
/// The list must be the planner's.
pub unsafe fn leaves_of(list: *mut List) -> Vec<Expression> {
    let flags = pg_sys::PVC_INCLUDE_PLACEHOLDERS as i32;
    // SAFETY: the caller vouches for the list.
    unsafe { Expression::all_in(pg_sys::pull_var_clause(list.cast(), flags)) }
}

/// A column bears a mark of each outer join that it has passed, and so differs before and after
/// ours. But the server lets the scan row hold it only once, and insists that all marks agree.
#[cfg(not(any(feature = "pg14", feature = "pg15")))]
unsafe fn mark_alike(list: *mut List, models: *mut List) {
    // SAFETY: the first list is our own copy, and both hold only the planner's expressions.
    unsafe {
        let models = leaves_of(models);
        for leaf in leaves_of(list) {
            if let Some(model) = models.iter().find(|model| model.source() == leaf.source()) {
                let marks = |leaf: &Expression| match leaf.is(NodeTag::T_Var) {
                    true => &raw mut (*leaf.raw().cast::<pg_sys::Var>()).varnullingrels,
                    false => &raw mut (*leaf.raw().cast::<pg_sys::PlaceHolderVar>()).phnullingrels,
                };
                *marks(&leaf) = pg_sys::bms_copy(*marks(model));
            }
        }
    }
}
