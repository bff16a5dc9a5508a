//! SP-GiST, on the server's own quadtree of boxes.
//!
//! That tree compares with a tolerance, which is safe only for "overlaps". So each condition is
//! handed to it as a window that every matching row meets, and the rows are rechecked.

use pgrx::pg_sys::{self, BOX, Datum, FunctionCallInfo, Point, ScanKeyData};
use sqlmm_geometry::Rect;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{Key, widened};

use super::{lonlat_box, spheroids};
use crate::bridge::{Call, FromDatum, Internal, Result, export};
use crate::spatial::table_index::search::target::target_in;
use crate::spatial::table_index::{Probe, Strategy};

export!(postgis_spgist_compress, postgis_spgist_inner_consistent, postgis_spgist_leaf_consistent);
export!(postgis_geography_spgist_compress);

/// Where empty values are filed, and looked for.
const NOWHERE: Rect = Rect::new(f64::MAX, f64::MAX, f64::MAX, f64::MAX);

/// The strategy number of a geography's `&&`, whose window is one on the globe.
const ON_THE_GLOBE: u16 = 30;

/// The leading fields of `spgInnerConsistentIn` and of `spgLeafConsistentIn`.
#[repr(C)]
struct Conditions {
    keys: *mut ScanKeyData,
    orderings: *mut ScanKeyData,
    count: i32,
}

/// The leading fields of `spgLeafConsistentOut`.
#[repr(C)]
struct LeafVerdict {
    value: Datum,
    recheck: bool,
}

fn native(Rect { min, max }: Rect) -> BOX {
    BOX { low: Point { x: min.x, y: min.y }, high: Point { x: max.x, y: max.y } }
}

fn filed(bounds: Rect) -> Internal<BOX> {
    // SAFETY: the allocation has the size of what is written to it.
    unsafe {
        let leaf = pg_sys::palloc(size_of::<BOX>()).cast::<BOX>();
        leaf.write(native(if bounds.is_empty() { NOWHERE } else { bounds }));
        Internal(leaf)
    }
}

fn postgis_spgist_compress(row: Header) -> Result<Internal<BOX>> {
    Ok(filed(row.bounds))
}

fn postgis_geography_spgist_compress(row: Header) -> Result<Internal<BOX>> {
    extent_on_the_globe(&row).map(filed)
}

/// A box that reaches the antimeridian goes all the way round, to meet those on its other side.
fn extent_on_the_globe(header: &Header) -> Result<Rect> {
    if header.is_empty() {
        return Ok(Rect::EMPTY);
    }
    let extent = lonlat_box(&*spheroids(header.srid)?, &Key::of(header));
    let is_clear = -180.0 < extent.min.x && extent.max.x < 180.0;
    Ok(if is_clear { extent } else { Rect::new(-180.0, extent.min.y, 180.0, extent.max.y) })
}

/// The windows of the probes met lately, by their digests.
type Probes = Vec<(u128, Rect)>;

/// # Safety
/// The condition must be one of an SP-GiST class of this extension.
unsafe fn window(condition: &ScanKeyData, probes: &mut Probes) -> Result<Rect> {
    if condition.sk_strategy == Strategy::MayMatch as u16 {
        // SAFETY: the operand of this strategy is a probe.
        return probe_window(&unsafe { Probe::from_datum(condition.sk_argument) }?, probes);
    }
    // SAFETY: the operand of every other strategy is stored as a geometry.
    let query = unsafe { Header::from_datum(condition.sk_argument) }?;
    if query.is_empty() {
        return Ok(NOWHERE);
    }
    let (Rect { min, max }, mut window) = (widened(&query.bounds), Rect::EVERYTHING);
    match u32::from(condition.sk_strategy) {
        pg_sys::RTLeftStrategyNumber | pg_sys::RTOverLeftStrategyNumber => window.max.x = max.x,
        pg_sys::RTRightStrategyNumber | pg_sys::RTOverRightStrategyNumber => window.min.x = min.x,
        pg_sys::RTBelowStrategyNumber | pg_sys::RTOverBelowStrategyNumber => window.max.y = max.y,
        pg_sys::RTAboveStrategyNumber | pg_sys::RTOverAboveStrategyNumber => window.min.y = min.y,
        _ if condition.sk_strategy == ON_THE_GLOBE => window = extent_on_the_globe(&query)?,
        _ => window = Rect { min, max },
    }
    Ok(window)
}

fn probe_window(probe: &Probe, probes: &mut Probes) -> Result<Rect> {
    const KEPT: usize = 8;
    if let Some((_, window)) = probes.iter().find(|(digest, _)| *digest == probe.digest) {
        return Ok(*window);
    }
    let target = target_in(Header::read(probe.geometry)?.srid, probe, false)?;
    let windows = target.map_or_else(|| vec![Rect::EVERYTHING], |target| target.windows());
    let window = windows.into_iter().reduce(|a, b| a.union(&b)).unwrap_or(NOWHERE);
    probes.truncate(KEPT - 1);
    probes.insert(0, (probe.digest, window));
    Ok(window)
}

/// Calls one of the server's functions for boxes, with windows in place of the conditions.
fn as_boxes(
    call: Call,
    conditions: Internal<Conditions>,
    original: unsafe fn(FunctionCallInfo) -> Datum,
) -> Result<Datum> {
    // SAFETY: the server gives `count` conditions, in a structure that it fills anew for each call.
    // The replacements outlive the call, and the state is always `Probes`.
    unsafe {
        let given = (*conditions.0).keys;
        let count = (*conditions.0).count as usize;
        let windows = call.with_state(|probes| {
            (0..count)
                .map(|key| window(&*given.add(key), probes).map(native))
                .collect::<Result<Vec<_>>>()
        })?;
        let replaced = windows.iter().enumerate().map(|(key, window)| ScanKeyData {
            sk_strategy: pg_sys::RTOverlapStrategyNumber as u16,
            sk_subtype: pg_sys::BOXOID,
            sk_argument: Datum::from(std::ptr::from_ref(window)),
            ..*given.add(key)
        });
        let mut replaced: Vec<_> = replaced.collect();
        (*conditions.0).keys = replaced.as_mut_ptr();
        let answer = original(call.raw());
        (*conditions.0).keys = given;
        Ok(answer)
    }
}

fn postgis_spgist_inner_consistent(call: Call, conditions: Internal<Conditions>) -> Result<Datum> {
    as_boxes(call, conditions, pg_sys::spg_box_quad_inner_consistent)
}

fn postgis_spgist_leaf_consistent(
    call: Call,
    conditions: Internal<Conditions>,
    verdict: Internal<LeafVerdict>,
) -> Result<Datum> {
    let answer = as_boxes(call, conditions, pg_sys::spg_box_quad_leaf_consistent)?;
    // SAFETY: the pointer is valid during the call.
    unsafe { (*verdict.0).recheck = true };
    Ok(answer)
}
