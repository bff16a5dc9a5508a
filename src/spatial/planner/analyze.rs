//! Adds a [`Density`] to the statistics that `ANALYZE` keeps, and reads it back.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::ffi::{c_int, c_void};
use std::rc::Rc;

use pgrx::pg_sys::{self, AnalyzeAttrFetchFunc, VacAttrStats};
use sqlmm_geometry::Rect;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::Density;
use xxhash_rust::xxh3::xxh3_128;

use crate::bridge::{FromDatum, Internal, Result, callback, check_for_interrupts, export};

export!(geometry_analyze);

/// Our kind of slot in `pg_statistic`, from the range that PostgreSQL leaves for private use.
const DENSITY_SLOT: i16 = 13249;
const CACHED_DENSITIES: usize = 16;

/// The server's own analysis, which finds the share of nulls and the distinct values.
struct Standard {
    compute: pg_sys::AnalyzeAttrComputeStatsFunc,
    extra_data: *mut c_void,
}

fn geometry_analyze(statistics: Internal<VacAttrStats>) -> Result<bool> {
    // SAFETY: the pointer is valid, and the current memory context lasts until the analysis ends.
    unsafe {
        if !pg_sys::std_typanalyze(statistics.0) {
            return Ok(false);
        }
        let statistics = &mut *statistics.0;
        let standard = pg_sys::palloc(size_of::<Standard>()).cast::<Standard>();
        let extra_data = statistics.extra_data;
        standard.write(Standard { compute: statistics.compute_stats, extra_data });
        statistics.extra_data = standard.cast();
        statistics.compute_stats = Some(compute);
    }
    Ok(true)
}

unsafe extern "C-unwind" fn compute(
    statistics: *mut VacAttrStats,
    fetch: AnalyzeAttrFetchFunc,
    sampled: c_int,
    total_rows: f64,
) {
    // SAFETY: the arguments are the server's, and this frame owns nothing.
    unsafe {
        callback(|| {
            summarise(statistics, fetch, sampled, total_rows);
            Ok(())
        });
    }
}

unsafe fn summarise(
    statistics: *mut VacAttrStats,
    fetch: AnalyzeAttrFetchFunc,
    sampled: c_int,
    total_rows: f64,
) {
    // SAFETY: `extra_data` is what `geometry_analyze` left, `fetch` yields geometries, and the
    // server's functions are called inside the boundary that catches their errors.
    unsafe {
        let ours = (*statistics).extra_data;
        let standard = ours.cast::<Standard>().read();
        let (Some(compute_standard), Some(fetch_row)) = (standard.compute, fetch) else { return };
        (*statistics).extra_data = standard.extra_data;
        pg_sys::ffi::pg_guard_ffi_boundary(|| {
            compute_standard(statistics, fetch, sampled, total_rows);
        });
        (*statistics).extra_data = ours;

        let mut by_srid = BTreeMap::<i32, Vec<Rect>>::new();
        for row in 0..sampled {
            check_for_interrupts();
            let mut is_null = false;
            let datum =
                pg_sys::ffi::pg_guard_ffi_boundary(|| fetch_row(statistics, row, &mut is_null));
            if !is_null
                && let Ok(header) = Header::from_datum(datum)
                && !header.is_empty()
            {
                by_srid.entry(header.srid).or_default().push(header.bounds);
            }
        }
        if let Some((srid, boxes)) = by_srid.into_iter().max_by_key(|(_, boxes)| boxes.len()) {
            store(&mut *statistics, &Density::summarise(srid, boxes, sampled as usize));
        }
    }
}

fn store(statistics: &mut VacAttrStats, numbers: &[f32]) {
    let Some(slot) = statistics.stakind.iter().position(|kind| *kind == 0) else { return };
    statistics.stakind[slot] = DENSITY_SLOT;
    statistics.numnumbers[slot] = numbers.len() as c_int;
    // SAFETY: the allocation holds the numbers, and lasts until the server has written them.
    unsafe {
        let copy = pg_sys::MemoryContextAlloc(statistics.anl_context, size_of_val(numbers));
        statistics.stanumbers[slot] = copy.cast();
        statistics.stanumbers[slot].copy_from_nonoverlapping(numbers.as_ptr(), numbers.len());
    }
}

thread_local! {
    /// By the hash of their row, since reading one takes longer than planning a simple query.
    static DENSITIES: RefCell<Vec<(u128, Rc<Density>)>> = const { RefCell::new(Vec::new()) };
}

/// # Safety
/// `row` must be a row of `pg_statistic`.
pub unsafe fn density_in(row: pg_sys::HeapTuple) -> Option<Rc<Density>> {
    // SAFETY: a row has `t_len` bytes.
    let hash = xxh3_128(unsafe {
        std::slice::from_raw_parts((*row).t_data.cast(), (*row).t_len as usize)
    });
    let cached = DENSITIES.with_borrow(|all| all.iter().find(|entry| entry.0 == hash).cloned());
    if let Some((_, density)) = cached {
        return Some(density);
    }
    let mut slot = pg_sys::AttStatsSlot::default();
    let (kind, flags) = (DENSITY_SLOT.into(), pg_sys::ATTSTATSSLOT_NUMBERS as c_int);
    // SAFETY: a slot that is found has `nnumbers` numbers until it is freed.
    let density = unsafe {
        pg_sys::get_attstatsslot(&mut slot, row, kind, pg_sys::InvalidOid, flags).then_some(())?;
        let numbers = std::slice::from_raw_parts(slot.numbers, slot.nnumbers as usize);
        let density = Density::from_numbers(numbers);
        pg_sys::free_attstatsslot(&mut slot);
        Rc::new(density?)
    };
    DENSITIES.with_borrow_mut(|all| {
        all.insert(0, (hash, density.clone()));
        all.truncate(CACHED_DENSITIES);
    });
    Some(density)
}
