//! Offers the planner a spatial join for each condition and each side that could be indexed.

use std::ptr::null_mut;

use pgrx::pg_sys::{
    self, CustomPath, CustomPathMethods, JoinPathExtraData, JoinType, List, NodeTag, Path,
    PlannerInfo, RelOptInfo, Relids, RestrictInfo,
};

use super::cost::{self, SHARE_OF_PREDICATE, cost_of};
use super::kind::Kind;
use super::node::Executor;
use super::plan::{JoinTerms, leaves_of, plan_join};
use super::scan::Join;
use crate::bridge::{items, list_of};
use crate::spatial::planner::{Condition, Dialect, Expression, Question, Source};

const METHODS: &CustomPathMethods = &CustomPathMethods {
    CustomName: Join::NAME.as_ptr(),
    PlanCustomPath: Some(plan_join),
    ReparameterizeCustomPathByChild: None,
};

/// One way to make a join. All that it points to is the planner's.
struct Offer {
    root: *mut PlannerInfo,
    join: *mut RelOptInfo,
    extra: *mut JoinPathExtraData,
    kind: Kind,
    clause: *mut RestrictInfo,
    condition: Condition,
    indexed_position: usize,
}

/// # Safety
/// The arguments must be those of the planner's hook.
pub unsafe fn add_join_paths(
    root: *mut PlannerInfo,
    join: *mut RelOptInfo,
    [outer, inner]: [*mut RelOptInfo; 2],
    asked: JoinType::Type,
    extra: *mut JoinPathExtraData,
) {
    let Some((kind, swapped)) = Kind::serving(asked).filter(|_| super::IS_ENABLED.get()) else {
        return;
    };
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        for clause in items::<RestrictInfo>((*extra).restrictlist) {
            let Some(condition) = joining_condition(clause) else { continue };
            if is_filter(kind, clause, join)
                || !has_plain_columns(root, kind, join, [outer, inner], extra)
            {
                continue;
            }
            let ways = [Some((kind, outer, inner)), swapped.map(|kind| (kind, inner, outer))];
            for (kind, streamed, indexed) in ways.into_iter().flatten() {
                let is_from = |side: *mut RelOptInfo, term: Expression| {
                    pg_sys::bms_is_subset(pg_sys::pull_varnos(root, term.raw()), (*side).relids)
                };
                let Some(indexed_position) = (0..2).find(|&position| {
                    condition.operands.iter().all(|operand| operand.reads_columns())
                        && is_from(indexed, condition.operands[position])
                        && condition.search_terms(position).all(|term| is_from(streamed, term))
                }) else {
                    continue;
                };
                Offer { root, join, extra, kind, clause, condition, indexed_position }
                    .add(streamed, indexed);
            }
        }
    }
}

/// Its operands are computed once for each row, so they must give the same value every time.
unsafe fn joining_condition(clause: *mut RestrictInfo) -> Option<Condition> {
    // SAFETY: the clause is the planner's.
    unsafe {
        let call = Expression::new((*clause).clause);
        let condition = Condition::of_call(call)?;
        let has_planar_boxes = condition.routine.dialect != Dialect::Geography;
        let is_served = match condition.routine.question {
            Question::Boxes(_) => has_planar_boxes,
            question => question != Question::Distance,
        };
        (is_served && call.is_repeatable()).then_some(condition)
    }
}

/// Is it tested on the rows that an outer join gives, rather than on pairs?
unsafe fn is_filter(kind: Kind, clause: *mut RestrictInfo, join: *mut RelOptInfo) -> bool {
    // SAFETY: both are the planner's.
    kind.is_outer()
        && unsafe {
            (*clause).is_pushed_down
                || !pg_sys::bms_is_subset((*clause).required_relids, (*join).relids)
        }
}

/// Can the server resolve the join's columns against the scan row of a custom scan?
unsafe fn has_plain_columns(
    root: *mut PlannerInfo,
    kind: Kind,
    join: *mut RelOptInfo,
    sides: [*mut RelOptInfo; 2],
    extra: *mut JoinPathExtraData,
) -> bool {
    // SAFETY: all are the planner's.
    unsafe {
        let given = sides.map(|side| Expression::all_in((*(*side).reltarget).exprs)).concat();
        // The row identities of an UPDATE or DELETE of several partitions belong to no one table.
        let is_row_identity = |column: &Expression| matches!(column.source(), Source::Column(table, _) if table == i64::from(pg_sys::ROWID_VAR));
        let clauses = items::<RestrictInfo>((*extra).restrictlist).into_iter();
        let used = [(*(*join).reltarget).exprs, list_of(clauses.map(|clause| (*clause).clause))];
        let is_given =
            |leaf: Expression| given.iter().any(|column| column.source() == leaf.source());
        // See `plan::mark_alike`, which cannot serve a placeholder that is computed here.
        let has_marks = kind.is_outer() && !cfg!(any(feature = "pg14", feature = "pg15"));
        given.len() + sides.len() <= pg_sys::MaxTupleAttributeNumber as usize
            && ((*root).row_identity_vars.is_null() || !given.iter().any(is_row_identity))
            && (!has_marks || used.into_iter().flat_map(|list| leaves_of(list)).all(is_given))
    }
}

