//! The rows of one side of a join, with a tree for each reference system among them.

use std::collections::BTreeMap;

use super::tree::{Cursor, RowTree};
use crate::table_index::{Key, Target, widened};
use crate::{Rect, memory};

#[derive(Default)]
pub struct JoinIndex {
    pub(super) systems: Vec<System>,
}

pub(super) struct System {
    pub srid: i32,
    pub only_points: bool,
    pub tree: RowTree,
    pub empty_rows: Vec<u32>,
}

impl JoinIndex {
    pub const BYTES_PER_ROW: usize = RowTree::BYTES_PER_ROW + size_of::<u32>();

    /// Rows are numbered from 0. One without a key, or of mixed systems, is never found.
    pub fn new(count: usize, key: impl Fn(usize) -> Option<Key>) -> Self {
        let mut members = BTreeMap::<i32, Vec<u32>>::new();
        for row in 0..count {
            if let Some(srid) = key(row).and_then(|key| key.srid) {
                memory::push(members.entry(srid).or_default(), row as u32);
            }
        }
        let system = |(srid, rows): (i32, Vec<u32>)| {
            let keyed = || rows.iter().filter_map(|&row| Some((row, key(row as usize)?)));
            let boxes = keyed().map(|(row, key)| (row, key.bounds));
            System {
                srid,
                only_points: keyed().all(|(_, key)| key.only_points),
                tree: RowTree::new(boxes.filter(|(_, bounds)| !bounds.is_empty())),
                empty_rows: keyed().filter(|(_, key)| key.has_empty).map(|(row, _)| row).collect(),
            }
        };
        Self { systems: members.into_iter().map(system).collect() }
    }
}

impl System {
    #[inline]
    pub fn key(&self, bounds: &Rect) -> Key {
        let Self { srid, only_points, .. } = *self;
        Key { bounds: *bounds, srid: Some(srid), has_empty: false, only_points }
    }
}

/// Which rows of one system a search may be looking for.
pub enum Filter {
    Nothing,
    EmptyRows,
    Window(Rect),
    Target(Box<Target>),
    Everything,
}

impl Filter {
    /// All that may lie within a planar distance of the box, however that is rounded.
    #[inline]
    pub fn window_around(bounds: &Rect, radius: f64) -> Rect {
        if radius > 0.0 { widened(bounds).expanded(radius * 1.000_001) } else { *bounds }
    }
}

/// A search of a [`JoinIndex`] that gives one row at a time.
#[derive(Default)]
pub struct Walk {
    /// The last of these is the one being searched.
    systems_begun: usize,
    cursor: Cursor,
    target: Option<Box<Target>>,
    empty_rows_left: usize,
}

impl Walk {
    #[inline]
    pub fn restart(&mut self) {
        (self.systems_begun, self.empty_rows_left) = (0, 0);
        self.cursor.stop();
    }

    /// `filter` is asked once for each system. `may_hold`, if given, can rule out more boxes, and is
    /// told their SRID.
    #[inline]
    pub fn next<Error>(
        &mut self,
        index: &JoinIndex,
        filter: impl Fn(i32) -> Result<Filter, Error>,
        may_hold: Option<impl Fn(i32, &Rect) -> bool>,
    ) -> Result<Option<usize>, Error> {
        loop {
            if let Some(system) = index.systems.get(self.systems_begun.wrapping_sub(1)) {
                let is_refined = self.target.is_some() || may_hold.is_some();
                let accepts = |bounds: &Rect, is_row: bool| match (&self.target, &may_hold) {
                    (Some(target), _) => target.may_match(&system.key(bounds), is_row),
                    (None, Some(may_hold)) => is_row || may_hold(system.srid, bounds),
                    (None, None) => true,
                };
                if let Some(row) = self.cursor.next(&system.tree, is_refined.then_some(accepts)) {
                    return Ok(Some(row as usize));
                }
                if self.empty_rows_left > 0 {
                    self.empty_rows_left -= 1;
                    return Ok(Some(system.empty_rows[self.empty_rows_left] as usize));
                }
            }
            let Some(system) = index.systems.get(self.systems_begun) else { return Ok(None) };
            self.begin(system, filter(system.srid)?);
        }
    }

    #[inline]
    fn begin(&mut self, system: &System, filter: Filter) {
        self.systems_begun += 1;
        if matches!(filter, Filter::EmptyRows | Filter::Everything) {
            self.empty_rows_left = system.empty_rows.len();
        }
        match &filter {
            Filter::Nothing | Filter::EmptyRows => {}
            Filter::Window(window) => self.cursor.start(&system.tree, window),
            Filter::Target(_) | Filter::Everything => {
                self.cursor.start(&system.tree, &Rect::EVERYTHING);
            }
        }
        self.target = if let Filter::Target(target) = filter { Some(target) } else { None };
    }
}
