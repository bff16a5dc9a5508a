//! Two plan nodes that index rows in memory: the spatial join, and the nearest-first scan.
//!
//! The join works as a hash join does, with an R-tree in place of the hash table. It reads the
//! *indexed* side into a [`table`], and then *streams* the other side past it, one row at a time.
//! A side that outgrows the memory is cut into [`batches`] by place.
//!
//! Both nodes are custom scans of no table. Their scan row is the columns of each input side by
//! side, each input followed by one column for its operand, which is therefore computed only once.

mod batches;
mod context;
mod cost;
mod explain;
mod input;
mod kind;
mod nearest_path;
mod nearest_scan;
mod node;
mod path;
mod plan;
mod scan;
mod searcher;
mod spill;
mod table;

use pgrx::guc::{GucContext, GucFlags, GucRegistry, GucSetting};

pub use nearest_path::add_nearest_path;
pub use path::add_join_paths;

static IS_ENABLED: GucSetting<bool> = GucSetting::<bool>::new(true);

pub fn install() {
    GucRegistry::define_bool_guc(
        c"sqlmm.enable_spatial_join",
        c"Enables the planner's use of spatial joins and nearest-first scans in memory.",
        c"While it is off, a spatial condition is served only by a nested loop.",
        &IS_ENABLED,
        GucContext::Userset,
        GucFlags::EXPLAIN,
    );
    node::register::<scan::Join>();
    node::register::<nearest_scan::NearestScan>();
}
