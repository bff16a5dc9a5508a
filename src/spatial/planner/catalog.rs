//! Finds the extension's own objects, whatever the `search_path` and the caller's rights.

use std::ffi::{CStr, CString};

use pgrx::pg_sys::{self, Datum, Oid, SysCacheIdentifier};

pub fn type_named(schema: Oid, name: &str) -> Oid {
    look_up(SysCacheIdentifier::TYPENAMENSP, name, [schema.into(), Datum::null(), Datum::null()])
}

pub fn function_named(schema: Oid, name: &str, arguments: &[Oid]) -> Oid {
    // SAFETY: reads no more than the slice's length.
    let arguments = unsafe { pg_sys::buildoidvector(arguments.as_ptr(), arguments.len() as i32) };
    let keys = [arguments.into(), schema.into(), Datum::null()];
    look_up(SysCacheIdentifier::PROCNAMEARGSNSP, name, keys)
}

pub fn operator_named(schema: Oid, name: &str, [left, right]: [Oid; 2]) -> Oid {
    look_up(SysCacheIdentifier::OPERNAMENSP, name, [left.into(), right.into(), schema.into()])
}

/// The name of a function, if it lies in this schema.
pub fn function_name(schema: Oid, function: Oid) -> Option<String> {
    // SAFETY: catalog look-ups; the name of a function that exists is a C string.
    unsafe {
        (pg_sys::get_func_namespace(function) == schema)
            .then(|| CStr::from_ptr(pg_sys::get_func_name(function)).to_string_lossy().into_owned())
    }
}

fn look_up(cache: SysCacheIdentifier::Type, name: &str, [a, b, c]: [Datum; 3]) -> Oid {
    const OID_COLUMN: i16 = 1;
    let name = CString::new(name).unwrap_or_default();
    // SAFETY: each of these caches has a name as its first key, and its caller's keys after it.
    let oid =
        unsafe { pg_sys::GetSysCacheOid(cache as i32, OID_COLUMN, name.as_ptr().into(), a, b, c) };
    assert_ne!(oid, pg_sys::InvalidOid, "the extension lacks {name:?}");
    oid
}
