//! What shapes look like in the immediate neighbourhood of one point.
//!
//! The segments through the point are spokes, with sectors between them. The winding total is known
//! for the first sector, and changes by a ring's weight at each of its spokes.

use std::cmp::Ordering;

use super::{Location, Prepared, Role};
use crate::Xy;
use crate::kernel::index::ExactPoint;
use crate::model::orientation::side;

/// Room for the spokes of one point after another.
#[derive(Default)]
pub(crate) struct Neighbourhood {
    spokes: Vec<Spoke>,
}

#[derive(Clone, Copy)]
struct Spoke {
    /// A segment through the centre, pointing the way of the spoke.
    heading: [Xy; 2],
    shape: usize,
    role: Role,
    /// What crossing it anticlockwise adds to the winding total.
    change: i64,
}

/// What one shape has at the centre.
#[derive(Clone, Copy, Default)]
pub(super) struct Presence {
    pub depth: i64,
    pub on_ring: bool,
    pub on_line_or_point: bool,
    pub at_line_end: bool,
}

impl Presence {
    /// A surface outranks a curve, and a curve a point.
    #[inline]
    pub fn location(&self, is_surrounded: bool) -> Location {
        match self {
            _ if is_surrounded => Location::Interior,
            Self { on_ring: true, .. } | Self { at_line_end: true, .. } => Location::Boundary,
            Self { on_line_or_point: true, .. } => Location::Interior,
            _ => Location::Exterior,
        }
    }

    fn add(&mut self, role: Role) {
        self.on_ring |= role == Role::Ring;
        self.on_line_or_point |= matches!(role, Role::Line | Role::Point);
    }
}

impl Neighbourhood {
    /// How many spokes the last point had.
    pub fn degree(&self) -> usize {
        self.spokes.len()
    }

    /// Locates the point in each of some straight shapes, after telling `visit` the locations and the
    /// dimension of every spoke and sector around it.
    #[inline]
    pub fn survey<const N: usize>(
        &mut self,
        shapes: [&Prepared; N],
        exact_point: &impl ExactPoint,
        mut visit: impl FnMut([Location; N], i8),
    ) -> [Location; N] {
        self.spokes.clear();
        let centres: [_; N] =
            std::array::from_fn(|shape| self.gather(shapes[shape], shape, exact_point));
        let mut depths = centres.map(|centre| centre.depth);
        let mut surrounded = depths.map(|depth| depth != 0);
        let sector =
            |depths: [i64; N]| depths.map(|depth| Presence::default().location(depth != 0));
        visit(sector(depths), 2);
        self.spokes.sort_unstable_by(|a, b| turn_order(a.heading, b.heading));
        for together in self.spokes.chunk_by(|a, b| turn_order(a.heading, b.heading).is_eq()) {
            let (before, mut along) = (depths, [Presence::default(); N]);
            for spoke in together {
                depths[spoke.shape] += spoke.change;
                along[spoke.shape].add(spoke.role);
            }
            visit(std::array::from_fn(|n| along[n].location(before[n] != 0 && depths[n] != 0)), 1);
            visit(sector(depths), 2);
            surrounded = std::array::from_fn(|n| surrounded[n] && depths[n] != 0);
        }
        std::array::from_fn(|shape| centres[shape].location(surrounded[shape]))
    }

    /// The winding total just to the right of where a segment of the shape starts.
    pub fn depth_right_of(&mut self, shape: &Prepared, segment: [Xy; 2]) -> i64 {
        self.spokes.clear();
        let first_sector = self.gather(shape, 0, &segment[0]).depth;
        let before = self.spokes.iter().filter(|spoke| turn_order(spoke.heading, segment).is_lt());
        first_sector + before.map(|spoke| spoke.change).sum::<i64>()
    }

    #[inline]
    pub(super) fn gather(
        &mut self,
        prepared: &Prepared,
        shape: usize,
        exact_point: &impl ExactPoint,
    ) -> Presence {
        let mut centre = Presence::default();
        let depth = prepared.winding.at(&prepared.index, exact_point, |edge| {
            let ([from, to], role) = (edge.ends, prepared.role(&edge));
            let weight = prepared.winding.weight(edge.chain);
            centre.add(role);
            for (heading, change) in [([from, to], weight), ([to, from], -weight)] {
                match exact_point.is_at(heading[1]) {
                    true => centre.at_line_end |= prepared.is_line_end(heading[1]),
                    false => self.spokes.push(Spoke { heading, shape, role, change }),
                }
            }
        });
        Presence { depth, ..centre }
    }
}

/// Orders the headings of segments through one point anticlockwise, ending with +X. Exact.
#[inline]
pub(crate) fn turn_order(a: [Xy; 2], b: [Xy; 2]) -> Ordering {
    let is_second_half = |[from, to]: [Xy; 2]| to.y < from.y || (to.y == from.y && to.x > from.x);
    is_second_half(a).cmp(&is_second_half(b)).then_with(|| side(a[0], a[1], b[1]).reverse())
}
