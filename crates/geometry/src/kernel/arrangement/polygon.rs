//! Valid polygons in the plane.

use std::cmp::Ordering;

use crate::kernel::edge::Path;
use crate::model::orientation::side;
use crate::{Curve, Rect, Shape, Surface, Xy};

/// A valid polygon whose interior is on the left of every ring, with no vertex twice in a row.
#[derive(Clone, Debug)]
pub struct Polygon {
    rings: Vec<Path>,
    bounds: Rect,
}

impl Polygon {
    /// Takes the rings of a valid polygon, exterior first, in any direction.
    pub fn new(rings: impl IntoIterator<Item = impl Into<Path>>) -> Self {
        let mut rings: Vec<_> = rings.into_iter().map(Into::into).collect();
        for (number, ring) in rings.iter_mut().enumerate() {
            if is_anticlockwise(ring) != (number == 0) {
                ring.reverse();
            }
        }
        Self::from_directed(rings)
    }

    pub(super) fn from_directed(rings: Vec<Path>) -> Self {
        Self { bounds: rings.first().map_or(Rect::EMPTY, Path::bounds), rings }
    }

    pub(super) fn add_hole(&mut self, clockwise_ring: Path) {
        self.rings.push(clockwise_ring);
    }

    pub fn rings(&self) -> &[Path] {
        &self.rings
    }

    pub fn count_vertices<'a>(all: impl IntoIterator<Item = &'a Self>) -> usize {
        all.into_iter().flat_map(Self::rings).map(|ring| ring.len()).sum()
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// A curve polygon if it has arcs. See [`Path::to_curve`] for the vertices that must stay.
    pub fn to_shape(&self, must_stay: impl Fn(Xy) -> bool) -> Shape {
        let rings: Vec<_> = self.rings.iter().map(|ring| ring.to_curve(true, &must_stay)).collect();
        Shape::Surface(Surface::new(rings.iter().any(Curve::has_arcs), rings))
    }
}

/// The position of the first vertex that is least in (X, Y) order.
pub(super) fn leftmost(path: &[Xy]) -> usize {
    (1..path.len()).fold(0, |least, next| if path[next] < path[least] { next } else { least })
}

/// Exact for a simple closed ring, however thin: it turns its own way at its leftmost vertex.
/// One with arcs is thicker than their tolerance, so its area tells.
pub(super) fn is_anticlockwise(ring: &Path) -> bool {
    if ring.has_arcs() {
        return ring.signed_area() > 0.0;
    }
    if ring.len() < 4 {
        return false;
    }
    let corner = leftmost(ring);
    let before = corner.checked_sub(1).unwrap_or(ring.len() - 2);
    side(ring[before], ring[corner], ring[corner + 1]) == Ordering::Greater
}
