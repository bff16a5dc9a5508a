//! `ST_Geometry` as an argument and as a result.
//!
//! A routine takes a [`Header`] when type, SRID and box are enough, a [`Geometry`] when it needs
//! the coordinates, and a [`Stored`] when it decides later.

mod changes;
mod parts;

use std::ffi::CStr;

use pgrx::pg_sys::{self, Datum, Oid};
use sqlmm_geometry::format::Dialect;
use sqlmm_geometry::format::storage::splice::Spliced;
use sqlmm_geometry::format::storage::{self, Encoding, Header, View};
use sqlmm_geometry::format::wkb::{self, ByteOrder};
use sqlmm_geometry::{Dims, Geometry, Shape, Xy, limits};

use crate::bridge::{Call, Draft, FromDatum, Output, Result, ResultType, Varlena, prefetch_all};

/// A geometry of which nothing has been fetched yet.
#[derive(Clone, Copy)]
pub struct Stored(pub Varlena);

impl Stored {
    #[inline]
    pub fn encode(geometry: &Geometry) -> Result<Self> {
        match geometry.shape {
            Shape::Point(Some(coord)) if geometry.dims == Dims::XY && coord.is_finite() => {
                Self::point(limits::checked_srid(geometry.srid)?, coord.xy())
            }
            _ => Self::encode_any(geometry),
        }
    }

    #[inline(never)]
    fn encode_any(geometry: &Geometry) -> Result<Self> {
        let encoding = Encoding::new(geometry)?;
        let mut draft = Draft::zeroed(encoding.length())?;
        encoding.write(&mut draft)?;
        Ok(Self(draft.finish(encoding.length())))
    }

    /// The position must be finite, and the SRID valid.
    #[inline]
    pub fn point(srid: i32, position: Xy) -> Result<Self> {
        Self::copy_of(storage::encode_point(srid, position).as_flattened())
    }

    #[inline]
    pub fn copy_of(stored: &[u8]) -> Result<Self> {
        Varlena::from_parts(&[stored]).map(Self)
    }

    #[inline]
    pub fn spliced(pieces: &Spliced) -> Result<Self> {
        Varlena::from_parts(&pieces.pieces()).map(Self)
    }

    /// The SRID and the positions, if both are points of one system that lie in their rows. Such a
    /// pair needs none of what an operand keeps.
    #[inline(always)]
    pub fn two_points(a: Self, b: Self) -> Option<(i32, [Xy; 2])> {
        let (srid, a) = Header::read_point(a.0.in_place()?)?;
        let (other_srid, b) = Header::read_point(b.0.in_place()?)?;
        (srid == other_srid).then_some((srid, [a, b]))
    }

    pub fn to_wkb(self, dialect: Dialect, order: ByteOrder) -> Result<Varlena> {
        let copied = |view: &View| {
            let mut length = 0;
            wkb::from_stored(view, dialect, |piece| length += piece.len())?;
            let copy = Varlena::filled(length, |value| {
                wkb::from_stored(view, dialect, |piece| value.append(piece));
            });
            copy.ok()
        };
        self.read(
            |view| (order == ByteOrder::Little).then(|| copied(view))?,
            |whole| Varlena::from_parts(&[&wkb::write_as(&whole, dialect, order)]),
        )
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

    #[inline(always)]
    pub fn decode(&self) -> Result<Geometry> {
        match self.0.in_place().and_then(storage::decode_point) {
            Some(point) => Ok(point),
            None => self.decode_any(),
        }
    }

    #[inline(never)]
    fn decode_any(&self) -> Result<Geometry> {
        let bytes = self.0.bytes();
        prefetch_all(&bytes);
        Ok(storage::decode(&bytes)?)
    }

    /// Works on the vertices where they lie, or decodes a value for which that gives no answer.
    #[inline]
    pub fn read<R>(
        &self,
        in_place: impl FnOnce(&View) -> Option<R>,
        decoded: impl FnOnce(Geometry) -> Result<R>,
    ) -> Result<R> {
        let bytes = self.0.bytes();
        let answer = View::new(&bytes).and_then(|view| in_place(&view));
        answer.map_or_else(|| decoded(storage::decode(&bytes)?), Ok)
    }
}

impl FromDatum for Stored {
    const LIES_IN_ROW: bool = true;

    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a geometry is a varlena.
        unsafe { Varlena::from_datum(datum) }.map(Self)
    }
}

impl FromDatum for Header {
    const LIES_IN_ROW: bool = true;

    #[inline(always)]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches for the type.
        unsafe { Stored::from_datum(datum) }?.header()
    }
}

impl FromDatum for Geometry {
    const LIES_IN_ROW: bool = true;

    #[inline]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the caller vouches for the type.
        unsafe { Stored::from_datum(datum) }?.decode()
    }
}

impl Output for Stored {
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.0.into_datum(result_type)
    }
}

impl Output for Geometry {
    #[inline]
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        Stored::encode(&self)?.into_datum(result_type)
    }
}

/// Can a value of this type, found in a row or a query, be read as a geometry of the caller's
/// extension? Beside `ST_Geometry`, a type named `geometry` may be real PostGIS's.
pub fn holds_geometry(call: Call, candidate: Oid) -> bool {
    // SAFETY: catalog look-ups by a zero-terminated name, and of two types that exist.
    unsafe {
        let named = |name: &CStr| {
            let (cache, none) = (pg_sys::SysCacheIdentifier::TYPENAMENSP as i32, Datum::null());
            let keys = (name.as_ptr().into(), call.schema().into());
            Some(pg_sys::GetSysCacheOid(cache, 1, keys.0, keys.1, none, none))
                .filter(|found| *found != pg_sys::InvalidOid)
        };
        let holds = |geometry| pg_sys::IsBinaryCoercible(candidate, geometry);
        let in_postgis = || [c"geometry", c"geography"].into_iter().filter_map(named).any(holds);
        named(c"st_geometry").map_or_else(in_postgis, holds)
    }
}
