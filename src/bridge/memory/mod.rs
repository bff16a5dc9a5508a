//! What happens when memory runs out. Rust would abort, and the server then restarts every session.
//!
//! 1. The cores reserve large buffers fallibly. A failure there is an ordinary error, 53200.
//! 2. When any other request fails, the allocator gives up a reserve and tries again. The next check
//!    for interrupts takes the reserve back, or raises the same error.
//! 3. If that does not help either, the session ends with `FATAL`, as an allocator may not unwind.

mod small_blocks;

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr;

use pgrx::pg_sys::panic::ErrorReport;
use pgrx::{PgLogLevel, PgSqlErrorCode};

use super::error::end_session_without;
use small_blocks::SmallBlocks;

const RESERVE: Layout = Layout::new::<[u8; 4 << 20]>();

#[global_allocator]
static ALLOCATOR: Allocator = Allocator {
    reserve: Cell::new(ptr::null_mut()),
    small: SmallBlocks::new(),
    in_use: Cell::new(0),
    is_ending: Cell::new(false),
};

struct Allocator {
    /// Never written, so it takes address space only. Null while it is given up.
    reserve: Cell<*mut u8>,
    small: SmallBlocks,
    in_use: Cell<usize>,
    is_ending: Cell<bool>,
}

// SAFETY: a server process has one thread.
unsafe impl Sync for Allocator {}

// SAFETY: every block comes from the system's allocator, with the padded form of the caller's layout.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        let fresh = || unsafe { System.alloc(SmallBlocks::padded(layout)) };
        self.obtain(0, layout.size(), || self.small.take(layout).unwrap_or_else(fresh))
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller keeps the same contract.
        self.obtain(0, layout.size(), || unsafe {
            System.alloc_zeroed(SmallBlocks::padded(layout))
        })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller keeps the same contract, and a failure leaves the block as it was.
        self.obtain(layout.size(), size, || unsafe {
            let wanted = Layout::from_size_align_unchecked(size, layout.align());
            let Some(moved) = self.small.take(wanted) else {
                let padded = [layout, wanted].map(SmallBlocks::padded);
                return System.realloc(block, padded[0], padded[1].size());
            };
            moved.copy_from_nonoverlapping(block, size.min(layout.size()));
            self.small.give_back(block, layout);
            moved
        })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        self.in_use.set(self.in_use.get() - layout.size());
        // The exit drops values that the failed request may have left half changed.
        if !self.is_ending.get() {
            // SAFETY: the caller keeps the same contract.
            unsafe { self.small.give_back(block, layout) }
        }
    }
}

impl Allocator {
    #[inline(always)]
    fn obtain(&self, old_size: usize, size: usize, request: impl Fn() -> *mut u8) -> *mut u8 {
        let mut block = request();
        if block.is_null() {
            if sqlmm_geometry::memory::is_trying() || sqlmm_imaging::limits::is_trying() {
                return block;
            }
            self.give_up_reserve();
            block = request();
            if block.is_null() {
                self.is_ending.set(true);
                end_session_without(size);
            }
        }
        self.in_use.set(self.in_use.get() - old_size + size);
        block
    }

    #[cold]
    fn give_up_reserve(&self) {
        let reserve = self.reserve.replace(ptr::null_mut());
        if !reserve.is_null() {
            // SAFETY: it was allocated with this layout, and nothing else points to it.
            unsafe { System.dealloc(reserve, RESERVE) }
        }
    }
}

/// The bytes that Rust values hold now.
#[inline]
pub fn bytes_in_use() -> usize {
    ALLOCATOR.in_use.get()
}

/// Raises an error if the reserve was needed, and memory is still too short to restore it.
#[inline]
pub fn check_reserve() {
    if ALLOCATOR.reserve.get().is_null() {
        restore_reserve();
    }
}

#[cold]
fn restore_reserve() {
    // SAFETY: the layout is not empty.
    ALLOCATOR.reserve.set(unsafe { System.alloc(RESERVE) });
    if ALLOCATOR.reserve.get().is_null() && !std::thread::panicking() {
        out_of_memory(RESERVE.size());
    }
}

/// Unwinds to the entry point, as a cancel request does.
pub fn out_of_memory(bytes: usize) -> ! {
    // Reporting allocates too.
    ALLOCATOR.give_up_reserve();
    ErrorReport::new(PgSqlErrorCode::ERRCODE_OUT_OF_MEMORY, "out of memory", "sqlmm")
        .set_detail(format!("The server cannot spare {bytes} bytes."))
        .set_hint("Give the server more memory, or work on smaller values or groups.")
        .report(PgLogLevel::ERROR);
    unreachable!("an error does not return")
}
