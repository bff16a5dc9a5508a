//! Joins an indexed side that is larger than the memory, one region after another.
//!
//! Its rows are sorted along a Hilbert curve and cut into batches that each fit. So every row is in
//! one batch, however crowded its place, and no pair is found twice. A directory of a few boxes for
//! each batch tells where a streamed row may have partners. The row waits in the file of the first
//! such batch, is then passed on to the next, and carries along whether it has had a match.

use std::collections::BTreeMap;

use sqlmm_geometry::table_index::Key;
use sqlmm_geometry::table_index::join::{JoinIndex, Walk};

use super::input::{Input, Tuple};
use super::searcher::Searcher;
use super::spill::{Position, RowFile, RowSort, unreadable};
use super::table::{Row, Table, memory_limit};
use crate::bridge::{Result, check_for_interrupts};

/// One box around a stretch of the curve would cover much of its neighbours too.
const BOXES_PER_BATCH: usize = 16;

pub struct Batches {
    indexed_rows: RowFile,
    batches: Vec<Batch>,
    directory: JoinIndex,
    /// For each box of the directory.
    owners: Vec<usize>,
    walk: Walk,
    /// The batch that is being joined.
    current: usize,
    may_locate: bool,
}

struct Batch {
    start: Position,
    row_count: usize,
    waiting_rows: Option<RowFile>,
}

impl Batches {
    /// Takes the rows that have filled the table, and the rest that `next_row` gives.
    pub fn new(
        overfull: Table,
        input: &mut Input,
        may_locate: bool,
        mut next_row: impl FnMut(&mut Input) -> Result<Option<Row>>,
    ) -> Result<Self> {
        let mut sort = RowSort::new();
        let mut add = |row: Row| {
            check_for_interrupts();
            sort.add(row.key().map_or(0, |key| key.build_order()), &row.tuple)
        };
        overfull.rows.into_iter().try_for_each(&mut add)?;
        while let Some(row) = next_row(input)? {
            add(row)?;
        }

        let (mut indexed_rows, mut batches) = (RowFile::new(), Vec::<Batch>::new());
        let (limit, mut batch_size) = (memory_limit(), 0);
        // By batch, stretch and SRID.
        let mut boxes = BTreeMap::<(usize, usize, Option<i32>), Key>::new();
        sort.finish(|tuple| {
            let row = reloaded(input, tuple, may_locate)?;
            match batches.last_mut() {
                Some(batch) if batch_size + row.size() <= limit => batch.row_count += 1,
                _ => {
                    let start = indexed_rows.position();
                    batches.push(Batch { start, row_count: 1, waiting_rows: None });
                    batch_size = 0;
                }
            }
            if let Some(key) = row.key() {
                let place = (batches.len() - 1, batch_size * BOXES_PER_BATCH / limit, key.srid);
                boxes.entry(place).and_modify(|all| *all = all.union(&key)).or_insert(key);
            }
            batch_size += row.size();
            indexed_rows.write(&row.tuple, false);
            Ok(())
        })?;
        let (owners, keys): (_, Vec<Key>) = boxes.iter().map(|(place, key)| (place.0, key)).unzip();
        let (directory, walk) = (JoinIndex::new(keys.len(), |at| Some(keys[at])), Walk::default());
        Ok(Self { indexed_rows, batches, directory, owners, walk, current: 0, may_locate })
    }

    pub fn count(&self) -> usize {
        self.batches.len()
    }

    pub fn row_count(&self) -> usize {
        self.batches.iter().map(|batch| batch.row_count).sum()
    }

    /// The streamed rows of the first batch come straight from their plan.
    pub fn is_first(&self) -> bool {
        self.current == 0
    }

    /// Goes back to the first batch, and forgets the rows that wait.
    pub fn rewind(&mut self) {
        let files = self.batches.iter_mut().filter_map(|batch| batch.waiting_rows.take());
        files.for_each(RowFile::close);
        self.current = 0;
    }

    pub fn close(mut self) {
        self.rewind();
        self.indexed_rows.close();
    }

    /// Goes on to the next batch, if there is one. One that no row waits for can be passed over.
    pub fn advance(&mut self, visits_all: bool) -> Result<bool> {
        if let Some(file) = self.batches[self.current].waiting_rows.take() {
            file.close();
        }
        let is_wanted = |&at: &usize| visits_all || self.batches[at].waiting_rows.is_some();
        let Some(next) = (self.current + 1..self.count()).find(is_wanted) else { return Ok(false) };
        self.current = next;
        if let Some(file) = &mut self.batches[next].waiting_rows {
            file.seek(Position::default())?;
        }
        Ok(true)
    }

    /// Reads the indexed rows of the current batch.
    pub fn fill(&mut self, table: &mut Table, input: &mut Input) -> Result<()> {
        let Batch { start, row_count, .. } = self.batches[self.current];
        self.indexed_rows.seek(start)?;
        for _ in 0..row_count {
            let (tuple, _) = self.indexed_rows.read()?.ok_or_else(unreadable)?;
            table.push(reloaded(input, tuple, self.may_locate)?);
        }
        Ok(())
    }

    /// The next row that waits for the current batch, and whether it has had a match.
    pub fn waiting_row(&mut self) -> Result<Option<(Tuple, bool)>> {
        self.batches[self.current].waiting_rows.as_mut().map_or(Ok(None), RowFile::read)
    }

    /// The file of the next batch in which the searcher's row may have partners.
    pub fn next_stop(&mut self, searcher: &Searcher) -> Result<Option<&mut RowFile>> {
        let mut next = usize::MAX;
        self.walk.restart();
        while next > self.current + 1
            && let Some(found) = searcher.next_candidate(&mut self.walk, &self.directory)?
        {
            if self.owners[found] > self.current {
                next = next.min(self.owners[found]);
            }
        }
        let batch = self.batches.get_mut(next);
        Ok(batch.map(|batch| batch.waiting_rows.get_or_insert_with(RowFile::new)))
    }
}

fn reloaded(input: &mut Input, tuple: Tuple, may_locate: bool) -> Result<Row> {
    check_for_interrupts();
    // SAFETY: the tuple is this input's, and the join loads a row before it reads one.
    unsafe { input.load(&tuple) };
    Row::new(input, tuple, may_locate)
}
