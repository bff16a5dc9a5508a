//! Douglas and Peucker's simplification.
//!
//! A stretch is replaced by a shortcut between its ends, or split at its farthest vertex. On a
//! spiral or a zigzag that vertex is always near an end, which takes quadratic time. So once a line
//! has used up its budget, the split is sought only in the middle half of each stretch. The
//! tolerance holds either way.

use std::ops::Range;

mod preserve_topology;

pub use preserve_topology::simplify_preserving_topology;

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::kernel::closest_point::distance_to_segment;
use crate::limits::check_not_negative;
use crate::{Coord, Curve, Result, Shape, Xy, interrupt};

/// Simplifies each straight run by itself. Arcs stay. Parts may collapse, and are then dropped
/// unless `keep_collapsed` is set; the result may cross itself.
pub fn simplify(shape: &mut Shape, tolerance: f64, keep_collapsed: bool) -> Result<()> {
    check_not_negative("tolerance", tolerance)?;
    remove_vertices(shape, &mut |curve, role| {
        let Curve::Line(coords) = curve else { return };
        let least = match role {
            Role::Shell if keep_collapsed => 4,
            Role::Section if keep_collapsed && coords.first() == coords.last() => 4,
            _ => 2,
        };
        reduce(coords, |stretch| stretch.deviation <= tolerance && stretch.vertices_kept >= least);
        let is_point = matches!(coords[..], [start, end] if start.xy() == end.xy());
        if is_point && role == Role::Alone && !keep_collapsed {
            coords.clear();
        }
    });
    Ok(())
}

/// A run of vertices that a shortcut might replace.
pub(super) struct Stretch {
    pub first: usize,
    pub last: usize,
    /// How far the farthest vertex is from the shortcut.
    pub deviation: f64,
    /// How many splits led to it.
    pub depth: usize,
    /// How many vertices of the line are known to stay.
    pub vertices_kept: usize,
}

/// Splits stretches, from the start of the line onwards, until `accepts` each one's shortcut.
pub(super) fn reduce(coords: &mut Vec<Coord>, mut accepts: impl FnMut(&Stretch) -> bool) {
    if coords.len() < 3 {
        return;
    }
    let mut budget = 64 * coords.len() + 100_000;
    let (mut kept, mut pending) =
        (Vec::with_capacity(coords.len().min(32)), Vec::with_capacity(16));
    kept.push(coords[0]);
    pending.push((0, coords.len() - 1, 0));
    while let Some((first, last, depth)) = pending.pop() {
        interrupt::check();
        let farthest_in = |range| farthest([coords[first].xy(), coords[last].xy()], coords, range);
        let vertices_kept = kept.len() + pending.len() + 1;
        let refused = farthest_in(first + 1..last).filter(|&(_, deviation)| {
            !accepts(&Stretch { first, last, deviation, depth, vertices_kept })
        });
        let Some((mut split, _)) = refused else {
            kept.push(coords[last]);
            continue;
        };
        budget = budget.saturating_sub(last - first);
        if budget == 0 {
            let quarter = (last - first) / 4;
            split = farthest_in(first + 1 + quarter..last - quarter).map_or(split, |best| best.0);
        }
        pending.extend([(split, last, depth + 1), (first, split, depth + 1)]);
    }
    *coords = kept;
}

/// The first of the vertices in the range that lie farthest from a segment, with its distance.
#[inline]
fn farthest(segment: [Xy; 2], coords: &[Coord], range: Range<usize>) -> Option<(usize, f64)> {
    let measured = |at: usize| (at, distance_to_segment(segment, coords[at].xy()));
    if range.is_empty() {
        return None;
    }
    let [from, to] = segment;
    // Distances are compared as squares, times this square, which takes no root and no division.
    // A closed stretch has no direction, so any will do.
    let along = if from == to { Xy::new(1.0, 0.0) } else { to - from };
    let square = along.dot(along);
    let end = if from == to { 0.0 } else { square };
    let mut best = (range.start, 0.0);
    for (position, coord) in coords[range.clone()].iter().enumerate() {
        let offset = coord.xy() - from;
        let (ahead, aside) = (offset.dot(along), offset.cross(along));
        let beyond = if -ahead > ahead - end { -ahead } else { ahead - end };
        let beyond = if beyond > 0.0 { beyond } else { 0.0 };
        let weight = aside * aside + beyond * beyond;
        if weight > best.1 {
            best = (range.start + position, weight);
        }
    }
    // Where the squares are out of range or mere rounding, every distance is measured.
    match (1e-100..1e100).contains(&square) && (1e-18 * square * square..1e300).contains(&best.1) {
        true => Some((best.0, (best.1 / square).sqrt())),
        false => range.map(measured).reduce(|best, next| if next.1 > best.1 { next } else { best }),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_growing_zigzag_is_split_evenly() {
        let zigzag = |n: i32| Coord::new(n.into(), f64::from(if n % 2 == 0 { n } else { -n }));
        let mut coords: Vec<Coord> = (0..20_000).map(zigzag).collect();
        let mut work = 0;
        reduce(&mut coords, |stretch| {
            work += stretch.last - stretch.first;
            stretch.deviation <= 0.1
        });
        assert_eq!(coords.len(), 20_000);
        assert!(work < 120 * 20_000, "{work}");
    }
}
