//! Lets an index give rows in the order of any spelling of a distance.
//!
//! An index sorts only by an operator with the column on its left. So the planner is shown that
//! spelling of the sort key for a moment, and asked again for the table's index paths. The query
//! itself stays as written, and still matches expression indexes and partition keys.

use pgrx::pg_sys::{
    self, EquivalenceMember, IndexOptInfo, IndexPath, NodeTag, Path, PathKey, PlannerInfo,
    RelOptInfo,
};

use super::catalog::{Declaration, family_member};
use super::condition::Condition;
use super::expression::Expression;
use super::routine::Dialect;
use crate::bridge::{items, list_of};
use crate::spatial::table_index::Strategy;

/// A distance from the rows of one table to something else, by which the query is sorted first.
pub struct DistanceKey {
    member: *mut EquivalenceMember,
    pub condition: Condition,
    /// Which operand comes from the table.
    pub position: usize,
}

impl DistanceKey {
    /// # Safety
    /// Both must be the planner's, while it makes paths for the table.
    pub unsafe fn of(root: *mut PlannerInfo, table: *mut RelOptInfo) -> Option<Self> {
        // SAFETY: each list holds the nodes that its name says.
        unsafe {
            let key = &**items::<PathKey>((*root).query_pathkeys).first()?;
            #[cfg(not(feature = "pg18"))]
            let ascends = key.pk_strategy == pg_sys::BTLessStrategyNumber as i32;
            #[cfg(feature = "pg18")]
            let ascends = key.pk_cmptype == pg_sys::CompareType::COMPARE_LT;
            let class = &*key.pk_eclass;
            (ascends && !key.pk_nulls_first && !class.ec_has_volatile).then_some(())?;
            let members = items::<EquivalenceMember>(class.ec_members);
            #[cfg(feature = "pg18")]
            let members = match (*table).relid as usize {
                child if child < class.ec_childmembers_size as usize => {
                    [members, items(*class.ec_childmembers.add(child))].concat()
                }
                _ => members,
            };
            members.into_iter().find_map(|member| {
                pg_sys::bms_equal((*member).em_relids, (*table).relids).then_some(())?;
                let call = Expression::new((*member).em_expr);
                let condition = Condition::of_call(call).filter(|_| call.is_known_to_scans())?;
                let is_fixed = |at| !condition.search_terms(at).any(Expression::reads_columns);
                let position = (0..2).find(|&at| condition.is_distance() && is_fixed(at))?;
                Some(Self { member, condition, position })
            })
        }
    }

    pub fn expression(&self) -> Expression {
        // SAFETY: the member is the planner's.
        unsafe { Expression::new((*self.member).em_expr) }
    }

    /// # Safety
    /// As for [`Self::of`].
    pub unsafe fn add_index_paths(&self, root: *mut PlannerInfo, table: *mut RelOptInfo) {
        // SAFETY: the member gets its own expression back, unless an error ends the planning.
        unsafe {
            let written = (*self.member).em_expr;
            let indexes = items::<IndexOptInfo>((*table).indexlist);
            let Some(operation) = indexes.iter().find_map(|&index| self.operation_for(index))
            else {
                return;
            };
            // Asked for the distance alone, the planner can leave ties to an incremental sort.
            let order = (*root).query_pathkeys;
            let keys = items::<PathKey>(order);
            if keys.len() > 1 || !pg_sys::equal(operation.raw().cast(), written.cast()) {
                (*self.member).em_expr = operation.raw().cast();
                (*root).query_pathkeys = list_of([keys[0]]);
                pg_sys::create_index_paths(root, table);
                ((*self.member).em_expr, (*root).query_pathkeys) = (written, order);
            }
        }
    }

    /// The spelling by which the index can sort, if it holds the table's operand.
    unsafe fn operation_for(&self, index: *mut IndexOptInfo) -> Option<Expression> {
        let Condition { routine, operands, unit, .. } = self.condition;
        let (column, origin) = (operands[self.position], operands[1 - self.position]);
        // SAFETY: the index has a family for each of its key columns.
        let family = unsafe {
            (*index).amcanorderbyop.then_some(())?;
            let is_indexed = |&at: &i32| pg_sys::match_index_to_operand(column.raw(), at, index);
            *(*index).opfamily.add((0..(*index).nkeycolumns).find(is_indexed)? as usize)
        };
        let is_operator = self.expression().is(NodeTag::T_OpExpr);
        // A probe carries the unit, and says which operand's system counts.
        let (strategy, query, query_type) = match (routine.dialect, unit) {
            (Dialect::Geography, _) if is_operator => return None,
            (Dialect::Standard, None) if self.position == 0 => {
                (Strategy::Distance, origin, routine.geometry)
            }
            (Dialect::Postgis, None) => (Strategy::Distance, origin, routine.geometry),
            _ => {
                let probe = self.condition.probe(self.position)?;
                (Strategy::ProbeDistance, probe, probe.type_of())
            }
        };
        let operator = family_member(family, [routine.geometry, query_type], strategy as i16)?;
        Some(Expression::operation(operator, column, query))
    }
}

/// Our indexes only bound a distance, and the server can compute the true one in a plain index
/// scan alone. But it plans an index-only scan when the index also includes the column.
///
/// # Safety
/// As for [`DistanceKey::of`].
pub unsafe fn avoid_index_only_scans(root: *mut PlannerInfo, table: *mut RelOptInfo) {
    let is_ours = |key: Expression| {
        let declared = key.as_call().and_then(|(function, _)| Declaration::of(function));
        declared.is_some_and(|declared| declared.symbol.starts_with("sqlmm_"))
    };
    // SAFETY: a path's type tells its structure. `add_path` frees no index path, and all are taken
    // out of the list before it can free any other.
    unsafe {
        let mut paths = items::<Path>((*table).pathlist);
        paths.retain(|&path| {
            (*path).pathtype == NodeTag::T_IndexOnlyScan
                && Expression::all_in((*path.cast::<IndexPath>()).indexorderbys)
                    .into_iter()
                    .any(is_ours)
        });
        for &path in &paths {
            (*table).pathlist = pg_sys::list_delete_ptr((*table).pathlist, path.cast());
        }
        for path in paths {
            (*path).pathtype = NodeTag::T_IndexScan;
            pg_sys::cost_index(path.cast(), root, 1.0, false);
            pg_sys::add_path(table, path);
        }
    }
}
