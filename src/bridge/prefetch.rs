//! Asks the processor for the next row's bytes while a routine works on this row's.
//!
//! A cheap routine spends most of its time waiting for its argument to come from memory. The rows
//! of a page lie at falling addresses and have several cache lines each, which processors predict
//! poorly. But among short rows an argument moves by about the same step from one call to the next,
//! and the page itself tells where the next long row starts.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use pgrx::pg_sys::{self, BLCKSZ, ItemIdData, NullableDatum, PageHeaderData};

const CACHE_LINE: usize = 64;
const PAGE: usize = BLCKSZ as usize;

/// Rows of this many bytes or more are few enough on a page to be looked up.
const LONG_ROW: usize = 512;

/// Where the last value of each argument lay. Arguments that share a place only spoil the guess.
static LAST_ADDRESSES: [AtomicUsize; 61] = [const { AtomicUsize::new(0) }; 61];

/// The argument must be passed by reference.
#[inline(always)]
pub fn next_value_of(argument: &NullableDatum) {
    let place = std::ptr::from_ref(argument).addr() / size_of::<NullableDatum>();
    let (last, address) = (&LAST_ADDRESSES[place % LAST_ADDRESSES.len()], argument.value.value());
    let step = last.load(Relaxed).wrapping_sub(address);
    last.store(address, Relaxed);
    if (1..LONG_ROW).contains(&step) {
        fetch_from(address.wrapping_sub(step), 4);
    } else if step != 0
        && let Some(next) = in_next_long_row(address)
    {
        fetch_from(next, 12);
    }
}

/// From the row's own header, which comes just before its first columns.
#[inline(always)]
fn fetch_from(value: usize, lines: usize) {
    let start = value.wrapping_sub(CACHE_LINE / 2);
    (0..lines).for_each(|line| fetch(start.wrapping_add(line * CACHE_LINE)));
}

/// The same place in the next row, if the address is in a shared page of long rows.
#[inline(never)]
fn in_next_long_row(address: usize) -> Option<usize> {
    // SAFETY: both are set before any query runs. The shared buffers stay mapped, and every read is
    // within one of them. Without a lock it may see anything, which at worst spoils the guess.
    unsafe {
        let offset = address.wrapping_sub(pg_sys::BufferBlocks.addr());
        (offset / PAGE < pg_sys::NBuffers as usize).then_some(())?;
        let (page, place) = (pg_sys::BufferBlocks.add(offset - offset % PAGE), offset % PAGE);
        let header = page.cast::<PageHeaderData>();
        let end_of_items = usize::from((&raw const (*header).pd_lower).read_volatile());
        let count =
            end_of_items.checked_sub(size_of::<PageHeaderData>())? / size_of::<ItemIdData>();
        (count <= PAGE / LONG_ROW).then_some(())?;
        let items = (&raw const (*header).pd_linp).cast::<ItemIdData>();
        let starts = (0..count).map(|item| items.add(item).read_volatile().lp_off() as usize);
        let mut below = starts.filter(|start| *start <= place);
        let (own, next) = (below.next()?, below.next()?);
        Some(page.addr() + next + (place - own))
    }
}

/// Asks for all of a value that fits a page at once, where a loop over it would wait for each line.
#[inline]
pub fn prefetch_all(value: &[u8]) {
    let (start, length) = (value.as_ptr().addr(), value.len().min(PAGE));
    (CACHE_LINE..length).step_by(CACHE_LINE).for_each(|offset| fetch(start + offset));
}

#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), allow(unused_variables))]
fn fetch(address: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing, and ignores an address that is not valid.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(std::ptr::without_provenance(address));
    }
}
