//! Douglas and Peucker's simplification.
//!
//! A stretch is replaced by a shortcut between its ends, or split at its farthest vertex. On a
//! spiral or a zigzag that vertex is always near an end, which takes quadratic time. So once a line
//! has used up its budget, the split is sought only in the middle half of each stretch. The
//! tolerance holds either way.

mod farthest;
mod preserve_topology;

pub use preserve_topology::simplify_preserving_topology;

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::format::storage::editor::{Editor, Vertex};
use crate::format::storage::{self, View};
use crate::limits::check_not_negative;
use crate::{Curve, Rect, Result, Shape, interrupt};
use farthest::{Deviation, farthest};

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
        let kept = simplify_path(coords, tolerance, least, role == Role::Alone && !keep_collapsed);
        coords.truncate(kept);
    });
    Ok(())
}

/// As [`simplify`], where the vertices are stored.
pub fn simplify_stored(editor: &mut Editor, tolerance: f64, keep_collapsed: bool) -> Option<()> {
    check_not_negative("tolerance", tolerance).ok()?;
    editor.shorten(|role, ordinates, stride| {
        let least = if role == storage::Role::Shell && keep_collapsed { 4 } else { 2 };
        let may_vanish = role == storage::Role::Line && !keep_collapsed;
        match stride {
            2 => simplify_path(ordinates.as_chunks_mut::<2>().0, tolerance, least, may_vanish),
            3 => simplify_path(ordinates.as_chunks_mut::<3>().0, tolerance, least, may_vanish),
            _ => simplify_path(ordinates.as_chunks_mut::<4>().0, tolerance, least, may_vanish),
        }
    })
}

/// What [`simplify`] makes of a shape, where that shows without a search.
pub enum Foregone {
    Stays,
    Vanishes,
}

#[inline]
pub fn foregone(view: &View, tolerance: f64, keep_collapsed: bool) -> Option<Foregone> {
    (tolerance >= 0.0 && view.header.kind.is_plain() && !view.has_empty_part()).then_some(())?;
    let Rect { min, max } = view.header.bounds;
    match view.header.kind.dimension()? {
        0 => Some(Foregone::Stays),
        1 => (view.line_vertices()?.len() == 2 && min != max).then_some(Foregone::Stays),
        // Every vertex of a ring is within the tolerance of its first.
        _ => {
            (!keep_collapsed && min.distance(max) < 0.999 * tolerance).then_some(Foregone::Vanishes)
        }
    }
}

/// Moves the vertices that stay to the front, and counts them. One that `may_vanish` keeps none
/// rather than one point twice.
#[inline]
fn simplify_path(
    path: &mut [impl Vertex],
    tolerance: f64,
    least: usize,
    may_vanish: bool,
) -> usize {
    let kept = reduce(path, tolerance, |stretch| stretch.vertices_kept >= least);
    let is_point = matches!(path[..kept], [start, end] if start.xy() == end.xy());
    if is_point && may_vanish { 0 } else { kept }
}

/// A run of vertices that a shortcut might replace.
pub(super) struct Stretch {
    pub first: usize,
    pub last: usize,
    /// How far the farthest vertex is from the shortcut.
    pub deviation: Deviation,
    /// How many splits led to it.
    pub depth: usize,
    /// How many vertices of the line are known to stay.
    pub vertices_kept: usize,
}

/// Splits stretches, from the start of the line onwards, until each one's shortcut is within the
/// tolerance and `accepts` it. Moves the vertices that stay to the front, and counts them.
pub(super) fn reduce(
    coords: &mut [impl Vertex],
    tolerance: f64,
    mut accepts: impl FnMut(&Stretch) -> bool,
) -> usize {
    if coords.len() < 3 {
        return coords.len();
    }
    let (budget, mut work) = (64 * coords.len() + 100_000, 0);
    // The vertices that stay move to the front, behind the stretches that are yet to be read.
    let (mut kept, mut later_ends) = (1, Vec::with_capacity(16));
    let (mut first, mut last, mut depth) = (0, coords.len() - 1, 0);
    loop {
        if last - first > 1 {
            let shortcut = [coords[first].xy(), coords[last].xy()];
            let (mut split, deviation) = farthest(shortcut, coords, first + 1..last);
            let vertices_kept = kept + later_ends.len() + 1;
            work += last - first;
            let stretch = Stretch { first, last, deviation, depth, vertices_kept };
            if !(deviation.is_within(tolerance) && accepts(&stretch)) {
                if last - first > 16 {
                    interrupt::check();
                }
                if work > budget {
                    let quarter = (last - first) / 4;
                    split = farthest(shortcut, coords, first + 1 + quarter..last - quarter).0;
                }
                depth += 1;
                later_ends.push((std::mem::replace(&mut last, split), depth));
                continue;
            }
        }
        coords[kept] = coords[last];
        (kept, first) = (kept + 1, last);
        let Some(next) = later_ends.pop() else { break };
        (last, depth) = next;
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Xy;

    /// Counts how often any vertex is read.
    impl Vertex for (Xy, &std::cell::Cell<usize>) {
        fn xy(&self) -> Xy {
            self.1.set(self.1.get() + 1);
            self.0
        }
    }

    #[test]
    fn a_growing_zigzag_is_split_evenly() {
        let reads = std::cell::Cell::new(0);
        let zigzag = |n: i32| Xy::new(n.into(), f64::from(if n % 2 == 0 { n } else { -n }));
        let mut path: Vec<_> = (0..20_000).map(|n| (zigzag(n), &reads)).collect();
        assert_eq!(reduce(&mut path, 0.1, |_| true), 20_000);
        assert!(reads.get() < 150 * 20_000, "{reads:?}");
    }
}
