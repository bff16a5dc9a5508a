//! Finds the pairs of segments that may meet, within one [`SegmentIndex`] or between two.
//!
//! The trees give the pairs of runs whose boxes meet. The boxes of their segments are then tested
//! all at once, as [`Lanes`].

use std::ops::ControlFlow::{self, Continue};

use super::lanes::Lanes;
use super::segments::{RUN_LENGTH, Run};
use super::{Edge, SegmentIndex};
use crate::{Rect, interrupt};

// The pairs of segments of two runs are the bits of one word.
const _: () = assert!(RUN_LENGTH * RUN_LENGTH <= u64::BITS as usize);

/// Room for the boxes of the segments of two runs.
type Room = [[Rect; RUN_LENGTH]; 2];

const NO_BOXES: Room = [[Rect::EMPTY; RUN_LENGTH]; 2];

impl SegmentIndex {
    /// Visits each pair of a segment of this index and one of the other that may share a point.
    pub fn join<B>(
        &self,
        other: &Self,
        mut visit: impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let (may_meet, mut room) = (|a, b| self.may_meet(a, other, b), NO_BOXES);
        self.tree.join_by_node(&other.tree, may_meet, |a, b| {
            self.join_runs(a, other, b, &mut room, &mut visit)
        })
    }

    /// Visits once each pair of segments that may share a point, neighbours in a chain included.
    /// The one with the lower position comes first.
    pub fn self_join<B>(
        &self,
        mut visit: impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut room = NO_BOXES;
        for leaf in 0..self.runs.len() {
            interrupt::check();
            let boxes = self.edge_boxes(leaf, &mut room[0]);
            let pairs = (1..boxes.len()).fold(0, |pairs, next| {
                let window = boxes[next - 1].expanded(self.chains().margin());
                pairs
                    | Lanes::meeting(&boxes[next..], &window).0 << ((next - 1) * RUN_LENGTH + next)
            });
            self.visit_pairs(leaf, self, leaf, Lanes(pairs), &mut visit)?;
        }
        let may_meet = |a, b| self.may_meet(a, self, b);
        self.tree.self_join_by_node(may_meet, |a, b| {
            let (a, b) = if self.runs[a].first < self.runs[b].first { (a, b) } else { (b, a) };
            self.join_runs(a, self, b, &mut room, &mut visit)
        })
    }

    /// Visits the pairs of its segments that may meet in the window, from chains that are `wanted`.
    /// Each pair of chains is offered in both orders.
    pub fn join_chains<B>(
        &self,
        window: &Rect,
        wanted: impl Fn(usize, usize) -> bool,
        mut visit: impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let may_meet = |a, b| {
            self.tree.rect(a).intersection(self.tree.rect(b)).intersects(window)
                && self.may_meet(a, self, b)
        };
        let mut room = NO_BOXES;
        self.tree.join_by_node(&self.tree, may_meet, |a, b| {
            match wanted(self.runs[a].chain as usize, self.runs[b].chain as usize) {
                true => self.join_runs(a, self, b, &mut room, &mut visit),
                false => Continue(()),
            }
        })
    }

    #[inline]
    fn join_runs<B>(
        &self,
        leaf: usize,
        other: &Self,
        other_leaf: usize,
        [own, others]: &mut Room,
        visit: &mut impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let margin = self.chains().margin() + other.chains().margin();
        let own = self.edge_boxes(leaf, own);
        let near = Lanes::meeting(own, &other.tree.rect(other_leaf).expanded(margin));
        if near.0 == 0 {
            return Continue(());
        }
        let others = other.edge_boxes(other_leaf, others);
        let pairs = near.fold(0, |pairs, a| {
            pairs | Lanes::meeting(others, &own[a].expanded(margin)).0 << (a * RUN_LENGTH)
        });
        self.visit_pairs(leaf, other, other_leaf, Lanes(pairs), visit)
    }

    #[inline(always)]
    fn visit_pairs<B>(
        &self,
        leaf: usize,
        other: &Self,
        other_leaf: usize,
        mut pairs: Lanes,
        visit: &mut impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        pairs.try_for_each(|pair| {
            visit(self.edge(leaf, pair / RUN_LENGTH), other.edge(other_leaf, pair % RUN_LENGTH))
        })
    }

    #[inline(always)]
    fn edge(&self, leaf: usize, offset: usize) -> Edge {
        let Run { chain, first, last } = self.runs[leaf];
        let (position, vertices) = (first as usize + offset, self.chains().vertices());
        let ends = [vertices[position], vertices[position + usize::from(last > first)]];
        Edge { chain: chain as usize, position, ends }
    }

    #[inline(always)]
    fn edge_boxes<'a>(&self, leaf: usize, room: &'a mut [Rect; RUN_LENGTH]) -> &'a [Rect] {
        let filled =
            room.iter_mut().zip(self.edges(leaf)).map(|(slot, edge)| *slot = edge.bounds());
        let count = filled.fold(0, |count, ()| count + 1);
        &room[..count]
    }
}
