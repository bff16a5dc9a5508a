//! Sets that are returned one row for each call.
//!
//! A tuple store costs more to set up than a small shape's few rows do, and makes all of a large
//! shape's before a `LIMIT` can stop it.

use std::ptr;

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum, ExprDoneCond, Oid};

use super::{Row, column_types, no_set};
use crate::bridge::{Call, Result};

/// What lasts from call to call at one place in a query.
struct Stream<I> {
    /// The rest of the current set.
    rows: Option<I>,
    description: pg_sys::TupleDesc,
    types: Vec<Oid>,
    /// Will the executor tell us when it abandons a set?
    is_watched: bool,
}

impl<I> Default for Stream<I> {
    fn default() -> Self {
        Self { rows: None, description: ptr::null_mut(), types: Vec::new(), is_watched: false }
    }
}

impl Call {
    /// The next row of a set with several columns. `start` is called for the first row of each set.
    ///
    /// # Safety
    /// This takes the call's state, so a routine must always come here with the same type `I`.
    pub unsafe fn next_row<I: Iterator<Item: Row> + 'static>(
        self,
        start: impl FnOnce() -> Result<I>,
    ) -> Result<Option<Datum>> {
        let composite = |stream: &mut Stream<I>, row: I::Item| {
            if stream.description.is_null() {
                stream.description = self.lasting_row_type().ok_or_else(no_set)?;
                // SAFETY: the description has just been made.
                stream.types = unsafe { column_types(stream.description) };
            }
            // SAFETY: there is a datum for each column of the description, which is blessed.
            Ok(unsafe { row.into_columns(&stream.types)?.composite(stream.description) })
        };
        // SAFETY: the caller vouches for the state.
        unsafe { self.next_of_set(start, composite) }
    }

    /// As [`Self::next_row`], for a set of plain values.
    ///
    /// # Safety
    /// As for [`Self::next_row`].
    pub unsafe fn next_value<I: Iterator + 'static>(
        self,
        start: impl FnOnce() -> Result<I>,
    ) -> Result<Option<I::Item>> {
        // SAFETY: the caller vouches for the state.
        unsafe { self.next_of_set(start, |_, value| Ok(value)) }
    }

    #[inline]
    unsafe fn next_of_set<I: Iterator + 'static, R>(
        self,
        start: impl FnOnce() -> Result<I>,
        finish: impl FnOnce(&mut Stream<I>, I::Item) -> Result<R>,
    ) -> Result<Option<R>> {
        // SAFETY: `resultinfo` is checked before use. The stream stays where it is until the query's
        // memory goes, which is after the last callback.
        unsafe {
            let node = (*self.raw()).resultinfo;
            if !pgrx::is_a(node, pg_sys::NodeTag::T_ReturnSetInfo) {
                return Err(no_set());
            }
            let set = &mut *node.cast::<pg_sys::ReturnSetInfo>();
            self.with_state(|stream: &mut Stream<I>| {
                if !std::mem::replace(&mut stream.is_watched, true) {
                    let own = ptr::from_mut(stream).into();
                    pg_sys::RegisterExprContextCallback(set.econtext, Some(abandon::<I>), own);
                }
                let rows = match &mut stream.rows {
                    Some(rows) => rows,
                    none => none.insert(start()?),
                };
                let Some(row) = rows.next() else {
                    (stream.rows, set.isDone) = (None, ExprDoneCond::ExprEndResult);
                    return Ok(None);
                };
                set.isDone = ExprDoneCond::ExprMultipleResult;
                finish(stream, row).map(Some)
            })
        }
    }

    fn lasting_row_type(self) -> Option<pg_sys::TupleDesc> {
        let mut description = ptr::null_mut();
        // SAFETY: the server describes the running function's result, in memory as lasting as the state.
        unsafe {
            PgMemoryContexts::For((*(*self.raw()).flinfo).fn_mcxt).switch_to(|_| {
                pg_sys::get_call_result_type(self.raw(), ptr::null_mut(), &mut description);
                (!description.is_null()).then(|| pg_sys::BlessTupleDesc(description))
            })
        }
    }
}

/// The executor calls this once, before a rescan or at the end.
unsafe extern "C-unwind" fn abandon<I>(stream: Datum) {
    // SAFETY: the argument is the stream that registered this callback, and no call is running.
    let stream = unsafe { &mut *stream.cast_mut_ptr::<Stream<I>>() };
    (stream.rows, stream.is_watched) = (None, false);
}
