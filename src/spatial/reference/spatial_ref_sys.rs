//! Reads the table `spatial_ref_sys` of the extension `postgis`.
//!
//! It is read as the server reads its own catalogs: with no privilege, and as last committed, so
//! that what is cached is never older than the last invalidation.

use std::ffi::c_int;
use std::ptr;

use pgrx::pg_sys::{self, Datum, Oid};

use crate::bridge::{FromDatum, Result};

/// The ways in which a row defines its system, in the order in which PostGIS tries them.
pub fn definitions(srid: i32) -> Result<Vec<String>> {
    const EXTENSION_NAME: i16 = 2;
    const EXTENSION_SCHEMA: c_int = 4;
    // SAFETY: each column is compared and read as the type that its table declares.
    unsafe {
        let name = pg_sys::palloc0(size_of::<pg_sys::NameData>()).cast::<pg_sys::NameData>();
        pg_sys::namestrcpy(name, c"postgis".as_ptr());
        let key = (EXTENSION_NAME, pg_sys::F_NAMEEQ, name.into());
        let schema = find(pg_sys::ExtensionRelationId, key, |row| row.get(EXTENSION_SCHEMA))?;
        let table = schema
            .flatten()
            .map(|schema| pg_sys::get_relname_relid(c"spatial_ref_sys".as_ptr(), schema));
        let Some(table) = table.filter(|table| *table != pg_sys::InvalidOid) else {
            return Ok(Vec::new());
        };
        let found = find(table, (1, pg_sys::F_INT4EQ, srid.into()), |row| {
            let code = row.get::<&str>(2)?.zip(row.get::<i32>(3)?);
            let code = code.map(|(authority, code)| format!("{authority}:{code}"));
            let texts = [code.as_deref(), row.get(4)?, row.get(5)?].into_iter().flatten();
            Ok(texts.filter(|text| !text.trim().is_empty()).map(str::to_owned).collect())
        });
        Ok(found?.unwrap_or_default())
    }
}

struct Row(pg_sys::HeapTuple, pg_sys::TupleDesc);

impl Row {
    /// # Safety
    /// The column must have the SQL type that `T` stands for.
    unsafe fn get<T: FromDatum>(&self, column: c_int) -> Result<Option<T>> {
        let mut is_null = true;
        // SAFETY: the caller vouches for the type.
        unsafe {
            let datum = pg_sys::SPI_getbinval(self.0, self.1, column, &mut is_null);
            (!is_null).then(|| T::from_datum(datum)).transpose()
        }
    }
}

/// Reads the row in which a column equals a value. A primary key, if any, must be on that column.
///
/// # Safety
/// The function must compare the column with the value.
unsafe fn find<R>(
    table: Oid,
    (column, equals, value): (i16, u32, Datum),
    read: impl FnOnce(&Row) -> Result<R>,
) -> Result<Option<R>> {
    let (lock, mut key) = (pg_sys::AccessShareLock as c_int, pg_sys::ScanKeyData::default());
    // SAFETY: the server's sequence for a catalog scan. An abort releases what an error leaves.
    unsafe {
        pg_sys::ScanKeyInit(
            &mut key,
            column,
            pg_sys::BTEqualStrategyNumber as u16,
            equals.into(),
            value,
        );
        let relation = pg_sys::table_open(table, lock);
        let index = pg_sys::RelationGetPrimaryKeyIndex(
            relation,
            #[cfg(feature = "pg18")]
            false,
        );
        let has_index = column == 1 && index != pg_sys::InvalidOid;
        let scan =
            pg_sys::systable_beginscan(relation, index, has_index, ptr::null_mut(), 1, &mut key);
        let tuple = pg_sys::systable_getnext(scan);
        let found = (!tuple.is_null()).then(|| read(&Row(tuple, (*relation).rd_att)));
        pg_sys::systable_endscan(scan);
        pg_sys::table_close(relation, lock);
        found.transpose()
    }
}
