//! Runs a query that a user passed as text: read-only, with the caller's rights, in batches.

use std::cell::Cell;
use std::ffi::{CStr, c_int, c_void};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr;

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::panic::CaughtError;
use pgrx::pg_sys::{self, Datum, Oid};

use super::text::to_c_string;
use super::{FromDatum, Result, SqlError, check_for_interrupts};

const BATCH_ROWS: i64 = 1000;

unsafe extern "C-unwind" {
    fn geterrcode() -> c_int;
}

/// An open query.
pub struct Query(pg_sys::Portal);

/// A column of a query's result, with its type once domains are looked through.
#[derive(Clone, Copy)]
pub struct Column {
    name: &'static CStr,
    number: c_int,
    pub base_type: Oid,
}

/// A row of a query's result. It lasts as long as the visit that receives it.
pub struct ResultRow(pg_sys::HeapTuple, pg_sys::TupleDesc);

impl Query {
    /// Opens the query for `work`, whose result must not point into the server's memory.
    ///
    /// After an error, aborting the transaction closes the cursor.
    pub fn run<R>(text: &str, work: impl FnOnce(&Self) -> Result<R>) -> Result<R> {
        let text = to_c_string(text)?;
        let _read_only = ReadOnly::begin();
        // SAFETY: the server's documented sequence for a cursor, with a zero-terminated text.
        keeping_sqlstate(|| unsafe {
            pg_sys::SPI_connect();
            let no_scroll = pg_sys::CURSOR_OPT_NO_SCROLL as c_int;
            let plan = pg_sys::SPI_prepare_cursor(text, 0, ptr::null_mut(), no_scroll);
            if !pg_sys::SPI_is_cursor_plan(plan) {
                return Err(SqlError::new("42P11", "the text is not a single query")
                    .with_hint("Pass one SELECT statement."));
            }
            let portal =
                pg_sys::SPI_cursor_open(ptr::null(), plan, ptr::null_mut(), ptr::null(), true);
            // A pinned cursor cannot be closed by a function in the query.
            pg_sys::PinPortal(portal);
            let result = work(&Self(portal))?;
            pg_sys::UnpinPortal(portal);
            pg_sys::SPI_cursor_close(portal);
            pg_sys::SPI_finish();
            Ok(result)
        })
    }

    pub fn column(&self, name: &'static CStr) -> Option<Column> {
        // SAFETY: a cursor that returns rows has a description of them.
        unsafe {
            let description = (*self.0).tupDesc;
            let number = pg_sys::SPI_fnumber(description, name.as_ptr());
            let base_type = || pg_sys::getBaseType(pg_sys::SPI_gettypeid(description, number));
            (number > 0).then(|| Column { name, number, base_type: base_type() })
        }
    }

    pub fn for_each(&self, mut visit: impl FnMut(&ResultRow) -> Result<()>) -> Result<()> {
        loop {
            // SAFETY: a fetch leaves `SPI_processed` rows in a table that is ours until freed. The
            // scratch context is a child of SPI's, so an abort frees it too.
            unsafe {
                pg_sys::SPI_cursor_fetch(self.0, true, BATCH_ROWS);
                let (table, count) = (pg_sys::SPI_tuptable, pg_sys::SPI_processed as usize);
                PgMemoryContexts::new("sqlmm batch").switch_to(|_| {
                    (0..count).try_for_each(|row| {
                        check_for_interrupts();
                        visit(&ResultRow(*(*table).vals.add(row), (*table).tupdesc))
                    })
                })?;
                pg_sys::SPI_freetuptable(table);
                if count == 0 {
                    return Ok(());
                }
            }
        }
    }
}

/// Makes the transaction read-only until it is dropped. A read-only cursor alone would still let a
/// function in the query write, and from PostgreSQL 16 the setting cannot be changed for a while.
struct ReadOnly {
    before: bool,
}

impl ReadOnly {
    fn begin() -> Self {
        // SAFETY: a backend has one thread, and the server reads this flag before each write.
        Self { before: unsafe { (&raw mut pg_sys::XactReadOnly).replace(true) } }
    }
}

impl Drop for ReadOnly {
    fn drop(&mut self) {
        // SAFETY: as in `begin`.
        unsafe { pg_sys::XactReadOnly = self.before }
    }
}

impl Column {
    pub fn name(&self) -> &'static str {
        self.name.to_str().unwrap_or_default()
    }
}

impl ResultRow {
    /// # Safety
    /// The column must belong to this row's query, and have the SQL type that `T` stands for.
    pub unsafe fn get<T: FromDatum>(&self, column: Column) -> Result<Option<T>> {
        let mut is_null = false;
        // SAFETY: the caller vouches for the column.
        unsafe {
            let datum: Datum = pg_sys::SPI_getbinval(self.0, self.1, column.number, &mut is_null);
            (!is_null).then(|| T::from_datum(datum)).transpose()
        }
    }
}

/// Returns an error that the server raises in `work`, with the SQLSTATE that pgrx would lose.
fn keeping_sqlstate<R>(work: impl FnOnce() -> Result<R>) -> Result<R> {
    unsafe extern "C-unwind" fn record(state: *mut c_void) {
        // SAFETY: the server calls this while it reports, with the cell that is registered below.
        unsafe { (*state.cast::<Cell<c_int>>()).set(geterrcode()) }
    }

    let state = Cell::new(0);
    // SAFETY: the entry is taken off the stack before it and the cell go out of scope.
    let outcome = unsafe {
        let previous = pg_sys::error_context_stack;
        let arg = (&raw const state).cast_mut().cast();
        let mut entry = pg_sys::ErrorContextCallback { previous, callback: Some(record), arg };
        pg_sys::error_context_stack = &raw mut entry;
        let outcome = catch_unwind(AssertUnwindSafe(work));
        pg_sys::error_context_stack = previous;
        outcome
    };
    outcome.unwrap_or_else(|payload| {
        let Some(CaughtError::PostgresError(report)) = payload.downcast_ref() else {
            resume_unwind(payload)
        };
        let character = |place: c_int| char::from(b'0' + (state.get() >> (6 * place) & 63) as u8);
        let error = SqlError::new(&(0..5).map(character).collect::<String>(), report.message());
        let error = report.detail().into_iter().fold(error, SqlError::with_detail);
        Err(report.hint().into_iter().fold(error, SqlError::with_hint))
    })
}
