//! Gives rows in the order of their distance, by Hjaltason and Samet's best-first search.
//!
//! One queue holds nodes and rows by the least distance that they can have, and measured rows by
//! their true one. A measured row that reaches the front is nearer than all that remains.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::JoinIndex;
use super::tree::Child;
use crate::interrupt;
use crate::table_index::Key;

#[derive(Default)]
pub struct NearestFirst {
    /// Each with its distance as bits, which order as distances do.
    queue: BinaryHeap<Reverse<(u64, Entry)>>,
}

/// On a tie, a measured row comes first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Entry {
    Measured(u32),
    Row(u32),
    Node(u32),
    EmptyRows,
}

pub enum Nearest {
    /// It may be next. Give its distance to [`NearestFirst::measured`], unless it is not wanted.
    Candidate(usize),
    Certain(usize),
}

impl NearestFirst {
    /// Returns false if the index has rows of another system than this one.
    pub fn start(&mut self, index: &JoinIndex, srid: i32) -> bool {
        self.queue.clear();
        let [system] = &index.systems[..] else { return index.systems.is_empty() };
        self.queue.extend(system.tree.root().map(|root| Reverse((0, Entry::Node(root)))));
        self.push(f64::INFINITY, Entry::EmptyRows);
        system.srid == srid
    }

    /// `bound` gives a distance that nothing beneath a key undercuts.
    pub fn next(&mut self, index: &JoinIndex, bound: impl Fn(&Key) -> f64) -> Option<Nearest> {
        let system = index.systems.first()?;
        loop {
            interrupt::check();
            match self.queue.pop()?.0.1 {
                Entry::Measured(row) => return Some(Nearest::Certain(row as usize)),
                Entry::Row(row) => return Some(Nearest::Candidate(row as usize)),
                Entry::Node(node) => {
                    for (child, bounds) in system.tree.children(node) {
                        let entry = match child {
                            Child::Node(node) => Entry::Node(node),
                            Child::Row(row) => Entry::Row(row),
                        };
                        self.push(bound(&system.key(&bounds)), entry);
                    }
                }
                Entry::EmptyRows => {
                    for &row in &system.empty_rows {
                        self.push(f64::INFINITY, Entry::Row(row));
                    }
                }
            }
        }
    }

    /// A row without a distance comes last.
    pub fn measured(&mut self, row: usize, distance: Option<f64>) {
        let order = distance.map_or(u64::MAX, |distance| distance.abs().to_bits());
        self.queue.push(Reverse((order, Entry::Measured(row as u32))));
    }

    #[inline]
    fn push(&mut self, bound: f64, entry: Entry) {
        self.queue.push(Reverse((bound.max(0.0).abs().to_bits(), entry)));
    }
}
