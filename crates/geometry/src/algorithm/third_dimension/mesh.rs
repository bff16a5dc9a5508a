//! A shape in space, indexed for questions of distance.
//!
//! Points, lines and rings are cut into short runs of vertices, and each polygon adds its inside as
//! a face. A binary tree of boxes holds both. A node is halved along its longest side when a search
//! first opens it, so a single question pays only for the branches that it visits.

use std::cell::{OnceCell, RefCell};
use std::ops::Range;

use super::Xyz;
use super::face::Face;
use super::xyz::Cuboid;
use crate::format::storage::{Role, View};
use crate::model::Part;
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Error, Geometry, Result, Shape, interrupt, memory};

const SEGMENTS_PER_RUN: usize = 8;

/// Up to here the fourth power of a difference fits a double.
pub(super) const LARGEST_ORDINATE: f64 = 1e75;

pub struct Mesh {
    pub(super) vertices: Vec<Xyz>,
    pub(super) faces: Vec<Face>,
    /// Those beneath a node lie together.
    leaves: RefCell<Vec<Leaf>>,
    pub(super) root: Option<Node>,
}

type Leaf = (Cuboid, Content);

pub(super) struct Node {
    pub bounds: Cuboid,
    pub content: Content,
    halves: OnceCell<Box<[Node; 2]>>,
}

#[derive(Clone, Copy)]
pub(super) enum Content {
    /// The first and the last of its vertices, which are the same for a point.
    Run([u32; 2]),
    Face(u32),
    /// The start and the end of a range of two leaves or more.
    Leaves([u32; 2]),
}

impl Node {
    /// `start` is where these leaves lie among all.
    fn above(leaves: &[Leaf], start: usize) -> Self {
        let bounds = leaves[1..].iter().fold(leaves[0].0, |all, leaf| all.union(&leaf.0));
        let content = match leaves {
            [(_, only)] => *only,
            _ => Content::Leaves([start as u32, (start + leaves.len()) as u32]),
        };
        Self { bounds, content, halves: OnceCell::new() }
    }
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
        let (mut mesh, mut rings) = (Self::with_capacity(shape.vertex_count()), Vec::new());
        for part in shape.parts() {
            if let Part::Point(point) = part {
                mesh.add_line([(*point).into()].into_iter());
            }
            for curve in part.curves().iter().filter(|curve| !curve.is_empty()) {
                let line = mesh.add_line(curve.own_coords().iter().copied().map(Xyz::from));
                rings.extend((part.dimension() == 2).then_some(line));
            }
            mesh.add_face(&mut rings);
        }
        mesh.finish().ok_or_else(|| {
            Error::new(Condition::OutOfRange, "A coordinate is larger than 1e75.")
                .with_hint("Use coordinates of a smaller magnitude.")
        })
    }

    /// As [`Self::new`], without decoding. `None` if a Z is missing or an ordinate is too large.
    pub fn of_stored(view: &View) -> Option<Self> {
        let (mut mesh, mut rings) = (Self::with_capacity(view.vertex_count()), Vec::new());
        for (role, vertices) in view.sequences() {
            if role != Role::Hole {
                mesh.add_face(&mut rings);
            }
            let line = mesh.add_line((0..vertices.len()).map(|at| vertices.coord(at).into()));
            if !mesh.vertices[line.clone()].iter().all(|vertex| vertex.0[2].is_finite()) {
                return None;
            }
            rings.extend(matches!(role, Role::Shell | Role::Hole).then_some(line));
        }
        mesh.add_face(&mut rings);
        mesh.finish()
    }

    fn with_capacity(vertices: usize) -> Self {
        let leaves = RefCell::new(memory::with_capacity(vertices / SEGMENTS_PER_RUN + 2));
        Self { vertices: memory::with_capacity(vertices), faces: Vec::new(), leaves, root: None }
    }

    fn add_line(&mut self, vertices: impl Iterator<Item = Xyz>) -> Range<usize> {
        interrupt::check();
        let start = self.vertices.len();
        self.vertices.extend(vertices);
        let last = self.vertices.len() - 1;
        for first in (start..last.max(start + 1)).step_by(SEGMENTS_PER_RUN) {
            let end = last.min(first + SEGMENTS_PER_RUN);
            let bounds = Cuboid::around(self.vertices[first..=end].iter().copied());
            self.leaves.get_mut().push((bounds, Content::Run([first as u32, end as u32])));
        }
        start..last + 1
    }

    /// Takes the rings, if there are any.
    fn add_face(&mut self, rings: &mut Vec<Range<usize>>) {
        if let Some(face) = Face::new(&self.vertices, rings) {
            let bounds = face.bounds(&self.vertices[rings[0].clone()]);
            self.leaves.get_mut().push((bounds, Content::Face(self.faces.len() as u32)));
            self.faces.push(face);
        }
        rings.clear();
    }

    fn finish(mut self) -> Option<Self> {
        let leaves = self.leaves.get_mut();
        let is_too_large = |(bounds, content): &Leaf| {
            let sides = [bounds.min.0, bounds.max.0];
            matches!(content, Content::Run(_))
                && sides.as_flattened().iter().any(|side| side.abs() > LARGEST_ORDINATE)
        };
        self.root = (!leaves.is_empty()).then(|| Node::above(leaves, 0));
        (!leaves.iter().any(is_too_large)).then_some(self)
    }

    /// The children of a node, unless it is a leaf.
    #[inline]
    pub(super) fn halves<'a>(&self, node: &'a Node) -> Option<&'a [Node; 2]> {
        let Content::Leaves([start, end]) = node.content else { return None };
        Some(node.halves.get_or_init(|| self.halve(start as usize..end as usize)))
    }

    fn halve(&self, range: Range<usize>) -> Box<[Node; 2]> {
        const SAMPLES: usize = 16;
        let (start, half) = (range.start, range.len() / 2);
        let leaves = &mut self.leaves.borrow_mut()[range];
        if leaves.len() > 2 {
            let sample = leaves.iter().step_by(leaves.len().div_ceil(SAMPLES));
            let centres = Cuboid::around(sample.map(|(bounds, _)| bounds.min + bounds.max));
            let axis = centres.diagonal().main_axis();
            let centre = |(bounds, _): &Leaf| bounds.min.0[axis] + bounds.max.0[axis];
            leaves.select_nth_unstable_by(half, |a, b| centre(a).total_cmp(&centre(b)));
        }
        Box::new([Node::above(&leaves[..half], start), Node::above(&leaves[half..], start + half)])
    }

    pub(super) fn run(&self, [first, last]: [u32; 2]) -> &[Xyz] {
        &self.vertices[first as usize..=last as usize]
    }

    /// The least and the greatest Z.
    pub fn heights(&self) -> Option<[f64; 2]> {
        self.root.as_ref().map(|root| [root.bounds.min.0[2], root.bounds.max.0[2]])
    }

    /// The bytes that it holds on the heap once every node has been opened.
    pub fn heap_size(&self) -> usize {
        let tree = self.leaves.borrow().len() * (size_of::<Leaf>() + 2 * size_of::<Node>());
        let lists = size_of_val(&*self.vertices) + tree + size_of_val(&*self.faces);
        lists + self.faces.iter().map(Face::heap_size).sum::<usize>()
    }
}
