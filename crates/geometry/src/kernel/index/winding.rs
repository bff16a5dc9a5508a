//! How often closed chains wind round a point, counted along the ray towards +X.
//!
//! What a run wholly beyond the point adds depends only on the heights of its two ends, and the
//! ends where runs join cancel. So each branch of the tree keeps the few heights at which its total
//! changes, and a ray through a million teeth of a comb opens only the boxes around its start.
//! The piece of an arc counts as its chord, except for a point that lies between the two.

use std::cell::Cell;
use std::cmp::Ordering::{Equal, Greater, Less};
use std::ops::ControlFlow::Continue;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use super::oriented_box::OrientedBox;
use super::{Edge, ExactPoint, SegmentIndex};
use crate::kernel::edge::Span;
use crate::{Rect, interrupt};

/// So many rays cost less than the tables that would speed them up.
const PLAIN_RAYS: u32 = 16;

/// The weight of each chain of one index, and the tables for its branches.
#[derive(Debug)]
pub struct Winding {
    weights: Vec<i32>,
    rays: AtomicU32,
    tables: OnceLock<Tables>,
}

#[derive(Debug)]
struct Tables {
    /// Rising heights, each with the total for a ray from there up to the next one.
    steps: Vec<(f64, i64)>,
    /// Where the steps of each branch start, and where the last ones end.
    starts: Vec<usize>,
}

impl Winding {
    /// The chains with a weight other than 0 must join up into closed loops of one weight.
    pub fn new(weights: Vec<i32>) -> Self {
        Self { weights, rays: AtomicU32::new(0), tables: OnceLock::new() }
    }

    #[inline]
    pub fn weight(&self, chain: usize) -> i64 {
        self.weights[chain].into()
    }

    pub fn heap_size(&self) -> usize {
        let of = |tables: &Tables| size_of_val(&*tables.steps) + size_of_val(&*tables.starts);
        size_of_val(&*self.weights) + self.tables.get().map_or(0, of)
    }

    /// The weights of the anticlockwise loops round the point, less those of the clockwise ones.
    ///
    /// `through` is given each edge that the point lies on. For segments, the total is then that of a point
    /// infinitely little to the right of the point, and less still above it.
    #[inline]
    pub fn at(
        &self,
        index: &SegmentIndex,
        exact_point: &impl ExactPoint,
        mut through: impl FnMut(Edge),
    ) -> i64 {
        let (window, tables, total) = (exact_point.window(), self.tables(index), Cell::new(0));
        let ray = Rect::new(window.min.x, window.min.y, f64::INFINITY, window.max.y);
        let opens = |node, rect: &Rect| {
            if !rect.intersects(&ray) {
                return false;
            }
            let is_ahead = match rect.min.x > window.max.x {
                true => Some(true),
                false if index.is_crowded() && !index.tree.is_leaf(node) => {
                    index.oriented_box(node).lies_ahead_of(&OrientedBox::upright(&window))
                }
                false => None,
            };
            let beyond = match (is_ahead, node.checked_sub(index.runs.len()), tables) {
                (Some(false), ..) => 0,
                (Some(true), None, _) => {
                    let passed = |(height, change)| {
                        change * i64::from(exact_point.compare_y(height) != Less)
                    };
                    self.changes(index, node).map(passed).iter().sum()
                }
                (Some(true), Some(branch), Some(tables)) => tables.total(branch, exact_point),
                _ => return true,
            };
            total.set(total.get() + beyond);
            false
        };
        let _ = index.tree.search_by_node(opens, |leaf| {
            let mut add = |edge: Edge, count| match count {
                Some(0) => {}
                Some(count) => total.set(total.get() + count * self.weight(edge.chain)),
                None => through(edge),
            };
            let edges = index.edges(leaf);
            match index.chains().has_arcs() {
                true => edges.for_each(|edge| add(edge, any_crossings(index, edge, exact_point))),
                false => edges.for_each(|edge| add(edge, crossings(edge, exact_point))),
            }
            Continue::<()>(())
        });
        total.get()
    }

    /// What one edge adds to the total of [`Self::at`].
    pub fn share(&self, index: &SegmentIndex, edge: Edge, exact_point: &impl ExactPoint) -> i64 {
        any_crossings(index, edge, exact_point).unwrap_or(0) * self.weight(edge.chain)
    }

