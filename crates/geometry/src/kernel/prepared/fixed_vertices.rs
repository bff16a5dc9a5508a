//! The places at which the approximation of an arc must be on the arc.
//!
//! Straight segments stray from their arc, so whatever comes closer than that could end up on the
//! wrong side. A fixed vertex is put opposite each such vertex, and where a segment or another arc grazes.

use std::f64::consts::TAU;
use std::ops::ControlFlow::{self, Break, Continue};

use super::{Curved, Prepared, Role};
use crate::kernel::closest_point::foot;
use crate::model::arc::Arc;
use crate::model::linearize::SEGMENTS_PER_CIRCLE;
use crate::{Coord, Rect, Xy, interrupt};

/// The widest angle that one segment spans.
pub(super) const WIDEST_STEP: f64 = TAU / SEGMENTS_PER_CIRCLE;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct FixedVertex {
    pub arc: usize,
    /// The angle from the arc's start, in the direction of its sweep.
    pub turn: f64,
    pub point: Xy,
    /// Whether it is a vertex as given, rather than computed.
    pub is_given: bool,
}

/// A heap of arcs on top of each other could ask for the square of their number. Past this many
/// fixed vertices, arcs are only as good as their plain approximation.
const MAX_FIXED_VERTICES: usize = 4_000_000;

impl Curved {
    /// Adds the fixed vertices that a shape, which may be this one, calls for.
    pub(super) fn fix_vertices_for(
        &self,
        source: &Prepared,
        fixed_vertices: &mut Vec<FixedVertex>,
    ) {
        let _ = self.tree.window(&source.bounds(), |number| {
            self.fix_arc_vertices(number, source, fixed_vertices)
        });
    }

    fn fix_arc_vertices(
        &self,
        number: usize,
        source: &Prepared,
        fixed_vertices: &mut Vec<FixedVertex>,
    ) -> ControlFlow<()> {
        let arc = self.arc(number);
        let reach = arc.radius * WIDEST_STEP.min(arc.sweep.abs()).powi(2) / 4.0 + arc.rounding();
        let mut fixed = |near: Xy, is_vertex: bool| {
            let height = arc.height(near).abs();
            if height <= reach && arc.faces(near) && !arc.ends().contains(&near) {
                let is_on = height <= arc.rounding();
                let point = if is_on { near } else { arc.projection(near) };
                let fixed = FixedVertex {
                    arc: number,
                    turn: arc.turn_to(point),
                    point,
                    is_given: is_vertex && is_on,
                };
                if fixed.turn.is_finite()
                    && Coord::from(point).is_finite()
                    && fixed_vertices.last() != Some(&fixed)
                {
                    fixed_vertices.push(fixed);
                }
            }
            if fixed_vertices.len() < MAX_FIXED_VERTICES { Continue(()) } else { Break(()) }
        };
        let window = arc.bounds().expanded(reach);
        let is_near = |rect: &Rect| rect.intersects(&window) && arc.clearance(rect) <= reach;
        source.index.search(is_near, |edge| {
            fixed(edge.ends[0], true)?;
            if source.role(&edge) != Role::Chord {
                fixed(foot(edge.ends, arc.centre()), false)?;
            }
            fixed(edge.ends[1], true)
        })?;
        let Some(others) = &source.curved else { return Continue(()) };
        others.tree.search(is_near, |other| {
            fixed(others.arc(other).middle.xy(), true)?;
            grazing_points(arc, others.arc(other)).try_for_each(|point| fixed(point, false))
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

/// Puts fixed vertices in the order of the shape, and drops the computed ones that rounding could misplace.
pub(super) fn tidy(curved: &Curved, fixed_vertices: &mut Vec<FixedVertex>) {
    let slack = |arc: &Arc| 1e-7 * arc.radius.min(arc.length()) + 16.0 * arc.rounding();
    fixed_vertices.retain(|fixed| {
        let arc = curved.arc(fixed.arc);
        fixed.is_given || arc.ends().iter().all(|end| end.distance(fixed.point) > slack(arc))
    });
    interrupt::sort_by(fixed_vertices, |a, b| a.arc.cmp(&b.arc).then(a.turn.total_cmp(&b.turn)));
    fixed_vertices.dedup_by(|next, kept| {
        let is_close = next.point.distance(kept.point) <= slack(curved.arc(kept.arc));
        let merges = next.arc == kept.arc && is_close && !(next.is_given && kept.is_given);
        if merges && (next.is_given || (!kept.is_given && next.point < kept.point)) {
            *kept = *next;
        }
        merges
    });
}
