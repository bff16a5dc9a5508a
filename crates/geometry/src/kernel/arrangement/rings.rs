//! Traces the polygons that a rule selects from the faces.

use super::graph::Half;
use super::polygon::is_anticlockwise;
use super::winding::Faces;
use super::{Arrangement, Polygon, Winding};
use crate::interrupt;

impl Arrangement {
    /// Where the first operand's winding is positive.
    pub fn area(&self) -> Vec<Polygon> {
        self.polygons(|[winding, _]| winding > 0)
    }

    /// The faces whose winding is accepted, as polygons that together are valid.
    ///
    /// The rule must reject the winding of the outermost face, which is zero.
    pub fn polygons(&self, accepts: impl Fn(Winding) -> bool) -> Vec<Polygon> {
        let is_inside = |half: Half| accepts(self.faces.left(half));
        self.trace(&is_inside, &|half| !is_inside(half.twin()), &self.faces.bridges)
    }

    /// A polygon for each bounded face whose winding is accepted. Lines part faces as rings do.
    pub fn faces(&self, accepts: impl Fn(Winding) -> bool) -> Vec<Polygon> {
        let found = self.faces.bridges.is_empty().then(|| Faces::with_bridges(&self.graph));
        let bridges = &found.as_ref().unwrap_or(&self.faces).bridges;
        self.trace(&|half| accepts(self.faces.left(half)), &|_| true, bridges)
    }

    /// `is_border` tells whether the polygon on a half's left ends at it.
    fn trace(
        &self,
        is_inside: &impl Fn(Half) -> bool,
        is_border: &impl Fn(Half) -> bool,
        bridges: &[[Half; 2]],
    ) -> Vec<Polygon> {
        let (mut polygons, mut shells, mut holes) = (Vec::new(), Vec::new(), Vec::new());
        self.for_each_ring(is_inside, is_border, |halves| {
            if matches!(*halves, [there, back] if there == back.twin()) {
                return;
            }
            let ring = self.graph.path(halves);
            if is_anticlockwise(&ring) {
                shells.push(halves[0]);
                polygons.push(Polygon::from_directed(vec![ring]));
            } else {
                holes.push((halves[0], ring));
            }
        });
        if !holes.is_empty() {
            let mut regions = self.regions(is_inside, is_border, bridges);
            // The outermost face has holes and no owner.
            let mut owners = vec![None; self.graph.half_count()];
            for (polygon, shell) in (0_u32..).zip(shells) {
                owners[regions.representative(shell)] = Some(polygon);
            }
            for (half, ring) in holes {
                if let Some(owner) = owners[regions.representative(half)] {
                    polygons[owner as usize].add_hole(ring);
                }
            }
        }
        polygons
    }

    /// Walks around each connected interior. A walk that returns to a node has gone around a hole
    /// that touches another ring there, and that loop is a ring of its own.
    fn for_each_ring(
        &self,
        is_inside: &impl Fn(Half) -> bool,
        is_border: &impl Fn(Half) -> bool,
        mut visit: impl FnMut(&[Half]),
    ) {
        let graph = &self.graph;
        let mut is_walked = vec![false; graph.half_count()];
        let mut left_at: Vec<Option<u32>> = vec![None; graph.node_count()];
        let mut walk = Vec::new();
        for mut half in graph.halves().filter(|half| is_inside(*half) && is_border(*half)) {
            while !std::mem::replace(&mut is_walked[half.number()], true) {
                interrupt::check();
                left_at[graph.node(half)] = Some(walk.len() as u32);
                walk.push(half);
                if let Some(start) = left_at[graph.node(half.twin())].map(|start| start as usize) {
                    visit(&walk[start..]);
                    walk.drain(start..).for_each(|half| left_at[graph.node(half)] = None);
                }
                half = graph.clockwise(half.twin());
                while !is_border(half) {
                    half = graph.clockwise(half);
                }
            }
        }
    }

    /// Groups the halves by the connected interior on their left. Each has one exterior ring.
    fn regions(
        &self,
        is_inside: &impl Fn(Half) -> bool,
        is_border: &impl Fn(Half) -> bool,
        bridges: &[[Half; 2]],
    ) -> Regions {
        let mut regions = Regions { parents: (0..self.graph.half_count() as u32).collect() };
        for half in self.graph.halves().filter(|half| is_inside(*half)) {
            interrupt::check();
            regions.join(half, self.graph.clockwise(half.twin()));
            if !is_border(half) {
                regions.join(half, half.twin());
            }
        }
        bridges.iter().for_each(|&[a, b]| regions.join(a, b));
        regions
    }
}

/// Disjoint sets of halves.
struct Regions {
    parents: Vec<u32>,
}

impl Regions {
    fn representative(&mut self, half: Half) -> usize {
        let mut member = half.number();
        while self.parents[member] as usize != member {
            self.parents[member] = self.parents[self.parents[member] as usize];
            member = self.parents[member] as usize;
        }
        member
    }

    fn join(&mut self, a: Half, b: Half) {
        let (a, b) = (self.representative(a), self.representative(b));
        self.parents[a.max(b)] = a.min(b) as u32;
    }
}
