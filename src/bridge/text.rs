//! Text, converted between the database's encoding and UTF-8.

use std::ffi::{CStr, c_char, c_int};

use pgrx::pg_sys::{self, Datum};

use super::varlena::check_length;
use super::{FromDatum, Output, Result, ResultType, SqlError, Varlena};

const UTF8: c_int = pg_sys::pg_enc::PG_UTF8 as c_int;

/// The SQL type `cstring`, which a type's input function takes and its output function returns.
pub struct CText<T>(pub T);

impl FromDatum for &str {
    const LIES_IN_ROW: bool = true;

    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: `text` is a varlena.
        from_server(unsafe { <&[u8]>::from_datum(datum) }?)
    }
}

impl FromDatum for CText<&str> {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: a `cstring` ends in a zero byte.
        from_server(unsafe { CStr::from_ptr(datum.cast_mut_ptr()) }.to_bytes()).map(Self)
    }
}

impl Output for &str {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        Varlena::from_parts(&[to_server(self)?])?.into_datum(result_type)
    }
}

impl Output for String {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.as_str().into_datum(result_type)
    }
}

impl Output for CText<String> {
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        Ok(Some(to_c_string(&self.0)?.into()))
    }
}

/// A copy of the text in the current memory context and the database's encoding.
pub(super) fn to_c_string(text: &str) -> Result<*mut c_char> {
    let bytes = to_server(text)?;
    // SAFETY: reads no more than the slice's length.
    Ok(unsafe { pg_sys::pnstrdup(bytes.as_ptr().cast(), bytes.len()) })
}

fn from_server(bytes: &[u8]) -> Result<&str> {
    str::from_utf8(convert(bytes, pg_sys::pg_server_to_any)).map_err(|error| {
        SqlError::new("22021", "invalid byte sequence for encoding \"UTF8\"")
            .with_detail(format!("The text is not valid from byte {}.", error.valid_up_to() + 1))
    })
}

fn to_server(text: &str) -> Result<&[u8]> {
    check_length(text.len())?;
    if text.as_bytes().contains(&0) {
        return Err(SqlError::new("22021", "text cannot hold a zero byte"));
    }
    Ok(convert(text.as_bytes(), pg_sys::pg_any_to_server))
}

fn convert(bytes: &[u8], recode: unsafe fn(*const c_char, c_int, c_int) -> *mut c_char) -> &[u8] {
    if bytes.is_ascii() {
        return bytes;
    }
    // SAFETY: the length fits, as values are under 1 GB. The server returns its input, or a
    // zero-terminated copy in the call's memory context.
    unsafe {
        let converted = recode(bytes.as_ptr().cast(), bytes.len() as c_int, UTF8);
        match converted.cast_const() == bytes.as_ptr().cast() {
            true => bytes,
            false => CStr::from_ptr(converted).to_bytes(),
        }
    }
}
