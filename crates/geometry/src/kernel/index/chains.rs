//! What the segment index holds.

use std::ops::Range;

use crate::{Rect, Xy, interrupt};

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

    /// As [`Self::push`], without the vertices that repeat the one before.
    pub fn push_distinct(&mut self, chain: impl IntoIterator<Item = Xy>) {
        let mut last = None;
        self.push(chain.into_iter().filter(|vertex| last.replace(*vertex) != Some(*vertex)));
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

    /// The vertices between which a chain passes a point of one of its segments, if it does not
    /// start or end there.
    #[inline]
    pub fn passage(&self, edge: &Edge, point: Xy) -> Option<[Xy; 2]> {
        let range = self.range(edge.chain);
        let before = edge.position.checked_sub(usize::from(point == edge.ends[0]))?;
        let after = edge.position + 1 + usize::from(point == edge.ends[1]);
        (before >= range.start && after < range.end)
            .then(|| [before, after].map(|at| self.vertices[at]))
    }

    /// Is this point of a segment not also the start of the next? Each point has one such segment.
    #[inline]
    pub fn owns(&self, edge: &Edge, point: Xy) -> bool {
        point != edge.ends[1] || edge.position + 2 >= self.range(edge.chain).end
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
