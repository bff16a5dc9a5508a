//! Valid polygons in the plane.

use std::cmp::Ordering;

use crate::model::orientation::side;
use crate::{Coord, Rect, Shape, Xy};

/// A valid polygon whose interior is on the left of every ring, with no vertex twice in a row.
#[derive(Clone, Debug)]
pub struct Polygon {
    rings: Vec<Vec<Xy>>,
    bounds: Rect,
}

impl Polygon {
    /// Takes the rings of a valid polygon, exterior first, in any direction.
    pub fn new(rings: impl IntoIterator<Item = Vec<Xy>>) -> Self {
        let mut rings: Vec<_> = rings.into_iter().collect();
        for (number, ring) in rings.iter_mut().enumerate() {
            if is_anticlockwise(ring) != (number == 0) {
                ring.reverse();
            }
        }
        Self::from_directed(rings)
    }

    pub(super) fn from_directed(rings: Vec<Vec<Xy>>) -> Self {
        Self { bounds: Rect::around(rings.iter().take(1).flatten().copied()), rings }
    }

    pub(super) fn add_hole(&mut self, clockwise_ring: Vec<Xy>) {
        self.rings.push(clockwise_ring);
    }

    pub fn rings(&self) -> &[Vec<Xy>] {
        &self.rings
    }

    pub fn count_vertices<'a>(all: impl IntoIterator<Item = &'a Self>) -> usize {
        all.into_iter().flat_map(Self::rings).map(Vec::len).sum()
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    pub fn to_shape(&self) -> Shape {
        Shape::polygon(
            self.rings.iter().map(|ring| ring.iter().copied().map(Coord::from).collect()),
        )
    }
}

/// The position of the first vertex that is least in (X, Y) order.
pub(super) fn leftmost(path: &[Xy]) -> usize {
    (1..path.len()).fold(0, |least, next| if path[next] < path[least] { next } else { least })
}

/// Exact for a simple closed ring, however thin: it turns its own way at its leftmost vertex.
pub(super) fn is_anticlockwise(ring: &[Xy]) -> bool {
    if ring.len() < 4 {
        return false;
    }
    let corner = leftmost(ring);
    let before = corner.checked_sub(1).unwrap_or(ring.len() - 2);
    side(ring[before], ring[corner], ring[corner + 1]) == Ordering::Greater
}
