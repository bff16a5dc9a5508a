//! An index over the segments of chains of vertices.
//!
//! The tree's items are short runs of consecutive segments, which keeps it small and quick to build.

use std::ops::ControlFlow::{self, Continue};
use std::ops::Range;

use super::BoxTree;
use crate::{Rect, Xy, interrupt};

const RUN_LENGTH: usize = 8;

/// Lists of vertices, end to end in one array.
#[derive(Clone, Debug, Default)]
pub struct Chains {
    vertices: Vec<Xy>,
    ends: Vec<u32>,
}

impl Chains {
    pub fn with_capacity(vertices: usize) -> Self {
        Self { vertices: Vec::with_capacity(vertices), ends: Vec::new() }
    }

    pub fn push(&mut self, chain: impl IntoIterator<Item = Xy>) {
        interrupt::check();
        self.vertices.extend(chain);
        self.ends.push(self.vertices.len() as u32);
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The vertices of all chains.
    #[inline]
    pub fn vertices(&self) -> &[Xy] {
        &self.vertices
    }

    /// Where a chain lies in [`Self::vertices`].
    #[inline]
    pub fn range(&self, chain: usize) -> Range<usize> {
        let start = chain.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        start as usize..self.ends[chain] as usize
    }

    #[inline]
    pub fn chain(&self, chain: usize) -> &[Xy] {
        &self.vertices[self.range(chain)]
    }
}

impl<Chain: IntoIterator<Item = Xy>> FromIterator<Chain> for Chains {
    fn from_iter<All: IntoIterator<Item = Chain>>(all: All) -> Self {
        let mut chains = Self::default();
        all.into_iter().for_each(|chain| chains.push(chain));
        chains
    }
}

/// A segment of a chain. A chain of one vertex has one, of no length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub chain: usize,
    /// The position of its first vertex in [`Chains::vertices`].
    pub position: usize,
    pub ends: [Xy; 2],
}

impl Edge {
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::spanning(self.ends[0], self.ends[1])
    }
}

/// Consecutive segments of one chain, by their first and last vertex.
#[derive(Clone, Copy, Debug)]
struct Run {
    chain: u32,
    first: u32,
    last: u32,
}

#[derive(Clone, Debug, Default)]
pub struct SegmentIndex {
    chains: Chains,
    runs: Vec<Run>,
    boxes: Vec<Rect>,
    tree: BoxTree,
}

impl SegmentIndex {
    pub fn new(chains: Chains) -> Self {
        let mut runs = Vec::with_capacity(chains.vertices.len() / RUN_LENGTH + chains.len());
        for chain in 0..chains.len() {
            let range = chains.range(chain);
            let Some(end) = range.clone().next_back() else { continue };
            runs.extend((range.start..end.max(range.start + 1)).step_by(RUN_LENGTH).map(|first| {
                let last = end.min(first + RUN_LENGTH);
                Run { chain: chain as u32, first: first as u32, last: last as u32 }
            }));
        }
        let vertices = |run: &Run| &chains.vertices[run.first as usize..=run.last as usize];
        let boxes: Vec<Rect> =
            runs.iter().map(|run| Rect::around(vertices(run).iter().copied())).collect();
        Self { tree: BoxTree::new(&boxes), chains, runs, boxes }
    }

    #[inline]
    pub fn chains(&self) -> &Chains {
        &self.chains
    }

    pub fn bounds(&self) -> Rect {
        self.tree.bounds()
    }

    /// Visits the segments whose boxes meet the window.
    #[inline]
    pub fn window<B>(
        &self,
        window: &Rect,
        visit: impl FnMut(Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.search(|rect| rect.intersects(window), visit)
    }

    /// Visits the segments whose boxes are accepted, as in [`BoxTree::search`].
    #[inline]
    pub fn search<B>(
        &self,
        accepts: impl Fn(&Rect) -> bool,
        mut visit: impl FnMut(Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.tree.search(&accepts, |run| {
            self.edges(run).filter(|edge| accepts(&edge.bounds())).try_for_each(&mut visit)
        })
    }

    /// Visits each pair of a segment of this index and one of the other that may share a point.
    pub fn join<B>(
        &self,
        other: &Self,
        mut visit: impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.tree.join(&other.tree, |a, b| self.join_runs(a, other, b, &mut visit))
    }

    /// Visits once each pair of segments that may share a point, neighbours in a chain included.
    /// The one with the lower position comes first.
    pub fn self_join<B>(
        &self,
        mut visit: impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        for run in 0..self.runs.len() {
            interrupt::check();
            let mut edges = self.edges(run);
            while let Some(a) = edges.next() {
                let window = a.bounds();
                let mut later = edges.clone().filter(|b| b.bounds().intersects(&window));
                later.try_for_each(|b| visit(a, b))?;
            }
        }
        self.tree.self_join(|a, b| self.join_runs(a.min(b), self, a.max(b), &mut visit))
    }

    /// The least cost of a segment, as in [`BoxTree::nearest`].
    pub fn nearest(
        &self,
        limit: f64,
        bound: impl Fn(&Rect) -> f64,
        mut cost: impl FnMut(Edge, f64) -> f64,
    ) -> f64 {
        self.tree.nearest(limit, &bound, |run, limit| {
            self.edges(run).fold(limit, |least, edge| match bound(&edge.bounds()) < least {
                true => least.min(cost(edge, least)),
                false => least,
            })
        })
    }

    /// The least cost of a pair of segments, as in [`BoxTree::nearest_pair`].
    pub fn nearest_pair(
        &self,
        other: &Self,
        limit: f64,
        bound: impl Fn(&Rect, &Rect) -> f64,
        mut cost: impl FnMut(Edge, Edge, f64) -> f64,
    ) -> f64 {
        self.tree.nearest_pair(&other.tree, limit, &bound, |run, other_run, mut least| {
            for a in self.edges(run) {
                let near = a.bounds();
                if bound(&near, &other.boxes[other_run]) < least {
                    for b in other.edges(other_run) {
                        if bound(&near, &b.bounds()) < least {
                            least = least.min(cost(a, b, least));
                        }
                    }
                }
            }
            least
        })
    }

    #[inline]
    fn edges(&self, run: usize) -> impl Iterator<Item = Edge> + Clone {
        let Run { chain, first, last } = self.runs[run];
        let vertices = &self.chains.vertices[first as usize..=last as usize];
        let step = usize::from(last > first);
        (0..vertices.len() - step).map(move |offset| Edge {
            chain: chain as usize,
            position: first as usize + offset,
            ends: [vertices[offset], vertices[offset + step]],
        })
    }

    #[inline]
    fn join_runs<B>(
        &self,
        run: usize,
        other: &Self,
        other_run: usize,
        visit: &mut impl FnMut(Edge, Edge) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        for a in self.edges(run) {
            let window = a.bounds();
            if window.intersects(&other.boxes[other_run]) {
                let mut near = other.edges(other_run).filter(|b| b.bounds().intersects(&window));
                near.try_for_each(|b| visit(a, b))?;
            }
        }
        Continue(())
    }
}
