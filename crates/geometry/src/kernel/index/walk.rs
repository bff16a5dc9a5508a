//! The searches of a [`BoxTree`] in terms of its nodes, about which a caller may know more than a box.

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use super::lanes::Lanes;
use super::{BoxTree, FANOUT};
use crate::{Rect, interrupt};

impl BoxTree {
    #[inline]
    pub(super) fn search_by_node<B>(
        &self,
        mut accepts: impl FnMut(usize, &Rect) -> bool,
        mut visit: impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.search_among(self.top(), &mut accepts, &mut visit)
    }

    /// `may_meet` is asked only about nodes whose boxes meet.
    pub(super) fn join_by_node<B>(
        &self,
        other: &Self,
        may_meet: impl Fn(usize, usize) -> bool,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let roots = self.top().zip(other.top());
        let mut meeting = roots.filter(|&(a, b)| self.rect(a).intersects(other.rect(b)));
        meeting.try_for_each(|(a, b)| self.join_nodes(a, other, b, &may_meet, &mut visit))
    }

    pub(super) fn self_join_by_node<B>(
        &self,
        may_meet: impl Fn(usize, usize) -> bool,
        mut visit: impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        for siblings in self.branches().map(|branch| self.children(branch)) {
            interrupt::check();
            for a in siblings.clone() {
                for b in self.meeting(a + 1..siblings.end, self.rect(a)) {
                    self.join_nodes(a, self, b, &may_meet, &mut visit)?;
                }
            }
        }
        Continue(())
    }

    pub(super) fn nearest_by_node(
        &self,
        mut limit: f64,
        bound: impl Fn(usize) -> f64,
        mut cost: impl FnMut(usize, f64) -> f64,
    ) -> f64 {
        self.nearest_among(self.top(), &mut limit, &bound, &mut cost);
        limit
    }

    pub(super) fn nearest_pair_by_node(
        &self,
        other: &Self,
        mut limit: f64,
        bound: impl Fn(usize, usize) -> f64,
        mut cost: impl FnMut(usize, usize, f64) -> f64,
    ) -> f64 {
        if let Some((a, b)) = self.top().zip(other.top()).find(|&(a, b)| bound(a, b) < limit) {
            self.nearest_nodes(a, other, b, &mut limit, &bound, &mut cost);
        }
        limit
    }

    fn search_among<B>(
        &self,
        nodes: Range<usize>,
        accepts: &mut impl FnMut(usize, &Rect) -> bool,
        visit: &mut impl FnMut(usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        interrupt::check();
        for node in nodes {
            if accepts(node, self.rect(node)) {
                match self.is_leaf(node) {
                    true => visit(node)?,
                    false => self.search_among(self.children(node), accepts, visit)?,
                }
            }
        }
        Continue(())
    }

    /// Of two nodes that are not both leaves, should this tree's be opened? The larger one is.
    #[inline]
    fn opens_first(&self, a: usize, other: &Self, b: usize) -> bool {
        let size = |rect: &Rect| rect.width() + rect.height();
        other.is_leaf(b) || (!self.is_leaf(a) && size(self.rect(a)) >= size(other.rect(b)))
    }

    /// Those of some siblings whose boxes meet a window.
    #[inline(always)]
    fn meeting(&self, siblings: Range<usize>, window: &Rect) -> impl Iterator<Item = usize> {
        let first = siblings.start;
        Lanes::meeting(self.rects(siblings), window).map(move |lane| first + lane)
    }

    /// The boxes of the two must meet.
    fn join_nodes<B>(
        &self,
        a: usize,
        other: &Self,
        b: usize,
        may_meet: &impl Fn(usize, usize) -> bool,
        visit: &mut impl FnMut(usize, usize) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        if !may_meet(a, b) {
            return Continue(());
        } else if self.is_leaf(a) && other.is_leaf(b) {
            return visit(a, b);
        }
        interrupt::check();
        match self.opens_first(a, other, b) {
            true => self
                .meeting(self.children(a), other.rect(b))
                .try_for_each(|a| self.join_nodes(a, other, b, may_meet, visit)),
            false => other
                .meeting(other.children(b), self.rect(a))
                .try_for_each(|b| self.join_nodes(a, other, b, may_meet, visit)),
        }
    }

    fn nearest_among(
        &self,
        nodes: Range<usize>,
        limit: &mut f64,
        bound: &impl Fn(usize) -> f64,
        cost: &mut impl FnMut(usize, f64) -> f64,
    ) {
        best_first(nodes, limit, bound, |node, limit| match self.is_leaf(node) {
            true => *limit = limit.min(cost(node, *limit)),
            false => self.nearest_among(self.children(node), limit, bound, cost),
        });
    }

    fn nearest_nodes(
        &self,
        a: usize,
        other: &Self,
        b: usize,
        limit: &mut f64,
        bound: &impl Fn(usize, usize) -> f64,
        cost: &mut impl FnMut(usize, usize, f64) -> f64,
    ) {
        if self.is_leaf(a) && other.is_leaf(b) {
            *limit = limit.min(cost(a, b, *limit));
        } else if self.opens_first(a, other, b) {
            best_first(self.children(a), limit, &|a| bound(a, b), |a, limit| {
                self.nearest_nodes(a, other, b, limit, bound, cost);
            });
        } else {
            best_first(other.children(b), limit, &|b| bound(a, b), |b, limit| {
                self.nearest_nodes(a, other, b, limit, bound, cost);
            });
        }
    }
}

/// Opens siblings in the order of their bounds, while these are below the limit.
#[inline]
fn best_first(
    nodes: Range<usize>,
    limit: &mut f64,
    bound: &impl Fn(usize) -> f64,
    mut open: impl FnMut(usize, &mut f64),
) {
    interrupt::check();
    let mut bounds = [f64::INFINITY; FANOUT];
    for (slot, node) in bounds.iter_mut().zip(nodes.clone()) {
        *slot = bound(node);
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
