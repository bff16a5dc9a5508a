//! What the nodes cost, roughly, in the planner's unit of one simple operator.

use pgrx::pg_sys::{self, Path, PlannerInfo, QualCost};

use super::table::{Row, memory_limit};
use crate::spatial::planner::Expression;

/// Copying a row into memory, and then its share of each halving that builds the tree.
const OPERATORS_TO_STORE: f64 = 16.0;
const OPERATORS_TO_HALVE: f64 = 1.0;
/// Beginning a search, and then each halving of the rows that it passes.
const OPERATORS_TO_SEARCH: f64 = 2.0;
const OPERATORS_TO_DESCEND: f64 = 0.5;
/// Turning a radius in some unit into a window.
const OPERATORS_FOR_A_UNIT: f64 = 50.0;
/// A predicate's declared cost includes finding its operands in the cache, which a join spares.
pub const SHARE_OF_PREDICATE: f64 = 0.75;

/// # Safety
/// The expressions must be this planner's.
pub unsafe fn cost_of(root: *mut PlannerInfo, expressions: &[Expression]) -> QualCost {
    let mut cost = QualCost::default();
    // SAFETY: the caller vouches for both.
    unsafe { pg_sys::cost_qual_eval(&mut cost, Expression::list(expressions), root) };
    cost
}

fn operators(count: f64) -> f64 {
    // SAFETY: reads a setting.
    count * unsafe { pg_sys::cpu_operator_cost }
}

fn halvings(indexed: &Path) -> f64 {
    indexed.rows.max(2.0).log2()
}

/// With the header of a tuple.
fn width(path: &Path) -> usize {
    // SAFETY: every path has a target.
    size_of::<pg_sys::HeapTupleHeaderData>() + unsafe { (*path.pathtarget).width } as usize
}

pub fn fits_in_memory(indexed: &Path) -> bool {
    indexed.rows * Row::size_for(width(indexed)) as f64 <= memory_limit() as f64
}

/// Of indexing all its rows.
pub fn to_index(indexed: &Path) -> f64 {
    indexed.rows * operators(OPERATORS_TO_STORE + OPERATORS_TO_HALVE * halvings(indexed))
}

/// Of one search.
pub fn to_search(indexed: &Path, has_unit: bool) -> f64 {
    let start = OPERATORS_TO_SEARCH + if has_unit { OPERATORS_FOR_A_UNIT } else { 0.0 };
    operators(start + OPERATORS_TO_DESCEND * halvings(indexed))
}

/// Of writing its rows to a file and reading them back.
pub fn to_spill(path: &Path) -> f64 {
    let pages = path.rows * width(path) as f64 / f64::from(pg_sys::BLCKSZ);
    // SAFETY: reads a setting.
    2.0 * pages * unsafe { pg_sys::seq_page_cost } + path.rows * operators(OPERATORS_TO_STORE)
}
