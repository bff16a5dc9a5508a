//! The inside of a polygon in space.
//!
//! It lies in the plane through three corners of the exterior ring that are far apart, which for a
//! flat polygon is its own. Whether a point of that plane is inside is decided in the view along the
//! axis that foreshortens it least.

use std::cell::{Cell, OnceCell};
use std::cmp::Ordering;
use std::ops::Range;

use super::Xyz;
use super::xyz::Cuboid;
use crate::algorithm::brute_force::survey_paths;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::orientation::{on_segment, side};
use crate::{Coord, Shape, Xy};

/// The longest ring that is tested edge by edge.
pub(super) const SHORT_RING: usize = 16;

/// Indexing longer rings costs about as much as this many passes over their edges.
const SCANS: u8 = 16;

pub(super) struct Plane {
    corners: [Xyz; 3],
    normal: Xyz,
    /// The axis along which it is foreshortened least.
    pub axis: usize,
}

impl Plane {
    /// That of an exterior ring of `count` vertices, unless the ring has collapsed to a line.
    #[inline(always)]
    pub fn of(count: usize, vertex: impl Fn(usize) -> Xyz) -> Option<Self> {
        let first = vertex(0);
        let [second, third] = if count == 4 {
            [vertex(1), vertex(2)]
        } else {
            let mut longest = (0.0, 0);
            for position in 0..count {
                longest = greater(longest, ((vertex(position) - first).squared(), position));
            }
            let (second, mut widest) = (vertex(longest.1), (0.0, 0));
            for position in 0..count {
                let area = (vertex(position) - first).cross(second - first).squared();
                widest = greater(widest, (area, position));
            }
            [second, vertex(widest.1)]
        };
        let normal = (second - first).cross(third - first);
        let axis = normal.squared().is_normal().then(|| normal.main_axis())?;
        Some(Self { corners: [first, second, third], normal, axis })
    }

    /// How far a point is from it, times the normal's length. The sign is exact.
    #[inline]
    pub fn height(&self, point: Xyz) -> f64 {
        Xyz::orient(self.corners, point)
    }

    /// What is straight below a point of this height, if it is nearer than the root of `limit`.
    #[inline]
    pub fn foot(&self, point: Xyz, height: f64, limit: f64) -> Option<Xyz> {
        let offset = self.normal * (height / self.normal.squared());
        (offset.squared() < limit).then(|| point - offset)
    }
}

pub(super) struct Face {
    pub plane: Plane,
    outline: Outline,
}

enum Outline {
    /// Where a short ring without holes lies among the mesh's vertices.
    Ring(Range<usize>),
    Long(Box<LongOutline>),
}

/// Rings that are scanned at first, and indexed once that has been done often.
struct LongOutline {
    rings: Vec<Range<usize>>,
    scans_left: Cell<u8>,
    index: OnceCell<Box<Prepared>>,
}

impl LongOutline {
    fn covers(&self, vertices: &[Xyz], axis: usize, point: Xy) -> bool {
        let rings = || self.rings.iter().map(|ring| &vertices[ring.clone()]);
        if let Some(left) = self.scans_left.get().checked_sub(1) {
            self.scans_left.set(left);
            let paths = rings().map(|ring| (true, edges(ring, axis)));
            if let Ok(location) = survey_paths(point, paths) {
                return location != Location::Exterior;
            }
        }
        let index = self.index.get_or_init(|| {
            self.scans_left.set(0);
            let seen = |vertex: &Xyz| Coord::from(vertex.seen_along(axis));
            let rings = rings().map(|ring| ring.iter().map(seen).collect());
            Box::new(Prepared::new(&Shape::polygon(rings)))
        });
        index.locate(point) != Location::Exterior
    }
}

impl Face {
    /// `rings` are ranges of `vertices`. A polygon that has collapsed to a line has no inside.
    pub fn new(vertices: &[Xyz], rings: &[Range<usize>]) -> Option<Self> {
        let shell = &vertices[rings.first()?.clone()];
        let plane = Plane::of(shell.len(), |position| shell[position])?;
        let outline = match rings {
            [only] if only.len() <= SHORT_RING => Outline::Ring(only.clone()),
            _ => {
                // A ring need only be closed in the plane, and a scan trusts that it is in this view.
                let is_closed = |ring: &Range<usize>| {
                    ring.len() > 1 && vertices[ring.start] == vertices[ring.end - 1]
                };
                Outline::Long(Box::new(LongOutline {
                    rings: rings.to_vec(),
                    scans_left: Cell::new(if rings.iter().all(is_closed) { SCANS } else { 0 }),
                    index: OnceCell::new(),
                }))
            }
        };
        Some(Self { plane, outline })
    }

    /// The box of the inside, which leaves that of the exterior ring if the ring is not flat.
    pub fn bounds(&self, shell: &[Xyz]) -> Cuboid {
        let Plane { corners: [origin, ..], normal, axis } = self.plane;
        let along = Xyz([f64::from(axis == 0), f64::from(axis == 1), f64::from(axis == 2)]);
        let steepness = normal.0[axis];
        let in_plane = |vertex: Xyz| vertex - along * ((vertex - origin).dot(normal) / steepness);
        let mut bounds = Cuboid::around([]);
        for &vertex in shell {
            bounds = bounds.including(vertex).including(in_plane(vertex));
        }
        bounds
    }

    /// With an estimate for the index, which may be yet to come.
    pub fn heap_size(&self) -> usize {
        match &self.outline {
            Outline::Ring(_) => 0,
            Outline::Long(outline) => {
                let vertices: usize = outline.rings.iter().map(Range::len).sum();
                size_of::<Prepared>() + 2 * size_of::<Xy>() * (vertices + SHORT_RING)
            }
        }
    }

    /// As [`Plane::foot`], if that is a point of the inside.
    #[inline]
    pub fn foot(&self, vertices: &[Xyz], point: Xyz, height: f64, limit: f64) -> Option<Xyz> {
        self.plane.foot(point, height, limit).filter(|foot| self.covers(vertices, *foot))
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
        let (axis, point) = (self.plane.axis, point.seen_along(self.plane.axis));
        match &self.outline {
            Outline::Long(outline) => outline.covers(vertices, axis, point),
            Outline::Ring(ring) => ring_covers(edges(&vertices[ring.clone()], axis), point),
        }
    }
}

#[inline]
fn edges(ring: &[Xyz], axis: usize) -> impl Iterator<Item = [Xy; 2]> + Clone {
    ring.array_windows().map(move |[from, to]| [from.seen_along(axis), to.seen_along(axis)])
}

#[inline]
pub(super) fn ring_covers(mut edges: impl Iterator<Item = [Xy; 2]> + Clone, point: Xy) -> bool {
    let passes_right = |&[from, to]: &[Xy; 2]| {
        let rises = from.y <= point.y;
        rises != (to.y <= point.y) && (side(from, to, point) == Ordering::Greater) == rises
    };
    edges.clone().filter(passes_right).count() % 2 == 1 || edges.any(|edge| on_segment(edge, point))
}

/// Of two sizes with their positions. A tie goes to the second.
#[inline]
fn greater(first: (f64, usize), second: (f64, usize)) -> (f64, usize) {
    if second.0 >= first.0 { second } else { first }
}
