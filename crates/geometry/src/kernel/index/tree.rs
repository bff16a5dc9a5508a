//! A packed tree of boxes, to which nothing is added once it is built.
//!
//! Leaves are sorted along a Hilbert curve, and each level above holds the unions of consecutive
//! groups of the one below. So the tree is one array, with no pointers, and a node is a position
//! in it.

use std::ops::{ControlFlow, Range};

use super::FANOUT;
use super::order::hilbert_order;
use crate::{Rect, interrupt};

/// Items are named by their position in the list that the tree was built from.
#[derive(Clone, Debug, Default)]
pub struct BoxTree {
    /// The leaves, then each higher level, ending with the root.
    boxes: Vec<Rect>,
    /// The item of each leaf.
    items: Vec<u32>,
    /// For each box above the leaves, the positions of its children.
    children: Vec<Range<u32>>,
}

impl BoxTree {
    /// Empty boxes are left out, and never found.
    pub fn new(boxes: &[Rect]) -> Self {
        Self::with_order(boxes, hilbert_order(boxes))
    }

    pub(super) fn with_order(boxes: &[Rect], items: Vec<u32>) -> Self {
        let mut all = Vec::with_capacity(items.len() + items.len() / (FANOUT - 1) + FANOUT);
        all.extend(items.iter().map(|&item| boxes[item as usize]));
        let mut children = Vec::with_capacity(all.capacity() - all.len());
        let mut level = 0..all.len();
        while level.len() > 1 {
            for first in level.clone().step_by(FANOUT) {
                let end = level.end.min(first + FANOUT);
                all.push(all[first..end].iter().fold(Rect::EMPTY, |sum, rect| sum.union(rect)));
                children.push(first as u32..end as u32);
            }
            level = level.end..all.len();
        }
        Self { boxes: all, items, children }
    }

    pub fn bounds(&self) -> Rect {
        self.boxes.last().copied().unwrap_or(Rect::EMPTY)
    }

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.boxes) + size_of_val(&*self.items) + size_of_val(&*self.children)
    }

    /// Visits the items whose boxes meet the window.
    #[inline]
    pub fn window<B>(
        &self,
        window: &Rect,
        visit: impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.search(|rect| rect.intersects(window), visit)
    }

    /// Visits the items whose boxes are accepted. A box around an accepted one must be accepted.
    #[inline]
    pub fn search<B>(
        &self,
        accepts: impl Fn(&Rect) -> bool,
        mut visit: impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.search_by_node(|_, rect| accepts(rect), |leaf| visit(self.item(leaf)))
    }

    /// As [`Self::search`], but the items that are `taken` are never found again. Boxes shrink
    /// around what is left, so a flood fill does not search the same crowd over and over.
    pub fn take_where(
        &mut self,
        accepts: &impl Fn(&Rect) -> bool,
        is_taken: &mut impl FnMut(usize) -> bool,
    ) {
        self.take_among(self.top(), accepts, is_taken);
    }

    fn take_among(
        &mut self,
        nodes: Range<usize>,
        accepts: &impl Fn(&Rect) -> bool,
        is_taken: &mut impl FnMut(usize) -> bool,
    ) -> bool {
        interrupt::check();
        let mut has_shrunk = false;
        for node in nodes {
            if self.boxes[node].is_empty() || !accepts(&self.boxes[node]) {
                continue;
            }
            self.boxes[node] = match self.is_leaf(node) {
                true if is_taken(self.item(node)) => Rect::EMPTY,
                false if self.take_among(self.children(node), accepts, is_taken) => {
                    self.boxes[self.children(node)].iter().fold(Rect::EMPTY, |sum, r| sum.union(r))
                }
                _ => continue,
            };
            has_shrunk = true;
        }
        has_shrunk
    }

    /// Visits each pair of different items whose boxes meet, once and in either order.
    pub fn self_join<B>(
        &self,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.self_join_by_node(|_, _| true, |a, b| visit(self.item(a), self.item(b)))
    }

    /// Finds the least cost of an item, or returns `limit` if none costs less.
    ///
    /// `bound` gives a cost that nothing inside a box can undercut, and the most promising boxes
    /// are opened first. `cost` is given an item and the least cost so far. It ends the search by
    /// returning a cost that no bound is below.
    pub fn nearest(
        &self,
        limit: f64,
        bound: impl Fn(&Rect) -> f64,
        mut cost: impl FnMut(usize, f64) -> f64,
    ) -> f64 {
        let bound = |node| bound(&self.boxes[node]);
        self.nearest_by_node(limit, bound, |leaf, least| cost(self.item(leaf), least))
    }

    /// As [`Self::nearest`], for pairs of an item of this tree and one of the other.
    pub fn nearest_pair(
        &self,
        other: &Self,
        limit: f64,
        bound: impl Fn(&Rect, &Rect) -> f64,
        mut cost: impl FnMut(usize, usize, f64) -> f64,
    ) -> f64 {
        let bound = |a, b| bound(&self.boxes[a], &other.boxes[b]);
        let cost = |a, b, least| cost(self.item(a), other.item(b), least);
        self.nearest_pair_by_node(other, limit, bound, cost)
    }

    #[inline]
    pub(super) fn rect(&self, node: usize) -> &Rect {
        &self.boxes[node]
    }

    #[inline]
    pub(super) fn rects(&self, nodes: Range<usize>) -> &[Rect] {
        &self.boxes[nodes]
    }

    /// The nodes above the leaves, each after its children.
    pub(super) fn branches(&self) -> Range<usize> {
        self.items.len()..self.boxes.len()
    }

    #[inline]
    pub(super) fn is_leaf(&self, node: usize) -> bool {
        node < self.items.len()
    }

    #[inline]
    pub(super) fn item(&self, leaf: usize) -> usize {
        self.items[leaf] as usize
    }

    #[inline]
    pub(super) fn children(&self, branch: usize) -> Range<usize> {
        let children = &self.children[branch - self.items.len()];
        children.start as usize..children.end as usize
    }

    pub(super) fn leaves_under(&self, node: usize) -> Range<usize> {
        let mut nodes = node..node + 1;
        while !self.is_leaf(nodes.start) {
            nodes = self.children(nodes.start).start..self.children(nodes.end - 1).end;
        }
        nodes
    }

    /// The root, unless the tree is empty.
    #[inline]
    pub(super) fn top(&self) -> Range<usize> {
        self.boxes.len().saturating_sub(1)..self.boxes.len()
    }
}
