//! Runs a spatial join.

use std::ffi::CStr;

use pgrx::pg_sys::Plan;
use sqlmm_geometry::table_index::join::Walk;

use super::batches::Batches;
use super::context::{Conditions, Context};
use super::explain::{Counters, Explanation};
use super::input::{Input, Tuple};
use super::kind::Kind;
use super::node::{Executor, Node};
use super::plan::JoinTerms;
use super::searcher::{Searcher, Shortcut};
use super::table::{Row, Table};
use crate::bridge::{Result, check_for_interrupts, items};
use crate::spatial::planner::Expression;

pub struct Join {
    node: Node,
    terms: JoinTerms,
    kind: Kind,
    streamed: Input,
    indexed: Input,
    /// The join's conditions, in the order of their testing. The second is the spatial one.
    conditions: [Conditions; 3],
    /// It holds the streamed row's operand.
    row_context: Context,
    searcher: Searcher,
    walk: Walk,
    /// `None` until the indexed side has been read.
    table: Option<Table>,
    batches: Option<Batches>,
    /// The streamed row, if it has come back from a file.
    reloaded: Option<Tuple>,
    is_matched: bool,
    step: Step,
    counters: Counters,
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    NextStreamedRow,
    Candidates,
    /// From this indexed row on.
    UnmatchedRows(usize),
    Done,
}

impl Executor for Join {
    const NAME: &CStr = c"SpatialJoin";

    unsafe fn begin(node: Node) -> Result<Self> {
        // SAFETY: the plan has these terms, two children and the scan row that the inputs expect.
        unsafe {
            let terms = JoinTerms::read(node.plan());
            let (condition, position) = (terms.condition()?, terms.indexed_position);
            let plans = items::<Plan>(node.plan().custom_plans);
            let streamed = Input::new(node, plans[0], 0, condition.operands[1 - position]);
            let first_column = streamed.columns().end + 1;
            let indexed = Input::new(node, plans[1], first_column, condition.operands[position]);
            let mut operands = [streamed.operand; 2];
            operands[position] = indexed.operand;
            let conditions =
                [&terms.before[..], &[terms.call.with_operands(operands)], &terms.after]
                    .map(|list| Conditions::new(Expression::list(list), node.state()));
            let row_context = node.new_context();
            Ok(Self {
                searcher: Searcher::new(&condition, position, node.state(), row_context),
                kind: terms.kind,
                node,
                terms,
                streamed,
                indexed,
                conditions,
                row_context,
                walk: Walk::default(),
                table: None,
                batches: None,
                reloaded: None,
                is_matched: false,
                step: Step::Start,
                counters: Counters::default(),
            })
        }
    }

    #[inline]
    fn advance(&mut self) -> Result<bool> {
        loop {
            let has_row = match self.step {
                Step::Start => self.start().map(|()| false)?,
                Step::NextStreamedRow => self.next_streamed_row().map(|()| false)?,
                Step::Candidates => self.next_match()?,
                Step::UnmatchedRows(from) => self.next_unmatched_row(from)?,
                Step::Done => return Ok(false),
            };
            if has_row {
                return Ok(true);
            }
        }
    }

    fn rescan(&mut self) {
        self.streamed.is_changed_by(self.node);
        self.streamed.child.rewind();
        if self.indexed.is_changed_by(self.node) {
            self.end();
            self.indexed.child.rewind();
        } else if let Some(batches) = &mut self.batches {
            batches.rewind();
            self.table = None;
        } else if let Some(table) = self.table.as_mut().filter(|_| self.kind.marks_indexed_rows()) {
            table.rows.iter_mut().for_each(|row| row.is_matched = false);
        }
        self.step = Step::Start;
    }

    fn end(&mut self) {
        self.table = None;
        if let Some(batches) = self.batches.take() {
            batches.close();
        }
    }

    fn counters(&mut self) -> &mut Counters {
        &mut self.counters
    }

    fn explain(&self, explanation: &Explanation) {
        let JoinTerms { before, call, after, .. } = &self.terms;
        explanation.text(c"Join Type", self.kind.name());
        explanation.expressions(c"Spatial Cond", &[*call]);
        explanation.expressions(c"Join Filter", &[&before[..], after].concat());
        explanation.counters(&self.counters);
    }
}

impl Join {
    /// As in a nested loop, no operand is computed unless the other side has a row.
    fn start(&mut self) -> Result<()> {
        let has_row = self.streamed.child.advance();
        if !has_row && !self.kind.gives_unmatched_indexed_rows() {
            self.step = Step::Done;
            return Ok(());
        }
        if self.table.is_none() {
            self.read_indexed_side()?;
        }
        if !has_row {
            self.step = Step::UnmatchedRows(0);
        } else if self.has_no_partners() && !self.kind.gives_unmatched_streamed_rows() {
            self.step = Step::Done;
        } else {
            self.begin_new_row()?;
        }
        Ok(())
    }

    fn has_no_partners(&self) -> bool {
        self.table.as_ref().is_none_or(|table| table.rows.is_empty())
    }

