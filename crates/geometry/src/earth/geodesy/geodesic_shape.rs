//! A shape on the spheroid, indexed for geodesic distances.
//!
//! Each edge is a geodesic, indexed by a longitude-latitude box that also holds its bulge towards the
//! pole. The distance between two shapes is 0 if a part of one lies inside the other. Otherwise it is
//! found by branch and bound over both trees: the bound between two boxes never exceeds the distance
//! between anything in them, so no nearer pair of edges is passed over. Edges are measured with
//! Karney's geodesics.

use std::cell::Cell;
use std::ops::ControlFlow;

use super::Spheroid;
use super::edge::Edge;
use super::lonlat_box::longitude_gap;
use super::spheroid::wrapped;
use crate::kernel::index::BoxTree;
use crate::{Rect, Result, Shape, Xy, interrupt, limits};

pub(super) const NO_SURFACE: u32 = u32::MAX;

pub struct GeodesicShape {
    /// The ends of each edge, as indexed by the tree. Every vertex starts one, if only of no length.
    pub(super) ends: Vec<[Xy; 2]>,
    /// The surface that each edge bounds.
    pub(super) surfaces: Vec<u32>,
    around_north_pole: Vec<u32>,
    has_surfaces: bool,
    /// One position of each part.
    samples: Vec<Xy>,
    pub(super) tree: BoxTree,
}

impl GeodesicShape {
    pub fn new(spheroid: &Spheroid, shape: &Shape) -> Result<Self> {
        let (mut ends, mut surfaces) = (Vec::new(), Vec::new());
        let (mut around_north_pole, mut samples) = (Vec::new(), Vec::new());
        for (number, part) in (0..).zip(shape.parts()) {
            interrupt::check();
            let paths = spheroid.paths(part)?;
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
                .extend((is_surface && spheroid.holds_north_pole(&paths)).then_some(number));
            samples.extend(paths.iter().flatten().next());
        }
        let tree = BoxTree::new(&lonlat_boxes(spheroid, &ends).collect::<Vec<_>>());
        let has_surfaces = shape.dimension() == 2;
        Ok(Self { ends, surfaces, around_north_pole, has_surfaces, samples, tree })
    }

    /// The bytes that it holds on the heap.
    pub fn heap_size(&self) -> usize {
        let lists = size_of_val(&*self.ends) + size_of_val(&*self.surfaces);
        lists + size_of_val(&*self.samples) + self.tree.heap_size()
    }

    pub fn distance(&self, spheroid: &Spheroid, other: &Self) -> f64 {
        self.search(spheroid, other, 0.0, f64::INFINITY)
    }

    /// Is the distance to another shape at most `metres`?
    pub fn is_within(&self, spheroid: &Spheroid, other: &Self, metres: f64) -> bool {
        // With a limit of 0, not even touching edges would be looked at.
        self.search(spheroid, other, metres, metres * (1.0 + 1e-9) + 1e-6) <= metres
    }

    /// The distance to another shape, or `limit` if that is less.
    ///
    /// Any distance up to `near_enough` ends the search, and may be returned instead of the least.
    fn search(&self, spheroid: &Spheroid, other: &Self, near_enough: f64, limit: f64) -> f64 {
        let covers = |a: &Self, b: &Self| {
            a.has_surfaces && b.samples.iter().any(|sample| a.encloses(spheroid, *sample))
        };
        if covers(self, other) || covers(other, self) {
            return 0.0;
        }
        let least = Cell::new(limit);
        let bound = |a: &Rect, b: &Rect| spheroid.least_distance(a, b, least.get());
        self.tree.nearest_pair(&other.tree, limit, bound, |a, b, limit| {
            let ([start, _], [other_start, _]) = (self.ends[a], other.ends[b]);
            if spheroid.is_roughly_within(start, other_start, near_enough) == Some(true) {
                least.set(near_enough);
                return 0.0;
            }
            // Geodesics that do not cross are nearest at an end of one, which starts some edge.
            let (one, another) = (self.edge(spheroid, a), other.edge(spheroid, b));
            least.set(match (one.is_point(), another.is_point()) {
                (_, true) => one.distance(spheroid, other_start, limit),
                (true, _) => another.distance(spheroid, start, limit),
                _ if one.crosses(spheroid, &another) => 0.0,
                _ => another.distance(spheroid, start, one.distance(spheroid, other_start, limit)),
            });
            if least.get() <= near_enough { 0.0 } else { least.get() }
        });
        least.get()
    }

    /// A distance that no way from the shape to a box undercuts.
    pub fn least_distance(&self, spheroid: &Spheroid, lonlat_box: &Rect) -> f64 {
        let least = Cell::new(f64::INFINITY);
        let bound = |own: &Rect| spheroid.least_distance(own, lonlat_box, least.get());
        if self.ends.len() == 1 {
            return bound(&self.tree.bounds());
        }
        self.tree.nearest(f64::INFINITY, bound, |edge, limit| {
            least.set(limit.min(bound(&self.edge(spheroid, edge).lonlat_box)));
            least.get()
        });
        // A box that no edge enters is wholly inside or wholly outside.
        if least.get() > 0.0 && self.encloses(spheroid, lonlat_box.centre()) {
            0.0
        } else {
            least.get()
        }
    }

    /// A small box that holds the shape.
    pub fn extent(&self, spheroid: &Spheroid) -> Rect {
        let from_greenwich =
            lonlat_boxes(spheroid, &self.ends).fold(Rect::EMPTY, |extent, lonlat_box| {
                let turn = Xy::new(if lonlat_box.min.x < 0.0 { 360.0 } else { 0.0 }, 0.0);
                extent.union(&Rect { min: lonlat_box.min + turn, max: lonlat_box.max + turn })
            });
        let usual = self.tree.bounds();
        let edges =
            if from_greenwich.width() + 1.0 < usual.width() { from_greenwich } else { usual };
        let poles = [90.0, -90.0].map(|latitude| Xy::new(edges.min.x, latitude));
        let enclosed = poles.into_iter().filter(|pole| self.encloses(spheroid, *pole));
        enclosed.fold(edges, |extent, pole| extent.including(pole))
    }

    pub(super) fn edge(&self, spheroid: &Spheroid, edge: usize) -> Edge {
        let [from, to] = self.ends[edge];
        Edge::new(spheroid, from, to)
    }

    /// Is the position inside a surface? On a ring, the answer may be either.
    pub(super) fn encloses(&self, spheroid: &Spheroid, position: Xy) -> bool {
        if !self.has_surfaces {
            return false;
        }
        let meridian = Rect::at(Xy::new(wrapped(position.x), position.y));
        let is_in_the_way = |lonlat_box: &Rect| {
            lonlat_box.max.y >= position.y && longitude_gap(lonlat_box, &meridian) == 0.0
        };
        let mut crossed = self.around_north_pole.clone();
        let _: ControlFlow<()> = self.tree.search(is_in_the_way, |edge| {
            let surface = self.surfaces[edge];
            if surface != NO_SURFACE
                && self.edge(spheroid, edge).passes_north_of(spheroid, position)
            {
                crossed.push(surface);
            }
            ControlFlow::Continue(())
        });
        crossed.sort_unstable();
        crossed.chunk_by(u32::eq).any(|crossings| crossings.len() % 2 == 1)
    }
}

fn lonlat_boxes(spheroid: &Spheroid, ends: &[[Xy; 2]]) -> impl Iterator<Item = Rect> {
    ends.iter()
        .inspect(|_| interrupt::check())
        .map(|&[from, to]| Edge::new(spheroid, from, to).lonlat_box)
}
