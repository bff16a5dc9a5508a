//! The type `geography`: a stored geometry in a geographic system, whose edges are geodesics.

mod measures;
mod relations;
pub mod spheroids;

use pgrx::pg_sys::Oid;
use sqlmm_geometry::{Collection, Geometry, Kind, Rect, Shape};

use super::geometry_type::{Verbatim, postgis_from_literal};
use super::modifier::{ColumnType, labelled, postgis_coerce};
use crate::bridge::{CText, Message, Result, SqlError, export};
use crate::spatial::Stored;
use spheroids::spheroids;

export!(postgis_geography_in, postgis_geography_recv, postgis_geography_modifier_in);
export!(postgis_geography, postgis_geography_from_text, postgis_geography_from_binary);
export!(postgis_geography_set_srid);

const WGS84: i32 = 4326;
const GLOBE: Rect = Rect::new(-180.0, -90.0, 180.0, 90.0);

fn postgis_geography_in(
    text: CText<&str>,
    _: Option<Oid>,
    modifier: Option<i32>,
) -> Result<Stored> {
    postgis_coerce(postgis_geography_from_text(text.0)?, modifier)
}

fn postgis_geography_recv(sent: Message, _: Option<Oid>, modifier: Option<i32>) -> Result<Stored> {
    postgis_coerce(postgis_geography_from_binary(sent.0)?, modifier)
}

fn postgis_geography_modifier_in(arguments: Vec<Option<CText<&str>>>) -> Result<i32> {
    let column = ColumnType::parse(&arguments)?;
    Ok(ColumnType { srid: if column.srid == 0 { WGS84 } else { column.srid }, ..column }.pack())
}

fn postgis_geography_from_text(text: &str) -> Result<Stored> {
    postgis_geography(postgis_from_literal(text)?.stored()?)
}

fn postgis_geography_from_binary(bytes: &[u8]) -> Result<Stored> {
    postgis_geography(Verbatim::from_binary(bytes)?.stored()?)
}

fn postgis_geography_set_srid(geography: Stored, srid: i32) -> Result<Stored> {
    postgis_geography(labelled(geography, srid)?)
}

/// The cast from `geometry`. Most values pass on their header alone.
fn postgis_geography(mut value: Stored) -> Result<Stored> {
    let header = value.header()?;
    match header.srid {
        0 => value = labelled(value, WGS84)?,
        WGS84 => {}
        other => drop(spheroids(other)?),
    }
    if is_plain(header.kind) && (header.is_empty() || GLOBE.covers(&header.bounds)) {
        return Ok(value);
    }
    let mut geometry = value.decode()?;
    require_plain(&geometry.shape)?;
    wrap(&mut geometry);
    Stored::encode(&geometry)
}

fn is_plain(kind: Kind) -> bool {
    matches!(kind.member().unwrap_or(kind), Kind::Point | Kind::LineString | Kind::Polygon)
        && kind != Kind::PolyhedralSurface
}

fn require_plain(shape: &Shape) -> Result<()> {
    match shape {
        Shape::Collection(Collection { kind: Kind::GeomCollection, members }) => {
            members.iter().try_for_each(require_plain)
        }
        _ if is_plain(shape.kind()) => Ok(()),
        _ => {
            let message = format!("Geography type does not support {}", shape.kind().common_name());
            Err(SqlError::new("22023", message).with_hint("Convert it with ST_ForceSFS."))
        }
    }
}

/// Brings coordinates into range as PostGIS does, which folds a latitude back at the pole without
/// changing the longitude.
fn wrap(geometry: &mut Geometry) {
    if geometry.is_empty() || GLOBE.covers(&geometry.shape.bounds()) {
        return;
    }
    // What rounding has left just outside goes to the edge, and not to the other side.
    let nudged = |degrees: f64, edge: f64| {
        if degrees.abs() <= edge + 1e-10 { degrees.clamp(-edge, edge) } else { degrees }
    };
    let turned = |degrees: f64| 180.0 - (180.0 - degrees).rem_euclid(360.0);
    geometry.shape.for_each_coord_mut(|coord| {
        (coord.x, coord.y) = (nudged(coord.x, 180.0), nudged(coord.y, 90.0));
        if coord.x.abs() > 180.0 {
            coord.x = turned(coord.x);
        }
        if coord.y.abs() > 90.0 {
            let y = turned(coord.y);
            coord.y = if y.abs() > 90.0 { 180f64.copysign(y) - y } else { y };
        }
    });
    pgrx::notice!("Coordinate values were coerced into range [-180 -90, 180 90] for GEOGRAPHY");
}
