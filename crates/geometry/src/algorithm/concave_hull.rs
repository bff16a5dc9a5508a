//! The concave hull: a Delaunay triangulation of the vertices, worn away from its longest edges.
//!
//! A triangle goes only if its third corner is not yet on the border. So every vertex stays in the
//! hull, and each border vertex has one way on, which keeps the rings simple and apart. The
//! input's segments are made edges of the triangulation, and never worn away.

use std::collections::BinaryHeap;

use spade::handles::{FixedDirectedEdgeHandle, VertexHandle};
use spade::{CdtEdge, Triangulation};

use crate::algorithm::convex_hull::{convex_hull, distinct_vertices};
use crate::algorithm::structure;
use crate::algorithm::triangulation::mesh::{Mesh, Mesher, Side, Site};
use crate::kernel::prepared::{Location, Prepared};
use crate::model::linearize::straightened;
use crate::{Condition, Coord, Error, Geometry, Result, Shape, interrupt};

/// A polygon around the geometry. `ratio` runs from 0, the tightest, to 1, convex: it
/// places the longest edge that may stay between the triangulation's shortest and longest.
pub fn concave_hull(geometry: &Geometry, ratio: f64, allow_holes: bool) -> Result<Shape> {
    if !(0.0..=1.0).contains(&ratio) {
        return Err(Error::new(Condition::InvalidArgument, format!("The ratio is {ratio}."))
            .with_hint("Give a number from 0, the tightest hull, to 1, the convex hull."));
    }
    let convex = convex_hull(geometry)?;
    if ratio == 1.0 || convex.dimension() < 2 {
        return Ok(convex);
    }
    let shape = &straightened(geometry)?.shape;
    let mesh = triangulate(shape, &convex)?;
    if mesh.all_vertices_on_line() {
        return Ok(convex);
    }
    let mut erosion = Erosion::new(&mesh, ratio);
    erosion.spread_from(mesh.convex_hull().map(|outer_side| outer_side.rev()));
    if allow_holes {
        erosion.open_holes(&Prepared::new(&structure::extract(shape, Some(2))));
    }
    Ok(Shape::polygon(erosion.rings()))
}

fn triangulate(shape: &Shape, convex: &Shape) -> Result<Mesh> {
    let corners: Vec<Coord> = convex.coords().take(3).copied().collect();
    let mut mesher = Mesher::new([corners[0], corners[1], corners[2]], &distinct_vertices(shape))?;
    for path in shape.sequences().filter(|path| path.len() > 1) {
        mesher.constrain(path.iter().copied())?;
    }
    Ok(mesher.mesh)
}

struct Erosion<'a> {
    mesh: &'a Mesh,
    /// The squared length of the longest edge that may stay on the border.
    longest: f64,
    /// By face. Face 0 is the outside.
    is_gone: Vec<bool>,
    /// By vertex.
    is_on_border: Vec<bool>,
}

impl<'a> Erosion<'a> {
    fn new(mesh: &'a Mesh, ratio: f64) -> Self {
        let lengths = mesh.undirected_edges().map(|edge| edge.length_2().sqrt());
        let (least, most) = lengths.fold((f64::MAX, 0.0), |(a, b), l| (l.min(a), l.max(b)));
        let longest = if ratio > 0.0 { (least + ratio * (most - least)).powi(2) } else { 0.0 };
        let mut is_gone = vec![false; mesh.num_all_faces()];
        is_gone[mesh.outer_face().index()] = true;
        Self { mesh, longest, is_gone, is_on_border: vec![false; mesh.num_vertices()] }
    }

    /// Takes these sides of triangles as new border, and removes what that exposes.
    fn spread_from(&mut self, border: impl Iterator<Item = Side<'a>>) {
        // Doubles that are not negative sort as their bits do.
        let ranked = |side: Side| (side.length_2().to_bits(), side.fix());
        let exposed = border.inspect(|side| self.is_on_border[side.from().index()] = true);
        let mut queue: BinaryHeap<(u64, FixedDirectedEdgeHandle)> = exposed.map(ranked).collect();
        while let Some((_, side)) = queue.pop().filter(|top| f64::from_bits(top.0) > self.longest) {
            interrupt::check();
            let side = self.mesh.directed_edge(side);
            if !side.is_constraint_edge()
                && !std::mem::replace(&mut self.is_on_border[side.next().to().index()], true)
            {
                self.is_gone[side.face().index()] = true;
                queue.extend([side.next().rev(), side.prev().rev()].map(ranked));
            }
        }
    }

    fn open_holes(&mut self, surfaces: &Prepared) {
        let edges = self.mesh.undirected_edges().filter(|edge| edge.length_2() > self.longest);
        let mut edges: BinaryHeap<_> = edges.map(|e| (e.length_2().to_bits(), e.fix())).collect();
        while let Some((_, edge)) = edges.pop() {
            interrupt::check();
            let edge = self.mesh.undirected_edge(edge).as_directed();
            for side in [edge, edge.rev()] {
                let sides = [side, side.next(), side.prev()];
                let is_free = |side: &Side| {
                    !self.is_on_border[side.from().index()] && !side.is_constraint_edge()
                };
                let [a, b, c] = sides.map(|side| side.from().data().vertex.xy() * (1.0 / 3.0));
                if sides.iter().all(is_free) && surfaces.locate(a + b + c) == Location::Exterior {
                    self.is_gone[side.face().index()] = true;
                    self.spread_from(sides.into_iter().map(|side| side.rev()));
                }
            }
        }
    }

    /// The clockwise shell, then the holes.
    fn rings(&self) -> Vec<Vec<Coord>> {
        let is_gone = |side: Side| self.is_gone[side.face().index()];
        let mut onward = vec![None; self.mesh.num_vertices()];
        for side in self.mesh.directed_edges().filter(|side| is_gone(*side) && !is_gone(side.rev()))
        {
            onward[side.from().index()] = Some(side.to());
        }
        // Vertex 0 is a corner of the convex hull, so the shell is found first.
        let ring_from = |mut corner: VertexHandle<'a, Site, (), CdtEdge<()>>| {
            interrupt::check();
            let mut ring = vec![corner.data().vertex];
            while let Some(next) = onward[corner.index()].take() {
                ring.push(next.data().vertex);
                corner = next;
            }
            (ring.len() > 1).then_some(ring)
        };
        self.mesh.vertices().filter_map(ring_from).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hull_is_valid_and_holds_every_vertex() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..200 {
            let mut ordinate = || f64::from(random.u8(..20));
            let points: Vec<Coord> = (0..120).map(|_| Coord::new(ordinate(), ordinate())).collect();
            let geometry = Geometry::planar(
                0,
                Shape::collect(points.iter().copied().map(Shape::point).collect()),
            );
            let hull = concave_hull(&geometry, random.f64().powi(3), round % 2 == 0).unwrap();
            assert!(crate::algorithm::validity::is_valid(&hull));
            let prepared = Prepared::new(&hull);
            assert!(points.iter().all(|point| prepared.locate(point.xy()) != Location::Exterior));
        }
    }
}
