//! What `EXPLAIN` shows of a node.

use std::ffi::CStr;
use std::ptr;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use pgrx::pg_sys::{self, ExplainState, List, Plan};

use crate::spatial::planner::Expression;

/// Over all scans and all workers: the candidates in sum, and the rest at their greatest.
#[derive(Default)]
pub struct Counters {
    pub candidates: usize,
    pub indexed_rows: usize,
    pub batches: usize,
    pub bytes: usize,
}

/// Where workers leave their counters for the leader.
#[derive(Default)]
pub struct SharedCounters {
    candidates: AtomicUsize,
    peaks: [AtomicUsize; 3],
}

impl Counters {
    pub fn note_rows(&mut self, rows: usize, batches: usize) {
        self.indexed_rows = self.indexed_rows.max(rows);
        self.batches = self.batches.max(batches);
    }

    fn peaks(&mut self) -> [&mut usize; 3] {
        [&mut self.indexed_rows, &mut self.batches, &mut self.bytes]
    }
}

impl SharedCounters {
    pub fn add(&self, counters: &mut Counters) {
        self.candidates.fetch_add(counters.candidates, Relaxed);
        for (shared, own) in self.peaks.iter().zip(counters.peaks()) {
            shared.fetch_max(*own, Relaxed);
        }
    }

    pub fn add_to(&self, counters: &mut Counters) {
        counters.candidates += self.candidates.load(Relaxed);
        for (shared, own) in self.peaks.iter().zip(counters.peaks()) {
            *own = shared.load(Relaxed).max(*own);
        }
    }
}

pub struct Explanation {
    plan: *mut Plan,
    ancestors: *mut List,
    output: *mut ExplainState,
}

impl Explanation {
    /// # Safety
    /// These must be what the server explains a node with, and stay valid while this is in use.
    pub unsafe fn new(plan: *mut Plan, ancestors: *mut List, output: *mut ExplainState) -> Self {
        Self { plan, ancestors, output }
    }

    pub fn text(&self, label: &CStr, text: &CStr) {
        // SAFETY: the output is valid.
        unsafe { pg_sys::ExplainPropertyText(label.as_ptr(), text.as_ptr(), self.output) }
    }

    /// Shows expressions of the node's plan, if there are any, joined by AND.
    pub fn expressions(&self, label: &CStr, expressions: &[Expression]) {
        if expressions.is_empty() {
            return;
        }
        // SAFETY: the server reads the expressions in the terms of their plan.
        unsafe {
            let names = (*self.output).deparse_cxt;
            let names = pg_sys::set_deparse_context_plan(names, self.plan, self.ancestors);
            let joined = pg_sys::make_ands_explicit(Expression::list(expressions));
            self.text(
                label,
                CStr::from_ptr(pg_sys::deparse_expression(joined.cast(), names, true, false)),
            );
        }
    }

    /// Shows what a node has done, if it has indexed anything.
    pub fn counters(&self, counters: &Counters) {
        // SAFETY: the output is valid.
        unsafe {
            if !(*self.output).analyze || counters.batches == 0 {
                return;
            }
            for (label, unit, count) in [
                (c"Indexed Rows", ptr::null(), counters.indexed_rows),
                (c"Candidates", ptr::null(), counters.candidates),
                (c"Batches", ptr::null(), counters.batches),
                (c"Peak Memory Usage", c"kB".as_ptr(), counters.bytes.div_ceil(1024)),
            ] {
                pg_sys::ExplainPropertyInteger(label.as_ptr(), unit, count as i64, self.output);
            }
        }
    }
}
