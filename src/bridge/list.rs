//! The server's lists of pointers.

use pgrx::pg_sys::{self, List};

/// # Safety
/// `list` must be null or a list of pointers.
pub unsafe fn items<T>(list: *mut List) -> Vec<*mut T> {
    // SAFETY: a list has `length` cells.
    unsafe {
        let cells = list.as_ref().map_or(&[][..], |list| {
            std::slice::from_raw_parts(list.elements, list.length as usize)
        });
        cells.iter().map(|cell| cell.ptr_value.cast()).collect()
    }
}

/// A new list in the current memory context.
pub fn list_of<T>(items: impl IntoIterator<Item = *mut T>) -> *mut List {
    // SAFETY: the null pointer is the empty list.
    let append = |list, item: *mut T| unsafe { pg_sys::lappend(list, item.cast()) };
    items.into_iter().fold(std::ptr::null_mut(), append)
}
