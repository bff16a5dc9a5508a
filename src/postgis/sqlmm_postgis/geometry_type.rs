//! The type modifier of `geometry`, and the type names that clients ask for.

use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::format::wkt;
use sqlmm_geometry::model::modifier::Modifier;
use sqlmm_geometry::{Dims, Kind};

use crate::bridge::{CText, Result, export};
use crate::spatial::parse_modifier;

export!(postgis_typmod_in, postgis_typmod_dims, postgis_typmod_type);
export!(postgis_column_type, postgis_value_type, postgis_zmflag);

/// Clients take `Point` to mean that there is neither Z nor M, so here it does.
fn postgis_typmod_in(arguments: Vec<Option<CText<&str>>>) -> Result<i32> {
    let modifier = parse_modifier(&arguments)?;
    Ok(Modifier { dims: modifier.dims.or(Some(Dims::XY)), ..modifier }.pack())
}

fn postgis_typmod_dims(typmod: i32) -> Result<Option<i32>> {
    Ok(Modifier::unpack(typmod).dims.map(|dims| dims.count() as i32))
}

fn postgis_typmod_type(typmod: i32) -> Result<String> {
    Ok(Modifier::unpack(typmod).type_name())
}

fn postgis_column_type(typmod: i32) -> Result<String> {
    let modifier = Modifier::unpack(typmod);
    Ok(upper_case_name(modifier.kind, modifier.dims.unwrap_or_default()))
}

fn postgis_value_type(header: Header) -> Result<String> {
    Ok(upper_case_name(header.kind, header.dims))
}

/// Only M without Z is marked: the number of coordinates tells the others apart.
fn upper_case_name(kind: Kind, dims: Dims) -> String {
    [wkt::keyword(kind), if dims == Dims::XYM { "M" } else { "" }].concat()
}

fn postgis_zmflag(header: Header) -> Result<i16> {
    Ok(2 * i16::from(header.dims.z) + i16::from(header.dims.m))
}
