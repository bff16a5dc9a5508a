//! The indexed rows that are in memory, within what a hash join may use.

use pgrx::pg_sys;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::memory;
use sqlmm_geometry::table_index::Key;
use sqlmm_geometry::table_index::join::{JoinIndex, Locator};

use super::context::Context;
use super::explain::Counters;
use super::input::{Input, Tuple};
use crate::bridge::Result;

/// A shape that is stored in more bytes gets an index of its own as soon as it meets a point.
const SMALL_SHAPE: usize = 512;
/// A smaller one gets it after this many points, if there is memory to spare.
const USES_THAT_PAY: u32 = 16;
/// The size of such an index, as a multiple of the stored shape's.
const LOCATOR_GROWTH: usize = 3;

/// In bytes.
pub fn memory_limit() -> usize {
    // SAFETY: reads two settings.
    unsafe { pg_sys::get_hash_memory_limit() }
}

pub struct Row {
    /// Of the operand, unless that is NULL.
    pub header: Option<Header>,
    pub tuple: Tuple,
    locator: Option<Box<Locator>>,
    /// The bytes that are set aside for the locator, or that it has taken.
    locator_size: u32,
    uses: u16,
    pub is_matched: bool,
}

impl Row {
    /// The row that is in the input's columns, of which `tuple` is a copy.
    pub fn new(input: &Input, tuple: Tuple, may_locate: bool) -> Result<Self> {
        let geometry = input.geometry()?;
        let header = geometry.map(|geometry| geometry.header()).transpose()?;
        let is_shape = may_locate && header.is_some_and(|header| header.point().is_none());
        let length = geometry.filter(|_| is_shape).map_or(0, |geometry| geometry.0.length());
        let locator_size = if length > SMALL_SHAPE { Self::locator_size_for(length) } else { 0 };
        let locator_size = u32::try_from(locator_size).unwrap_or(u32::MAX);
        Ok(Self { header, tuple, locator: None, locator_size, uses: 0, is_matched: false })
    }

    /// The input's next row, of those whose operand is not NULL unless `keeps_nulls`.
    pub fn read(
        input: &mut Input,
        context: Context,
        may_locate: bool,
        keeps_nulls: bool,
    ) -> Result<Option<Self>> {
        while input.child.advance() {
            context.reset();
            input.compute_operand(context);
            if keeps_nulls || input.geometry()?.is_some() {
                return Self::new(input, input.tuple(), may_locate).map(Some);
            }
        }
        Ok(None)
    }

    /// What a row takes whose tuple has this length, with its share of the tree.
    pub const fn size_for(tuple_length: usize) -> usize {
        // The allocator's header, and the spare room of a list that grows.
        const SLACK: usize = 16 + size_of::<Row>() / 4;
        size_of::<Self>() + JoinIndex::BYTES_PER_ROW + SLACK + tuple_length
    }

    const fn locator_size_for(stored_length: usize) -> usize {
        size_of::<Locator>() + SMALL_SHAPE + LOCATOR_GROWTH * stored_length
    }

    pub fn size(&self) -> usize {
        Self::size_for(self.tuple.bytes().len()) + self.locator_size as usize
    }

    pub fn key(&self) -> Option<Key> {
        self.header.as_ref().map(Key::of)
    }
}

#[derive(Default)]
pub struct Table {
    pub rows: Vec<Row>,
    pub index: JoinIndex,
    /// With what is set aside for locators that have not been made yet.
    reserved: usize,
    used: usize,
    limit: usize,
}

impl Table {
    pub fn new() -> Self {
        Self { limit: memory_limit(), ..Self::default() }
    }

    pub fn push(&mut self, row: Row) {
        self.reserved += row.size();
        self.used += Row::size_for(row.tuple.bytes().len());
        if self.rows.len() == self.rows.capacity() {
            let mut grown = memory::with_capacity(self.rows.len() + self.rows.len() / 4 + 16);
            grown.append(&mut self.rows);
            self.rows = grown;
        }
        self.rows.push(row);
    }

    pub fn is_overfull(&self) -> bool {
        self.reserved > self.limit || self.rows.len() > i32::MAX as usize
    }

    pub fn build_index(&mut self, counters: &mut Counters) {
        self.index = JoinIndex::new(self.rows.len(), |row| self.rows[row].key());
        counters.bytes = counters.bytes.max(self.used);
    }

    /// The index of a row's own shape, if that pays and fits. This may load the row.
    #[inline]
    pub fn locator(
        &mut self,
        position: usize,
        input: &mut Input,
        counters: &mut Counters,
    ) -> Result<Option<&Locator>> {
        let row = &mut self.rows[position];
        row.uses = row.uses.saturating_add(1);
        // A locator grows as it is used, so it is measured again now and then.
        let is_due = row.locator_size > 0 || u32::from(row.uses) >= USES_THAT_PAY;
        if row.uses.is_power_of_two() && is_due {
            self.make_or_measure_locator(position, input)?;
            counters.bytes = counters.bytes.max(self.used);
        }
        Ok(self.rows[position].locator.as_deref())
    }

    fn make_or_measure_locator(&mut self, position: usize, input: &mut Input) -> Result<()> {
        let is_alone = self.rows.len() == 1;
        let row = &mut self.rows[position];
        let before = row.locator_size as usize;
        let locator = match row.locator.take() {
            Some(locator) => {
                self.used -= before;
                locator
            }
            None if before == 0
                && self.reserved + Row::locator_size_for(SMALL_SHAPE) > self.limit =>
            {
                return Ok(());
            }
            None => {
                // SAFETY: the tuple is this input's, and the join loads a row before it reads one.
                unsafe { input.load(&row.tuple) };
                let Some(geometry) = input.geometry()? else { return Ok(()) };
                Box::new(Locator::new(&geometry.decode()?.shape))
            }
        };
        let size = size_of::<Locator>() + locator.heap_size();
        self.reserved -= before;
        row.locator_size = 0;
        // Without a locator, the predicate itself is called, which has a cache of its own.
        if let Ok(counted) = u32::try_from(size)
            && (self.used + size <= self.limit || is_alone)
        {
            (row.locator, row.locator_size) = (Some(locator), counted);
            self.reserved += size;
            self.used += size;
        }
        Ok(())
    }
}
