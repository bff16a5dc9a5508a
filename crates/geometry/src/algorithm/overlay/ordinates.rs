//! Gives a planar result the Z and M of its operands.

use std::ops::ControlFlow::Continue;

use crate::kernel::closest_point::Piece;
use crate::kernel::index::{BoxTree, Chains, SegmentIndex};
use crate::kernel::scale::Scale;
use crate::model::arc::Arc;
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Dims, Geometry, Rect, Shape, Xy};

/// Fills in the ordinates of `dims`, each from those operands that have it.
///
/// An operand's vertex keeps its value, the earliest if several coincide. Any other is interpolated
/// on the nearest segment or arc.
pub fn restore(result: &mut Shape, dims: Dims, operands: &[&Geometry]) {
    if result.is_empty() {
        return;
    }
    let having = |has: fn(Dims) -> bool| -> Vec<&Shape> {
        operands.iter().filter(|operand| has(operand.dims)).map(|operand| &operand.shape).collect()
    };
    if dims.z {
        let source = Source::new(&having(|dims| dims.z), |coord| coord.z);
        result.for_each_coord_mut(|coord| coord.z = source.value_at(coord.xy()));
    }
    if dims.m {
        let source = Source::new(&having(|dims| dims.m), |coord| coord.m);
        result.for_each_coord_mut(|coord| coord.m = source.value_at(coord.xy()));
    }
}

struct Source {
    /// The segments, and the control points of arcs as single vertices.
    index: SegmentIndex,
    /// One for each vertex of the index.
    values: Vec<f64>,
    factor: f64,
    arcs: Vec<Arc>,
    arc_tree: BoxTree,
    ordinate: fn(&Coord) -> f64,
}

impl Source {
    fn new(shapes: &[&Shape], ordinate: fn(&Coord) -> f64) -> Self {
        let factor = Scale::fitting(shapes.iter().copied(), 0.0).factor;
        let (mut chains, mut values, mut arcs) = (Chains::default(), Vec::new(), Vec::new());
        let mut add = |coords: &[Coord]| {
            chains.push(coords.iter().map(|coord| coord.xy() * factor));
            values.extend(coords.iter().map(ordinate));
        };
        for part in shapes.iter().flat_map(|shape| shape.parts()) {
            if let Part::Point(coord) = part {
                add(&[*coord]);
            }
            for section in part.curves().iter().flat_map(Curve::sections) {
                if let Curve::Line(coords) = section {
                    add(coords);
                    continue;
                }
                for segment in section.segments() {
                    match segment {
                        Segment::Straight(start, end) => add(&[start, end]),
                        Segment::Circular(arc) => {
                            [arc.start, arc.middle, arc.end].chunks(1).for_each(&mut add);
                            arcs.push(arc);
                        }
                    }
                }
            }
        }
        let arc_tree = BoxTree::new(&arcs.iter().map(Arc::bounds).collect::<Vec<_>>());
        Self { index: SegmentIndex::new(chains), values, factor, arcs, arc_tree, ordinate }
    }

    fn value_at(&self, point: Xy) -> f64 {
        let point = point * self.factor;
        let mut earliest = usize::MAX;
        let Continue(()) =
            self.index.window::<std::convert::Infallible>(&Rect::at(point), |edge| {
                if let Some(end) = edge.ends.iter().position(|end| *end == point) {
                    earliest = earliest.min(edge.position + end);
                }
                Continue(())
            });
        self.values.get(earliest).copied().unwrap_or_else(|| self.interpolated(point))
    }

    fn interpolated(&self, point: Xy) -> f64 {
        let mut value = 0.0;
        let to_segment = self.index.closest(point, f64::INFINITY, |edge, least| {
            let [from, to] = edge.ends;
            let along = to - from;
            let share = (point - from).dot(along) / along.dot(along);
            let share = if share > 0.0 { share.min(1.0) } else { 0.0 };
            let distance = point.distance(from + along * share);
            if distance < least {
                let first = self.values[edge.position];
                let second = self.values[edge.position + usize::from(share > 0.0)];
                let mixed = first * (1.0 - share) + second * share;
                let (low, high) = (first.min(second), first.max(second));
                value = if mixed.is_nan() { mixed } else { mixed.clamp(low, high) };
            }
            distance
        });
        let point = point * self.factor.recip();
        let gap = |rect: &Rect| rect.distance(&Rect::at(point));
        self.arc_tree.nearest(to_segment / self.factor, gap, |number, least| {
            let arc = self.arcs[number];
            let distance = Piece::Circular(arc).link_from(point).distance;
            if distance < least && arc.faces(point) {
                value = (self.ordinate)(&arc.coord_facing(point));
                return distance;
            }
            least
        });
        value
    }
}
