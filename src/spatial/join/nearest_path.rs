//! Offers a nearest-first scan in memory for a subquery that is run again for each outer row.
//!
//! The planner does not know how often that is. So the path stands in for the best ordered one, and
//! keeps it as its first child; the scan decides for itself when to index the second child's rows.

use pgrx::pg_guard;
use pgrx::pg_sys::{
    self, Bitmapset, CustomPath, CustomPathMethods, List, NodeTag, Path, Plan, PlannerInfo,
    PlannerParamItem, RelOptInfo, RestrictInfo, TargetEntry,
};

use super::cost;
use super::nearest_scan::NearestScan;
use super::node::Executor;
use super::path::new_path;
use super::plan::{custom_scan, input_columns, leaves_of, numbers_list};
use crate::bridge::{items, list_of};
use crate::spatial::planner::{DistanceKey, Expression};

const METHODS: &CustomPathMethods = &CustomPathMethods {
    CustomName: NearestScan::NAME.as_ptr(),
    PlanCustomPath: Some(plan_nearest),
    ReparameterizeCustomPathByChild: None,
};

/// A search of a table's index takes about as long as reading and indexing this many rows.
const ROWS_PER_INDEX_SEARCH: f64 = 100.0;

/// # Safety
/// The arguments must be the planner's, while it makes paths for the table.
pub unsafe fn add_nearest_path(root: *mut PlannerInfo, table: *mut RelOptInfo, key: &DistanceKey) {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        if !super::IS_ENABLED.get() || !is_repeated_search(root, table, key) {
            return;
        }
        let order = list_of(items::<pg_sys::PathKey>((*root).query_pathkeys).first().copied());
        let mut paths = items::<Path>((*table).pathlist);
        paths.retain(|&path| (*path).param_info.is_null());
        let (sorted, unsorted): (Vec<_>, Vec<_>) =
            paths.iter().partition(|&&path| pg_sys::pathkeys_contained_in(order, (*path).pathkeys));
        let by_index = sorted.first().copied();
        let clauses = items::<RestrictInfo>((*table).baserestrictinfo).into_iter();
        let mut varying: Vec<_> = clauses.map(|clause| Expression::new((*clause).clause)).collect();
        varying.retain(|&condition| is_correlated(root, condition));
        // Those conditions may keep out rows whose operand cannot be computed, unless an index has it.
        let is_computed = key.condition.operands[key.position].as_column().is_none();
        if is_computed && by_index.is_none() && !varying.is_empty() {
            return;
        }
        let Some(source) =
            unsorted.first().and_then(|&path| source_like(path, !varying.is_empty()))
        else {
            return;
        };
        let is_index_scan = by_index.is_none_or(|path| (*path).type_ == NodeTag::T_IndexPath);
        if !is_index_scan || !cost::fits_in_memory(&*source) {
            return;
        }
        let sort = || pg_sys::create_sort_path(root, table, source, order, -1.0).cast();
        let ordered = by_index.unwrap_or_else(sort);
        let custom = new_path(table, METHODS, [ordered, source]);
        let path = &mut custom.path;
        (path.rows, path.pathkeys) = ((*table).rows, order);
        let patience = if by_index.is_some() {
            // `add_path` never frees an index path, so it can be taken out and kept.
            (*table).pathlist = pg_sys::list_delete_ptr((*table).pathlist, ordered.cast());
            (path.startup_cost, path.total_cost) = ((*ordered).startup_cost, (*ordered).total_cost);
            ((*table).tuples.max(path.rows) / ROWS_PER_INDEX_SEARCH).ceil()
        } else {
            path.startup_cost = (*source).total_cost + cost::to_index(&*source);
            path.total_cost = path.startup_cost + path.rows * cost::to_search(&*source, false);
            0.0
        };
        let numbers = numbers_list(&[key.position, patience.min(i32::MAX.into()) as usize]);
        let terms = [key.expression(), key.condition.operands[key.position]];
        custom.custom_private =
            list_of([numbers, Expression::list(&terms), Expression::list(&varying)]);
        pg_sys::add_path(table, &raw mut custom.path);
    }
}

