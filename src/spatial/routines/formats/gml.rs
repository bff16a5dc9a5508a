//! GML, whose `srsName` is looked up in the catalog of reference systems.

use sqlmm_geometry::earth::reference::Space;
use sqlmm_geometry::format::gml::{self, Axes, Ground, Options, SrsName, Version};
use sqlmm_geometry::format::hex;
use sqlmm_geometry::model::cast::cast;
use sqlmm_geometry::model::linearize::linearize;
use sqlmm_geometry::{Condition, Geometry, Kind};

use super::{as_declared, decimals};
use crate::bridge::{Call, Query, Result, SqlError, export};
use crate::spatial::reference::lookup::Catalog;
use crate::spatial::subtype::declared_kind;

export!(geometry_from_gml, geometry_as_gml, geometry_as_gml_version);

fn geometry_from_gml(call: Call, text: &str, given_srid: Option<i32>) -> Result<Geometry> {
    let geometry =
        approximated(read_gml(Catalog::Standard, text, given_srid)?, declared_kind(call))?;
    as_declared(call, geometry, None, Condition::InvalidGml)
}

pub fn read_gml(catalog: Catalog, text: &str, given_srid: Option<i32>) -> Result<Geometry> {
    let mut found: Option<(Option<SrsName>, Result<System>)> = None;
    let mut describe = |name: Option<&SrsName>| {
        let known = found.take().filter(|(earlier, _)| earlier.as_ref() == name);
        let (_, system) = found.insert(
            known.unwrap_or_else(|| (name.cloned(), System::find(catalog, name, given_srid))),
        );
        system.as_ref().map(|system| system.axes).unwrap_or_default()
    };
    let read = match gml::read_in(text, &mut describe) {
        // PostGIS drops Z where only some vertices have it.
        Err(error)
            if error.condition == Condition::MixedDimensions
                && catalog == Catalog::SpatialRefSys =>
        {
            gml::read_flat_in(text, &mut describe)
        }
        read => read,
    };
    // An error of the server's must not be passed over, whatever came of the text.
    let found = found.map(|(name, system)| system.map(|system| (name, system))).transpose()?;
    let (mut geometry, name) = read?;
    let system = match found {
        Some((earlier, system)) if earlier == name => system,
        _ => System::find(catalog, name.as_ref(), given_srid)?,
    };
    if system.axes.is_northing_first {
        geometry.shape.for_each_coord_mut(|coord| (coord.x, coord.y) = (coord.y, coord.x));
    }
    Ok(Geometry { srid: given_srid.unwrap_or(system.srid), ..geometry })
}

/// The system that the coordinates of a text are in.
struct System {
    srid: i32,
    axes: Axes,
}

impl System {
    /// A given SRID stands in for an unknown name, but a name still tells of the axes.
    fn find(catalog: Catalog, name: Option<&SrsName>, given_srid: Option<i32>) -> Result<Self> {
        let named = name.map(|name| srid_of(catalog, name)).transpose()?.flatten();
        let srid = named.or(given_srid).or(name.is_none().then_some(0)).ok_or_else(unknown_name)?;
        let has_authority_axes = name.is_some_and(SrsName::has_authority_axes);
        let system = if srid == 0 { None } else { catalog.system(srid)? };
        let axes = match system {
            None if has_authority_axes => return Err(unknown_name()),
            None => Axes::default(),
            Some(system) => Axes {
                has_height: system.has_height(),
                is_northing_first: has_authority_axes && system.is_northing_first,
                ground: match system.space {
                    Space::Cartesian { metres_per_unit } => Ground::Plane { metres_per_unit },
                    Space::Geographic { equatorial_radius, flattening, degrees_per_unit } => {
                        Ground::Ellipsoid { equatorial_radius, flattening, degrees_per_unit }
                    }
                },
            },
        };
        Ok(Self { srid, axes })
    }
}

/// The standard's GML has only straight types, and holds the others as approximations (5.1.38).
fn approximated(geometry: Geometry, wanted: Kind) -> Result<Geometry> {
    let is_mesh = geometry.kind().is_a(Kind::PolyhedralSurface);
    Ok(match wanted {
        Kind::Geometry => geometry,
        Kind::MultiPolygon | Kind::GeomCollection if is_mesh => cast(geometry, Kind::MultiPolygon)?,
        Kind::Polygon if is_mesh => cast(geometry.clone(), wanted).unwrap_or(geometry),
        _ if geometry.kind().is_a(wanted) => geometry,
        _ => geometry.with_shape(linearize(&geometry.shape, None)?),
    })
}

