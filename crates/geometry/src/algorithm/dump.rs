//! Takes a geometry apart, one piece at a time, each with the positions that lead to it.

use std::vec;

use crate::{Coord, Curve, Shape, Surface};

#[derive(Clone, Copy, PartialEq)]
pub enum Pieces {
    /// The members that are not collections, and the sections of compound curves.
    Members,
    /// Every vertex. Its path ends with its ring, its section and its own position, as they apply.
    Points,
    /// Every segment and arc, with a path like a vertex's.
    Segments,
    /// Each ring of a surface, as a surface. The exterior ring is number 0.
    Rings,
}

/// A depth-first walk that lends its path, so that a piece costs no allocation for it.
pub struct Dump {
    pieces: Pieces,
    /// The shape itself, until it has been opened.
    whole: Option<Shape>,
    /// What is left of each open level, from the outside in.
    levels: Vec<Level>,
    /// The position of the last item taken from each level.
    path: Vec<i32>,
}

enum Level {
    Members(vec::IntoIter<Shape>),
    Curves(vec::IntoIter<Curve>),
    Rings { rings: vec::IntoIter<Curve>, curved: bool },
    Vertices(vec::IntoIter<Coord>),
    Segments { vertices: vec::IntoIter<Coord>, are_arcs: bool },
}

impl Dump {
    /// The empty set has no pieces.
    pub fn new(shape: Shape, pieces: Pieces) -> Self {
        let whole = (pieces == Pieces::Rings || !shape.is_empty()).then_some(shape);
        Self { pieces, whole, levels: Vec::with_capacity(4), path: Vec::with_capacity(4) }
    }

    #[inline]
    pub fn next_piece(&mut self) -> Option<(&[i32], Shape)> {
        if let Some(piece) = self.whole.take().and_then(|whole| self.open(whole)) {
            return Some((&[], piece));
        }
        loop {
            *self.path.last_mut()? += 1;
            let (item, is_piece) = match self.levels.last_mut()? {
                Level::Vertices(vertices) => (vertices.next().map(Shape::point), true),
                Level::Segments { vertices, are_arcs } => (next_segment(vertices, *are_arcs), true),
                Level::Rings { rings, curved } => {
                    let surface = |ring| Shape::Surface(Surface::new(*curved, vec![ring]));
                    (rings.next().map(surface), true)
                }
                Level::Members(members) => (members.next(), false),
                Level::Curves(curves) => (curves.next().map(Shape::Curve), false),
            };
            let Some(item) = item else {
                self.levels.pop();
                self.path.pop();
                continue;
            };
            if let Some(piece) = if is_piece { Some(item) } else { self.open(item) } {
                return Some((&self.path, piece));
            }
        }
    }

    /// Goes into a shape, or gives it back if it is a piece itself.
    fn open(&mut self, shape: Shape) -> Option<Shape> {
        let are_arcs = matches!(shape, Shape::Curve(Curve::Circular(_)));
        let level = match (shape, self.pieces) {
            (Shape::Surface(Surface { rings, curved, .. }), Pieces::Rings) => {
                Level::Rings { rings: rings.into_iter(), curved }
            }
            (_, Pieces::Rings) | (Shape::Point(_), Pieces::Segments) => return None,
            (Shape::Collection(all), _) => Level::Members(all.members.into_iter()),
            (Shape::Curve(Curve::Compound(sections)), _) => Level::Curves(sections.into_iter()),
            (member, Pieces::Members) => return Some(member),
            (Shape::Surface(surface), _) => Level::Curves(surface.rings.into_iter()),
            (Shape::Point(point), _) => Level::Vertices(Vec::from_iter(point).into_iter()),
            (Shape::Curve(Curve::Line(coords) | Curve::Circular(coords)), pieces) => match pieces {
                Pieces::Points => Level::Vertices(coords.into_iter()),
                _ => Level::Segments { vertices: coords.into_iter(), are_arcs },
            },
        };
        self.path.push(if self.pieces == Pieces::Rings { -1 } else { 0 });
        self.levels.push(level);
        None
    }
}

/// Leaves the segment's end for the next one.
#[inline]
fn next_segment(vertices: &mut vec::IntoIter<Coord>, is_arc: bool) -> Option<Shape> {
    let coords = vertices.as_slice().get(..2 + usize::from(is_arc))?.to_vec();
    vertices.nth(usize::from(is_arc));
    Some(Shape::Curve(if is_arc { Curve::Circular(coords) } else { Curve::Line(coords) }))
}