/// Does it want only the first rows, of the same table each time, from an origin that changes?
unsafe fn is_repeated_search(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    key: &DistanceKey,
) -> bool {
    // SAFETY: all are the planner's.
    unsafe {
        let clauses = items::<RestrictInfo>((*table).baserestrictinfo);
        (*root).tuple_fraction > 0.0
            && (*root).rowMarks.is_null()
            && (*table).lateral_relids.is_null()
            && is_correlated(root, key.condition.operands[1 - key.position])
            && !is_correlated(root, key.condition.operands[key.position])
            && key.expression().is_repeatable()
            && Expression::all_in((*(*table).reltarget).exprs)
                .iter()
                .all(|it| it.is(NodeTag::T_Var))
            && clauses.iter().all(|&clause| {
                !(*clause).pseudoconstant && Expression::new((*clause).clause).is_repeatable()
            })
    }
}

/// Does it read a row of an enclosing query?
unsafe fn is_correlated(root: *mut PlannerInfo, expression: Expression) -> bool {
    // SAFETY: each enclosing level lists the parameters that it gives to its subqueries.
    unsafe {
        let used: *mut Bitmapset = pg_sys::pull_paramids(expression.raw().cast());
        let levels =
            std::iter::successors((*root).parent_root.as_ref(), |at| at.parent_root.as_ref());
        let mut given = levels.flat_map(|level| items::<PlannerParamItem>(level.plan_params));
        given.any(|parameter| pg_sys::bms_is_member((*parameter).paramId, used))
    }
}

/// A copy of a plain scan, since the planner frees a path that a later one beats. A scan through
/// an index must not depend on the outer row, or it would have to be read again for each.
unsafe fn source_like(path: *mut Path, varies: bool) -> Option<*mut Path> {
    // SAFETY: the tag tells the path's structure.
    unsafe {
        let size = match (*path).pathtype {
            NodeTag::T_SeqScan | NodeTag::T_CteScan => size_of::<Path>(),
            NodeTag::T_IndexScan if !varies => size_of::<pg_sys::IndexPath>(),
            NodeTag::T_BitmapHeapScan if !varies => size_of::<pg_sys::BitmapHeapPath>(),
            _ => return None,
        };
        let copy = pg_sys::palloc(size).cast::<Path>();
        copy.cast::<u8>().copy_from_nonoverlapping(path.cast(), size);
        if varies {
            (*copy).rows = (*(*path).parent).tuples.max((*path).rows);
        }
        Some(copy)
    }
}

/// Conditions that depend on the outer row move from the source up into the scan.
#[pg_guard]
unsafe extern "C-unwind" fn plan_nearest(
    _root: *mut PlannerInfo,
    _relation: *mut RelOptInfo,
    path: *mut CustomPath,
    output: *mut List,
    _restrictions: *mut List,
    children: *mut List,
) -> *mut Plan {
    // SAFETY: the path is one of ours, and its source is a scan that can give any of its columns.
    unsafe {
        let (private, source) = (items::<List>((*path).custom_private), items::<Plan>(children)[1]);
        let terms = Expression::all_in(private[1]);
        let (varying, fixed): (Vec<_>, Vec<_>) = Expression::all_in((*source).qual)
            .into_iter()
            .partition(|condition| pg_sys::list_member(private[2], condition.raw().cast()));
        let output_columns = items::<TargetEntry>((*source).targetlist).len();
        let needed = Expression::list(&leaves_of(Expression::list(&varying)));
        (*source).targetlist = pg_sys::add_to_flat_tlist((*source).targetlist, needed);
        (*source).qual = Expression::list(&fixed);
        let columns = input_columns(source, terms[1]);
        let plan = custom_scan::<NearestScan>((*path).flags, output, children, &columns);
        plan.custom_private =
            pg_sys::lappend_int(pg_sys::list_copy(private[0]), output_columns as i32);
        plan.custom_exprs = Expression::list(&[&terms[..1], &varying].concat());
        &raw mut plan.scan.plan
    }
}
