//! The index key as an SQL type.

use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::table_index::Key;

use crate::bridge::{CText, FromDatum, Output, Result, ResultType, SqlError, export};

export!(index_key_in, index_key_out);

impl FromDatum for Key {
    #[inline(always)]
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the SQL type is passed by reference and has this length.
        Ok(Self::from_bytes(unsafe { &*datum.cast_mut_ptr() })?)
    }
}

impl Output for Key {
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        Ok(Some(key_datum(&self)))
    }
}

pub fn key_datum(key: &Key) -> Datum {
    // SAFETY: the allocation has the length of what is written to it.
    unsafe {
        let bytes = pg_sys::palloc(Key::LENGTH).cast::<[u8; Key::LENGTH]>();
        bytes.write(key.to_bytes());
        bytes.into()
    }
}

fn index_key_in() -> Result<Key> {
    Err(SqlError::new("0A000", "an index key cannot be entered"))
}

/// What `pageinspect` shows.
fn index_key_out(key: Key) -> Result<CText<String>> {
    let srid = key.srid.map_or("mixed".to_owned(), |srid| srid.to_string());
    let (min, max) = (key.bounds.min, key.bounds.max);
    Ok(CText(match key.bounds.is_empty() {
        true => format!("SRID={srid};BOX EMPTY"),
        false => format!("SRID={srid};BOX({} {},{} {})", min.x, min.y, max.x, max.y),
    }))
}