impl Offer {
    unsafe fn add(&self, streamed: *mut RelOptInfo, indexed: *mut RelOptInfo) {
        // SAFETY: all are the planner's, and both sides have their paths.
        unsafe {
            if let Some(path) =
                self.path((*streamed).cheapest_total_path, (*indexed).cheapest_total_path)
            {
                pg_sys::add_path(self.join, path);
            }
            // Each worker streams its share of one side past an index of the whole other side.
            let whole = pg_sys::get_cheapest_parallel_safe_total_inner((*indexed).pathlist);
            if (*self.join).consider_parallel
                && !self.kind.marks_indexed_rows()
                && let Some(&share) = items::<Path>((*streamed).partial_pathlist).first()
                && let Some(path) = self.path(share, whole)
                && (*path).param_info.is_null()
            {
                pg_sys::add_partial_path(self.join, path);
            }
        }
    }

    /// The tables beyond the join on whose rows it would depend, if it may depend on them.
    unsafe fn parameters(&self, streamed: *mut Path, indexed: *mut Path) -> Option<Relids> {
        // SAFETY: all are the planner's.
        unsafe {
            let of = |path: *mut Path| {
                (*path).param_info.as_ref().map_or(null_mut(), |it| it.ppi_req_outer)
            };
            let (join, needed) = (&*self.join, pg_sys::bms_union(of(streamed), of(indexed)));
            #[cfg(not(any(feature = "pg14", feature = "pg15")))]
            (!pg_sys::bms_is_member((*(*self.extra).sjinfo).ojrelid as i32, needed))
                .then_some(())?;
            let is_allowed = || {
                // A join of partitions would need its expressions translated.
                join.reloptkind == pg_sys::RelOptKind::RELOPT_JOINREL
                    && !pg_sys::bms_overlap(needed, join.relids)
                    && pg_sys::bms_overlap(needed, (*self.extra).param_source_rels)
            };
            let is_complete = pg_sys::bms_is_subset(join.lateral_relids, needed);
            (is_complete && (needed.is_null() || is_allowed())).then_some(needed)
        }
    }

    unsafe fn path(&self, streamed: *mut Path, indexed: *mut Path) -> Option<*mut Path> {
        (!streamed.is_null() && !indexed.is_null()).then_some(())?;
        // SAFETY: all are the planner's.
        unsafe {
            let (needed, mut clauses) =
                (self.parameters(streamed, indexed)?, (*self.extra).restrictlist);
            let (root, join, special) = (self.root, self.join, (*self.extra).sjinfo);
            let custom = new_path(join, METHODS, [streamed, indexed]);
            let path = &mut custom.path;
            path.param_info = pg_sys::get_joinrel_parampathinfo(
                root,
                join,
                streamed,
                indexed,
                special,
                needed,
                &mut clauses,
            );
            path.rows = path.param_info.as_ref().map_or((*join).rows, |info| info.ppi_rows);
            path.parallel_workers = (*streamed).parallel_workers;
            if path.parallel_workers > 0 {
                let share = (*streamed).rows / (*(*streamed).parent).rows.max(1.0);
                (path.rows, path.parallel_aware) = (pg_sys::clamp_row_est(path.rows * share), true);
            }
            let (terms, filter) = self.terms(clauses);
            self.set_costs(path, [&*streamed, &*indexed], &terms, &filter);
            let ([numbers, conditions], operands) = (terms.lists(), self.condition.operands);
            let operands =
                [1 - self.indexed_position, self.indexed_position].map(|at| operands[at]);
            let [filter, operands] = [&filter[..], &operands].map(Expression::list);
            custom.custom_private =
                list_of([numbers, conditions, filter, operands, (*(*join).reltarget).exprs]);
            Some(&raw mut custom.path)
        }
    }

