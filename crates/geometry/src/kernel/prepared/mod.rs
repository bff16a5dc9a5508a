//! A shape in the plane, indexed for repeated questions.
//!
//! Every point, curve and ring becomes a chain of one [`SegmentIndex`]. Each ring is weighted with
//! the number of its surface, signed so that a shell adds the number to its inside and a hole takes
//! it away again. A point is then inside the union of the surfaces when its winding total is not 0,
//! however the surfaces overlap. Arcs are edges of the same chains: see [`crate::kernel::edge`].

mod build;
mod curved_node;
mod neighbourhood;

use std::ops::ControlFlow::{self, Break, Continue};
use std::sync::OnceLock;

pub(crate) use curved_node::CurvedNode;
pub(crate) use neighbourhood::{Neighbourhood, turn_order};

use crate::kernel::index::{BoxTree, Edge, SegmentIndex, Winding};
use crate::model::orientation::side;
use crate::{Rect, Xy, interrupt};

/// Where a point lies, with a collection standing for the union of its members.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Location {
    Interior,
    Boundary,
    Exterior,
}

/// What a chain stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Point,
    Line,
    Ring,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Origin {
    pub role: Role,
    pub is_hole: bool,
    /// Which of the shape's parts it belongs to, counted from 1. It is 0 for points.
    pub part: u32,
}

/// ```
/// use sqlmm_geometry::kernel::prepared::{Location, Prepared};
/// use sqlmm_geometry::{Rect, Shape, Xy};
///
/// let square = Prepared::new(&Shape::rectangle(&Rect::new(0.0, 0.0, 4.0, 4.0)));
/// assert_eq!(square.locate(Xy::new(4.0, 1.0)), Location::Boundary);
/// ```
#[derive(Debug)]
pub struct Prepared {
    pub(crate) index: SegmentIndex,
    pub(crate) winding: Winding,
    /// For each chain.
    pub(crate) origins: Vec<Origin>,
    /// The points at which an odd number of curves end, in order.
    pub(crate) line_ends: Vec<Xy>,
    /// How many points, curves and surfaces it has.
    pub(crate) part_counts: [usize; 3],
    bounds: Rect,
    landmarks: OnceLock<BoxTree>,
}

impl Prepared {
    #[inline]
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The highest dimension of a part, or -1 for the empty set.
    #[inline]
    pub fn dimension(&self) -> i16 {
        self.part_counts.iter().rposition(|count| *count > 0).map_or(-1, |highest| highest as i16)
    }

    /// The bytes that it holds on the heap, which grow as questions make it build more.
    pub fn heap_size(&self) -> usize {
        let lists = size_of_val(&*self.origins) + size_of_val(&*self.line_ends);
        let landmarks = self.landmarks.get().map_or(0, BoxTree::heap_size);
        self.index.heap_size() + self.winding.heap_size() + lists + landmarks
    }

    #[inline]
    pub fn has_arcs(&self) -> bool {
        self.index.chains().has_arcs()
    }

    /// Exact, except that a point within an arc's tolerance is on the arc.
    #[inline]
    pub fn locate(&self, point: Xy) -> Location {
        if !self.bounds.covers_point(point) {
            return Location::Exterior;
        }
        let [location] = Neighbourhood::default().survey([self], &point, |_, _| {});
        location
    }

    /// False only if no point of the box is a point of the shape.
    pub fn may_meet(&self, rect: &Rect) -> bool {
        let window = rect.intersection(&self.bounds);
        if window.is_empty() {
            return false;
        }
        let cuts = |edge: Edge| {
            let [from, to] = edge.ends;
            let sides = window.corners().map(|corner| side(from, to, corner));
            let is_clear = sides[0].is_ne() && sides.iter().all(|side| *side == sides[0]);
            let is_straight = self.index.chains().bend(edge.position).is_none();
            if is_clear && is_straight { Continue(()) } else { Break(()) }
        };
        self.index.window(&window, cuts).is_break()
            || (self.dimension() == 2 && self.locate(window.min) != Location::Exterior)
    }

    #[inline]
    pub(crate) fn role(&self, edge: &Edge) -> Role {
        self.origins[edge.chain].role
    }

    pub(crate) fn is_line_end(&self, point: Xy) -> bool {
        self.line_ends.get(self.line_ends.partition_point(|end| *end < point)) == Some(&point)
    }

    /// Visits, within the window, a point of every chain and every end of a curve.
    pub(crate) fn landmarks<B>(
        &self,
        window: &Rect,
        mut visit: impl FnMut(Xy) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        const FEW: usize = 64;
        let chains = self.index.chains();
        let landmark = |number: usize| match number.checked_sub(chains.len()) {
            Some(end) => self.line_ends[end],
            None => chains.chain(number)[0],
        };
        let all = (0..chains.len() + self.line_ends.len()).map(landmark);
        if all.len() <= FEW || window.covers(&self.bounds) {
            let mut inside = all.filter(|point| window.covers_point(*point));
            return inside.try_for_each(|point| {
                interrupt::check();
                visit(point)
            });
        }
        let tree = || BoxTree::new(&all.map(Rect::at).collect::<Vec<_>>());
        self.landmarks.get_or_init(tree).window(window, |number| visit(landmark(number)))
    }
}

#[cfg(test)]
mod tests;
