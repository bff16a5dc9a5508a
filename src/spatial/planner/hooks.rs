//! Where the planner asks us for more paths.
//!
//! Nothing needs preloading: the planner calls a routine's support function while it simplifies
//! the query, and so loads the library before it makes any path.

use std::sync::OnceLock;

use pgrx::pg_guard;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Index, PlannerInfo, RangeTblEntry, RelOptInfo};

use super::ordering::{DistanceKey, avoid_index_only_scans};

static NEXT_TABLE_HOOK: OnceLock<pg_sys::set_rel_pathlist_hook_type> = OnceLock::new();

pub fn install() {
    // SAFETY: a server process has one thread, and the library is never unloaded.
    unsafe {
        NEXT_TABLE_HOOK.get_or_init(|| pg_sys::set_rel_pathlist_hook);
        pg_sys::set_rel_pathlist_hook = Some(add_table_paths);
    }
}

#[pg_guard]
unsafe extern "C-unwind" fn add_table_paths(
    root: *mut PlannerInfo,
    table: *mut RelOptInfo,
    number: Index,
    entry: *mut RangeTblEntry,
) {
    // SAFETY: the arguments are the planner's, and the boundary catches the other hook's errors.
    unsafe {
        if let Some(&Some(next)) = NEXT_TABLE_HOOK.get() {
            pg_guard_ffi_boundary(|| next(root, table, number, entry));
        }
        // A table that is sampled, foreign or a parent is not read through its own indexes.
        let is_plain = (*entry).tablesample.is_null() && !(*entry).inh;
        if (*root).query_pathkeys.is_null() || !is_plain || pg_sys::is_dummy_rel(table) {
            return;
        }
        if let Some(key) = DistanceKey::of(root, table) {
            key.add_index_paths(root, table);
        }
        avoid_index_only_scans(root, table);
    }
}
