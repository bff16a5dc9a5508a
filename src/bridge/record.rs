//! A row of any type as an argument.

use std::ffi::CStr;

use pgrx::PgTupleDesc;
use pgrx::pg_sys::{self, Datum, Oid};

use super::{CText, FromDatum, Result, SqlError};

/// The columns of a value of any composite type.
pub struct Record<'a> {
    description: PgTupleDesc<'a>,
    pub columns: Vec<Field<'a>>,
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    number: i16,
    pub name: &'a str,
    pub type_id: Oid,
    pub value: Option<Datum>,
}

impl FromDatum for Record<'_> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a composite datum is a tuple that names its row type. The copy of the description
        // and the detoasted tuple last as long as the call's memory context.
        unsafe {
            // A row that went through a sort has a short header, which pgrx would leave in place.
            let unpacked = pg_sys::pg_detoast_datum(datum.cast_mut_ptr());
            let mut tuple = pgrx::composite_row_type_make_tuple(unpacked.into());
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
                Ok(Field { number: index as i16 + 1, name, type_id: column.atttypid, value })
            });
            Ok(Self { columns: columns.collect::<Result<_>>()?, description })
        }
    }
}

impl<'a> Record<'a> {
    /// Takes out the column of this name.
    pub fn take(&mut self, name: &str) -> Result<Field<'a>> {
        let index = self.columns.iter().position(|column| column.name == name);
        index
            .map(|index| self.columns.remove(index))
            .ok_or_else(|| SqlError::new("42703", format!("the row has no column \"{name}\"")))
    }

    /// The JSON object that `row_to_json` makes of these columns, perhaps under another name.
    pub fn json(&self, columns: &[Field], new_name: Option<&CStr>) -> Result<&'a str> {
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
