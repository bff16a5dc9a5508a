//! The neighbourhood of a point that an arc passes through.
//!
//! Every edge within the arc's tolerance is taken to pass through the point itself, as it would after
//! noding. Its share of the winding total is taken away, and that of its spokes put in its place.

use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use super::neighbourhood::{Effect, Presence, go_round};
use super::{Location, Prepared};
use crate::kernel::edge::fan::{self, Spoke};
use crate::kernel::edge::{MARGIN, Span, coincide};
use crate::kernel::index::Edge;
use crate::{Rect, Xy};

/// Where a spoke comes from.
#[derive(Clone, Copy)]
pub(crate) struct Owner {
    pub chain: usize,
    is_forward: bool,
    effect: Effect,
}

pub(crate) struct CurvedNode<const N: usize> {
    /// Anticlockwise.
    pub spokes: Vec<Spoke<Owner>>,
    /// With the depths of the sector before the first spoke.
    centres: [Presence; N],
    tolerance: f64,
}

impl<const N: usize> CurvedNode<N> {
    pub fn new(shapes: [&Prepared; N], point: Xy, tolerance: f64) -> Self {
        let mut node = Self { spokes: Vec::new(), centres: [Presence::default(); N], tolerance };
        let window = Rect::at(point).expanded(MARGIN * tolerance);
        for (shape, prepared) in shapes.into_iter().enumerate() {
            node.centres[shape].depth = prepared.winding.at(&prepared.index, &point, |_| {});
            let Continue(()) = prepared.index.window::<Infallible>(&window, |edge| {
                node.add(prepared, shape, edge, point);
                Continue(())
            });
        }
        fan::sort(&mut node.spokes, |a, b| {
            a.order_on_parting(b, tolerance).then_with(|| a.order_at_end(b))
        });
        for Spoke { tag: Owner { effect, .. }, turns, .. } in &node.spokes {
            node.centres[effect.shape].depth += effect.change * turns;
        }
        node
    }

    fn add(&mut self, prepared: &Prepared, shape: usize, edge: Edge, point: Xy) {
        let span = prepared.index.chains().span(&edge);
        if !span.covers(point, self.tolerance) {
            return;
        }
        let (centre, role) = (&mut self.centres[shape], prepared.role(&edge));
        centre.add(role);
        centre.depth -= prepared.winding.share(&prepared.index, edge, &point);
        let weight = prepared.winding.weight(edge.chain);
        for (span, is_forward, change) in [(span, true, weight), (span.reversed(), false, -weight)]
        {
            let far = span.ends[1];
            let effect = Effect { shape, role, change };
            let owner = Owner { chain: edge.chain, is_forward, effect };
            match coincide(far, point, self.tolerance) {
                true => centre.at_line_end |= prepared.is_line_end(far),
                false => self.spokes.push(Spoke::new(Span { ends: [point, far], ..span }, owner)),
            }
        }
    }

    /// As [`super::Neighbourhood::survey`].
    pub fn survey(&self, visit: impl FnMut([Location; N], i8)) -> [Location; N] {
        let bundles = self.spokes.chunk_by(|a, b| a.order_on_parting(b, self.tolerance).is_eq());
        let effects = bundles.map(|bundle| bundle.iter().map(|spoke| spoke.tag.effect));
        go_round(self.centres, effects, visit)
    }

    /// The first shape's winding total just to the right of where one of its chains leaves.
    pub fn depth_right_of(&self, chain: usize) -> i64 {
        let owners = self.spokes.iter().map(|spoke| spoke.tag);
        let before = owners.take_while(|owner| !(owner.chain == chain && owner.is_forward));
        self.centres[0].depth + before.map(|owner| owner.effect.change).sum::<i64>()
    }
}

impl Prepared {
    /// The largest tolerance among the arcs that pass through a point, if any does.
    pub(crate) fn tolerance_at(&self, point: Xy) -> Option<f64> {
        let mut largest = 0_f64;
        if self.has_arcs() {
            let Continue(()) = self.index.window::<Infallible>(&Rect::at(point), |edge| {
                let span = self.index.chains().span(&edge);
                if span.tolerance > largest && span.covers(point, span.tolerance) {
                    largest = span.tolerance;
                }
                Continue(())
            });
        }
        (largest > 0.0).then_some(largest)
    }
}
