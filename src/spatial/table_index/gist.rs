//! The GiST support functions.

use std::ffi::c_int;

use pgrx::pg_guard;
use pgrx::pg_sys::{self, Datum, GIST_SPLITVEC, GISTENTRY, GistEntryVector};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{self, BoxRelation, Key};

use super::Strategy;
use super::consistent::KeyTest;
use super::key::key_datum;
use super::search::{Search, Verdict};
use crate::bridge::{Call, FromDatum, Internal, Result, Varlena, export};

export!(gist_consistent, gist_distance, gist_compress, gist_union, gist_penalty);
export!(gist_picksplit, gist_same, gist_sortsupport, postgis_gist_consistent);

/// More keys than this cannot come from one page, so they come from a bulk load.
const MAX_KEYS_ON_A_PAGE: usize = pg_sys::BLCKSZ as usize / (Key::LENGTH + 8);

/// About two thirds full. That leaves room for inserts, and a search tests every key on a page.
const KEYS_ON_A_NEW_PAGE: usize = MAX_KEYS_ON_A_PAGE * 3 / 5;

/// Branches are so few that small ones cost no space, and every search passes through them.
const KEYS_ON_A_NEW_BRANCH: usize = 54;

#[inline(always)]
fn key_of(entry: &GISTENTRY) -> Result<Key> {
    // SAFETY: every function but `gist_compress` is given keys.
    unsafe { Key::from_datum(entry.key) }
}

fn is_on_leaf(entry: &GISTENTRY) -> bool {
    // SAFETY: a scan or a split gives the page of its entry, whose special space is GiST's.
    unsafe {
        let special = (*entry.page.cast::<pg_sys::PageHeaderData>()).pd_special;
        let opaque = entry.page.add(special.into()).cast::<pg_sys::GISTPageOpaqueData>();
        u32::from((*opaque).flags) & pg_sys::F_LEAF != 0
    }
}

