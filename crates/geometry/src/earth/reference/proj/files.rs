//! The only way from PROJ to the file system.
//!
//! A definition can name a grid or an init file in many ways. Instead of looking for them all, we
//! let PROJ read what lies directly in its own data directories, and nothing else.
//!
//! PROJ would hold a descriptor for every grid of every operation, and takes a grid that it cannot
//! open for one that is not installed. So its handles here are only a name and a position. A few
//! files stay open behind them, and a read that fails is noted for the caller to report.

use std::cell::{Cell, RefCell};
use std::ffi::{c_int, c_longlong, c_ulonglong, c_void};
use std::fs::File;
use std::io;
use std::os::unix::fs::FileExt;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use super::ffi::{self, Context, FileApi, Text};
use super::owned;

const MAX_OPEN_FILES: usize = 8;

/// The most descriptors that PROJ holds: the open files, its database, and one for SQLite's sorting.
pub const MAX_DESCRIPTORS: usize = MAX_OPEN_FILES + 2;

pub struct Handle {
    path: PathBuf,
    length: u64,
    position: u64,
}

thread_local! {
    /// The one that was read last comes last.
    static OPEN_FILES: RefCell<Vec<(PathBuf, File)>> = const { RefCell::new(Vec::new()) };
    static FAILURE: Cell<Option<String>> = const { Cell::new(None) };
}

/// Why a file could not be read, if that has happened since the last call.
#[inline]
pub fn take_failure() -> Option<String> {
    FAILURE.take()
}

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

unsafe extern "C" fn open(
    _: *mut Context,
    name: Text,
    mode: c_int,
    _: Data,
) -> Option<Box<Handle>> {
    // SAFETY: PROJ passes a zero-terminated name.
    let name = unsafe { owned(name) }?;
    let allowed = mode == ffi::READ_ONLY && is_data_file(name.as_ref());
    let length = allowed.then(|| std::fs::metadata(&name))?.ok()?.len();
    Some(Box::new(Handle { path: name.into(), length, position: 0 }))
}

unsafe extern "C" fn exists(_: *mut Context, name: Text, _: Data) -> c_int {
    // SAFETY: PROJ passes a zero-terminated name.
    unsafe { owned(name) }.is_some_and(|name| is_data_file(name.as_ref())).into()
}

unsafe extern "C" fn read(
    _: *mut Context,
    file: &mut Handle,
    buffer: *mut u8,
    size: usize,
    _: Data,
) -> usize {
    let size = size.min(file.length.saturating_sub(file.position) as usize);
    if size == 0 {
        return 0;
    }
    // SAFETY: PROJ passes a buffer of that size, which is initialised before it is borrowed.
    let buffer = unsafe {
        buffer.write_bytes(0, size);
        std::slice::from_raw_parts_mut(buffer, size)
    };
    if let Err(error) = fill(buffer, file) {
        FAILURE.set(Some(format!("PROJ cannot read {}: {error}", file.path.display())));
        return 0;
    }
    file.position += size as u64;
    size
}

fn fill(buffer: &mut [u8], handle: &Handle) -> io::Result<()> {
    OPEN_FILES.with_borrow_mut(|files| {
        let (path, file) = match files.iter().position(|(path, _)| *path == handle.path) {
            Some(known) => files.remove(known),
            None => {
                files.drain(..files.len().saturating_sub(MAX_OPEN_FILES - 1));
                (handle.path.clone(), File::open(&handle.path)?)
            }
        };
        file.read_exact_at(buffer, handle.position)?;
        files.push((path, file));
        Ok(())
    })
}

extern "C" fn seek(
    _: *mut Context,
    file: &mut Handle,
    by: c_longlong,
    from: c_int,
    _: Data,
) -> c_int {
    let origin = match from {
        0 => 0,
        1 => file.position,
        _ => file.length,
    };
    origin.checked_add_signed(by).map(|position| file.position = position).is_some().into()
}

extern "C" fn tell(_: *mut Context, file: &mut Handle, _: Data) -> c_ulonglong {
    file.position
}

extern "C" fn close(_: *mut Context, _: Box<Handle>, _: Data) {}

extern "C" fn refuse_write(
    _: *mut Context,
    _: &mut Handle,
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
