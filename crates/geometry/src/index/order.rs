//! The order of a tree's leaves, which decides how little its boxes overlap.

use super::slant::Slant;
use super::tree::FANOUT;
use crate::{Rect, Xy, hilbert, interrupt};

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
    let entries = (0..)
        .zip(segments)
        .map(|(item, [a, b])| Entry { ends: if a <= b { [a, b] } else { [b, a] }, item });
    let mut entries: Vec<Entry> = entries.collect();
    bisect(&mut entries);
    entries.iter().map(|entry| entry.item).collect()
}

#[derive(Clone, Copy, Default)]
struct Entry {
    ends: [Xy; 2],
    item: u32,
}

impl Entry {
    const ORDINATES: usize = 4;

    /// An ordinate of an end, or after those the position along the chains.
    #[inline]
    fn key(&self, key: usize) -> f64 {
        let [a, b] = self.ends;
        [a.x, a.y, b.x, b.y, f64::from(self.item)][key]
    }
}

fn bisect(entries: &mut [Entry]) {
    if entries.len() <= FANOUT {
        return;
    }
    interrupt::check();
    // The tree groups leaves by powers of two.
    let middle = entries.len().next_power_of_two() / 2;
    split(entries, middle, best_key(entries));
    let (lower, upper) = entries.split_at_mut(middle);
    bisect(lower);
    bisect(upper);
}

fn split(entries: &mut [Entry], middle: usize, key: usize) {
    entries.select_nth_unstable_by(middle, |a, b| a.key(key).total_cmp(&b.key(key)));
}

fn best_key(entries: &[Entry]) -> usize {
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    let mut sample = [Entry::default(); 24];
    let sample = &mut sample[..(entries.len() / 2).min(24)];
    // An even stride could fall in step with a repeating pattern.
    for (turn, slot) in (0..).zip(sample.iter_mut()) {
        *slot = entries[((f64::from(turn) * GOLDEN_RATIO).fract() * entries.len() as f64) as usize];
    }
    let area = |entries: &[Entry]| Slant::around(entries.iter().map(|entry| entry.ends)).area();
    let (whole, middle) = (area(sample), sample.len() / 2);
    let areas = (0..=Entry::ORDINATES).map(|key| {
        split(sample, middle, key);
        (area(&sample[..middle]) + area(&sample[middle..]), key)
    });
    let least = areas.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|(area, _)| *area < 1.2 * whole);
    // Where no one cut helps, as among the four sides of a spiral, like segments are brought together.
    least.map_or_else(|| widest_ordinate(sample), |(_, key)| key)
}

fn widest_ordinate(entries: &[Entry]) -> usize {
    let [first, last] = [0, 1].map(|end| Rect::around(entries.iter().map(|entry| entry.ends[end])));
    let spreads = [first.width(), first.height(), last.width(), last.height()];
    (0..Entry::ORDINATES).max_by(|a, b| spreads[*a].total_cmp(&spreads[*b])).unwrap_or(0)
}
