//! A whole row as a GeoJSON feature.

use sqlmm_geometry::{Condition, Geometry};

use super::geojson::geometry_as_geojson;
use crate::bridge::{Call, Field, FromDatum, Record, Result, SqlError, export};
use crate::spatial::holds_geometry;

export!(row_as_geojson, row_as_pretty_geojson);

fn row_as_geojson(
    call: Call,
    row: Record,
    geometry_column: &str,
    digits: Option<i32>,
    id_column: &str,
) -> Result<String> {
    feature(call, row, geometry_column, digits, id_column, ",")
}

fn row_as_pretty_geojson(
    call: Call,
    row: Record,
    geometry_column: &str,
    digits: Option<i32>,
    is_pretty: bool,
) -> Result<String> {
    feature(call, row, geometry_column, digits, "", if is_pretty { ",\n " } else { "," })
}

/// An empty name stands for the first geometry column, or for no identifier.
fn feature(
    call: Call,
    mut row: Record,
    geometry_column: &str,
    digits: Option<i32>,
    id_column: &str,
    comma: &str,
) -> Result<String> {
    let is_geometry = |column: &Field| holds_geometry(call, column.type_id);
    let column = match geometry_column {
        "" => row.columns.iter().position(is_geometry).map(|index| row.columns.remove(index)),
        name => Some(row.take(name)?).filter(is_geometry),
    };
    let column = column.ok_or_else(|| {
        SqlError::spatial(
            Condition::InvalidArgument,
            "The row has no such column of a geometry type.",
        )
    })?;
    let geometry = match column.value {
        // SAFETY: the column's type is stored as a geometry.
        Some(datum) => geometry_as_geojson(unsafe { Geometry::from_datum(datum) }?, digits, None)?,
        None => "null".to_owned(),
    };
    let id = (!id_column.is_empty()).then(|| row.take(id_column)).transpose()?;
    let start = match id.filter(|id| id.value.is_some()) {
        Some(id) => {
            let object = row.json(&[id], Some(c"id"))?;
            format!("{},", &object[1..object.len() - 1])
        }
        None => String::new(),
    };
    let properties = row.json(&row.columns, None)?;
    Ok(format!(
        r#"{{"type":"Feature"{comma}{start}"geometry":{geometry}{comma}"properties":{properties}}}"#
    ))
}
