//! The BRIN support functions. The summary of a block range is one [`Key`].

use std::ffi::c_void;

use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::Key;

use super::Strategy;
use super::key::key_datum;
use super::search::{Search, Verdict};
use crate::bridge::{Call, FromDatum, Internal, Result, Varlena, export};
use crate::spatial::planner::type_named;

export!(brin_opcinfo, brin_add_value, brin_consistent, brin_union);

/// The server's `BrinOpcInfo` with one stored column. pgrx has no binding for it.
#[repr(C)]
struct ClassInfo {
    stored_columns: u16,
    server_handles_nulls: bool,
    opaque: *mut c_void,
    stored_type: *mut pg_sys::TypeCacheEntry,
}

/// The leading fields of the server's `BrinValues`.
#[repr(C)]
struct Summary {
    column: i16,
    has_nulls: bool,
    all_nulls: bool,
    key: *mut Datum,
}

impl Summary {
    fn key(&self) -> Result<Option<Key>> {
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
        let opaque = std::ptr::null_mut();
        info.write(ClassInfo {
            stored_columns: 1,
            server_handles_nulls: true,
            opaque,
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
    call: Call,
    _index: Datum,
    summary: Internal<Summary>,
    condition: Internal<pg_sys::ScanKeyData>,
) -> Result<bool> {
    // SAFETY: the pointers are valid during the call, every operator of the class takes a varlena,
    // and the state is always a `Search`.
    unsafe {
        let Some(key) = (*summary.0).key()? else { return Ok(false) };
        let strategy = Strategy::from_datum((*condition.0).sk_strategy.into())?;
        let query = Varlena::from_datum((*condition.0).sk_argument)?;
        call.with_state(|search: &mut Search| search.judge(&key, false, strategy, query))
            .map(|verdict| verdict != Verdict::No)
    }
}
