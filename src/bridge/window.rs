//! Window functions that need their whole partition before they can answer for any row.
//!
//! Declare one as `LANGUAGE c IMMUTABLE WINDOW`. The server passes it no arguments in the usual
//! way, so its Rust function takes only a [`Call`], and reads them from the [`Partition`].

use std::ffi::{c_int, c_void};

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::ffi::pg_guard_ffi_boundary;
use pgrx::pg_sys::{self, Datum};

use super::{Call, FromDatum, Result, SqlError, check_for_interrupts};

const SEEK_FROM_HEAD: c_int = 1;

// pgrx leaves windowapi.h out of its bindings.
unsafe extern "C-unwind" {
    fn WinGetCurrentPosition(window: *mut c_void) -> i64;
    fn WinGetPartitionRowCount(window: *mut c_void) -> i64;
    fn WinGetFuncArgCurrent(window: *mut c_void, argument: c_int, is_null: *mut bool) -> Datum;
    fn WinGetFuncArgInPartition(
        window: *mut c_void,
        argument: c_int,
        row: c_int,
        seek: c_int,
        set_mark: bool,
        is_null: *mut bool,
        is_outside: *mut bool,
    ) -> Datum;
}

/// The rows of one partition, whatever the window's frame.
pub struct Partition {
    call: Call,
    window: *mut c_void,
}

impl Call {
    /// The answer for the current row. `answer` runs at the first row of each partition, and gives
    /// one for every row. This takes the call's state.
    ///
    /// # Safety
    /// A routine must always answer with the same type `T`, and keep no other state.
    pub unsafe fn over_partition<T: 'static>(
        self,
        answer: impl FnOnce(&Partition) -> Result<Vec<Option<T>>>,
    ) -> Result<Option<T>> {
        // SAFETY: the context's tag is checked before the server is asked about it as a window.
        unsafe {
            let node = (*self.raw()).context;
            if !pgrx::is_a(node, pg_sys::NodeTag::T_WindowObjectData) {
                return Err(SqlError::new("0A000", "this function needs an OVER clause"));
            }
            let partition = Partition { call: self, window: node.cast() };
            let row = pg_guard_ffi_boundary(|| WinGetCurrentPosition(partition.window)) as usize;
            self.with_state(|answers: &mut Vec<Option<T>>| {
                if row == 0 {
                    *answers = answer(&partition)?;
                }
                Ok(answers.get_mut(row).and_then(Option::take))
            })
        }
    }
}

impl Partition {
    /// An argument in the first row, or `None` if it is NULL or the overload lacks it. A borrowed
    /// value must be copied before [`Self::map_rows`] runs.
    ///
    /// # Safety
    /// The argument must be of the SQL type that `T` stands for.
    pub unsafe fn first<T: FromDatum>(&self, position: usize) -> Result<Option<T>> {
        if position >= self.call.argument_count() {
            return Ok(None);
        }
        let mut is_null = false;
        // SAFETY: the argument exists, and the caller vouches for its type.
        unsafe {
            let fetch = || WinGetFuncArgCurrent(self.window, position as c_int, &mut is_null);
            let datum = pg_guard_ffi_boundary(fetch);
            (!is_null).then(|| T::from_datum(datum)).transpose()
        }
    }

    /// Converts an argument of each row in turn.
    ///
    /// # Safety
    /// The argument must exist and be of the SQL type that `T` stands for. What `convert` returns
    /// must not point into the server's memory.
    pub unsafe fn map_rows<T: FromDatum, R>(
        &self,
        position: usize,
        mut convert: impl FnMut(Option<T>) -> Result<R>,
    ) -> Result<Vec<R>> {
        // SAFETY: the window is the server's.
        let count = unsafe { pg_guard_ffi_boundary(|| WinGetPartitionRowCount(self.window)) };
        let count = c_int::try_from(count)
            .map_err(|_| SqlError::limit(format!("The partition has {count} rows.")))?;
        let mut scratch = PgMemoryContexts::new("sqlmm partition");
        let rows = (0..count).map(|row| {
            check_for_interrupts();
            let (mut is_null, mut is_outside) = (false, false);
            // SAFETY: the row exists, and the caller vouches for the argument and for the result,
            // which outlives the scratch memory in which the argument was computed.
            unsafe {
                let converted = scratch.switch_to(|_| {
                    let datum = pg_guard_ffi_boundary(|| {
                        WinGetFuncArgInPartition(
                            self.window,
                            position as c_int,
                            row,
                            SEEK_FROM_HEAD,
                            false,
                            &mut is_null,
                            &mut is_outside,
                        )
                    });
                    convert((!is_null).then(|| T::from_datum(datum)).transpose()?)
                });
                if row % 256 == 0 {
                    scratch.reset();
                }
                converted
            }
        });
        rows.collect()
    }
}
