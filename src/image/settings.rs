//! The two settings, which only a superuser can change.

use std::ffi::{CString, OsStr};
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use pgrx::{GucContext, GucFlags, GucRegistry, GucSetting};
use sqlmm_imaging::PixelLimit;
use sqlmm_imaging::datalink::Datalink;

static MAX_PIXELS: GucSetting<i32> = GucSetting::<i32>::new(PixelLimit::DEFAULT.0 as i32);
static DATALINK_ROOT: GucSetting<Option<CString>> = GucSetting::<Option<CString>>::new(None);

pub fn define_settings() {
    GucRegistry::define_int_guc(
        c"sqlmm.max_pixels",
        c"The most pixels in a picture that is decoded or made.",
        c"It is checked from a file's header, before memory is allocated.",
        &MAX_PIXELS,
        1,
        i32::MAX,
        GucContext::Suset,
        GucFlags::default(),
    );
    GucRegistry::define_string_guc(
        c"sqlmm.datalink_root",
        c"The directory below which datalinks may lead.",
        c"Every role can read the files below it. While it is empty, no file can be read.",
        &DATALINK_ROOT,
        GucContext::Suset,
        GucFlags::default(),
    );
}

pub fn pixel_limit() -> PixelLimit {
    PixelLimit(MAX_PIXELS.get().unsigned_abs().into())
}

pub fn read_linked_file(link: &Datalink) -> sqlmm_imaging::Result<Vec<u8>> {
    let root = DATALINK_ROOT.get();
    link.read(root.as_ref().map(|root| Path::new(OsStr::from_bytes(root.as_bytes()))))
}
