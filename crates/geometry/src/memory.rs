//! Reserves large buffers so that a lack of memory fails one request, and not the process.
//!
//! As with cancelling, the host's hook reports by unwinding, so algorithms need no error path.

use std::collections::TryReserveError;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Smaller requests go straight to the allocator, which keeps a reserve for them.
const LARGE: usize = 64 << 10;

static HOOK: OnceLock<fn(usize) -> !> = OnceLock::new();
static IS_TRYING: AtomicBool = AtomicBool::new(false);

/// Installs the function that is told how many bytes could not be had.
pub fn install(hook: fn(usize) -> !) {
    HOOK.get_or_init(|| hook);
}

/// Tells the host's allocator that the request in progress may fail.
pub fn is_trying() -> bool {
    IS_TRYING.load(Relaxed)
}

#[inline]
pub fn with_capacity<T>(capacity: usize) -> Vec<T> {
    if capacity <= LARGE / size_of::<T>() {
        return Vec::with_capacity(capacity);
    }
    let mut buffer = Vec::new();
    reserve(&mut buffer, capacity);
    buffer
}

#[inline]
pub fn reserve<T>(buffer: &mut Vec<T>, more: usize) {
    if buffer.capacity() - buffer.len() < more {
        let bytes = more.saturating_add(buffer.len()).saturating_mul(size_of::<T>());
        grow(bytes, || buffer.try_reserve(more));
    }
}

#[inline]
pub fn reserve_text(text: &mut String, more: usize) {
    if text.capacity() - text.len() < more {
        grow(more.saturating_add(text.len()), || text.try_reserve(more));
    }
}

#[inline]
pub fn push<T>(buffer: &mut Vec<T>, item: T) {
    reserve(buffer, 1);
    buffer.push(item);
}

#[inline]
pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Vec<T> {
    let mut buffer = with_capacity(items.len());
    buffer.extend(items);
    buffer
}

fn grow(bytes: usize, attempt: impl FnOnce() -> Result<(), TryReserveError>) {
    IS_TRYING.store(true, Relaxed);
    let outcome = attempt();
    IS_TRYING.store(false, Relaxed);
    match (outcome, HOOK.get()) {
        (Ok(()), _) => {}
        (Err(_), Some(hook)) => hook(bytes),
        (Err(error), None) => panic!("{error}"),
    }
}