fn srid_of(catalog: Catalog, name: &SrsName) -> Result<Option<i32>> {
    // In hexadecimal, the user's text needs no quoting.
    let literal = |text: &str| {
        let digits = hex::encode(text.as_bytes());
        format!("pg_catalog.convert_from(pg_catalog.decode('{digits}', 'hex'), 'UTF8')")
    };
    let query = match (name.epsg_code(), name) {
        (Some(code), _) => return Ok(Some(code)),
        // There, an authority's code is the SRID.
        (_, SrsName::Code { code, .. }) if catalog == Catalog::SpatialRefSys => return Ok(Some(*code)),
        _ if catalog == Catalog::SpatialRefSys => return Ok(None),
        (_, SrsName::Code { authority, code, .. }) => format!(
            "SELECT srs_id::pg_catalog.text AS found FROM st_definition_schema.st_spatial_reference_systems
             WHERE organization_coordsys_id OPERATOR(pg_catalog.=) {code}
               AND pg_catalog.upper(organization) OPERATOR(pg_catalog.=) pg_catalog.upper({})",
            literal(authority)
        ),
        (_, SrsName::Other(text)) => format!(
            "SELECT srs_id::pg_catalog.text AS found FROM st_informtn_schema.st_spatial_reference_systems
             WHERE CASE WHEN organization IS NULL THEN definition OPERATOR(pg_catalog.=) {} END",
            literal(text)
        ),
    };
    Ok(look_up(&query)?.and_then(|srid| srid.parse().ok()))
}

/// The short spelling, or the URN.
fn name_of(srid: i32, is_long: bool) -> Result<Option<String>> {
    if srid == 0 {
        return Ok(None);
    }
    let (start, separator) = if is_long { ("urn:ogc:def:crs:", "::") } else { ("", ":") };
    let listed = look_up(&format!(
        "SELECT CASE WHEN organization IS NULL THEN definition::pg_catalog.text
                ELSE pg_catalog.concat('{start}', organization, '{separator}', organization_coordsys_id) END AS found
         FROM st_informtn_schema.st_spatial_reference_systems WHERE srs_id OPERATOR(pg_catalog.=) {srid}"
    ))?;
    Ok(listed.or_else(|| Some(format!("{start}EPSG{separator}{srid}"))))
}

/// The first text in the column `found`. A read-only query may also run in a parallel plan.
fn look_up(query: &str) -> Result<Option<String>> {
    Query::run(query, |query| {
        let (Some(column), mut found) = (query.column(c"found"), None) else { return Ok(None) };
        query.for_each(|row| {
            // SAFETY: each query casts the column to text.
            found = found.take().or(unsafe { row.get::<&str>(column) }?.map(str::to_owned));
            Ok(())
        })?;
        Ok(found)
    })
}

fn unknown_name() -> SqlError {
    SqlError::spatial(Condition::InvalidGml, "The srsName is not that of a known reference system.")
        .with_hint("Add the system to the catalog, or give an SRID as the second argument.")
}

fn geometry_as_gml(
    call: Call,
    geometry: Geometry,
    digits: Option<i32>,
    bits: Option<i32>,
) -> Result<String> {
    let is_mesh =
        geometry.kind().is_a(Kind::PolyhedralSurface) || geometry.kind() == Kind::Triangle;
    let version = if is_mesh || geometry.shape.has_arcs() { 3 } else { 2 };
    geometry_as_gml_version(call, version, geometry, digits, bits, None, None)
}

fn geometry_as_gml_version(
    call: Call,
    version: i32,
    geometry: Geometry,
    digits: Option<i32>,
    bits: Option<i32>,
    prefix: Option<&str>,
    id: Option<&str>,
) -> Result<String> {
    let options = options_of(version, digits, bits, prefix, id)?;
    let wanted = (geometry.srid, bits.is_some_and(|bits| bits & 1 != 0));
    let write = |(named, name): &mut ((i32, bool), Option<String>)| {
        if *named != wanted {
            (*name, *named) = (name_of(wanted.0, wanted.1)?, wanted);
        }
        Ok(gml::write_with(&geometry, &Options { srs_name: name.as_deref(), ..options })?)
    };
    // SAFETY: both routines that come here ask only for this state.
    unsafe { call.with_state(write) }
}

pub fn options_of<'a>(
    version: i32,
    digits: Option<i32>,
    bits: Option<i32>,
    prefix: Option<&'a str>,
    id: Option<&'a str>,
) -> Result<Options<'a>> {
    let options = match version {
        2 => Options::new(Version::Two),
        3 => Options::new(Version::Three),
        _ => {
            let detail = format!("There is no GML version {version}.");
            return Err(
                SqlError::spatial(Condition::InvalidArgument, detail).with_hint("Use 2 or 3.")
            );
        }
    };
    let options = bits.map_or(options, |bits| options.with_bits(bits));
    Ok(Options {
        decimals: decimals(digits),
        prefix: prefix.unwrap_or(options.prefix),
        id,
        ..options
    })
}
