//! Where the planner asks us for more paths.
//!
//! Nothing needs preloading: the planner calls a routine's support function while it simplifies
//! the query, and so loads the library before it makes any path.

use std::sync::OnceLock;

use pgrx::pg_sys::{
    self, Index, JoinPathExtraData, JoinType, PlannerInfo, RangeTblEntry, RelOptInfo,
};

use super::ordering::{DistanceKey, avoid_index_only_scans};
use crate::bridge::callback;
use crate::spatial::join;

static NEXT_TABLE_HOOK: OnceLock<pg_sys::set_rel_pathlist_hook_type> = OnceLock::new();
static NEXT_JOIN_HOOK: OnceLock<pg_sys::set_join_pathlist_hook_type> = OnceLock::new();

pub fn install() {
    join::install();
    // SAFETY: a server process has one thread, and the library is never unloaded.
    unsafe {
        NEXT_TABLE_HOOK.get_or_init(|| pg_sys::set_rel_pathlist_hook);
        pg_sys::set_rel_pathlist_hook = Some(add_table_paths);
        NEXT_JOIN_HOOK.get_or_init(|| pg_sys::set_join_pathlist_hook);
        pg_sys::set_join_pathlist_hook = Some(add_join_paths);
    }
}

unsafe extern "C-unwind" fn add_table_paths(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    number: Index,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: the arguments are the planner's, and this frame owns nothing.
    unsafe {
        if let Some(&Some(next)) = NEXT_TABLE_HOOK.get() {
            next(root, table, number, entry);
        }
        callback(|| {
            // A table that is sampled, foreign or a parent is not read through its own indexes.
            let is_plain = (*entry).tablesample.is_null() && !(*entry).inh;
            if (*root).query_pathkeys.is_null() || !is_plain || pg_sys::is_dummy_rel(table) {
                return Ok(());
            }
            let key = DistanceKey::of(root, table);
            key.iter().for_each(|key| key.add_index_paths(root, table));
            avoid_index_only_scans(root, table);
            key.iter().for_each(|key| join::add_nearest_path(root, table, key));
            Ok(())
        });
    }
}

unsafe extern "C-unwind" fn add_join_paths(
    root: *mut PlannerInfo,
    joined: *mut RelOptInfo,
    outer: *mut RelOptInfo,
    inner: *mut RelOptInfo,
    kind: JoinType::Type,
    extra: *mut JoinPathExtraData,
) {
    // SAFETY: the arguments are the planner's, and this frame owns nothing.
    unsafe {
        if let Some(&Some(next)) = NEXT_JOIN_HOOK.get() {
            next(root, joined, outer, inner, kind, extra);
        }
        callback(|| {
            join::add_join_paths(root, joined, [outer, inner], kind, extra);
            Ok(())
        });
    }
}
