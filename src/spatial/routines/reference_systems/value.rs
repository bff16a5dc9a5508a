//! The type `ST_SpatialRefSys` (clause 10.1).

use pgrx::pg_sys::Datum;
use sqlmm_geometry::Condition;
use sqlmm_geometry::earth::reference::{Authority, SpatialRefSys, System};
use xxhash_rust::xxh3::xxh3_64;

use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, export};
use crate::spatial::reference::lookup;

export!(system_in, system_out, system_recv, system_send, system_eq, system_hash);
export!(system_from_text, system_from_srid, system_as_text, system_equals);
export!(system_known_srid, system_esri_srid);

impl FromDatum for SpatialRefSys {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the type is a varlena.
        Ok(Self::from_bytes(unsafe { <&[u8]>::from_datum(datum) }?)?)
    }
}

impl Output for SpatialRefSys {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.to_bytes().into_datum(result_type)
    }
}

fn system_in(text: CText<&str>) -> Result<SpatialRefSys> {
    system_from_text(text.0)
}

fn system_out(system: SpatialRefSys) -> Result<CText<String>> {
    Ok(CText(system.to_string()))
}

fn system_recv(message: Message) -> Result<SpatialRefSys> {
    Ok(SpatialRefSys::receive(message.0)?)
}

fn system_send(system: SpatialRefSys) -> Result<Vec<u8>> {
    Ok(system.to_bytes())
}

fn system_eq(a: SpatialRefSys, b: SpatialRefSys) -> Result<bool> {
    Ok(a.wkt == b.wkt)
}

/// Hash indexes store this, so it must never change.
fn system_hash(system: SpatialRefSys) -> Result<i32> {
    Ok(xxh3_64(system.wkt.as_bytes()) as i32)
}

fn system_from_text(text: &str) -> Result<SpatialRefSys> {
    // An SRID arrives as text when it is quoted, or is a parameter without a type.
    text.trim().parse().map_or_else(|_| Ok(SpatialRefSys::from_text(text)?), system_from_srid)
}

fn system_from_srid(srid: i32) -> Result<SpatialRefSys> {
    let unknown = || lookup::unknown(Condition::InvalidArgument, srid);
    let definition = &lookup::system(srid)?.ok_or_else(unknown)?.definition;
    let names_itself = *definition == Authority::Epsg.definition(srid);
    Ok(SpatialRefSys::new(if names_itself { 0 } else { srid }, definition)?)
}

fn system_as_text(system: SpatialRefSys) -> Result<String> {
    Ok(system.wkt)
}

/// The SRID, if it can be told without searching the users' systems.
fn system_known_srid(system: SpatialRefSys) -> Result<Option<i32>> {
    match system.srid {
        0 => Ok(System::new(&system.wkt)?.code(Authority::Epsg)),
        srid => Ok(Some(srid)),
    }
}

/// Esri's code for it, unless a user has given that number to another system.
fn system_esri_srid(system: SpatialRefSys) -> Result<Option<i32>> {
    let Some(code) = System::new(&system.wkt)?.code(Authority::Esri) else { return Ok(None) };
    let is_built_in =
        |known: std::rc::Rc<System>| known.definition == Authority::Esri.definition(code);
    Ok(lookup::system(code)?.is_some_and(is_built_in).then_some(code))
}

fn system_equals(a: SpatialRefSys, b: SpatialRefSys) -> Result<bool> {
    Ok(a.wkt == b.wkt || System::new(&a.wkt)?.is_equivalent(&System::new(&b.wkt)?))
}
