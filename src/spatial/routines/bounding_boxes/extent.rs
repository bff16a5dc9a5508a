//! `ST_Extent`, and `sqlmm_box`, the type of its state and result.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::format::extent::Extent;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Geometry, Rect};

use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, export};
use crate::spatial::position::from_to;
use crate::spatial::reference::require_same_srid;

export!(
    extent_in,
    extent_out,
    extent_recv,
    extent_send,
    extent_geometry,
    extent_add,
    extent_combine,
    make_box2d
);

impl FromDatum for Extent {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a box is a varlena.
        Ok(Self::from_bytes(unsafe { <&[u8]>::from_datum(datum) }?)?)
    }
}

impl Output for Extent {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.to_bytes().into_datum(result_type)
    }
}

fn extent_in(text: CText<&str>) -> Result<Extent> {
    Ok(Extent::from_text(text.0)?)
}

fn extent_out(extent: Extent) -> Result<CText<String>> {
    Ok(CText(srid_prefix(extent.srid) + &extent.to_text()))
}

/// `pg_dump`, `postgres_fdw` and logical replication ask for text that loses nothing by setting
/// `extra_float_digits` to its maximum. Other clients expect the bare box.
pub fn srid_prefix(srid: i32) -> String {
    const LOSSLESS: i32 = 3;
    // SAFETY: reads a setting.
    let shows_srid = srid != 0 && unsafe { pgrx::pg_sys::extra_float_digits } >= LOSSLESS;
    if shows_srid { format!("SRID={srid};") } else { String::new() }
}

fn extent_recv(message: Message) -> Result<Extent> {
    Ok(Extent::from_bytes(message.0)?)
}

fn extent_send(extent: Extent) -> Result<Vec<u8>> {
    Ok(extent.to_bytes())
}

fn extent_geometry(extent: Extent) -> Result<Geometry> {
    Ok(extent.to_geometry())
}

fn extent_add(state: Option<Extent>, row: Option<Header>) -> Result<Option<Extent>> {
    let row = row.filter(|header| !header.is_empty());
    let Some(added) = row.map(|Header { srid, bounds, .. }| Extent { srid, bounds }) else {
        return Ok(state);
    };
    state.map_or(Ok(added), |state| extent_combine(state, added)).map(Some)
}

fn extent_combine(first: Extent, second: Extent) -> Result<Extent> {
    require_same_srid(first.srid, second.srid)?;
    Ok(Extent { bounds: first.bounds.union(&second.bounds), ..first })
}

fn make_box2d(corner: Geometry, opposite: Geometry) -> Result<Extent> {
    let [first, second] = from_to(&corner, opposite)?;
    Ok(Extent { srid: corner.srid, bounds: Rect::spanning(first, second) })
}
