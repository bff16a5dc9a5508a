//! Asks the processor for the next row's bytes while a routine works on this row's.
//!
//! A cheap routine spends most of its time waiting for its argument to come from memory. The rows
//! of a page lie at falling addresses and have several cache lines each, which processors predict
//! poorly. But an argument moves by about the same step from one call to the next.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use pgrx::pg_sys::{BLCKSZ, NullableDatum};

const CACHE_LINE: usize = 64;

/// Where the last value of each argument lay. Arguments that share a place only spoil the guess.
static LAST_ADDRESSES: [AtomicUsize; 61] = [const { AtomicUsize::new(0) }; 61];

/// The argument must be passed by reference.
#[inline(always)]
pub fn next_value_of(argument: &NullableDatum) {
    let place = std::ptr::from_ref(argument).addr() / size_of::<NullableDatum>();
    let (last, address) = (&LAST_ADDRESSES[place % LAST_ADDRESSES.len()], argument.value.value());
    let step = last.load(Relaxed).wrapping_sub(address);
    last.store(address, Relaxed);
    if (1..BLCKSZ as usize).contains(&step) {
        // From the row's own header, which comes just before its first columns.
        let next = address.wrapping_sub(step + CACHE_LINE / 2);
        (0..4).for_each(|line| fetch(next.wrapping_add(line * CACHE_LINE)));
    }
}

/// Asks for all of a value that fits a page at once, where a loop over it would wait for each line.
#[inline]
pub fn prefetch_all(value: &[u8]) {
    let (start, length) = (value.as_ptr().addr(), value.len().min(BLCKSZ as usize));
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
