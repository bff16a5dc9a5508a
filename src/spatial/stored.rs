//! `ST_Geometry` as an argument and as a result.
//!
//! A routine takes a [`Header`] when type, SRID and box are enough, a [`Geometry`] when it needs
//! the coordinates, and a [`Stored`] when it decides later.

use pgrx::pg_sys::{self, Datum, Oid};
use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::storage::{self, Header};

use crate::bridge::{Call, FromDatum, Output, Result, ResultType, Varlena};

/// A geometry of which nothing has been fetched yet.
#[derive(Clone, Copy)]
pub struct Stored(pub Varlena);

impl Stored {
    pub fn encode(geometry: &Geometry) -> Result<Self> {
        Varlena::from_parts(&[&storage::encode(geometry)?]).map(Self)
    }

    #[inline(always)]
    pub fn header(&self) -> Result<Header> {
        match self.header_in_place()? {
            Some(header) => Ok(header),
            None => Ok(Header::read(&self.0.slice(0, Header::MAX_LENGTH))?),
        }
    }

    /// The header, unless reading it would mean fetching or decompressing.
    #[inline(always)]
    pub fn header_in_place(&self) -> Result<Option<Header>> {
        let Some(bytes) = self.0.in_place() else { return Ok(None) };
        Ok(Some(Header::read(bytes)?))
    }

    pub fn decode(&self) -> Result<Geometry> {
        Ok(storage::decode(&self.0.bytes())?)
    }
}

impl FromDatum for Stored {
    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a geometry is a varlena.
        unsafe { Varlena::from_datum(datum) }.map(Self)
    }
}

impl FromDatum for Header {
    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches for the type.
        unsafe { Stored::from_datum(datum) }?.header()
    }
}

impl FromDatum for Geometry {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches for the type.
        unsafe { Stored::from_datum(datum) }?.decode()
    }
}

impl Output for Stored {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.0.into_datum(result_type)
    }
}

impl Output for Geometry {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        storage::encode(&self)?.into_datum(result_type)
    }
}

/// Can a value of this type, found in a row or a query, be read as an `ST_Geometry`?
pub fn holds_geometry(call: Call, candidate: Oid) -> bool {
    let geometry = super::planner::type_named(call.schema(), "st_geometry");
    // SAFETY: a catalog look-up of two types that exist.
    unsafe { pg_sys::IsBinaryCoercible(candidate, geometry) }
}
