//! Keeps a few freed blocks of each small size for the next request.
//!
//! A routine allocates and frees the same few blocks for every row. A list that only one thread uses
//! serves them in a fifth of the instructions of `malloc`.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::ptr;

/// Sizes go up in the steps of glibc's chunks, 8 + 16 n, so padding wastes nothing.
const STEP: usize = 16;
const CLASSES: usize = 66;
const KEPT_OF_EACH: usize = 16;

pub struct SmallBlocks([FreeList; CLASSES]);

/// Each block on the list starts with a pointer to the next.
struct FreeList {
    first: Cell<*mut u8>,
    length: Cell<usize>,
}

impl SmallBlocks {
    pub const fn new() -> Self {
        Self(
            [const { FreeList { first: Cell::new(ptr::null_mut()), length: Cell::new(0) } };
                CLASSES],
        )
    }

    #[inline]
    fn class(layout: Layout) -> Option<usize> {
        Some((layout.size() + 7) / STEP).filter(|class| *class < CLASSES && layout.align() <= 8)
    }

    /// The layout to ask the system for, so that the block can serve any request of its class.
    #[inline]
    pub fn padded(layout: Layout) -> Layout {
        let padded = |class| Layout::from_size_align(8 + class * STEP, 8).ok();
        Self::class(layout).and_then(padded).unwrap_or(layout)
    }

    #[inline]
    pub fn take(&self, layout: Layout) -> Option<*mut u8> {
        let list = &self.0[Self::class(layout)?];
        list.length.set(list.length.get().checked_sub(1)?);
        // SAFETY: the list is not empty, so its first block is ours and holds a pointer.
        Some(list.first.replace(unsafe { list.first.get().cast::<*mut u8>().read() }))
    }

    /// # Safety
    /// The block must be the system's, with the padded form of this layout, and no longer in use.
    #[inline]
    pub unsafe fn give_back(&self, block: *mut u8, layout: Layout) {
        let list = Self::class(layout).map(|class| &self.0[class]);
        // SAFETY: the caller gives the block up, and a padded one has room for a pointer.
        unsafe {
            match list.filter(|list| list.length.get() < KEPT_OF_EACH) {
                Some(list) => {
                    block.cast::<*mut u8>().write(list.first.replace(block));
                    list.length.set(list.length.get() + 1);
                }
                None => System.dealloc(block, Self::padded(layout)),
            }
        }
    }
}
