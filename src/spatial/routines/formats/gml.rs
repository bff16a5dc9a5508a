//! GML, whose `srsName` is looked up in the catalog of reference systems.

use pgrx::datum::DatumWithOid;
use pgrx::{FromDatum, IntoDatum, Spi};
use sqlmm_geometry::format::gml::{self, SrsName, Version};
use sqlmm_geometry::{Condition, Geometry};

use super::{as_declared, decimals};
use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::reference;

export!(geometry_from_gml, geometry_as_gml, geometry_as_gml_version);

const NAME_OF_SRID: &str = "
    SELECT CASE WHEN organization IS NULL THEN definition::pg_catalog.text
                ELSE pg_catalog.concat(organization, ':', organization_coordsys_id) END
    FROM st_informtn_schema.st_spatial_reference_systems WHERE srs_id OPERATOR(pg_catalog.=) $1";

const SRID_OF_CODE: &str = "
    SELECT srs_id FROM st_definition_schema.st_spatial_reference_systems
    WHERE pg_catalog.upper(organization) OPERATOR(pg_catalog.=) $1
      AND organization_coordsys_id OPERATOR(pg_catalog.=) $2";

const SRID_OF_TEXT: &str = "
    SELECT srs_id FROM st_informtn_schema.st_spatial_reference_systems
    WHERE CASE WHEN organization IS NULL THEN definition OPERATOR(pg_catalog.=) $1 END";

fn geometry_from_gml(call: Call, text: &str, given_srid: Option<i32>) -> Result<Geometry> {
    let (mut geometry, name) = gml::read(text)?;
    // A given SRID stands in for any name, but the name still decides the order of the axes.
    if let Some(name) = name.filter(|name| given_srid.is_none() || name.has_authority_axes()) {
        geometry.srid = srid_of(&name)?.or(given_srid).ok_or_else(unknown_name)?;
        if name.has_authority_axes()
            && reference::system(geometry.srid)?.ok_or_else(unknown_name)?.is_northing_first
        {
            geometry.shape.for_each_coord_mut(|coord| (coord.x, coord.y) = (coord.y, coord.x));
        }
    }
    as_declared(call, geometry, given_srid, Condition::InvalidGml)
}

fn srid_of(name: &SrsName) -> Result<Option<i32>> {
    match (name.epsg_code(), name) {
        (Some(code), _) => Ok(Some(code)),
        (_, SrsName::Code { authority, code, .. }) => {
            look_up(SRID_OF_CODE, &[authority.as_str().into(), (*code).into()])
        }
        (_, SrsName::Other(text)) => look_up(SRID_OF_TEXT, &[text.as_str().into()]),
    }
}

fn unknown_name() -> SqlError {
    SqlError::spatial(Condition::InvalidGml, "The srsName is not that of a known reference system.")
        .with_hint("Add the system to the catalog, or give an SRID as the second argument.")
}

fn geometry_as_gml(call: Call, geometry: Geometry, digits: Option<i32>) -> Result<String> {
    let version = if geometry.shape.has_arcs() { 3 } else { 2 };
    geometry_as_gml_version(call, version, geometry, digits)
}

fn geometry_as_gml_version(
    call: Call,
    version: i32,
    geometry: Geometry,
    digits: Option<i32>,
) -> Result<String> {
    let version = match version {
        2 => Version::Two,
        3 => Version::Three,
        _ => {
            let detail = format!("There is no GML version {version}.");
            return Err(
                SqlError::spatial(Condition::InvalidArgument, detail).with_hint("Use 2 or 3.")
            );
        }
    };
    let srid = geometry.srid;
    let write = |(last_srid, name): &mut (i32, Option<String>)| {
        if *last_srid != srid {
            let listed = look_up(NAME_OF_SRID, &[srid.into()])?;
            *name = listed.or_else(|| (srid != 0).then(|| format!("EPSG:{srid}")));
            *last_srid = srid;
        }
        Ok(gml::write(&geometry, version, name.as_deref(), decimals(digits))?)
    };
    // SAFETY: both routines that come here ask only for this state.
    unsafe { call.with_state(write) }
}

fn look_up<T: FromDatum + IntoDatum>(query: &str, arguments: &[DatumWithOid]) -> Result<Option<T>> {
    let found = Spi::connect(|client| {
        let rows = client.select(query, Some(1), arguments)?;
        if rows.is_empty() { Ok(None) } else { rows.first().get_one() }
    });
    found.map_err(|error| {
        SqlError::new("55000", "the catalog of reference systems cannot be read")
            .with_detail(error.to_string())
    })
}
