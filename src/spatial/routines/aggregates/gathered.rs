//! The state of the aggregates that keep their input.
//!
//! It is a list of stored geometries in the aggregate's memory context. There the executor counts
//! it, so that grouping by hash spills to disk in time, and frees it after an error.

use pgrx::PgMemoryContexts;
use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::format::storage::{self, Header};
use sqlmm_geometry::{Geometry, limits, memory};

use crate::bridge::{
    Call, FromDatum, Internal, Output, Result, ResultType, SqlError, check_for_interrupts,
};
use crate::spatial::reference::require_same_srid;

/// The server's limit on one allocation, less some room for headers.
const MAX_BYTES: usize = (1 << 30) - 64;

#[repr(C)]
struct State {
    /// For each geometry, its length in four bytes and then its stored form.
    entries: pg_sys::StringInfoData,
    /// The length of the entries when they were last replaced.
    replaced_length: usize,
    /// The second argument of an aggregate that has one, or else 0.
    parameter: f64,
}

/// A handle to the state. It must not be kept past the routine's return.
pub struct Gathered(*mut State);

impl Gathered {
    pub fn new(call: Call) -> Result<Self> {
        const FIRST_CAPACITY: usize = 64;
        let mut context = PgMemoryContexts::For(call.group_context()?);
        // SAFETY: zeroed memory is a valid state, and one with a zeroed buffer is a valid empty list.
        unsafe {
            let state = context.palloc0_struct::<State>();
            (*state).entries.data = context.palloc0(FIRST_CAPACITY).cast();
            (*state).entries.maxlen = FIRST_CAPACITY as i32;
            Ok(Self(state))
        }
    }

    pub fn entries(&self) -> &[u8] {
        // SAFETY: the buffer holds `len` bytes, and changes only through `&mut self`.
        unsafe {
            let entries = &(*self.0).entries;
            std::slice::from_raw_parts(entries.data.cast(), entries.len as usize)
        }
    }

    pub fn replaced_length(&self) -> usize {
        // SAFETY: the state lasts for the group.
        unsafe { (*self.0).replaced_length }
    }

    pub fn parameter(&self) -> f64 {
        // SAFETY: the state lasts for the group.
        unsafe { (*self.0).parameter }
    }

    pub fn set_parameter(&mut self, parameter: f64) {
        // SAFETY: the state lasts for the group.
        unsafe { (*self.0).parameter = parameter }
    }

    pub fn serialized(&self) -> Vec<u8> {
        [&self.parameter().to_le_bytes(), self.entries()].concat()
    }

    pub fn push(&mut self, stored: &[u8]) -> Result<()> {
        if let Some(first) = split(self.entries()).next() {
            require_same_srid(Header::read(first)?.srid, Header::read(stored)?.srid)?;
        }
        if self.entries().len() + stored.len() > MAX_BYTES {
            let detail = format!(
                "The aggregate would hold more than 1 GB; a geometry has at most {} vertices.",
                limits::MAX_VERTICES
            );
            return Err(SqlError::limit(detail).with_hint("Aggregate smaller groups."));
        }
        for bytes in [&(stored.len() as u32).to_le_bytes(), stored] {
            // SAFETY: the length was checked, and the buffer grows within its own context.
            unsafe {
                let entries = &raw mut (*self.0).entries;
                pg_sys::appendBinaryStringInfo(entries, bytes.as_ptr().cast(), bytes.len() as i32);
            }
        }
        Ok(())
    }

    /// Appends what [`Self::serialized`] gave for another state, and takes its parameter.
    pub fn extend(&mut self, serialized: &[u8]) -> Result<()> {
        let Some((parameter, entries)) = serialized.split_first_chunk() else { return Ok(()) };
        self.set_parameter(f64::from_le_bytes(*parameter));
        split(entries).try_for_each(|stored| self.push(stored))
    }

    pub fn replace(&mut self, geometry: Option<Geometry>) -> Result<()> {
        // SAFETY: the state lasts for the group.
        unsafe { (*self.0).entries.len = 0 };
        if let Some(geometry) = geometry {
            self.push(&storage::encode(&geometry)?)?;
        }
        // SAFETY: as above.
        unsafe { (*self.0).replaced_length = self.entries().len() };
        Ok(())
    }

    pub fn stored(&self) -> impl Iterator<Item = &[u8]> + Clone {
        split(self.entries())
    }

    pub fn geometries(&self) -> Result<Vec<Geometry>> {
        let mut all = memory::with_capacity(split(self.entries()).count());
        let mut vertices = 0;
        for stored in split(self.entries()) {
            let geometry = storage::decode(stored)?;
            vertices += geometry.shape.vertex_count().max(1);
            // Twice the limit, since a union holds its result so far and as much again.
            limits::check_vertices(vertices / 2)?;
            all.push(geometry);
        }
        Ok(all)
    }
}

fn split(mut entries: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    std::iter::from_fn(move || {
        check_for_interrupts();
        let (length, rest) = entries.split_first_chunk()?;
        let (stored, rest) = rest.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        entries = rest;
        Some(stored)
    })
}

impl FromDatum for Gathered {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        Ok(Self(datum.cast_mut_ptr()))
    }
}

impl Output for Gathered {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        Internal(self.0).into_datum(result_type)
    }
}
