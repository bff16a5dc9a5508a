//! An index over the edges of chains of vertices: segments, and pieces of arcs.
//!
//! It is a packed Hilbert R-tree whose leaves are short runs of consecutive segments, which keeps it
//! small and quick to build. Every segment is in exactly one run, and a node's box covers all that
//! lies beneath it, so a search may pass too many segments but never too few. The piece of an arc
//! has the box of its ends too, give or take the margin by which all boxes of such an index are grown.
//!
//! In stars, slanted combs and spirals the boxes of such runs all overlap, and a join would be
//! quadratic. A shape found to be so *crowded* is indexed again in the next [`Layout`], with an
//! [`OrientedBox`] for each node.

use std::ops::ControlFlow::{self, Continue};
use std::sync::OnceLock;

use super::order::{bundle_order, hilbert_order};
use super::oriented_box::OrientedBox;
use super::{BoxTree, Chains, Edge};
use crate::{Rect, Xy, interrupt};

pub(super) const RUN_LENGTH: usize = 8;

/// How leaves are made and ordered, from the cheapest way to the one that suits anything.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Layout {
    /// Runs, along a Hilbert curve.
    #[default]
    Plain,
    /// Runs, in the order of the chains, in which the teeth of a comb or a star lie side by side.
    Chained,
    /// Single segments, each with its like.
    Bundled,
}

/// Consecutive segments of one chain, by their first and last vertex.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub chain: u32,
    pub first: u32,
    pub last: u32,
}

#[derive(Clone, Debug, Default)]
pub struct SegmentIndex {
    chains: Chains,
    /// The run of each leaf.
    pub(super) runs: Vec<Run>,
    pub(super) tree: BoxTree,
    pub(super) layout: Layout,
    /// For each node, but for leaves that are single segments.
    oriented_boxes: OnceLock<Vec<OnceLock<OrientedBox>>>,
}

impl SegmentIndex {
    pub fn new(chains: Chains) -> Self {
        let mut index = Self::build(chains, Layout::Plain);
        for layout in [Layout::Chained, Layout::Bundled] {
            if !index.overlaps_itself_much() {
                break;
            }
            let chains = std::mem::take(&mut index).chains;
            index = Self::build(chains, layout);
        }
        index
    }

    fn build(chains: Chains, layout: Layout) -> Self {
        let vertices = chains.vertices();
        let length = if layout == Layout::Bundled { 1 } else { RUN_LENGTH };
        let capacity = vertices.len() / length + chains.len();
        let (mut runs, mut boxes) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        for chain in 0..chains.len() {
            interrupt::check();
            let range = chains.range(chain);
            let Some(end) = range.clone().next_back() else { continue };
            for first in (range.start..end.max(range.start + 1)).step_by(length) {
                let last = end.min(first + length);
                runs.push(Run { chain: chain as u32, first: first as u32, last: last as u32 });
                boxes.push(Rect::around(vertices[first..=last].iter().copied()));
            }
        }
        if chains.has_arcs() {
            boxes.iter_mut().for_each(|rect| *rect = rect.expanded(chains.margin()));
        }
        let ends = |run: &Run| [run.first, run.last].map(|end| vertices[end as usize]);
        let order = match layout {
            Layout::Plain => hilbert_order(&boxes),
            Layout::Chained => (0..runs.len() as u32).collect(),
            Layout::Bundled => bundle_order(runs.iter().map(ends)),
        };
        let runs = order.iter().map(|run| runs[*run as usize]).collect();
        let tree = BoxTree::with_order(&boxes, order);
        Self { chains, runs, tree, layout, oriented_boxes: OnceLock::new() }
    }

    /// Counts the nodes that a few of the leaves meet. A coastline's meet about 15.
    fn overlaps_itself_much(&self) -> bool {
        const NODES_PER_LEAF: usize = 80;
        let samples = (self.runs.len() / 64).min(64);
        let mut allowance = samples * NODES_PER_LEAF;
        for sample in 0..samples {
            let leaf = (2 * sample + 1) * self.runs.len() / (2 * samples);
            let count = |node, rect: &Rect| {
                let meets = allowance > 0
                    && rect.intersects(self.tree.rect(leaf))
                    && self.may_meet(node, self, leaf);
                allowance -= usize::from(meets);
                meets
            };
            let _ = self.tree.search_by_node(count, |_| Continue::<()>(()));
        }
        samples > 0 && allowance == 0 && self.can_orient()
    }

