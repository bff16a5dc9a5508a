//! How the rows of a table are spread over the plane, for estimating the rows that a query finds.
//!
//! Real data is clustered, and an even grid spends most of its cells on the sea. So the sample is
//! halved, again and again, into cells of a few rows each, which are small where rows are dense.

use std::ops::ControlFlow;

use crate::kernel::index::BoxTree;
use crate::{Rect, Xy};

const FORMAT_VERSION: f32 = 1.0;
const MAX_CELLS: usize = 4096;
const NUMBERS_PER_CELL: usize = 7;
/// The cells of one table that are tried against another to estimate a join.
const JOIN_TRIALS: usize = 256;

struct Cell {
    /// Where the centres of its rows' boxes lie.
    centres: Rect,
    /// Half the mean size of those boxes.
    half_size: Xy,
    /// Its share of the table.
    share: f64,
}

pub struct Density {
    pub srid: i32,
    cells: Vec<Cell>,
    tree: BoxTree,
}

impl Density {
    /// Summarises the boxes found in a sample of `rows` rows, as numbers for the server to keep.
    pub fn summarise(srid: i32, mut boxes: Vec<Rect>, rows: usize) -> Vec<f32> {
        let mut numbers = vec![FORMAT_VERSION, srid as f32];
        let rows_per_cell = boxes.len().div_ceil(MAX_CELLS);
        let mut pending = vec![boxes.as_mut_slice()];
        while let Some(group) = pending.pop().filter(|group| !group.is_empty()) {
            let centres = Rect::around(group.iter().map(Rect::centre));
            if group.len() <= rows_per_cell {
                numbers.extend(Cell::of(group, centres, rows).numbers());
                continue;
            }
            let wide = centres.width() > centres.height();
            let along = |rect: &Rect| if wide { rect.centre().x } else { rect.centre().y };
            let middle = group.len() / 2;
            group.select_nth_unstable_by(middle, |a, b| along(a).total_cmp(&along(b)));
            let (lower, upper) = group.split_at_mut(middle);
            pending.extend([lower, upper]);
        }
        numbers
    }

    /// Reads a summary. One of another version is ignored until the next `ANALYZE`.
    pub fn from_numbers(numbers: &[f32]) -> Option<Self> {
        let [FORMAT_VERSION, srid, cells @ ..] = numbers else { return None };
        let cells: Vec<Cell> = cells.as_chunks().0.iter().map(Cell::from_numbers).collect();
        let boxes: Vec<Rect> =
            cells.iter().map(|cell| grown(&cell.centres, cell.half_size)).collect();
        Some(Self { srid: *srid as i32, tree: BoxTree::new(&boxes), cells })
    }

    /// The share of the rows whose boxes meet the window.
    pub fn share_meeting(&self, window: &Rect) -> f64 {
        let mut share = 0.0;
        let _: ControlFlow<()> = self.tree.window(window, |position| {
            share += self.cells[position].share_meeting(window);
            ControlFlow::Continue(())
        });
        share.min(1.0)
    }

    /// The share of all pairs in which this table's row meets the windows around the other's.
    pub fn share_joining(&self, other: &Self, windows: impl Fn(&Rect) -> Vec<Rect>) -> f64 {
        let stride = other.cells.len().div_ceil(JOIN_TRIALS).max(1);
        let found = other.cells.iter().step_by(stride).map(|cell| {
            let typical = grown(&Rect::at(cell.centres.centre()), cell.half_size);
            cell.share * windows(&typical).iter().map(|w| self.share_meeting(w)).sum::<f64>()
        });
        (found.sum::<f64>() * stride as f64).min(1.0)
    }
}

impl Cell {
    fn of(boxes: &[Rect], centres: Rect, rows: usize) -> Self {
        let count = boxes.len() as f64;
        let sizes = boxes.iter().map(|rect| (rect.max - rect.min) * (0.5 / count));
        // n points drawn from an interval leave 1/(n - 1) of their span free at each end.
        let margin = (centres.max - centres.min) * (1.0 / (count - 1.0).max(1.0));
        Self {
            centres: grown(&centres, margin),
            half_size: sizes.fold(Xy::default(), |sum, size| sum + size),
            share: count / rows as f64,
        }
    }

    fn numbers(&self) -> [f32; NUMBERS_PER_CELL] {
        let Self { centres: Rect { min, max }, half_size, share } = self;
        [min.x, min.y, max.x, max.y, half_size.x, half_size.y, *share]
            .map(|number| (number as f32).clamp(f32::MIN, f32::MAX))
    }

    fn from_numbers(numbers: &[f32; NUMBERS_PER_CELL]) -> Self {
        let [min_x, min_y, max_x, max_y, half_width, half_height, share] = numbers.map(f64::from);
        let centres = Rect::new(min_x, min_y, max_x, max_y);
        Self { centres, half_size: Xy::new(half_width, half_height), share }
    }

    fn share_meeting(&self, window: &Rect) -> f64 {
        let common = self.centres.intersection(&grown(window, self.half_size));
        if common.is_empty() {
            return 0.0;
        }
        let part = |common: f64, whole: f64| if whole > 0.0 { common / whole } else { 1.0 };
        self.share
            * part(common.width(), self.centres.width())
            * part(common.height(), self.centres.height())
    }
}

fn grown(rect: &Rect, by: Xy) -> Rect {
    Rect { min: rect.min - by, max: rect.max + by }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Ninety in a hundred points lie in a town that covers a ten-thousandth of the map.
    fn clustered(random: &mut fastrand::Rng, count: usize) -> Vec<Rect> {
        let mut point = |size: f64| Rect::at(Xy::new(random.f64(), random.f64()) * size);
        (0..count).map(|row| point(if row % 10 == 0 { 100.0 } else { 1.0 })).collect()
    }

    fn density(boxes: &[Rect]) -> Density {
        Density::from_numbers(&Density::summarise(0, boxes.to_vec(), boxes.len())).unwrap()
    }

    #[test]
    fn windows_are_estimated_in_town_and_country() {
        let points = clustered(&mut fastrand::Rng::with_seed(1), 30_000);
        let density = density(&points);
        for window in [Rect::new(0.2, 0.2, 0.25, 0.3), Rect::new(40.0, 50.0, 60.0, 80.0)] {
            let truth = points.iter().filter(|point| window.intersects(point)).count() as f64;
            let ratio = density.share_meeting(&window) * 30_000.0 / truth;
            assert!((0.7..1.4).contains(&ratio), "{ratio}");
        }
    }

    #[test]
    fn a_join_grows_with_its_radius() {
        let density = density(&clustered(&mut fastrand::Rng::with_seed(2), 20_000));
        for radius in [0.02, 0.1] {
            let truth =
                0.9 * 0.9 * (2.0 * radius - radius * radius) * (2.0 * radius - radius * radius);
            let ratio = density.share_joining(&density, |row| vec![row.expanded(radius)]) / truth;
            assert!((0.7..1.4).contains(&ratio), "{ratio}");
        }
    }
}
