//! The input, output and type modifier of `ST_Geometry`.

use pgrx::pg_sys::Oid;
use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::arcs::before_cast;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::format::{Dialect, literal, wkb, wkt};
use sqlmm_geometry::model::modifier::Modifier;

use crate::bridge::{CText, Message, Result, Varlena, export};
use crate::spatial::Stored;

export!(geometry_in, geometry_out, geometry_recv, geometry_send);
export!(geometry_typmod_in, geometry_typmod_out, geometry_coerce);

fn geometry_in(text: CText<&str>, _type: Option<Oid>, typmod: Option<i32>) -> Result<Geometry> {
    Ok(typmod.map_or(Modifier::ANY, Modifier::unpack).apply(literal::read(text.0)?)?)
}

fn geometry_out(geometry: Geometry) -> Result<CText<String>> {
    Ok(CText(wkt::write_extended(&geometry)))
}

fn geometry_recv(message: Message, _type: Option<Oid>, typmod: Option<i32>) -> Result<Stored> {
    let modifier = typmod.map_or(Modifier::ANY, Modifier::unpack);
    if let Some((_, stored)) = wkb::to_stored(message.0, None)
        && let Header { kind, dims, srid, .. } = Header::read(&stored)?
        && modifier.admits(kind, dims, srid)
    {
        return Stored::copy_of(&stored);
    }
    Stored::encode(&modifier.apply(wkb::read(message.0)?)?)
}

fn geometry_send(geometry: Stored) -> Result<Varlena> {
    geometry.to_wkb(Dialect::Extended, wkb::ByteOrder::Little)
}

fn geometry_typmod_in(arguments: Vec<Option<CText<&str>>>) -> Result<i32> {
    parse_modifier(&arguments).map(Modifier::pack)
}

pub fn parse_modifier(arguments: &[Option<CText<&str>>]) -> Result<Modifier> {
    let arguments: Vec<&str> = arguments.iter().flatten().map(|argument| argument.0).collect();
    Ok(Modifier::parse(&arguments)?)
}

fn geometry_typmod_out(typmod: i32) -> Result<CText<String>> {
    Ok(CText(Modifier::unpack(typmod).to_string()))
}

/// Runs for every cast and assignment to a subtype, so a value that fits is not even fetched.
fn geometry_coerce(geometry: Stored, typmod: i32) -> Result<Stored> {
    let modifier = Modifier::unpack(typmod);
    let header = geometry.header()?;
    match modifier.admits(header.kind, header.dims, header.srid) {
        true => Ok(geometry),
        false => Stored::encode(&modifier.apply(before_cast(geometry.decode()?, modifier.kind)?)?),
    }
}
