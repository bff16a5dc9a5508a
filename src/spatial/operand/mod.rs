//! Geometry arguments that are fetched and indexed at most once, however many rows they meet.
//!
//! An [`Operand`] offers its header at once and its indexed forms on demand. These are kept in two
//! places: the [`Slot`] of the argument remembers the last value, and the backend's [`cache`] holds
//! many, for joins in which both arguments change from row to row.

mod cache;
pub mod distance;
mod entry;
mod mixed;
pub mod relation;
mod unindexed;

use std::any::Any;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::kernel::prepared::Prepared;
use sqlmm_geometry::{Geometry, Xy};

use super::Stored;
use crate::bridge::{Call, Result};
use entry::{Entry, Identity};

pub use cache::install;
pub use mixed::{compare_boxes, with_related};

/// Runs `work` on a routine's first two arguments, the second in the first one's reference system.
/// A relation wants [`with_related`] instead. This takes the call's state.
#[inline]
pub fn with_operands<R>(
    call: Call,
    operands: [Stored; 2],
    work: impl FnOnce(&Operand, &Operand) -> Result<R>,
) -> Result<R> {
    with_given(call, operands, |a, b| aligned(a, b, work))
}

/// As [`with_operands`], with each operand in the system in which it was given.
#[inline(always)]
pub fn with_given<R>(
    call: Call,
    [first, second]: [Stored; 2],
    work: impl for<'a> FnOnce(&mut Operand<'a>, &mut Operand<'a>) -> Result<R>,
) -> Result<R> {
    let run = |slots: &mut Option<[Slot; 2]>| {
        let slot = |position| Slot { is_constant: call.is_constant(position), ..Slot::default() };
        let slots = slots.get_or_insert_with(|| [0, 1].map(slot));
        work(&mut slots[0].operand(first)?, &mut slots[1].operand(second)?)
    };
    // SAFETY: routines that come here keep no other state.
    unsafe { call.with_state(run) }
}

/// As [`with_operands`], for a caller that keeps its own slots.
#[inline(always)]
pub fn with_slots<R>(
    [first, second]: [(&Slot, Stored); 2],
    work: impl FnOnce(&Operand, &Operand) -> Result<R>,
) -> Result<R> {
    aligned(&first.0.operand(first.1)?, &mut second.0.operand(second.1)?, work)
}

#[inline(always)]
fn aligned<R>(
    first: &Operand,
    second: &mut Operand,
    work: impl FnOnce(&Operand, &Operand) -> Result<R>,
) -> Result<R> {
    if second.is_foreign_to(first) {
        second.align_with(first)?;
    }
    work(first, second)
}

/// The last value of one argument at one place in a query.
#[derive(Default)]
pub struct Slot {
    is_constant: bool,
    /// With the transaction in which it was found.
    last: RefCell<Option<(Rc<Entry>, u64)>>,
}

impl Slot {
    /// A slot that will only ever be given one value.
    pub fn constant() -> Self {
        Self { is_constant: true, ..Self::default() }
    }

    #[inline(always)]
    pub fn operand(&self, stored: Stored) -> Result<Operand<'_>> {
        let (header, entry) = match stored.0.in_place() {
            Some(bytes) => (Header::read(bytes)?, OnceCell::new()),
            None => {
                let entry = self.entry(stored)?;
                (entry.header, OnceCell::from(entry))
            }
        };
        Ok(Operand { header, stored, slot: self, entry, original: None })
    }

    #[inline]
    fn entry(&self, stored: Stored) -> Result<Rc<Entry>> {
        let (identity, transaction) = (Identity::of(&stored.0), cache::transaction());
        if let Some((entry, found_in)) = &*self.last.borrow()
            && *found_in == transaction
            && (self.is_constant || entry.is(identity))
        {
            return Ok(Rc::clone(entry));
        }
        let entry = cache::find(identity, || Ok(Entry::new(stored.header()?, identity)))?;
        self.last.replace(Some((Rc::clone(&entry), transaction)));
        Ok(entry)
    }
}

pub struct Operand<'a> {
    pub header: Header,
    stored: Stored,
    slot: &'a Slot,
    entry: OnceCell<Rc<Entry>>,
    /// The entry of the value as it was given, once `entry` is that of a transformed copy.
    original: Option<Rc<Entry>>,
}

impl Operand<'_> {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.header.is_empty()
    }

    #[inline]
    pub fn point(&self) -> Option<Xy> {
        self.header.point()
    }

    /// The dimension of a value that is not empty. Only a plain collection is read for it.
    #[inline]
    pub fn dimension(&self) -> Result<i16> {
        self.header.kind.dimension().map_or_else(|| Ok(self.prepared()?.dimension()), Ok)
    }

    /// Has it been moved from another system, or replaced by its box?
    pub fn is_copy(&self) -> bool {
        self.original.is_some()
    }

    /// Makes it stand for a copy of itself.
    fn adopt(&mut self, copy: Rc<Entry>) -> Result<()> {
        let original = Rc::clone(self.entry()?);
        (self.header, self.entry) = (copy.header, OnceCell::from(copy));
        self.original.get_or_insert(original);
        Ok(())
    }

    /// Decodes it, anew each time.
    pub fn geometry(&self) -> Result<Geometry> {
        match self.entry.get().and_then(|entry| entry.transformed.as_ref()) {
            Some(transformed) => Ok(transformed.clone()),
            None => self.stored.decode(),
        }
    }

    #[inline]
    pub fn prepared(&self) -> Result<&Prepared> {
        let kept = &self.entry()?.prepared;
        match kept.get() {
            Some(prepared) => Ok(prepared),
            None => self.geometry().map(|whole| kept.get_or_init(|| Prepared::new(&whole.shape))),
        }
    }

    /// Another form of it, kept like the prepared one until a reference system changes, as it
    /// may depend on one. `build` also gives its size in bytes.
    pub fn derived<T: Any>(
        &self,
        build: impl FnOnce(Geometry) -> Result<(T, usize)>,
    ) -> Result<Rc<T>> {
        self.entry()?.derived(|| build(self.geometry()?))
    }

    #[inline]
    fn entry(&self) -> Result<&Rc<Entry>> {
        match self.entry.get() {
            Some(entry) => Ok(entry),
            None => self.slot.entry(self.stored).map(|entry| self.entry.get_or_init(|| entry)),
        }
    }
}

impl Drop for Operand<'_> {
    #[inline]
    fn drop(&mut self) {
        if let Some(entry) = self.original.as_ref().or(self.entry.get()) {
            cache::charge(entry);
        }
    }
}
