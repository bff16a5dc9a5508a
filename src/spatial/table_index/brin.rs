//! The BRIN support functions. The summary of a block range is one [`Key`].

use std::cell::RefCell;
use std::ffi::{c_int, c_void};

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::Key;

use super::consistent::KeyTest;
use super::key::key_datum;
use super::search::{Search, Verdict};
use crate::bridge::{Call, FromDatum, Internal, Result, Varlena, export};
use crate::spatial::planner::type_named;

export!(brin_opcinfo, brin_add_value, brin_consistent, brin_union, postgis_brin_consistent);

/// The server's `BrinOpcInfo` with one stored column. pgrx has no binding for it.
#[repr(C)]
struct ClassInfo {
    stored_columns: u16,
    server_handles_nulls: bool,
    search: *mut RefCell<Search>,
    stored_type: *mut pg_sys::TypeCacheEntry,
}

/// The server's `BrinDesc`, which lasts as long as a scan and all its rescans.
#[repr(C)]
struct Description {
    memory: pg_sys::MemoryContext,
    index_and_row_types: [*mut c_void; 3],
    stored_columns: c_int,
    /// One for each column of the index.
    classes: [*mut ClassInfo; 0],
}

/// The leading fields of the server's `BrinValues`.
#[repr(C)]
pub struct Summary {
    column: i16,
    has_nulls: bool,
    all_nulls: bool,
    key: *mut Datum,
}

impl Summary {
    pub fn key(&self) -> Result<Option<Key>> {
        // SAFETY: the one stored column is a key, and is set unless the range has only nulls.
        (!self.all_nulls).then(|| unsafe { Key::from_datum(*self.key) }).transpose()
    }

    /// Widens the summary, and tells whether it changed.
    fn include(&mut self, added: &Key) -> Result<bool> {
        let before = self.key()?;
        let after = before.map_or(*added, |key| key.union(added));
        // SAFETY: the server gives us a summary in memory of its own, to be changed in place.
        unsafe {
            match before {
                Some(_) => *(*self.key).cast_mut_ptr() = after.to_bytes(),
                None => *self.key = key_datum(&after),
            }
        }
        self.all_nulls = false;
        Ok(before != Some(after))
    }
}

fn brin_opcinfo(call: Call) -> Result<Internal<ClassInfo>> {
    // SAFETY: the allocation has the size of what is written to it.
    unsafe {
        let stored_type =
            pg_sys::lookup_type_cache(type_named(call.schema(), "sqlmm_index_key"), 0);
        let info = pg_sys::palloc(size_of::<ClassInfo>()).cast::<ClassInfo>();
        info.write(ClassInfo {
            stored_columns: 1,
            server_handles_nulls: true,
            search: std::ptr::null_mut(),
            stored_type,
        });
        Ok(Internal(info))
    }
}

fn brin_add_value(_index: Datum, summary: Internal<Summary>, value: Header) -> Result<bool> {
    // SAFETY: the pointer is valid during the call.
    unsafe { &mut *summary.0 }.include(&Key::of(&value))
}

fn brin_union(_index: Datum, summary: Internal<Summary>, other: Internal<Summary>) -> Result<bool> {
    // SAFETY: the pointers are valid during the call, and point to different summaries.
    let (summary, other) = unsafe { (&mut *summary.0, &*other.0) };
    other.key()?.map_or(Ok(false), |key| summary.include(&key))
}

fn brin_consistent(
    index: Internal<Description>,
    summary: Internal<Summary>,
    condition: Internal<pg_sys::ScanKeyData>,
) -> Result<bool> {
    consistent(index, summary, condition, KeyTest::standard)
}

fn postgis_brin_consistent(
    index: Internal<Description>,
    summary: Internal<Summary>,
    condition: Internal<pg_sys::ScanKeyData>,
) -> Result<bool> {
    consistent(index, summary, condition, KeyTest::postgis)
}

/// The search is kept with the index's description. The call's own state would be made anew for
/// every rescan, and each one kept until the query ends.
fn consistent(
    index: Internal<Description>,
    summary: Internal<Summary>,
    condition: Internal<pg_sys::ScanKeyData>,
    judge: fn(&KeyTest, &mut Search) -> Result<Verdict>,
) -> Result<bool> {
    // SAFETY: the pointers are valid during the call, columns are numbered from 1, this column's
    // class is what `brin_opcinfo` made, and every operator of the class takes a varlena.
    unsafe {
        let Some(key) = (*summary.0).key()? else { return Ok(false) };
        let classes = (&raw const (*index.0).classes).cast::<*mut ClassInfo>();
        let class = &mut **classes.add((*summary.0).column as usize - 1);
        if class.search.is_null() {
            let mut memory = PgMemoryContexts::For((*index.0).memory);
            class.search = memory.leak_and_drop_on_delete(RefCell::default());
        }
        let query = Varlena::from_datum((*condition.0).sk_argument)?;
        let test = KeyTest { strategy: (*condition.0).sk_strategy, query, key, is_row: false };
        Ok(judge(&test, &mut (*class.search).borrow_mut())? != Verdict::No)
    }
}
