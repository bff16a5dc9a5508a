//! The inside of a polygon in space.
//!
//! It lies in the plane through three corners of the exterior ring that are far apart, which for a
//! flat polygon is its own. Whether a point of that plane is inside is decided in the view along the
//! axis that foreshortens it least.

use std::cmp::Ordering;

use super::Xyz;
use super::xyz::Cuboid;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::orientation::{on_segment, side};
use crate::{Coord, Shape, Xy};

/// The longest ring that is tested edge by edge.
const SHORT_RING: usize = 16;

pub(super) struct Face {
    corners: [Xyz; 3],
    normal: Xyz,
    axis: usize,
    outline: Outline,
}

enum Outline {
    /// Where a short ring without holes lies among the mesh's vertices.
    Ring(std::ops::Range<usize>),
    Indexed(Box<Prepared>),
}

impl Face {
    /// `rings` are ranges of `vertices`. A polygon that has collapsed to a line has no inside.
    pub fn new(vertices: &[Xyz], rings: &[std::ops::Range<usize>]) -> Option<Self> {
        let shell = &vertices[rings.first()?.clone()];
        let first = *shell.first()?;
        let greatest = |size: &dyn Fn(Xyz) -> f64| {
            shell.iter().copied().max_by(|a, b| size(*a - first).total_cmp(&size(*b - first)))
        };
        let corners = match *shell {
            [a, b, c, _] => [a, b, c],
            _ => {
                let second = greatest(&Xyz::squared)?;
                [first, second, greatest(&|offset| offset.cross(second - first).squared())?]
            }
        };
        let normal = (corners[1] - first).cross(corners[2] - first);
        let axis = normal.squared().is_normal().then(|| normal.main_axis())?;
        let outline = match rings {
            [only] if only.len() <= SHORT_RING => Outline::Ring(only.clone()),
            _ => {
                let seen = |vertex: &Xyz| Coord::from(vertex.seen_along(axis));
                let rings =
                    rings.iter().map(|ring| vertices[ring.clone()].iter().map(seen).collect());
                Outline::Indexed(Box::new(Prepared::new(&Shape::polygon(rings))))
            }
        };
        Some(Self { corners, normal, axis, outline })
    }

    /// The box of the inside, which leaves that of the exterior ring if the ring is not flat.
    pub fn bounds(&self, shell: &[Xyz]) -> Cuboid {
        let in_plane = |&vertex: &Xyz| {
            let mut moved = vertex;
            moved.0[self.axis] -=
                (vertex - self.corners[0]).dot(self.normal) / self.normal.0[self.axis];
            [vertex, moved]
        };
        Cuboid::around(shell.iter().flat_map(in_plane))
    }

    pub fn heap_size(&self) -> usize {
        match &self.outline {
            Outline::Ring(_) => 0,
            Outline::Indexed(prepared) => size_of::<Prepared>() + prepared.heap_size(),
        }
    }

    /// How far a point is from the plane, times the normal's length. Its sign is exact.
    #[inline]
    pub fn height(&self, point: Xyz) -> f64 {
        Xyz::orient(self.corners, point)
    }

    /// The point of the inside that is straight below a point of this height, if it is nearer than
    /// the root of `limit`.
    #[inline]
    pub fn foot(&self, vertices: &[Xyz], point: Xyz, height: f64, limit: f64) -> Option<Xyz> {
        let offset = self.normal * (height / self.normal.squared());
        (offset.squared() < limit && self.covers(vertices, point - offset)).then(|| point - offset)
    }

    /// Where a segment passes through the inside, given the heights of its ends.
    pub fn piercing(
        &self,
        vertices: &[Xyz],
        [from, to]: [Xyz; 2],
        heights: [f64; 2],
    ) -> Option<Xyz> {
        if heights.contains(&0.0) || (heights[0] > 0.0) == (heights[1] > 0.0) {
            return None;
        }
        let point = from + (to - from) * (heights[0] / (heights[0] - heights[1]));
        // That point is rounded, and might slip between two patches. A segment that passes every
        // edge on the same hand is known exactly to go through.
        let is_encircled = |ring: &[Xyz]| {
            let hands = || ring.windows(2).map(|edge| Xyz::orient([from, to, edge[0]], edge[1]));
            hands().all(|hand| hand >= 0.0) || hands().all(|hand| hand <= 0.0)
        };
        let is_inside = self.covers(vertices, point)
            || matches!(&self.outline, Outline::Ring(ring) if is_encircled(&vertices[ring.clone()]));
        is_inside.then_some(point)
    }

    fn covers(&self, vertices: &[Xyz], point: Xyz) -> bool {
        let point = point.seen_along(self.axis);
        let ring = match &self.outline {
            Outline::Indexed(prepared) => return prepared.locate(point) != Location::Exterior,
            Outline::Ring(ring) => &vertices[ring.clone()],
        };
        let edges =
            || ring.windows(2).map(|edge| [edge[0], edge[1]].map(|end| end.seen_along(self.axis)));
        let passes_right = |&[from, to]: &[Xy; 2]| {
            let rises = from.y <= point.y;
            rises != (to.y <= point.y) && (side(from, to, point) == Ordering::Greater) == rises
        };
        edges().filter(passes_right).count() % 2 == 1 || edges().any(|edge| on_segment(edge, point))
    }
}
