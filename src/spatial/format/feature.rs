//! A whole row as a GeoJSON feature.

use std::ffi::CStr;

use pgrx::PgTupleDesc;
use pgrx::pg_sys::{self, Datum, Oid};
use sqlmm_geometry::{Condition, Geometry};

use super::geojson::geometry_as_geojson;
use crate::bridge::{CText, Call, FromDatum, Result, SqlError, export};
use crate::spatial::planner::type_named;

export!(row_as_geojson);

/// The columns of a value of any composite type.
struct Record<'a> {
    description: PgTupleDesc<'a>,
    columns: Vec<Column<'a>>,
}

#[derive(Clone, Copy)]
struct Column<'a> {
    number: i16,
    name: &'a str,
    type_id: Oid,
    value: Option<Datum>,
}

impl FromDatum for Record<'_> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a composite datum is a tuple that names its row type. The copy of the description
        // and the detoasted tuple last as long as the call's memory context.
        unsafe {
            let mut tuple = pgrx::composite_row_type_make_tuple(datum);
            let header = tuple.t_data;
            let description = pg_sys::lookup_rowtype_tupdesc_copy(
                pgrx::heap_tuple_header_get_type_id(header),
                pgrx::heap_tuple_header_get_typmod(header),
            );
            let count = (*description).natts as usize;
            let (mut values, mut nulls) = (vec![Datum::null(); count], vec![true; count]);
            pg_sys::heap_deform_tuple(
                &mut *tuple,
                description,
                values.as_mut_ptr(),
                nulls.as_mut_ptr(),
            );
            let description = PgTupleDesc::from_pg_unchecked(description);
            let live = description.iter().enumerate().filter(|(_, column)| !column.attisdropped);
            let columns = live.map(|(index, column)| {
                let CText(name) = CText::from_datum(column.attname.data.as_ptr().into())?;
                let value = (!nulls[index]).then_some(values[index]);
                Ok(Column { number: index as i16 + 1, name, type_id: column.atttypid, value })
            });
            Ok(Self { columns: columns.collect::<Result<_>>()?, description })
        }
    }
}

impl<'a> Record<'a> {
    /// Takes out the column of this name.
    fn take(&mut self, name: &str) -> Result<Column<'a>> {
        let index = self.columns.iter().position(|column| column.name == name);
        index
            .map(|index| self.columns.remove(index))
            .ok_or_else(|| SqlError::new("42703", format!("the row has no column \"{name}\"")))
    }

    /// The JSON object that `row_to_json` makes of these columns, perhaps under another name.
    fn json(&self, columns: &[Column], new_name: Option<&CStr>) -> Result<&'a str> {
        let mut values: Vec<_> = columns.iter().map(|c| c.value.unwrap_or(Datum::null())).collect();
        let mut nulls: Vec<_> = columns.iter().map(|column| column.value.is_none()).collect();
        // SAFETY: each column of the new row type is copied from the one that its value came from.
        unsafe {
            let description = pg_sys::CreateTemplateTupleDesc(columns.len() as i32);
            for (number, column) in (1..).zip(columns) {
                match new_name {
                    Some(name) => {
                        pg_sys::TupleDescInitEntry(
                            description,
                            number,
                            name.as_ptr(),
                            column.type_id,
                            -1,
                            0,
                        );
                    }
                    None => {
                        pg_sys::TupleDescCopyEntry(
                            description,
                            number,
                            self.description.as_ptr(),
                            column.number,
                        );
                    }
                }
            }
            let description = pg_sys::BlessTupleDesc(description);
            let tuple =
                pg_sys::heap_form_tuple(description, values.as_mut_ptr(), nulls.as_mut_ptr());
            let row = pg_sys::HeapTupleHeaderGetDatum((*tuple).t_data);
            let json = pgrx::direct_function_call_as_datum(pg_sys::row_to_json, &[Some(row)]);
            json.map_or(Ok("{}"), |json| <&str>::from_datum(json))
        }
    }
}

/// An empty name stands for the first geometry column, or for no identifier.
fn row_as_geojson(
    call: Call,
    mut row: Record,
    geometry_column: &str,
    digits: Option<i32>,
    id_column: &str,
) -> Result<String> {
    let geometry_type = type_named(call.schema(), "st_geometry");
    // SAFETY: a catalog look-up of two types that exist.
    let is_geometry =
        |column: &Column| unsafe { pg_sys::IsBinaryCoercible(column.type_id, geometry_type) };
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
        Some(datum) => geometry_as_geojson(unsafe { Geometry::from_datum(datum) }?, digits)?,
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
    Ok(format!(r#"{{"type":"Feature",{start}"geometry":{geometry},"properties":{properties}}}"#))
}
