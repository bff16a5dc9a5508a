//! A coarse map of where rows lie, so that a search of an empty place need not descend the tree.
//!
//! It is a grid with one bit for each cell that the box of any row touches. An ordinate's cell never
//! decreases as the ordinate grows, so boxes that meet always share a cell.

use std::ops::RangeInclusive;

use crate::{interrupt, memory};

/// A box as its least X and Y, then its greatest.
pub type Sides = [f32; 4];

/// A word holds a block of 8 by 8 cells.
const BLOCK: usize = 8;

/// The default one rules nothing out.
#[derive(Default)]
pub struct Occupancy {
    blocks: Vec<u64>,
    blocks_across: usize,
    origin: [f32; 2],
    cells_per_unit: [f32; 2],
}

impl Occupancy {
    pub const BYTES_PER_ROW: usize = size_of::<u64>();

    /// Large boxes leave few empty places and take long to mark, so they get no map.
    pub fn new(bounds: &Sides, rows: impl ExactSizeIterator<Item = Sides>) -> Self {
        let blocks_across = rows.len().isqrt();
        let mut blocks = memory::with_capacity(blocks_across * blocks_across);
        blocks.resize(blocks_across * blocks_across, 0);
        let cells_per_unit =
            [0, 1].map(|axis| (blocks_across * BLOCK) as f32 / (bounds[axis + 2] - bounds[axis]));
        let mut map =
            Self { blocks, blocks_across, origin: [bounds[0], bounds[1]], cells_per_unit };
        let mut budget = 4 * rows.len();
        for row in rows {
            interrupt::check();
            let [columns, lines] = map.cells_of(&row);
            for line in blocks_of(&lines) {
                for column in blocks_of(&columns) {
                    let Some(left) = budget.checked_sub(1) else { return Self::default() };
                    map.blocks[line * blocks_across + column] |=
                        mask(&columns, &lines, column, line);
                    budget = left;
                }
            }
        }
        map
    }

    /// False only if no row's box meets the window. One that spans several blocks is not tested.
    #[inline]
    pub fn may_meet(&self, window: &Sides) -> bool {
        if self.blocks.is_empty() {
            return true;
        }
        let [columns, lines] = self.cells_of(window);
        let (column, line) = (columns.start() / BLOCK, lines.start() / BLOCK);
        columns.is_empty()
            || lines.is_empty()
            || columns.end() / BLOCK != column
            || lines.end() / BLOCK != line
            || self.blocks[line * self.blocks_across + column]
                & mask(&columns, &lines, column, line)
                != 0
    }

    #[inline]
    fn cells_of(&self, sides: &Sides) -> [RangeInclusive<usize>; 2] {
        let cell = |side: usize| {
            let steps = (sides[side] - self.origin[side % 2]) * self.cells_per_unit[side % 2];
            (steps as u32 as usize).min(self.blocks_across * BLOCK - 1)
        };
        [cell(0)..=cell(2), cell(1)..=cell(3)]
    }
}

fn blocks_of(cells: &RangeInclusive<usize>) -> RangeInclusive<usize> {
    cells.start() / BLOCK..=cells.end() / BLOCK
}

/// The bits of these cells in the block at a column and a line of blocks.
#[inline]
fn mask(
    columns: &RangeInclusive<usize>,
    lines: &RangeInclusive<usize>,
    column: usize,
    line: usize,
) -> u64 {
    let run = |cells: &RangeInclusive<usize>, block: usize, bits_per_cell: usize| {
        let first = cells.start().saturating_sub(block * BLOCK);
        let last = (cells.end() - block * BLOCK).min(BLOCK - 1);
        u64::MAX << (first * bits_per_cell) & u64::MAX >> (64 - (last + 1) * bits_per_cell)
    };
    (run(columns, column, 1) * 0x0101_0101_0101_0101) & run(lines, line, BLOCK)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_rules_out_most_empty_places_and_no_other() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut next_box = |size: f32| {
            let [x, y] = [(); 2].map(|()| random.i32(-500..500) as f32 / 8.0);
            [x, y, x + size, y + size]
        };
        let rows: Vec<Sides> = (0..400).map(|row| next_box(row as f32 % 3.0 / 4.0)).collect();
        let map = Occupancy::new(&[-62.5, -62.5, 63.0, 63.0], rows.iter().copied());
        let (mut met, mut ruled_out) = (0, 0);
        for window in (0..20_000).map(|_| next_box(0.25)) {
            let meets = |row: &Sides| {
                (0..2).all(|at| row[at] <= window[at + 2] && window[at] <= row[at + 2])
            };
            assert!(map.may_meet(&window) || !rows.iter().any(meets));
            met += usize::from(rows.iter().any(meets));
            ruled_out += usize::from(!map.may_meet(&window));
        }
        assert!(met > 100 && ruled_out > 15_000, "{met} {ruled_out}");
    }
}
