//! Lets a dump restore where pixels are out of reach.
//!
//! A dump leaves out generated columns, expression indexes and materialized views, and the restore
//! computes them again. Linked files and a raised pixel limit may not be there yet. An error would
//! lose the whole table, so the result is NULL instead.

use std::cell::Cell;

use pgrx::pg_sys;
use sqlmm_imaging::Condition::*;

use crate::bridge::{Result, SqlError};

thread_local! {
    static WARNED_STATEMENT: Cell<pg_sys::TimestampTz> = const { Cell::new(0) };
}

/// `pg_dump` and `pg_restore` turn both settings off.
pub fn is_restoring() -> bool {
    // SAFETY: settings are plain variables of this single-threaded process.
    unsafe { !pg_sys::check_function_bodies && !pg_sys::row_security }
}

pub fn or_null_in_restore<T>(outcome: sqlmm_imaging::Result<T>) -> Result<Option<T>> {
    let error = match outcome {
        Ok(value) => return Ok(Some(value)),
        Err(error) => error,
    };
    let is_out_of_reach = matches!(
        error.condition,
        ForbiddenLink | MissingFile | UnreadableFile | ChangedFile | LimitExceeded
    );
    if !is_out_of_reach || !is_restoring() {
        return Err(error.into());
    }
    // SAFETY: it only reads a variable.
    let statement = unsafe { pg_sys::GetCurrentStatementStartTimestamp() };
    if WARNED_STATEMENT.replace(statement) != statement {
        SqlError::new("01000", "values computed from images are restored as null")
            .with_detail(error.detail)
            .with_hint(
                "Once the images can be read, compute the values again: \
                 UPDATE each image to itself, REINDEX, or REFRESH MATERIALIZED VIEW.",
            )
            .warn();
    }
    Ok(None)
}