    /// Is it small enough for the arithmetic of an [`OrientedBox`] not to overflow?
    pub(super) fn can_orient(&self) -> bool {
        Rect::at(Xy::default()).expanded(1e150).covers(&self.bounds())
    }

    #[inline]
    pub fn chains(&self) -> &Chains {
        &self.chains
    }

    #[inline]
    pub fn bounds(&self) -> Rect {
        self.tree.bounds()
    }

    /// Do its boxes overlap so much that one join costs less than many windows?
    #[inline]
    pub fn is_crowded(&self) -> bool {
        self.layout != Layout::Plain
    }

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        let oriented_boxes =
            self.oriented_boxes.get().map_or(0, |oriented_boxes| size_of_val(&**oriented_boxes));
        self.chains.heap_size() + size_of_val(&*self.runs) + self.tree.heap_size() + oriented_boxes
    }

    /// Visits the segments that may meet the window. Their boxes do.
    #[inline]
    pub fn window<B>(
        &self,
        window: &Rect,
        mut visit: impl FnMut(Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let reach = window.expanded(self.chains.margin());
        let visit_leaf = |leaf| {
            self.edges(leaf)
                .filter(|edge| edge.bounds().intersects(&reach))
                .try_for_each(&mut visit)
        };
        if !self.is_crowded() {
            return self.tree.search_by_node(|_, rect| rect.intersects(window), visit_leaf);
        }
        let upright = OrientedBox::upright(&window.intersection(&self.bounds()));
        let accepts = |node, rect: &Rect| {
            rect.intersects(window) && self.oriented_box(node).may_meet(&upright)
        };
        self.tree.search_by_node(accepts, visit_leaf)
    }

    /// Visits the segments whose boxes are accepted, as in [`BoxTree::search`].
    #[inline]
    pub fn search<B>(
        &self,
        accepts: impl Fn(&Rect) -> bool,
        mut visit: impl FnMut(Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.tree.search_by_node(
            |_, rect| accepts(rect),
            |leaf| {
                self.edges(leaf)
                    .filter(|edge| accepts(&self.edge_bounds(edge)))
                    .try_for_each(&mut visit)
            },
        )
    }

    #[inline]
    pub(super) fn edges(&self, leaf: usize) -> impl Iterator<Item = Edge> + Clone {
        let Run { chain, first, last } = self.runs[leaf];
        let vertices = &self.chains.vertices()[first as usize..=last as usize];
        let step = usize::from(last > first);
        (0..vertices.len() - step).map(move |offset| Edge {
            chain: chain as usize,
            position: first as usize + offset,
            ends: [vertices[offset], vertices[offset + step]],
        })
    }

    #[inline]
    pub(super) fn edge_bounds(&self, edge: &Edge) -> Rect {
        edge.bounds().expanded(self.chains.margin())
    }

    /// The slanted box around some edges. The piece of an arc lies between its chord and its tangents.
    #[inline]
    fn enclosing(&self, edges: impl Iterator<Item = Edge> + Clone) -> OrientedBox {
        if !self.chains.has_arcs() {
            return OrientedBox::around(edges.map(|edge| edge.ends));
        }
        let hull = |edge: Edge| [edge.ends, [edge.ends[0], self.chains.span(&edge).apex()]];
        OrientedBox::around(edges.flat_map(hull)).expanded(self.chains.margin())
    }

    /// A node's slanted box. Each is made on first use.
    #[inline]
    pub(super) fn oriented_box(&self, node: usize) -> OrientedBox {
        let first_kept = if self.layout == Layout::Bundled { self.runs.len() } else { 0 };
        let around = || {
            interrupt::check();
            self.enclosing(self.tree.leaves_under(node).flat_map(|leaf| self.edges(leaf)))
        };
        let places = || vec![OnceLock::new(); self.tree.top().end - first_kept];
        match node.checked_sub(first_kept) {
            Some(kept) => *self.oriented_boxes.get_or_init(places)[kept].get_or_init(around),
            None => self.enclosing(self.edges(node)),
        }
    }

    #[inline]
    pub(super) fn may_meet(&self, a: usize, other: &Self, b: usize) -> bool {
        let outline = |index: &Self, node| match index.is_crowded() {
            true => index.oriented_box(node),
            false => OrientedBox::upright(index.tree.rect(node)),
        };
        let is_segment =
            |index: &Self, node| index.layout == Layout::Bundled && index.tree.is_leaf(node);
        !(self.is_crowded() || other.is_crowded())
            || (is_segment(self, a) && is_segment(other, b))
            || outline(self, a).may_meet(&outline(other, b))
    }
}
