//! A shape in space, indexed for questions of distance.
//!
//! Points, lines and rings are cut into short runs of vertices, and each polygon adds its inside as
//! a face. A binary tree of boxes holds both, each level halved along its longest side.

use std::ops::Range;

use super::Xyz;
use super::face::Face;
use super::xyz::Cuboid;
use crate::model::Part;
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Error, Geometry, Result, Shape, interrupt};

const SEGMENTS_PER_RUN: usize = 8;

/// Up to here the fourth power of a difference fits a double.
const LARGEST_ORDINATE: f64 = 1e75;

pub struct Mesh {
    pub(super) vertices: Vec<Xyz>,
    pub(super) faces: Vec<Face>,
    /// The root is last.
    pub(super) nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub bounds: Cuboid,
    pub content: Content,
}

#[derive(Clone, Copy)]
pub(super) enum Content {
    /// The first and the last of its vertices, which are the same for a point.
    Run([u32; 2]),
    Face(u32),
    Children([u32; 2]),
}

/// Does every point, line and ring know its height at some vertex?
pub fn has_heights(geometry: &Geometry) -> bool {
    let is_known = |coords: &[Coord]| coords.is_empty() || coords.iter().any(|c| c.z.is_finite());
    geometry.dims.z && geometry.shape.sequences().all(is_known)
}

/// Gives a vertex without a Z the last one before it, or else the first one after it, or else 0.
pub(crate) fn fill_heights(shape: &mut Shape) {
    shape.for_each_sequence_mut(&mut |coords| {
        let mut last = coords.iter().map(|coord| coord.z).find(|z| z.is_finite()).unwrap_or(0.0);
        for coord in coords {
            last = if coord.z.is_finite() { coord.z } else { last };
            coord.z = last;
        }
    });
}

impl Mesh {
    /// Arcs are approximated. The mesh of the empty set is at no distance from anything.
    pub fn new(mut shape: Shape) -> Result<Self> {
        fill_heights(&mut shape);
        let is_straight =
            |part: Part| part.curves().iter().all(|curve| curve.kind() == crate::Kind::LineString);
        if !shape.parts().all(is_straight) {
            shape = linearize(&shape, None)?;
        }
        let vertices = Vec::with_capacity(shape.vertex_count());
        let mut mesh = Self { vertices, faces: Vec::new(), nodes: Vec::new() };
        let mut rings = Vec::new();
        for part in shape.parts() {
            interrupt::check();
            if let Part::Point(point) = part {
                mesh.add_line(&[*point])?;
            }
            rings.clear();
            for curve in part.curves().iter().filter(|curve| !curve.is_empty()) {
                rings.push(mesh.add_line(curve.own_coords())?);
            }
            if let Some(face) =
                (part.dimension() == 2).then(|| Face::new(&mesh.vertices, &rings)).flatten()
            {
                let bounds = face.bounds(&mesh.vertices[rings[0].clone()]);
                mesh.nodes.push(Node { bounds, content: Content::Face(mesh.faces.len() as u32) });
                mesh.faces.push(face);
            }
        }
        if mesh.nodes.len() > 1 {
            let centre = |(number, leaf): (u32, &Node)| (leaf.bounds.min + leaf.bounds.max, number);
            let mut leaves: Vec<_> = (0..).zip(&mesh.nodes).map(centre).collect();
            mesh.nodes.reserve_exact(leaves.len() - 1);
            mesh.add_subtree(&mut leaves);
        }
        Ok(mesh)
    }

    fn add_line(&mut self, coords: &[Coord]) -> Result<Range<usize>> {
        let start = self.vertices.len();
        self.vertices.extend(coords.iter().copied().map(Xyz::from));
        let last = self.vertices.len() - 1;
        for first in (start..last.max(start + 1)).step_by(SEGMENTS_PER_RUN) {
            let end = last.min(first + SEGMENTS_PER_RUN);
            let bounds = Cuboid::around(self.vertices[first..=end].iter().copied());
            if [bounds.min.0, bounds.max.0]
                .as_flattened()
                .iter()
                .any(|side| side.abs() > LARGEST_ORDINATE)
            {
                return Err(Error::new(Condition::OutOfRange, "A coordinate is larger than 1e75.")
                    .with_hint("Use coordinates of a smaller magnitude."));
            }
            self.nodes.push(Node { bounds, content: Content::Run([first as u32, end as u32]) });
        }
        Ok(start..last + 1)
    }

    /// Returns the number of the node above these leaves, each given with twice its centre.
    fn add_subtree(&mut self, leaves: &mut [(Xyz, u32)]) -> u32 {
        const SAMPLES: usize = 16;
        if let [(_, only)] = *leaves {
            return only;
        }
        interrupt::check();
        let half = leaves.len() / 2;
        if leaves.len() > 2 {
            let sample = leaves.iter().step_by(leaves.len().div_ceil(SAMPLES));
            let axis = Cuboid::around(sample.map(|leaf| leaf.0)).diagonal().main_axis();
            leaves.select_nth_unstable_by(half, |a, b| a.0.0[axis].total_cmp(&b.0.0[axis]));
        }
        let (lower, upper) = leaves.split_at_mut(half);
        let children = [self.add_subtree(lower), self.add_subtree(upper)];
        let [first, second] = children.map(|child| self.nodes[child as usize].bounds);
        self.nodes
            .push(Node { bounds: first.union(&second), content: Content::Children(children) });
        self.nodes.len() as u32 - 1
    }

    pub(super) fn run(&self, [first, last]: [u32; 2]) -> &[Xyz] {
        &self.vertices[first as usize..=last as usize]
    }

    /// The least and the greatest Z.
    pub fn heights(&self) -> Option<[f64; 2]> {
        self.nodes.last().map(|root| [root.bounds.min.0[2], root.bounds.max.0[2]])
    }

    pub fn heap_size(&self) -> usize {
        let lists =
            size_of_val(&*self.vertices) + size_of_val(&*self.nodes) + size_of_val(&*self.faces);
        lists + self.faces.iter().map(Face::heap_size).sum::<usize>()
    }
}
