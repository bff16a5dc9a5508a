//! The arcs of a prepared shape.

use std::cmp::Ordering::{Equal, Greater};
use std::ops::ControlFlow::{Break, Continue};
use std::sync::OnceLock;

use super::{Location, Neighbourhood, Prepared};
use crate::kernel::index::BoxTree;
use crate::model::arc::Arc;
use crate::model::orientation::side;
use crate::{Coord, Rect, Shape, Xy, interrupt};

#[derive(Debug)]
pub(crate) struct Curved {
    pub(super) shape: Shape,
    vertex_count: usize,
    /// In the order of the shape, each with the weight of its ring, or 0 in a curve.
    pub(super) arcs: Vec<(Arc, i32)>,
    pub tree: BoxTree,
    /// The approximation that serves when no other shape comes close to an arc.
    pub(super) traced: OnceLock<Prepared>,
}

impl Curved {
    pub(super) fn new(shape: Shape, arcs: Vec<(Arc, i32)>) -> Self {
        let boxes = arcs.iter().inspect(|_| interrupt::check()).map(|(arc, _)| arc.safe_bounds());
        let tree = BoxTree::new(&boxes.collect::<Vec<_>>());
        Self { vertex_count: shape.vertex_count(), shape, arcs, tree, traced: OnceLock::new() }
    }

    pub fn arc(&self, number: usize) -> &Arc {
        &self.arcs[number].0
    }

    pub(super) fn heap_size(&self) -> usize {
        let own = self.vertex_count * size_of::<Coord>() + size_of_val(&*self.arcs);
        own + self.tree.heap_size() + self.traced.get().map_or(0, Prepared::heap_size)
    }

    /// Could an arc, or the segments that stand for it in a relation, meet the box?
    pub(super) fn may_meet(&self, window: &Rect) -> bool {
        self.tree.window(window, |_| Break(())).is_break()
    }

    pub(super) fn locate(&self, whole: &Prepared, point: Xy) -> Location {
        let mut centre = Neighbourhood::default().gather(whole, 0, &point);
        // The weights of the rings whose arcs pass through the point.
        let mut rings = Vec::new();
        let _ = self.tree.window(&Rect::at(point), |number| {
            let (arc, weight) = &self.arcs[number];
            if arc.covers(point) {
                rings.extend((*weight != 0).then_some(i64::from(*weight)));
                centre.on_line_or_point |= *weight == 0;
            } else if *weight != 0 && is_under(arc, point) {
                centre.depth += i64::from(if arc.sweep > 0.0 { *weight } else { -*weight });
            }
            Continue::<()>(())
        });
        if !centre.on_ring && rings.is_empty() {
            return centre.location(centre.depth != 0);
        }
        // A point of a ring is interior only where other surfaces close up around it.
        let meets_no_other = |weight: i64| {
            let depth = Neighbourhood::default().gather(whole.straightened(), 0, &point).depth;
            !centre.on_ring && (depth == 0 || depth == weight.abs())
        };
        if whole.part_counts[2] == 1 || matches!(rings[..], [weight] if meets_no_other(weight)) {
            return Location::Boundary;
        }
        match whole.straightened_beside(&Prepared::new(&Shape::point(point))).locate(point) {
            Location::Interior => Location::Interior,
            _ => Location::Boundary,
        }
    }
}

/// Is the point between the arc and its chord? On the chord it is nudged as the winding total is.
fn is_under(arc: &Arc, point: Xy) -> bool {
    let [start, end] = arc.ends();
    let is_left = match side(start, end, point) {
        Equal => end.y < start.y || (end.y == start.y && end.x > start.x),
        side => side.is_gt(),
    };
    (arc.is_full_circle() || is_left == (arc.sweep < 0.0)) && arc.encloses(point) == Greater
}