    /// The heights at which a ray starts and stops to cross a run, with the changes to its total.
    #[inline]
    fn changes(&self, index: &SegmentIndex, leaf: usize) -> [(f64, i64); 2] {
        let (run, vertices) = (index.runs[leaf], index.chains().vertices());
        let weight = self.weight(run.chain as usize);
        [(vertices[run.first as usize].y, weight), (vertices[run.last as usize].y, -weight)]
    }

    #[inline]
    fn tables(&self, index: &SegmentIndex) -> Option<&Tables> {
        self.tables.get().or_else(|| {
            let pays = self.rays.fetch_add(1, Relaxed) >= PLAIN_RAYS;
            pays.then(|| self.tables.get_or_init(|| self.tabulate(index)))
        })
    }

    fn tabulate(&self, index: &SegmentIndex) -> Tables {
        let mut tables = Tables { steps: Vec::new(), starts: vec![0] };
        let mut changes = Vec::new();
        for branch in index.tree.branches() {
            interrupt::check();
            changes.clear();
            for child in index.tree.children(branch) {
                let Some(branch) = child.checked_sub(index.runs.len()) else {
                    changes.extend(self.changes(index, child).iter().filter(|step| step.1 != 0));
                    continue;
                };
                let mut below = 0;
                let change =
                    |&(y, total): &(f64, i64)| (y, total - std::mem::replace(&mut below, total));
                changes.extend(tables.of(branch).iter().map(change));
            }
            interrupt::sort_by(&mut changes, |a, b| a.0.total_cmp(&b.0));
            let mut total = 0;
            for level in changes.chunk_by(|a, b| a.0 == b.0) {
                let change: i64 = level.iter().map(|step| step.1).sum();
                total += change;
                tables.steps.extend((change != 0).then_some((level[0].0, total)));
            }
            tables.starts.push(tables.steps.len());
        }
        tables
    }
}

impl Tables {
    #[inline]
    fn of(&self, branch: usize) -> &[(f64, i64)] {
        &self.steps[self.starts[branch]..self.starts[branch + 1]]
    }

    #[inline]
    fn total(&self, branch: usize, exact_point: &impl ExactPoint) -> i64 {
        let steps = self.of(branch);
        let passed = steps.partition_point(|step| exact_point.compare_y(step.0) != Less);
        steps[..passed].last().map_or(0, |step| step.1)
    }
}

/// 1 if the segment rises through the ray, -1 if it falls, else 0; `None` if the point is on it.
#[inline]
fn crossings(edge: Edge, exact_point: &impl ExactPoint) -> Option<i64> {
    let [from, to] = edge.ends;
    let (from_level, to_level) = (exact_point.compare_y(from.y), exact_point.compare_y(to.y));
    if from_level == to_level {
        let is_beside = || {
            exact_point.compare_x(from.x.min(to.x)) == Less
                || exact_point.compare_x(from.x.max(to.x)) == Greater
        };
        return (from_level != Equal || is_beside()).then_some(0);
    }
    match exact_point.side_of(edge.ends) {
        Equal => None,
        Greater => Some(i64::from(to_level == Less)),
        Less => Some(-i64::from(from_level == Less)),
    }
}

/// As [`crossings`], for an edge that may be a piece of an arc.
fn any_crossings(index: &SegmentIndex, edge: Edge, exact_point: &impl ExactPoint) -> Option<i64> {
    let (span, of_chord) = (index.chains().span(&edge), crossings(edge, exact_point));
    if !span.is_arc() || !index.edge_bounds(&edge).intersects(&exact_point.window()) {
        return of_chord;
    }
    let point = exact_point.rounded();
    let is_under =
        || is_beyond_chord(&span, exact_point) && span.offset(point) * span.curvature > 0.0;
    (!span.covers(point, span.tolerance)).then(|| {
        of_chord.unwrap_or(0) + if is_under() { span.curvature.signum() as i64 } else { 0 }
    })
}

/// Is the point on the arc's side of the chord? On the chord it is nudged as the total is.
fn is_beyond_chord(arc: &Span, exact_point: &impl ExactPoint) -> bool {
    let [start, end] = arc.ends;
    let is_left = match exact_point.side_of(arc.ends) {
        Equal => end.y < start.y || (end.y == start.y && end.x > start.x),
        side => side.is_gt(),
    };
    is_left == (arc.curvature < 0.0)
}
