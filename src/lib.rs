//! The PostgreSQL side of sqlmm: it unpacks arguments, calls the core crates and packs results.
//!
//! Routines are plain Rust functions, exported by [`bridge::export`] and declared in `sql/`.

mod bridge;
mod image;
mod postgis;
mod spatial;

use pgrx::pg_guard;

pgrx::pg_module_magic!();

include!(concat!(env!("OUT_DIR"), "/install_script.rs"));

#[pg_guard]
pub extern "C-unwind" fn _PG_init() {
    sqlmm_geometry::interrupt::install(bridge::check_for_interrupts);
    sqlmm_imaging::interrupt::install(bridge::check_for_interrupts);
    sqlmm_geometry::memory::install(bridge::out_of_memory);
    bridge::keep_backtraces_from_clients();
    image::define_settings();
    spatial::operand::install();
    spatial::planner::install();
    spatial::reference::lookup::reserve_descriptors();
    spatial::table_index::search::install();
}