    /// With the filter. Both are in the server's order: by security level, then by cost.
    unsafe fn terms(&self, clauses: *mut List) -> (JoinTerms, Vec<Expression>) {
        // SAFETY: all are the planner's.
        unsafe {
            let expression = |clause: *mut RestrictInfo| Expression::new((*clause).clause);
            let mut clauses = items::<RestrictInfo>(clauses);
            clauses.sort_by_cached_key(|&clause| {
                let cost = cost_of(self.root, &[expression(clause)]).per_tuple;
                (!(*clause).pseudoconstant, (*clause).security_level, cost.to_bits())
            });
            let (filter, mut before): (Vec<_>, Vec<_>) =
                clauses.into_iter().partition(|&clause| is_filter(self.kind, clause, self.join));
            let place = before.iter().position(|&clause| clause == self.clause);
            let after = before.drain(place.unwrap_or(before.len())..).skip(1).collect();
            let [filter, before, after] = [filter, before, after]
                .map(|clauses: Vec<_>| clauses.into_iter().map(expression).collect::<Vec<_>>());
            let Self { kind, indexed_position, .. } = *self;
            (
                JoinTerms { kind, indexed_position, call: expression(self.clause), before, after },
                filter,
            )
        }
    }

    unsafe fn set_costs(
        &self,
        path: &mut Path,
        [streamed, indexed]: [&Path; 2],
        terms: &JoinTerms,
        filter: &[Expression],
    ) {
        // SAFETY: all are the planner's.
        unsafe {
            let each = |expressions: &[Expression]| cost_of(self.root, expressions).per_tuple;
            let search_terms: Vec<_> = self.condition.search_terms(self.indexed_position).collect();
            let (of_streamed, of_indexed) =
                (each(&search_terms), each(&[self.condition.operands[self.indexed_position]]));
            let predicate = (each(&[terms.call]) - of_streamed - of_indexed).max(0.0);
            let others = [&terms.before[..], &terms.after].concat();
            let pair = pg_sys::cpu_tuple_cost + predicate * SHARE_OF_PREDICATE + each(&others);

            let inner = JoinType::JOIN_INNER;
            let share =
                pg_sys::clause_selectivity(self.root, self.clause.cast(), 0, inner, null_mut());
            let mut pairs = streamed.rows * indexed.rows * share;
            // A row that is done with at its first match tries few of its candidates.
            if self.kind.settles_streamed_rows() && others.is_empty() {
                pairs = pairs.min(2.0 * streamed.rows);
            } else if self.kind.settles_indexed_rows() && others.is_empty() {
                pairs = pairs.min(2.0 * indexed.rows + pairs * pg_sys::cpu_operator_cost / pair);
            }
            let search = cost::to_search(indexed, self.condition.unit.is_some());
            let output = (*path.pathtarget).cost;
            let mut start =
                indexed.total_cost + indexed.rows * of_indexed + cost::to_index(indexed);
            let mut run = streamed.rows * (of_streamed + search) + pairs * pair;
            if !cost::fits_in_memory(indexed) {
                start += 2.0 * cost::to_spill(indexed) + cost::to_index(indexed);
                run += cost::to_spill(streamed) + 2.0 * streamed.rows * search;
            }
            start += cost_of(self.root, &[&others[..], filter].concat()).startup + output.startup;
            path.startup_cost = start + streamed.startup_cost;
            path.total_cost =
                start + streamed.total_cost + run + path.rows * (each(filter) + output.per_tuple);
        }
    }
}

/// A path with these children that gives the relation's columns, and can compute others from them.
///
/// # Safety
/// All must be the planner's, whose memory outlasts the use of the path.
pub unsafe fn new_path(
    relation: *mut RelOptInfo,
    methods: *const CustomPathMethods,
    children: [*mut Path; 2],
) -> &'static mut CustomPath {
    // SAFETY: zero is each field's default.
    unsafe {
        let custom = &mut *pg_sys::palloc0(size_of::<CustomPath>()).cast::<CustomPath>();
        let path = &mut custom.path;
        (path.type_, path.pathtype) = (NodeTag::T_CustomPath, NodeTag::T_CustomScan);
        (path.parent, path.pathtarget) = (relation, (*relation).reltarget);
        path.parallel_safe =
            (*relation).consider_parallel && children.iter().all(|&child| (*child).parallel_safe);
        #[cfg(feature = "pg18")]
        {
            path.disabled_nodes = children.iter().map(|&child| (*child).disabled_nodes).sum();
        }
        #[cfg(not(feature = "pg14"))]
        {
            custom.flags = pg_sys::CUSTOMPATH_SUPPORT_PROJECTION;
        }
        (custom.custom_paths, custom.methods) = (list_of(children), methods);
        custom
    }
}