#[inline(always)]
fn gist_consistent(
    call: Call,
    entry: Internal<GISTENTRY>,
    query: Varlena,
    strategy: i16,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<bool> {
    consistent::<false>(call, entry, query, strategy as u16, recheck)
}

#[inline(always)]
fn postgis_gist_consistent(
    call: Call,
    entry: Internal<GISTENTRY>,
    query: Varlena,
    strategy: i16,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<bool> {
    consistent::<true>(call, entry, query, strategy as u16, recheck)
}

#[inline(always)]
fn consistent<const IS_POSTGIS: bool>(
    call: Call,
    entry: Internal<GISTENTRY>,
    query: Varlena,
    strategy: u16,
    recheck: Internal<bool>,
) -> Result<bool> {
    let needs_contact = BoxRelation::of_strategy(strategy).is_some_and(BoxRelation::needs_contact);
    // SAFETY: the pointers are valid during the call, and the state is always a `Search`.
    unsafe {
        let entry = &*entry.0;
        let verdict = call.with_state(|search: &mut Search| {
            let bytes = &*entry.key.cast_mut_ptr();
            let is_ruled_out = match strategy == Strategy::MayMatch as u16 {
                true => search.probe_rules_out(bytes, query),
                false => needs_contact && search.rules_out(bytes, query)?,
            };
            if is_ruled_out {
                return Ok(Verdict::No);
            }
            judged::<IS_POSTGIS>(search, entry, query, strategy)
        })?;
        *recheck.0 = verdict == Verdict::Perhaps;
        Ok(verdict != Verdict::No)
    }
}

/// Out of line, since few keys get this far, and its frame would be set up for all the others.
#[inline(never)]
fn judged<const IS_POSTGIS: bool>(
    search: &mut Search,
    entry: &GISTENTRY,
    query: Varlena,
    strategy: u16,
) -> Result<Verdict> {
    let test = KeyTest { strategy, query, key: key_of(entry)?, is_row: is_on_leaf(entry) };
    if IS_POSTGIS { test.postgis(search) } else { test.standard(search) }
}

fn gist_distance(
    call: Call,
    entry: Internal<GISTENTRY>,
    query: Varlena,
    strategy: Strategy,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<f64> {
    // SAFETY: the pointers are valid during the call, and the state is always a `Search`.
    unsafe {
        *recheck.0 = true;
        let key = key_of(&*entry.0)?;
        call.with_state(|search: &mut Search| search.least_distance(&key, strategy, query))
    }
}

fn gist_compress(entry: Internal<GISTENTRY>) -> Result<Internal<GISTENTRY>> {
    // SAFETY: the class is for geometries.
    unsafe { entry.compressed(|header: Header| Ok(key_datum(&Key::of(&header)))) }
}

fn union_of(keys: impl Iterator<Item = Key>) -> Option<Key> {
    keys.reduce(|union, key| union.union(&key))
}

fn gist_union(entries: Internal<GistEntryVector>) -> Result<Option<Key>> {
    // SAFETY: the class stores keys.
    Ok(union_of(unsafe { entries.keys(0) }?.into_iter()))
}

fn gist_penalty(
    node: Internal<GISTENTRY>,
    added: Internal<GISTENTRY>,
    penalty: Internal<f32>,
) -> Result<Internal<f32>> {
    // SAFETY: the pointers are valid during the call.
    unsafe { *penalty.0 = table_index::insertion_penalty(&key_of(&*node.0)?, &key_of(&*added.0)?) };
    Ok(penalty)
}

fn gist_picksplit(
    entries: Internal<GistEntryVector>,
    result: Internal<GIST_SPLITVEC>,
) -> Result<Internal<GIST_SPLITVEC>> {
    // SAFETY: the class stores keys.
    let keys = unsafe { entries.keys(1) }?;
    // SAFETY: a split has at least two entries, numbered from 1.
    let are_rows = || is_on_leaf(unsafe { &(*entries.0).vector.as_slice(2)[1] });
    let sides = if keys.len() <= MAX_KEYS_ON_A_PAGE {
        table_index::split(&keys, None)
    } else if are_rows() {
        table_index::split(&keys, Some(KEYS_ON_A_NEW_PAGE))
    } else {
        // These are in Hilbert order already. The server comes back with the rest.
        [(0..KEYS_ON_A_NEW_BRANCH).collect(), (KEYS_ON_A_NEW_BRANCH..keys.len()).collect()]
    };
    Ok(result.divided(sides.map(|side| {
        let union = union_of(side.iter().map(|&position| keys[position]));
        (side, key_datum(&union.unwrap_or(keys[0])))
    })))
}

fn gist_same(a: Key, b: Key, result: Internal<bool>) -> Result<Internal<bool>> {
    // SAFETY: the pointer is valid during the call.
    unsafe { *result.0 = a == b };
    Ok(result)
}

fn gist_sortsupport(support: Internal<pg_sys::SortSupportData>) -> Result<()> {
    // SAFETY: the pointer is valid during the call.
    let support = unsafe { &mut *support.0 };
    if support.abbreviate {
        support.comparator = Some(compare_abbreviated);
        support.abbrev_converter = Some(abbreviate);
        support.abbrev_abort = Some(never_abort);
        support.abbrev_full_comparator = Some(compare_keys);
    } else {
        support.comparator = Some(compare_keys);
    }
    Ok(())
}

// The server sorts much faster when it recognises its own comparator, which PostgreSQL 14 lacks.
#[cfg(not(feature = "pg14"))]
unsafe extern "C-unwind" {
    #[link_name = "ssup_datum_unsigned_cmp"]
    fn compare_abbreviated(a: Datum, b: Datum, support: pg_sys::SortSupport) -> c_int;
}

#[cfg(feature = "pg14")]
extern "C-unwind" fn compare_abbreviated(a: Datum, b: Datum, _: pg_sys::SortSupport) -> c_int {
    a.value().cmp(&b.value()) as c_int
}

fn build_order(key: Datum) -> u64 {
    // SAFETY: an index build sorts the keys that `gist_compress` has just made.
    unsafe { Key::from_datum(key) }.map_or(0, |key| key.build_order())
}

#[pg_guard]
extern "C-unwind" fn abbreviate(key: Datum, _support: pg_sys::SortSupport) -> Datum {
    build_order(key).into()
}

#[pg_guard]
extern "C-unwind" fn compare_keys(a: Datum, b: Datum, _support: pg_sys::SortSupport) -> c_int {
    build_order(a).cmp(&build_order(b)) as c_int
}

extern "C-unwind" fn never_abort(_rows: c_int, _support: pg_sys::SortSupport) -> bool {
    false
}
