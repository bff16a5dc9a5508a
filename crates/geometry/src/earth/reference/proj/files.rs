//! The only way from PROJ to the file system.
//!
//! A definition can name a grid or an init file in many ways. Instead of looking for them all, we
//! let PROJ read what lies directly in its own data directories, and nothing else.

use std::ffi::{c_int, c_longlong, c_ulonglong, c_void};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::ffi::{self, Context, FileApi, Text};
use super::owned;

pub const CONFINED: FileApi = FileApi {
    version: 1,
    open,
    read,
    write: refuse_write,
    seek,
    tell,
    close,
    exists,
    mkdir: refuse_change,
    unlink: refuse_change,
    rename: refuse_rename,
};

pub static DATA_DIRECTORIES: LazyLock<Vec<PathBuf>> = LazyLock::new(|| {
    // SAFETY: PROJ returns a string that lasts until the next such call.
    let search_path = unsafe { owned(ffi::proj_info().search_path) }.unwrap_or_default();
    search_path.split([':', ';']).map(PathBuf::from).filter(|path| path.is_absolute()).collect()
});

fn is_data_file(path: &Path) -> bool {
    let is_data_directory = |parent| DATA_DIRECTORIES.iter().any(|known| known == parent);
    path.parent().is_some_and(is_data_directory) && path.is_file()
}

type Data = *mut c_void;

unsafe extern "C" fn open(_: *mut Context, name: Text, mode: c_int, _: Data) -> Option<Box<File>> {
    // SAFETY: PROJ passes a zero-terminated name.
    let name = unsafe { owned(name) }?;
    let allowed = mode == ffi::READ_ONLY && is_data_file(name.as_ref());
    allowed.then(|| File::open(name).ok().map(Box::new))?
}

unsafe extern "C" fn exists(_: *mut Context, name: Text, _: Data) -> c_int {
    // SAFETY: PROJ passes a zero-terminated name.
    unsafe { owned(name) }.is_some_and(|name| is_data_file(name.as_ref())).into()
}

unsafe extern "C" fn read(
    _: *mut Context,
    file: &mut File,
    buffer: *mut u8,
    size: usize,
    _: Data,
) -> usize {
    if size == 0 {
        return 0;
    }
    // SAFETY: PROJ passes a buffer of that size, which is initialised before it is borrowed.
    let mut buffer = unsafe {
        buffer.write_bytes(0, size);
        std::slice::from_raw_parts_mut(buffer, size)
    };
    io::copy(&mut file.take(size as u64), &mut buffer).unwrap_or(0) as usize
}

extern "C" fn seek(
    _: *mut Context,
    file: &mut File,
    by: c_longlong,
    from: c_int,
    _: Data,
) -> c_int {
    let position = match from {
        0 => SeekFrom::Start(by as u64),
        1 => SeekFrom::Current(by),
        _ => SeekFrom::End(by),
    };
    file.seek(position).is_ok().into()
}

extern "C" fn tell(_: *mut Context, file: &mut File, _: Data) -> c_ulonglong {
    file.stream_position().unwrap_or(0)
}

extern "C" fn close(_: *mut Context, _: Box<File>, _: Data) {}

extern "C" fn refuse_write(
    _: *mut Context,
    _: &mut File,
    _: *const u8,
    _: usize,
    _: Data,
) -> usize {
    0
}

extern "C" fn refuse_change(_: *mut Context, _: Text, _: Data) -> c_int {
    0
}

extern "C" fn refuse_rename(_: *mut Context, _: Text, _: Text, _: Data) -> c_int {
    0
}