    fn read_indexed_side(&mut self) -> Result<()> {
        if self.batches.is_some() {
            return self.read_batch();
        }
        let (context, may_locate) = (self.node.context(), self.searcher.may_locate());
        let keeps_nulls = self.kind.gives_unmatched_indexed_rows();
        let next_row = |input: &mut Input| Row::read(input, context, may_locate, keeps_nulls);
        let mut table = Table::new();
        while let Some(row) = next_row(&mut self.indexed)? {
            table.push(row);
            if table.is_overfull() {
                let batches = Batches::new(table, &mut self.indexed, may_locate, next_row)?;
                self.counters.note_rows(batches.row_count(), batches.count());
                self.batches = Some(batches);
                return self.read_batch();
            }
        }
        self.counters.note_rows(table.rows.len(), 1);
        self.table.insert(table).build_index(&mut self.counters);
        Ok(())
    }

    fn read_batch(&mut self) -> Result<()> {
        let table = self.table.insert(Table::new());
        if let Some(batches) = &mut self.batches {
            batches.fill(table, &mut self.indexed)?;
        }
        table.build_index(&mut self.counters);
        Ok(())
    }

    #[inline]
    fn next_streamed_row(&mut self) -> Result<()> {
        check_for_interrupts();
        match self.batches.as_mut().filter(|batches| !batches.is_first()) {
            None if self.streamed.child.advance() => return self.begin_new_row(),
            None => {}
            Some(batches) => {
                if let Some((tuple, is_matched)) = batches.waiting_row()? {
                    self.row_context.reset();
                    // SAFETY: the tuple is this input's, and is kept until the next one is loaded.
                    unsafe { self.streamed.load(self.reloaded.insert(tuple)) };
                    return self.begin_search(is_matched);
                }
            }
        }
        self.step = Step::UnmatchedRows(0);
        Ok(())
    }

    #[inline]
    fn begin_new_row(&mut self) -> Result<()> {
        self.row_context.reset();
        if self.has_no_partners() {
            (self.is_matched, self.step) = (false, Step::Candidates);
            return self.searcher.aim(None);
        }
        self.streamed.compute_operand(self.row_context);
        self.begin_search(false)
    }

    #[inline]
    fn begin_search(&mut self, is_matched: bool) -> Result<()> {
        (self.is_matched, self.step) = (is_matched, Step::Candidates);
        self.walk.restart();
        self.searcher.aim(self.streamed.geometry()?)
    }

    /// Tests candidates until there is a row to give, or the streamed row is done with.
    #[inline]
    fn next_match(&mut self) -> Result<bool> {
        let (kind, context, [before, spatial, after]) =
            (self.kind, self.node.context(), self.conditions);
        while let Some(table) = &mut self.table
            && let Some(position) = self.searcher.next_candidate(&mut self.walk, &table.index)?
        {
            let row = &table.rows[position];
            let is_settled = row.is_matched && kind.settles_indexed_rows();
            let Some(header) = row.header.as_ref().filter(|_| !is_settled) else { continue };
            check_for_interrupts();
            self.counters.candidates += 1;
            let answer = match self.searcher.shortcut(header)? {
                Shortcut::Answer(answer) => Some(answer),
                Shortcut::Locate(point) => table
                    .locator(position, &mut self.indexed, &mut self.counters)?
                    .and_then(|locator| self.searcher.located(point, locator)),
                Shortcut::None => None,
            };
            if answer == Some(false) {
                continue;
            }
            let row = &mut table.rows[position];
            context.reset();
            // SAFETY: the tuple is this input's, and the table is kept until the next row is made.
            unsafe { self.indexed.load(&row.tuple) };
            if before.hold(context)
                && (answer.is_some() || spatial.hold(context))
                && after.hold(context)
            {
                (row.is_matched, self.is_matched) = (true, true);
                if kind.settles_streamed_rows() {
                    self.step = Step::NextStreamedRow;
                }
                if kind.gives_matches() || kind.settles_streamed_rows() {
                    return Ok(kind.gives_matches());
                }
            }
        }
        self.step = Step::NextStreamedRow;
        if let Some(batches) = &mut self.batches
            && let Some(file) = batches.next_stop(&self.searcher)?
        {
            file.write(&self.streamed.tuple(), self.is_matched);
            return Ok(false);
        }
        let is_given = !self.is_matched && kind.gives_unmatched_streamed_rows();
        if is_given {
            self.indexed.load_nulls();
        }
        Ok(is_given)
    }

    /// After the last of them, turns to the next batch.
    fn next_unmatched_row(&mut self, from: usize) -> Result<bool> {
        let gives_them = self.kind.gives_unmatched_indexed_rows();
        let rows = self.table.as_ref().filter(|_| gives_them).map_or(&[][..], |table| &table.rows);
        if let Some(position) = (from..rows.len()).find(|&position| !rows[position].is_matched) {
            self.streamed.load_nulls();
            // SAFETY: the tuple is this input's, and the table is kept until the next row is made.
            unsafe { self.indexed.load(&rows[position].tuple) };
            self.step = Step::UnmatchedRows(position + 1);
            return Ok(true);
        }
        self.step = Step::Done;
        if self.batches.as_mut().map_or(Ok(false), |batches| batches.advance(gives_them))? {
            self.step = Step::NextStreamedRow;
            self.read_batch()?;
        }
        Ok(false)
    }
}
