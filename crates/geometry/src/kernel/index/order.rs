//! The order of a tree's leaves, which decides how little its boxes overlap.

use super::FANOUT;
use super::oriented_box::OrientedBox;
use crate::model::hilbert;
use crate::{Rect, Xy, interrupt};

/// The positions of the boxes that are not empty, with neighbours near each other.
pub fn hilbert_order(boxes: &[Rect]) -> Vec<u32> {
    let present = (0..).zip(boxes).filter(|(_, rect)| !rect.is_empty());
    if boxes.len() <= FANOUT {
        return present.map(|(item, _)| item).collect();
    }
    // Halved, so that no difference overflows.
    let centre = |rect: &Rect| rect.centre() * 0.5;
    let extent = Rect::around(present.clone().map(|(_, rect)| centre(rect)));
    let scale = f64::from(u32::MAX) / extent.width().max(extent.height());
    let keyed = present.map(|(item, rect)| {
        interrupt::check();
        let cell = (centre(rect) - extent.min) * scale;
        (hilbert::cell_position(cell.x as u32, cell.y as u32), item)
    });
    let mut keyed: Vec<(u64, u32)> = keyed.collect();
    interrupt::sort_by(&mut keyed, |a, b| a.0.cmp(&b.0));
    keyed.into_iter().map(|(_, item)| item).collect()
}

/// An order for long segments that lie close together, whose centres say little about them.
///
/// It halves the list again and again, by whichever key leaves the halves the least slanted area.
pub fn bundle_order(segments: impl Iterator<Item = [Xy; 2]>) -> Vec<u32> {
    let entries = (0u32..).zip(segments).map(|(position, [a, b])| {
        let (a, b) = if a <= b { (a, b) } else { (b, a) };
        Entry { keys: [a.x, a.y, b.x, b.y, position.into()] }
    });
    let mut entries: Vec<Entry> = entries.collect();
    bisect(&mut entries, None);
    entries.iter().map(|entry| entry.keys[POSITION] as u32).collect()
}

/// The ordinates of a segment's ends, then its position along the chains.
#[derive(Clone, Copy)]
struct Entry {
    keys: [f64; 5],
}

const POSITION: usize = 4;

impl Entry {
    #[inline]
    fn ends(&self) -> [Xy; 2] {
        [0, 2].map(|x| Xy::new(self.keys[x], self.keys[x + 1]))
    }
}

/// `inherited` is the key that shrank the enclosing list, which a short list takes on trust.
fn bisect(entries: &mut [Entry], inherited: Option<usize>) {
    const SHORT: usize = 128;
    if entries.len() <= FANOUT {
        return;
    }
    interrupt::check();
    let (widest, spread) = widest_ordinate(entries);
    let shrinking = if entries.len() <= SHORT { inherited } else { shrinking_key(entries, spread) };
    // The tree groups leaves by powers of two.
    let middle = entries.len().next_power_of_two() / 2;
    // Where no one cut helps, as among the four sides of a spiral, like goes with like.
    split(entries, middle, shrinking.unwrap_or(widest));
    let (lower, upper) = entries.split_at_mut(middle);
    bisect(lower, shrinking);
    bisect(upper, shrinking);
}

fn split(entries: &mut [Entry], middle: usize, key: usize) {
    entries.select_nth_unstable_by(middle, |a, b| a.keys[key].total_cmp(&b.keys[key]));
}

/// The key that leaves the halves of a sample the least area, if that is little enough.
fn shrinking_key(entries: &[Entry], spread: f64) -> Option<usize> {
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    // An even stride could fall in step with a repeating pattern.
    let pick = |turn: usize| ((turn as f64 * GOLDEN_RATIO).fract() * entries.len() as f64) as usize;
    let mut sample: [Entry; 32] = std::array::from_fn(|turn| entries[pick(turn)]);
    if widest_ordinate(&sample).1 < spread / 2.0 {
        // The sample has missed some strays, which must be set apart first.
        return None;
    }
    let area = |entries: &[Entry]| OrientedBox::around(entries.iter().map(Entry::ends)).area();
    let (whole, middle) = (area(&sample), sample.len() / 2);
    let areas = (0..=POSITION).map(|key| {
        split(&mut sample, middle, key);
        (area(&sample[..middle]) + area(&sample[middle..]), key)
    });
    let (least, key) = areas.min_by(|a, b| a.0.total_cmp(&b.0))?;
    (least < 1.1 * whole).then_some(key)
}

/// The ordinate that varies most, and by how much.
fn widest_ordinate(entries: &[Entry]) -> (usize, f64) {
    let [first, last] =
        [0, 1].map(|end| Rect::around(entries.iter().map(|entry| entry.ends()[end])));
    let spreads = [first.width(), first.height(), last.width(), last.height()];
    spreads.into_iter().enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default()
}
