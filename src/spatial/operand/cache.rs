//! The backend's cache of geometry values, bounded in bytes and emptied as each transaction ends.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::ffi::c_void;
use std::rc::Rc;

use pgrx::guc::{GucContext, GucFlags, GucRegistry, GucSetting};
use pgrx::pg_sys::{self, XactEvent};
use sqlmm_geometry::Kind;
use xxhash_rust::xxh3::xxh3_64;

use super::entry::{Entry, Identity};
use crate::bridge::{Result, ToastId};

static SIZE_IN_KB: GucSetting<i32> = GucSetting::<i32>::new(64 * 1024);

/// The stored length of about 24 vertices.
pub const SMALL: usize = 440;

const SEEN_BITS: u32 = 14;

thread_local! {
    /// Fingerprints of the shapes that were asked about. One that is lost only costs time.
    static SEEN: [Cell<u32>; 1 << SEEN_BITS] = const { [const { Cell::new(0) }; 1 << SEEN_BITS] };
    static CACHE: RefCell<Cache> = RefCell::default();
    static TRANSACTION: Cell<u64> = const { Cell::new(0) };
}

#[derive(Default)]
struct Cache {
    entries: HashMap<Key, Rc<Entry>>,
    bytes: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Key {
    Toasted(ToastId),
    Content(u64),
}

pub fn install() {
    GucRegistry::define_int_guc(
        c"sqlmm.shape_cache_size",
        c"The memory in which each session keeps indexed shapes during a transaction.",
        c"A join is fastest when all the shapes of its inner side fit.",
        &SIZE_IN_KB,
        0,
        i32::MAX,
        GucContext::Suset,
        GucFlags::UNIT_KB,
    );
    // SAFETY: the callback takes no argument, and the library is never unloaded.
    unsafe { pg_sys::RegisterXactCallback(Some(end_transaction), std::ptr::null_mut()) }
}

/// A TOAST pointer may name another value in a later transaction.
extern "C-unwind" fn end_transaction(_: XactEvent::Type, _: *mut c_void) {
    TRANSACTION.set(TRANSACTION.get() + 1);
    CACHE.with(|cache| cache.try_borrow_mut().map(|mut cache| cache.clear()).unwrap_or_default());
}

/// A number that differs from one transaction to the next.
#[inline]
pub fn transaction() -> u64 {
    TRANSACTION.get()
}

/// Notes a well-mixed hash, and tells whether the transaction has not noted it lately.
#[inline]
pub fn is_new(hash: u64) -> bool {
    let (place, fingerprint) = ((hash >> (64 - SEEN_BITS)) as usize, (hash >> 16) as u32);
    let fingerprint = fingerprint ^ transaction() as u32;
    SEEN.with(|seen| seen[place].replace(fingerprint)) != fingerprint
}

pub fn find(identity: Identity<&[u8]>, make: impl FnOnce() -> Result<Entry>) -> Result<Rc<Entry>> {
    let key = match identity {
        Identity::Toasted(id) => Key::Toasted(id),
        // A longer value is in no table row. It was computed, and is unlikely to come back.
        Identity::Inline { bytes, .. } if bytes.len() <= pg_sys::BLCKSZ as usize => {
            Key::Content(xxh3_64(bytes))
        }
        _ => return make().map(Rc::new),
    };
    let known = CACHE.with_borrow(|cache| cache.entries.get(&key).cloned());
    if let Some(entry) = known.filter(|entry| entry.is(identity)) {
        return Ok(entry);
    }
    let entry = Rc::new(make()?);
    // Most small shapes never come back, and are quick to index again if they do.
    let may_wait = match (identity, key) {
        (Identity::Inline { bytes, .. }, Key::Content(hash)) => {
            bytes.len() <= SMALL && is_new(hash)
        }
        _ => false,
    };
    if entry.header.kind != Kind::Point && !may_wait {
        entry.charged.set(Some(0));
        CACHE.with_borrow_mut(|cache| cache.insert(key, Rc::clone(&entry)));
    }
    Ok(entry)
}

/// Counts what an entry has grown by, and makes room.
#[inline]
pub fn charge(entry: &Entry) {
    let Some(charged) = entry.charged.get() else { return };
    let size = entry.size();
    if size != charged {
        entry.charged.set(Some(size));
        CACHE.with_borrow_mut(|cache| {
            cache.bytes = cache.bytes + size - charged;
            cache.trim(SIZE_IN_KB.get() as usize * 1024);
        });
    }
}

impl Cache {
    fn insert(&mut self, key: Key, entry: Rc<Entry>) {
        let displaced = self.entries.insert(key, entry);
        self.bytes -= displaced.and_then(|entry| entry.charged.take()).unwrap_or(0);
    }

    /// Evicts at random: a nested loop over more shapes than fit would defeat any order of age.
    fn trim(&mut self, limit: usize) {
        let mut turn = 0;
        while self.bytes > limit {
            self.entries.retain(|_, entry| {
                turn += 1;
                let is_kept = turn % 4 != 0;
                if !is_kept {
                    self.bytes -= entry.charged.take().unwrap_or(0);
                }
                is_kept
            });
        }
    }

    fn clear(&mut self) {
        for entry in std::mem::take(self).entries.into_values() {
            entry.charged.set(None);
        }
    }
}
