//! A packed tree of boxes, built once and never changed.
//!
//! Leaves are sorted along a Hilbert curve, and each level above holds the unions of consecutive
//! groups of the one below. So the tree is one array, with no pointers.

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use crate::{Rect, hilbert, interrupt};

const FANOUT: usize = 8;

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
        let items = hilbert_order(boxes);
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
        self.search_among(self.top(), &accepts, &mut visit)
    }

    /// Visits each pair of an item of this tree and one of the other whose boxes meet.
    pub fn join<B>(
        &self,
        other: &Self,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        match self.root().zip(other.root()) {
            Some((a, b)) if self.boxes[a].intersects(&other.boxes[b]) => {
                self.join_nodes(a, other, b, &mut visit)
            }
            _ => Continue(()),
        }
    }

    /// Visits each pair of different items whose boxes meet, once and in either order.
    pub fn self_join<B>(
        &self,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        for siblings in &self.children {
            for a in siblings.start as usize..siblings.end as usize {
                for b in a + 1..siblings.end as usize {
                    if self.boxes[a].intersects(&self.boxes[b]) {
                        self.join_nodes(a, self, b, &mut visit)?;
                    }
                }
            }
        }
        Continue(())
    }

    /// Finds the least cost of an item, or returns `limit` if none costs less.
    ///
    /// `bound` gives a cost that nothing inside a box can undercut, and the most promising boxes
    /// are opened first. `cost` is given an item and the least cost so far. It ends the search by
    /// returning a cost that no bound is below.
    pub fn nearest(
        &self,
        mut limit: f64,
        bound: impl Fn(&Rect) -> f64,
        mut cost: impl FnMut(usize, f64) -> f64,
    ) -> f64 {
        self.nearest_among(self.top(), &mut limit, &bound, &mut cost);
        limit
    }

    /// As [`Self::nearest`], for pairs of an item of this tree and one of the other.
    pub fn nearest_pair(
        &self,
        other: &Self,
        mut limit: f64,
        bound: impl Fn(&Rect, &Rect) -> f64,
        mut cost: impl FnMut(usize, usize, f64) -> f64,
    ) -> f64 {
        if let Some((a, b)) = self.root().zip(other.root())
            && bound(&self.boxes[a], &other.boxes[b]) < limit
        {
            self.nearest_nodes(a, other, b, &mut limit, &bound, &mut cost);
        }
        limit
    }

    fn root(&self) -> Option<usize> {
        self.boxes.len().checked_sub(1)
    }

    fn top(&self) -> Range<usize> {
        self.root().unwrap_or(0)..self.boxes.len()
    }

    #[inline]
    fn item(&self, node: usize) -> Option<usize> {
        self.items.get(node).map(|item| *item as usize)
    }

    #[inline]
    fn children(&self, node: usize) -> Range<usize> {
        let children = &self.children[node - self.items.len()];
        children.start as usize..children.end as usize
    }

    fn search_among<B>(
        &self,
        nodes: Range<usize>,
        accepts: &impl Fn(&Rect) -> bool,
        visit: &mut impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        interrupt::check();
        for (node, rect) in nodes.clone().zip(&self.boxes[nodes]) {
            if accepts(rect) {
                match self.item(node) {
                    Some(item) => visit(item)?,
                    None => self.search_among(self.children(node), accepts, visit)?,
                }
            }
        }
        Continue(())
    }

    /// Of two nodes that are not both leaves, should this tree's be opened? The larger one is.
    #[inline]
    fn opens_first(&self, a: usize, other: &Self, b: usize) -> bool {
        let size = |rect: &Rect| rect.width() + rect.height();
        other.item(b).is_some()
            || (self.item(a).is_none() && size(&self.boxes[a]) >= size(&other.boxes[b]))
    }

    fn join_nodes<B>(
        &self,
        a: usize,
        other: &Self,
        b: usize,
        visit: &mut impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if let Some((a, b)) = self.item(a).zip(other.item(b)) {
            return visit(a, b);
        }
        interrupt::check();
        if self.opens_first(a, other, b) {
            let window = &other.boxes[b];
            let mut meeting = self.children(a).filter(|a| self.boxes[*a].intersects(window));
            meeting.try_for_each(|a| self.join_nodes(a, other, b, visit))
        } else {
            let window = &self.boxes[a];
            let mut meeting = other.children(b).filter(|b| other.boxes[*b].intersects(window));
            meeting.try_for_each(|b| self.join_nodes(a, other, b, visit))
        }
    }

    fn nearest_among(
        &self,
        nodes: Range<usize>,
        limit: &mut f64,
        bound: &impl Fn(&Rect) -> f64,
        cost: &mut impl FnMut(usize, f64) -> f64,
    ) {
        self.best_first(nodes, limit, bound, |node, limit| match self.item(node) {
            Some(item) => *limit = limit.min(cost(item, *limit)),
            None => self.nearest_among(self.children(node), limit, bound, cost),
        });
    }

    fn nearest_nodes(
        &self,
        a: usize,
        other: &Self,
        b: usize,
        limit: &mut f64,
        bound: &impl Fn(&Rect, &Rect) -> f64,
        cost: &mut impl FnMut(usize, usize, f64) -> f64,
    ) {
        if let Some((a, b)) = self.item(a).zip(other.item(b)) {
            *limit = limit.min(cost(a, b, *limit));
        } else if self.opens_first(a, other, b) {
            let to_b = |rect: &Rect| bound(rect, &other.boxes[b]);
            self.best_first(self.children(a), limit, &to_b, |a, limit| {
                self.nearest_nodes(a, other, b, limit, bound, cost);
            });
        } else {
            let from_a = |rect: &Rect| bound(&self.boxes[a], rect);
            other.best_first(other.children(b), limit, &from_a, |b, limit| {
                self.nearest_nodes(a, other, b, limit, bound, cost);
            });
        }
    }

    /// Opens siblings in the order of their bounds, while these are below the limit.
    #[inline]
    fn best_first(
        &self,
        nodes: Range<usize>,
        limit: &mut f64,
        bound: &impl Fn(&Rect) -> f64,
        mut open: impl FnMut(usize, &mut f64),
    ) {
        interrupt::check();
        let mut bounds = [f64::INFINITY; FANOUT];
        for (slot, rect) in bounds.iter_mut().zip(&self.boxes[nodes.clone()]) {
            *slot = bound(rect);
        }
        loop {
            let (mut best, mut least) = (FANOUT, *limit);
            for (child, &bound) in bounds.iter().enumerate() {
                if bound < least {
                    (best, least) = (child, bound);
                }
            }
            let Some(slot) = bounds.get_mut(best) else { return };
            *slot = f64::INFINITY;
            open(nodes.start + best, limit);
        }
    }
}

/// The positions of the boxes that are not empty, with neighbours near each other.
fn hilbert_order(boxes: &[Rect]) -> Vec<u32> {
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
    sort_by_position(&mut keyed);
    keyed.into_iter().map(|(_, item)| item).collect()
}

/// Sorts in pieces, between which a cancel request is answered.
fn sort_by_position(keyed: &mut [(u64, u32)]) {
    const PIECE: usize = 1 << 20;
    interrupt::check();
    if keyed.len() <= PIECE {
        return keyed.sort_unstable_by_key(|entry| entry.0);
    }
    let (lower, _, upper) = keyed.select_nth_unstable_by_key(keyed.len() / 2, |entry| entry.0);
    sort_by_position(lower);
    sort_by_position(upper);
}
