//! The places at which the approximation of an arc must be on the arc.
//!
//! Straight segments stray from their arc, so whatever comes closer than that could end up on the
//! wrong side. A pin is put opposite each such vertex, and where a segment or another arc grazes.

use std::ops::ControlFlow::{self, Break, Continue};

use super::trace::WIDEST_STEP;
use super::{Curved, Prepared, Role};
use crate::arc::Arc;
use crate::distance::foot;
use crate::{Coord, Rect, Xy, interrupt};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Pin {
    pub arc: usize,
    /// The angle from the arc's start, in the direction of its sweep.
    pub turn: f64,
    pub point: Xy,
    /// Whether it is a vertex as given, rather than computed.
    pub is_given: bool,
}

/// A heap of arcs on top of each other could ask for the square of their number. Past this many
/// pins, arcs are only as good as their plain approximation.
const MAX_PINS: usize = 4_000_000;

impl Curved {
    /// Adds the pins that a shape, which may be this one, calls for.
    pub(super) fn pin_for(&self, source: &Prepared, pins: &mut Vec<Pin>) {
        let _ = self.tree.window(&source.bounds(), |number| self.pin_arc(number, source, pins));
    }

    fn pin_arc(&self, number: usize, source: &Prepared, pins: &mut Vec<Pin>) -> ControlFlow<()> {
        let arc = self.arc(number);
        let reach = arc.radius * WIDEST_STEP.min(arc.sweep.abs()).powi(2) / 4.0 + arc.rounding();
        let mut pin = |near: Xy, is_vertex: bool| {
            let height = arc.height(near).abs();
            if height <= reach && arc.faces(near) && !arc.ends().contains(&near) {
                let is_on = height <= arc.rounding();
                let point = if is_on { near } else { arc.projection(near) };
                let pin = Pin {
                    arc: number,
                    turn: arc.turn_to(point),
                    point,
                    is_given: is_vertex && is_on,
                };
                if pin.turn.is_finite()
                    && Coord::from(point).is_finite()
                    && pins.last() != Some(&pin)
                {
                    pins.push(pin);
                }
            }
            if pins.len() < MAX_PINS { Continue(()) } else { Break(()) }
        };
        let window = arc.bounds().expanded(reach);
        let is_near = |rect: &Rect| rect.intersects(&window) && arc.clearance(rect) <= reach;
        source.index.search(is_near, |edge| {
            pin(edge.ends[0], true)?;
            if source.role(&edge) != Role::Chord {
                pin(foot(edge.ends, arc.centre()), false)?;
            }
            pin(edge.ends[1], true)
        })?;
        let Some(others) = &source.curved else { return Continue(()) };
        others.tree.search(is_near, |other| {
            pin(others.arc(other).middle.xy(), true)?;
            grazing_points(arc, others.arc(other)).try_for_each(|point| pin(point, false))
        })
    }
}

/// The points at which two arcs could touch, the same whichever of them is named first.
fn grazing_points<'a>(a: &'a Arc, b: &'a Arc) -> impl Iterator<Item = Xy> {
    let (a, b) = if (a.radius, a.centre()) <= (b.radius, b.centre()) { (a, b) } else { (b, a) };
    let apart = a.towards_centre_of(b);
    let are_concentric = apart.length() <= a.radius * 1e-12;
    a.extremes(apart).filter(move |_| !are_concentric)
}

/// Puts pins in the order of the shape, and drops the computed ones that rounding could misplace.
pub(super) fn tidy(curved: &Curved, pins: &mut Vec<Pin>) {
    let slack = |arc: &Arc| 1e-7 * arc.radius.min(arc.length()) + 16.0 * arc.rounding();
    pins.retain(|pin| {
        let arc = curved.arc(pin.arc);
        pin.is_given || arc.ends().iter().all(|end| end.distance(pin.point) > slack(arc))
    });
    interrupt::sort_by(pins, |a, b| a.arc.cmp(&b.arc).then(a.turn.total_cmp(&b.turn)));
    pins.dedup_by(|next, kept| {
        let is_close = next.point.distance(kept.point) <= slack(curved.arc(kept.arc));
        let merges = next.arc == kept.arc && is_close && !(next.is_given && kept.is_given);
        if merges && (next.is_given || (!kept.is_given && next.point < kept.point)) {
            *kept = *next;
        }
        merges
    });
}
