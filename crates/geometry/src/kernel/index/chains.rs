//! What the segment index holds.

use std::ops::Range;

use crate::kernel::edge::{Bend, Contacts, MARGIN, Path, Span};
use crate::{Rect, Xy, interrupt};

/// Lists of vertices, end to end in one array. An edge between two is a segment, or a piece of an arc.
#[derive(Clone, Debug, Default)]
pub struct Chains {
    vertices: Vec<Xy>,
    ends: Vec<u32>,
    /// For each vertex up to the last that starts a piece of an arc, its place in `bends`, if any.
    bend_numbers: Vec<u32>,
    bends: Vec<Bend>,
    margin: f64,
}

impl Chains {
    pub fn with_capacity(vertices: usize) -> Self {
        Self { vertices: Vec::with_capacity(vertices), ..Self::default() }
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

    pub fn push_path(&mut self, path: &Path) {
        for (position, bend) in path.bends() {
            self.bend_numbers.resize(self.vertices.len() + position, u32::MAX);
            self.bend_numbers.push(self.bends.len() as u32);
            self.bends.push(*bend);
            self.margin = self.margin.max(MARGIN * bend.tolerance);
        }
        self.push(path.iter().copied());
    }

    /// Multiplies the tolerance of every arc.
    pub fn loosen(&mut self, factor: f64) {
        self.bends.iter_mut().for_each(|bend| bend.tolerance *= factor);
        self.margin *= factor;
    }

    #[inline]
    pub fn has_arcs(&self) -> bool {
        !self.bends.is_empty()
    }

    /// How far outside the box of its ends an edge can meet another. It is 0 without arcs.
    #[inline]
    pub fn margin(&self) -> f64 {
        self.margin
    }

    /// What makes the edge that starts at a position a piece of an arc.
    #[inline]
    pub fn bend(&self, position: usize) -> Option<&Bend> {
        self.bends.get(*self.bend_numbers.get(position)? as usize)
    }

    #[inline]
    pub fn span(&self, edge: &Edge) -> Span {
        Span::new(edge.ends, self.bend(edge.position))
    }

    /// Where one of its edges meets one of the other's. `None` for two segments: see [`super::meet`].
    #[inline]
    pub fn contacts(&self, own: &Edge, other: &Self, others: &Edge) -> Option<Contacts> {
        let has_arc = self.bend(own.position).is_some() || other.bend(others.position).is_some();
        has_arc.then(|| Contacts::between(self.span(own), other.span(others)))
    }

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        let of_arcs = size_of_val(&*self.bend_numbers) + size_of_val(&*self.bends);
        size_of_val(&*self.vertices) + size_of_val(&*self.ends) + of_arcs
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

    /// The curvatures on the way to and from the point of a [`Self::passage`].
    pub fn curvatures(&self, edge: &Edge, point: Xy) -> [f64; 2] {
        let before = edge.position - usize::from(point == edge.ends[0]);
        let after = edge.position + usize::from(point == edge.ends[1]);
        [before, after].map(|position| self.bend(position).map_or(0.0, |bend| bend.curvature))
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

/// A segment of a chain, or the ends of a piece of an arc. A chain of one vertex has one, of no length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub chain: usize,
    /// The position of its first vertex in [`Chains::vertices`].
    pub position: usize,
    pub ends: [Xy; 2],
}

impl Edge {
    /// The box of its ends. See [`Chains::margin`].
    #[inline]
    pub fn bounds(&self) -> Rect {
        Rect::spanning(self.ends[0], self.ends[1])
    }
}
