//! What shapes look like in the immediate neighbourhood of one point.
//!
//! The segments through the point are spokes, with sectors between them. The winding total is known
//! for the first sector, and changes by a ring's weight at each of its spokes. Where an arc passes
//! through the point, a [`CurvedNode`] finds and orders the spokes.

use std::cmp::Ordering;

use super::{CurvedNode, Location, Prepared, Role};
use crate::Xy;
use crate::kernel::index::ExactPoint;
use crate::model::orientation::side;

/// Room for the spokes of one point after another.
#[derive(Default)]
pub(crate) struct Neighbourhood {
    spokes: Vec<Spoke>,
    /// The largest among the arcs through the point, or 0.
    tolerance: f64,
}

#[derive(Clone, Copy)]
struct Spoke {
    /// A segment through the centre, pointing the way of the spoke.
    heading: [Xy; 2],
    effect: Effect,
}

/// What a spoke means for the shape that it belongs to.
#[derive(Clone, Copy)]
pub(crate) struct Effect {
    pub shape: usize,
    pub role: Role,
    /// What crossing it anticlockwise adds to the winding total.
    pub change: i64,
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

    pub fn add(&mut self, role: Role) {
        self.on_ring |= role == Role::Ring;
        self.on_line_or_point |= matches!(role, Role::Line | Role::Point);
    }
}

impl Neighbourhood {
    /// Did the last point take so much work that it is better remembered than surveyed again?
    pub fn was_costly(&self) -> bool {
        const HUB_DEGREE: usize = 12;
        self.tolerance > 0.0 || self.spokes.len() >= HUB_DEGREE
    }

    /// Locates the point in each of some shapes, after telling `visit` the locations and the
    /// dimension of every spoke and sector around it.
    #[inline]
    pub fn survey<const N: usize>(
        &mut self,
        shapes: [&Prepared; N],
        exact_point: &impl ExactPoint,
        visit: impl FnMut([Location; N], i8),
    ) -> [Location; N] {
        self.clear();
        let centres: [_; N] =
            std::array::from_fn(|shape| self.gather(shapes[shape], shape, exact_point));
        if self.tolerance > 0.0 {
            return CurvedNode::new(shapes, exact_point.rounded(), self.tolerance).survey(visit);
        }
        self.spokes.sort_unstable_by(|a, b| turn_order(a.heading, b.heading));
        let bundles = self.spokes.chunk_by(|a, b| turn_order(a.heading, b.heading).is_eq());
        go_round(centres, bundles.map(|bundle| bundle.iter().map(|spoke| spoke.effect)), visit)
    }

    fn clear(&mut self) {
        self.spokes.clear();
        self.tolerance = 0.0;
    }

    /// The winding total just to the right of where a chain starts.
    pub fn depth_right_of(&mut self, shape: &Prepared, chain: usize) -> i64 {
        self.clear();
        let segment = [0, 1].map(|vertex| shape.index.chains().chain(chain)[vertex]);
        let first_sector = self.gather(shape, 0, &segment[0]).depth;
        if self.tolerance > 0.0 {
            return CurvedNode::new([shape], segment[0], self.tolerance).depth_right_of(chain);
        }
        let before = self.spokes.iter().filter(|spoke| turn_order(spoke.heading, segment).is_lt());
        first_sector + before.map(|spoke| spoke.effect.change).sum::<i64>()
    }

    #[inline]
    fn gather(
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
            self.tolerance = self.tolerance.max(prepared.index.chains().span(&edge).tolerance);
            for (heading, change) in [([from, to], weight), ([to, from], -weight)] {
                match exact_point.is_at(heading[1]) {
                    true => centre.at_line_end |= prepared.is_line_end(heading[1]),
                    false => {
                        self.spokes.push(Spoke { heading, effect: Effect { shape, role, change } })
                    }
                }
            }
        });
        Presence { depth, ..centre }
    }
}

/// Passes the bundles of coincident spokes in turn, from the sector whose depths `centres` have.
#[inline]
pub(super) fn go_round<const N: usize>(
    centres: [Presence; N],
    bundles: impl Iterator<Item = impl Iterator<Item = Effect>>,
    mut visit: impl FnMut([Location; N], i8),
) -> [Location; N] {
    let mut depths = centres.map(|centre| centre.depth);
    let mut surrounded = depths.map(|depth| depth != 0);
    let sector = |depths: [i64; N]| depths.map(|depth| Presence::default().location(depth != 0));
    visit(sector(depths), 2);
    for bundle in bundles {
        let (before, mut along) = (depths, [Presence::default(); N]);
        for spoke in bundle {
            depths[spoke.shape] += spoke.change;
            along[spoke.shape].add(spoke.role);
        }
        visit(std::array::from_fn(|n| along[n].location(before[n] != 0 && depths[n] != 0)), 1);
        visit(sector(depths), 2);
        surrounded = std::array::from_fn(|n| surrounded[n] && depths[n] != 0);
    }
    std::array::from_fn(|shape| centres[shape].location(surrounded[shape]))
}

/// Orders the headings of segments through one point anticlockwise, ending with +X. Exact.
#[inline]
pub(crate) fn turn_order(a: [Xy; 2], b: [Xy; 2]) -> Ordering {
    let is_second_half = |[from, to]: [Xy; 2]| to.y < from.y || (to.y == from.y && to.x > from.x);
    is_second_half(a).cmp(&is_second_half(b)).then_with(|| side(a[0], a[1], b[1]).reverse())
}
