//! A shape laid on the globe and indexed, for distances.

use std::cell::Cell;
use std::ops::ControlFlow;

use super::Globe;
use super::edge::Edge;
use super::globe::wrapped;
use super::patch::longitude_gap;
use crate::index::BoxTree;
use crate::{Rect, Result, Shape, Xy, interrupt, limits};

const NO_SURFACE: u32 = u32::MAX;

pub struct Figure {
    /// The ends of each edge, as indexed by the tree. Every vertex starts one, if only of no length.
    ends: Vec<[Xy; 2]>,
    /// The surface that each edge bounds.
    surfaces: Vec<u32>,
    around_north_pole: Vec<u32>,
    has_surfaces: bool,
    /// One position of each part.
    samples: Vec<Xy>,
    tree: BoxTree,
}

impl Figure {
    pub fn new(globe: &Globe, shape: &Shape) -> Result<Self> {
        let (mut ends, mut surfaces) = (Vec::new(), Vec::new());
        let (mut around_north_pole, mut samples) = (Vec::new(), Vec::new());
        for (number, part) in (0..).zip(shape.parts()) {
            interrupt::check();
            let paths = globe.paths(part)?;
            limits::check_vertices(ends.len() + paths.iter().map(Vec::len).sum::<usize>())?;
            let is_surface = part.dimension() == 2;
            for path in &paths {
                let count = ends.len();
                ends.extend(path.array_windows().filter(|[from, to]| from != to));
                if !is_surface || ends.len() == count {
                    ends.extend(path.last().map(|last| [*last; 2]));
                }
            }
            surfaces.resize(ends.len(), if is_surface { number } else { NO_SURFACE });
            around_north_pole
                .extend((is_surface && globe.holds_north_pole(&paths)).then_some(number));
            samples.extend(paths.iter().flatten().next());
        }
        let tree = BoxTree::new(&patches(globe, &ends).collect::<Vec<_>>());
        let has_surfaces = shape.dimension() == 2;
        Ok(Self { ends, surfaces, around_north_pole, has_surfaces, samples, tree })
    }

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        let lists = size_of_val(&*self.ends) + size_of_val(&*self.surfaces);
        lists + size_of_val(&*self.samples) + self.tree.heap_size()
    }

    pub fn distance(&self, globe: &Globe, other: &Self) -> f64 {
        self.search(globe, other, 0.0, f64::INFINITY)
    }

    /// Is the distance to another figure at most `metres`?
    pub fn is_within(&self, globe: &Globe, other: &Self, metres: f64) -> bool {
        // With a limit of 0, not even touching edges would be looked at.
        self.search(globe, other, metres, metres * (1.0 + 1e-9) + 1e-6) <= metres
    }

    /// The distance to another figure, or `limit` if that is less.
    ///
    /// Any distance up to `near_enough` ends the search, and may be returned instead of the least.
    fn search(&self, globe: &Globe, other: &Self, near_enough: f64, limit: f64) -> f64 {
        let covers = |a: &Self, b: &Self| {
            a.has_surfaces && b.samples.iter().any(|sample| a.encloses(globe, *sample))
        };
        if covers(self, other) || covers(other, self) {
            return 0.0;
        }
        let least = Cell::new(limit);
        let bound = |a: &Rect, b: &Rect| globe.least_distance(a, b, least.get());
        self.tree.nearest_pair(&other.tree, limit, bound, |a, b, limit| {
            // Geodesics that do not cross are nearest at an end of one, which starts some edge.
            let (one, another) = (self.edge(globe, a), other.edge(globe, b));
            let limit = if one.crosses(globe, &another) { 0.0 } else { limit };
            let limit = one.distance(globe, other.ends[b][0], limit);
            least.set(another.distance(globe, self.ends[a][0], limit));
            if least.get() <= near_enough { 0.0 } else { least.get() }
        });
        least.get()
    }

    /// A distance that no way from the figure to a patch undercuts.
    pub fn least_distance(&self, globe: &Globe, patch: &Rect) -> f64 {
        let least = Cell::new(f64::INFINITY);
        let bound = |own: &Rect| globe.least_distance(own, patch, least.get());
        if self.ends.len() == 1 {
            return bound(&self.tree.bounds());
        }
        self.tree.nearest(f64::INFINITY, bound, |edge, limit| {
            least.set(limit.min(bound(&self.edge(globe, edge).patch)));
            least.get()
        });
        // A patch that no edge enters is wholly inside or wholly outside.
        if least.get() > 0.0 && self.encloses(globe, patch.centre()) { 0.0 } else { least.get() }
    }

    /// A small patch that holds the figure.
    pub fn extent(&self, globe: &Globe) -> Rect {
        let from_greenwich = patches(globe, &self.ends).fold(Rect::EMPTY, |extent, patch| {
            let turn = Xy::new(if patch.min.x < 0.0 { 360.0 } else { 0.0 }, 0.0);
            extent.union(&Rect { min: patch.min + turn, max: patch.max + turn })
        });
        let usual = self.tree.bounds();
        let edges =
            if from_greenwich.width() + 1.0 < usual.width() { from_greenwich } else { usual };
        let poles = [90.0, -90.0].map(|latitude| Xy::new(edges.min.x, latitude));
        let enclosed = poles.into_iter().filter(|pole| self.encloses(globe, *pole));
        enclosed.fold(edges, |extent, pole| extent.including(pole))
    }

    fn edge(&self, globe: &Globe, edge: usize) -> Edge {
        let [from, to] = self.ends[edge];
        Edge::new(globe, from, to)
    }

    /// Is the position inside a surface? On a ring, the answer may be either.
    fn encloses(&self, globe: &Globe, position: Xy) -> bool {
        if !self.has_surfaces {
            return false;
        }
        let meridian = Rect::at(Xy::new(wrapped(position.x), position.y));
        let is_in_the_way =
            |patch: &Rect| patch.max.y >= position.y && longitude_gap(patch, &meridian) == 0.0;
        let mut crossed = self.around_north_pole.clone();
        let _: ControlFlow<()> = self.tree.search(is_in_the_way, |edge| {
            let surface = self.surfaces[edge];
            if surface != NO_SURFACE && self.edge(globe, edge).passes_north_of(globe, position) {
                crossed.push(surface);
            }
            ControlFlow::Continue(())
        });
        crossed.sort_unstable();
        crossed.chunk_by(u32::eq).any(|crossings| crossings.len() % 2 == 1)
    }
}

fn patches(globe: &Globe, ends: &[[Xy; 2]]) -> impl Iterator<Item = Rect> {
    ends.iter().inspect(|_| interrupt::check()).map(|&[from, to]| Edge::new(globe, from, to).patch)
}
