//! The input and output of `geometry`. It keeps all that PostGIS can store, open rings included.

use pgrx::pg_sys::{Datum, Oid};
use sqlmm_geometry::Geometry;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::format::wkb::ByteOrder;
use sqlmm_geometry::format::{Dialect, Strictness, hex, literal, storage, wkb};

use super::formats::postgis_from_binary;
use super::markup::postgis_from_geojson;
use super::modifier::postgis_coerce;
use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, Varlena, export};
use crate::spatial::Stored;

export!(postgis_geometry_in, postgis_geometry_out, postgis_geometry_recv);
export!(postgis_from_literal, postgis_to_literal);

/// A value as it was given. A plain [`Geometry`] argument has been mended for the algorithms.
pub struct Verbatim(pub Geometry);

impl Verbatim {
    pub fn from_binary(bytes: &[u8]) -> Result<Self> {
        Ok(Self(wkb::read_as(bytes, Strictness::Lenient)?))
    }

    pub fn stored(&self) -> Result<Stored> {
        Varlena::from_parts(&[&storage::encode_verbatim(&self.0)?]).map(Stored)
    }
}

impl FromDatum for Verbatim {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a geometry is a varlena.
        Ok(Self(storage::decode_verbatim(&unsafe { Varlena::from_datum(datum) }?.bytes())?))
    }
}

impl Output for Verbatim {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.stored()?.into_datum(result_type)
    }
}

fn postgis_geometry_in(text: CText<&str>, _: Option<Oid>, modifier: Option<i32>) -> Result<Stored> {
    postgis_coerce(postgis_from_literal(text.0)?.stored()?, modifier)
}

fn postgis_geometry_out(geometry: Stored) -> Result<CText<String>> {
    postgis_to_literal(geometry).map(CText)
}

fn postgis_geometry_recv(sent: Message, _: Option<Oid>, modifier: Option<i32>) -> Result<Stored> {
    postgis_coerce(postgis_from_binary(sent.0, None)?, modifier)
}

pub fn postgis_from_literal(text: &str) -> Result<Verbatim> {
    let is_geojson = text.trim_start().starts_with('{');
    Ok(Verbatim(match is_geojson.then(|| postgis_from_geojson(text)).transpose()?.flatten() {
        // As a literal, GeoJSON has no SRID unless it names one.
        Some(read) if !text.contains("\"crs\"") => Geometry { srid: 0, ..read },
        Some(read) => read,
        None => literal::read_as(text, Strictness::Lenient)?,
    }))
}

fn postgis_to_literal(geometry: Stored) -> Result<String> {
    Ok(hex::encode(&to_binary(geometry, Dialect::Extended, ByteOrder::Little)?.bytes()))
}

/// A regular value is written straight from its stored bytes.
pub fn to_binary(geometry: Stored, dialect: Dialect, order: ByteOrder) -> Result<Varlena> {
    if !is_irregular(geometry) {
        return geometry.to_wkb(dialect, order);
    }
    let verbatim = storage::decode_verbatim(&geometry.0.bytes())?;
    Varlena::from_parts(&[&wkb::write_as(&verbatim, dialect, order)])
}

/// Does it hold an open ring, a gap, or an X or Y that is not finite?
pub fn is_irregular(geometry: Stored) -> bool {
    let fetched = || storage::is_irregular(&geometry.0.slice(0, Header::MAX_LENGTH));
    geometry.0.in_place().map_or_else(fetched, storage::is_irregular)
}
