//! Rows on disk, in the server's temporary files, which it removes itself after an error.

use std::ffi::c_int;
use std::ptr;

use pgrx::pg_sys::{self, BufFile, Datum, Tuplesortstate};

use super::input::Tuple;
use crate::bridge::{FromDatum, Result, SqlError, Varlena};

/// Rows that are read in the order of their writing, each with a flag.
pub struct RowFile(*mut BufFile);

#[derive(Clone, Copy, Default)]
pub struct Position {
    segment: c_int,
    offset: pg_sys::off_t,
}

impl RowFile {
    pub fn new() -> Self {
        // SAFETY: the file lasts until it is closed or the query fails.
        Self(unsafe { pg_sys::BufFileCreateTemp(false) })
    }

    pub fn write(&mut self, tuple: &Tuple, flag: bool) {
        let bytes = tuple.bytes();
        // The length is a whole number of words, which leaves its lowest bit free.
        let prefix = (bytes.len() as u32 | u32::from(flag)).to_ne_bytes();
        for piece in [&prefix, bytes] {
            // SAFETY: the file is open, and the server only reads the piece.
            unsafe { pg_sys::BufFileWrite(self.0, piece.as_ptr().cast_mut().cast(), piece.len()) }
        }
    }

    pub fn read(&mut self) -> Result<Option<(Tuple, bool)>> {
        // SAFETY: the file is open, and the server writes no more than the room holds.
        let fill = |room: &mut [u8]| unsafe {
            pg_sys::BufFileRead(self.0, room.as_mut_ptr().cast(), room.len())
        };
        let mut prefix = [0; size_of::<u32>()];
        match fill(&mut prefix) {
            0 => return Ok(None),
            length if length < prefix.len() => return Err(unreadable()),
            _ => {}
        }
        let (prefix, mut is_whole) = (u32::from_ne_bytes(prefix), false);
        let tuple =
            Tuple::filled((prefix & !1) as usize, |room| is_whole = fill(room) == room.len());
        is_whole.then_some(Some((tuple, prefix & 1 != 0))).ok_or_else(unreadable)
    }

    pub fn position(&self) -> Position {
        let mut position = Position::default();
        // SAFETY: the file is open.
        unsafe { pg_sys::BufFileTell(self.0, &mut position.segment, &mut position.offset) };
        position
    }

    pub fn seek(&mut self, position: Position) -> Result<()> {
        const FROM_START: c_int = 0;
        // SAFETY: the file is open.
        let status =
            unsafe { pg_sys::BufFileSeek(self.0, position.segment, position.offset, FROM_START) };
        (status == 0).then_some(()).ok_or_else(unreadable)
    }

    pub fn close(self) {
        // SAFETY: the file is open, and not used again.
        unsafe { pg_sys::BufFileClose(self.0) }
    }
}

pub fn unreadable() -> SqlError {
    SqlError::new("58030", "could not read from the temporary file of a spatial join")
}

/// The server's external sort, of rows by a number.
pub struct RowSort(*mut Tuplesortstate);

impl RowSort {
    pub fn new() -> Self {
        let (less, collation) = (pg_sys::ByteaLessOperator.into(), pg_sys::InvalidOid);
        // SAFETY: the sort lasts until it is ended or the query fails.
        Self(unsafe {
            let (memory, options) = (pg_sys::work_mem, Default::default());
            let (bytea, workers) = (pg_sys::BYTEAOID, ptr::null_mut());
            pg_sys::tuplesort_begin_datum(bytea, less, collation, false, memory, workers, options)
        })
    }

    pub fn add(&mut self, order: u64, tuple: &Tuple) -> Result<()> {
        let record = Varlena::from_parts(&[&order.to_be_bytes(), tuple.bytes()])?.as_ptr();
        // SAFETY: the sort is open, and copies the record.
        unsafe {
            pg_sys::tuplesort_putdatum(self.0, record.into(), false);
            pg_sys::pfree(record.cast());
        }
        Ok(())
    }

    /// Visits the rows in their order.
    pub fn finish(self, mut visit: impl FnMut(Tuple) -> Result<()>) -> Result<()> {
        let (mut record, mut is_null) = (Datum::null(), false);
        // SAFETY: the sort is open until its end, and gives copies of the records that `add` made.
        unsafe {
            pg_sys::tuplesort_performsort(self.0);
            while pg_sys::tuplesort_getdatum(
                self.0,
                true,
                #[cfg(not(any(feature = "pg14", feature = "pg15")))]
                true,
                &mut record,
                &mut is_null,
                ptr::null_mut(),
            ) {
                let tuple =
                    Tuple::copied(&Varlena::from_datum(record)?.bytes()[size_of::<u64>()..]);
                pg_sys::pfree(record.cast_mut_ptr());
                visit(tuple)?;
            }
            pg_sys::tuplesort_end(self.0);
        }
        Ok(())
    }
}
