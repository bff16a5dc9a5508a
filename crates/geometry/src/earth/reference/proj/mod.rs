//! A safe binding to the system's PROJ, with the network off and files confined to PROJ's data.

mod ffi;
mod files;
mod object;
mod operation;

use std::cell::Cell;
use std::ffi::{CStr, c_int, c_void};
use std::ptr;
use std::sync::LazyLock;

pub use files::MAX_DESCRIPTORS;
pub use object::{Axes, Crs};
pub use operation::Operation;

/// PROJ's own words for what went wrong.
pub type Result<T> = std::result::Result<T, String>;

thread_local! {
    // Never destroyed, so that no object can outlive it.
    static CONTEXT: *mut ffi::Context = new_context();
    static COMPLAINT: Cell<Option<String>> = const { Cell::new(None) };
}

fn context() -> *mut ffi::Context {
    CONTEXT.with(|context| *context)
}

fn new_context() -> *mut ffi::Context {
    // This calls PROJ, which must not happen from within one of its callbacks.
    LazyLock::force(&files::DATA_DIRECTORIES);
    // SAFETY: PROJ copies the table of callbacks, none of which unwinds.
    unsafe {
        let context = ffi::proj_context_create();
        let confined = ffi::proj_context_set_fileapi(context, &files::CONFINED, ptr::null_mut());
        assert!(confined != 0, "PROJ could not be set up");
        ffi::proj_log_func(context, ptr::null_mut(), note_complaint);
        ffi::proj_context_set_enable_network(context, 0);
        // Older programs write `+init=epsg:4326`.
        ffi::proj_context_use_proj4_init_rules(context, 1);
        context
    }
}

unsafe extern "C" fn note_complaint(_: *mut c_void, _: c_int, message: ffi::Text) {
    // SAFETY: PROJ passes a zero-terminated message.
    let message = unsafe { owned(message) };
    // While the thread ends there is nobody left to tell.
    let _ = COMPLAINT.try_with(|complaint| complaint.set(message));
}

/// The last thing that PROJ logged, without the name of the function that logged it.
fn complaint() -> String {
    let message = COMPLAINT.take().unwrap_or_else(|| "no reason given".into());
    match message.split_once(": ") {
        Some((function, reason)) if function.starts_with("proj_") => reason.into(),
        _ => message,
    }
}

/// # Safety
/// `text` must be null or zero-terminated.
unsafe fn owned(text: ffi::Text) -> Option<String> {
    // SAFETY: the caller vouches for the pointer.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) }.to_string_lossy().into_owned())
}

/// The version of the library in use, such as `9.1.1`.
pub fn version() -> String {
    // SAFETY: the call has no preconditions.
    let info = unsafe { ffi::proj_info() };
    format!("{}.{}.{}", info.major, info.minor, info.patch)
}

/// A registered system that has horizontal axes.
pub struct Listed {
    pub code: i32,
    pub name: String,
    pub is_deprecated: bool,
    /// Geocentric, or geographic with a height: a variant of a 2D system of the same name.
    pub is_3d_variant: bool,
}

pub fn list(authority: &CStr) -> Result<Vec<Listed>> {
    let mut count = 0;
    // SAFETY: the list has `count` entries, which are read before it is destroyed.
    unsafe {
        let (name, all) = (authority.as_ptr(), ptr::null());
        let list = ffi::proj_get_crs_info_list_from_database(context(), name, all, &mut count);
        if list.is_null() {
            return Err(complaint());
        }
        let entries = (0..count as usize).map(|index| &**list.add(index));
        let listed = entries.filter(|info| info.kind != ffi::TYPE_VERTICAL).filter_map(|info| {
            Some(Listed {
                code: owned(info.code)?.parse().ok()?,
                name: owned(info.name)?,
                is_deprecated: info.deprecated != 0,
                is_3d_variant: matches!(info.kind, ffi::TYPE_GEOCENTRIC | ffi::TYPE_GEOGRAPHIC_3D),
            })
        });
        let listed = listed.collect();
        ffi::proj_crs_info_list_destroy(list);
        Ok(listed)
    }
}
