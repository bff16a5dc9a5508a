//! Finds the extension's own objects, whatever the `search_path` and the caller's rights.

use std::ffi::{CStr, CString};

use pgrx::pg_sys::{self, Datum, Oid, SysCacheIdentifier};

pub fn type_named(schema: Oid, name: &str) -> Oid {
    let keys = [schema.into(), Datum::null(), Datum::null()];
    let found = look_up(SysCacheIdentifier::TYPENAMENSP, name, keys);
    found.unwrap_or_else(|| panic!("the extension lacks the type {name}"))
}

pub fn function_named(schema: Oid, name: &str, arguments: &[Oid]) -> Option<Oid> {
    // SAFETY: reads no more than the slice's length.
    let arguments = unsafe { pg_sys::buildoidvector(arguments.as_ptr(), arguments.len() as i32) };
    let keys = [arguments.into(), schema.into(), Datum::null()];
    look_up(SysCacheIdentifier::PROCNAMEARGSNSP, name, keys)
}

/// The operator that a family has for these operands under a strategy number.
pub fn family_member(family: Oid, [left, right]: [Oid; 2], strategy: i16) -> Option<Oid> {
    // SAFETY: a catalog look-up that accepts any identifiers.
    valid(unsafe { pg_sys::get_opfamily_member(family, left, right, strategy) })
}

/// What `pg_proc` says of a function.
pub struct Declaration {
    pub name: String,
    /// The entry point, if it is written in C.
    pub symbol: String,
    pub schema: Oid,
    pub parameters: Vec<Oid>,
    pub support: Option<Oid>,
    pub is_strict: bool,
}

impl Declaration {
    /// `None` for the server's own functions, which cost nothing to pass over.
    pub fn of(function: Oid) -> Option<Self> {
        (function.to_u32() >= pg_sys::FirstNormalObjectId).then_some(())?;
        let cache = SysCacheIdentifier::PROCOID as i32;
        // SAFETY: the row is one of `pg_proc`, whose source is never NULL, and is released last.
        unsafe {
            let row = pg_sys::SearchSysCache1(cache, function.into());
            (!row.is_null()).then_some(())?;
            let fields = &*pg_sys::heap_tuple_get_struct::<pg_sys::FormData_pg_proc>(row);
            let column = pg_sys::Anum_pg_proc_prosrc as i16;
            let source = pg_sys::SysCacheGetAttr(cache, row, column, &mut false);
            let text = |text| CStr::from_ptr(text).to_string_lossy().into_owned();
            let declaration = Self {
                name: text(fields.proname.data.as_ptr()),
                symbol: text(pg_sys::text_to_cstring(source.cast_mut_ptr())),
                schema: fields.pronamespace,
                parameters: fields.proargtypes.values.as_slice(fields.pronargs as usize).to_vec(),
                support: valid(fields.prosupport),
                is_strict: fields.proisstrict,
            };
            pg_sys::ReleaseSysCache(row);
            Some(declaration)
        }
    }
}

fn valid(oid: Oid) -> Option<Oid> {
    (oid != pg_sys::InvalidOid).then_some(oid)
}

fn look_up(cache: SysCacheIdentifier::Type, name: &str, [a, b, c]: [Datum; 3]) -> Option<Oid> {
    const OID_COLUMN: i16 = 1;
    let name = CString::new(name).unwrap_or_default();
    // SAFETY: each of these caches has a name as its first key, and its caller's keys after it.
    valid(unsafe {
        pg_sys::GetSysCacheOid(cache as i32, OID_COLUMN, name.as_ptr().into(), a, b, c)
    })
}
