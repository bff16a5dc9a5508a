//! The distance between shapes in the plane, exact on arcs.
//!
//! Shapes that share a point are 0 apart. For others, a search of both indexes finds the nearest
//! pair of segments or arcs.

use std::ops::ControlFlow::{self, Break, Continue};

pub use crate::kernel::closest_point::Link;

use crate::kernel::closest_point::Piece;
use crate::kernel::index::Edge;
use crate::kernel::prepared::{Location, Prepared, Role};
use crate::{Rect, Xy};

/// `None` if either shape is empty, and infinite if a double cannot hold it.
pub fn distance(a: &Prepared, b: &Prepared) -> Option<f64> {
    let link = || link(a, b, None).map_or(f64::INFINITY, |link| link.distance);
    (a.dimension() >= 0 && b.dimension() >= 0).then(link)
}

/// The shortest link from the first shape to the second; with a `radius`, the first one found that
/// is no longer. `None` if there is none.
pub fn link(a: &Prepared, b: &Prepared, radius: Option<f64>) -> Option<Link> {
    let mut search = Search::new(radius)?;
    if let Some(point) = common_point(a, b) {
        return Some(Link::at(point));
    }
    a.index.closest_pair(&b.index, search.limit, |first, second, _| {
        search.offer(straight(a, first).zip(straight(b, second)).map(|(a, b)| a.link(b)))
    });
    search.among_arcs_and_segments(a, b, |link| link);
    search.among_arcs_and_segments(b, a, Link::reversed);
    if let Some((a, b)) = a.curved.as_ref().zip(b.curved.as_ref()) {
        a.tree.nearest_pair(&b.tree, search.limit, Rect::distance, |first, second, _| {
            search.offer(Some(Piece::Circular(a.arc(first)).link(Piece::Circular(b.arc(second)))))
        });
    }
    search.best
}

/// As [`link`], from a point.
#[inline]
pub fn link_from(point: Xy, shape: &Prepared, radius: Option<f64>) -> Option<Link> {
    let mut search = Search::new(radius)?;
    let may_hold = shape.dimension() == 2 || shape.curved.is_some();
    if may_hold && shape.locate(point) != Location::Exterior {
        return Some(Link::at(point));
    }
    shape.index.closest(point, search.limit, |edge, _| {
        search.offer(straight(shape, edge).map(|piece| piece.link_from(point)))
    });
    if let Some(curved) = &shape.curved {
        let bound = |rect: &Rect| rect.distance(&Rect::at(point));
        curved.tree.nearest(search.limit, bound, |arc, _| {
            search.offer(Some(Piece::Circular(curved.arc(arc)).link_from(point)))
        });
    }
    search.best
}

/// Are boxes certainly farther apart than the radius, whatever the rounding?
#[inline]
pub fn are_beyond(a: &Rect, b: &Rect, radius: f64) -> bool {
    a.distance(b) >= with_slack(radius)
}

#[inline]
fn with_slack(radius: f64) -> f64 {
    (radius * (1.0 + 8.0 * f64::EPSILON)).next_up()
}

/// A point that both shapes have, rounded where they only cross.
pub fn common_point(a: &Prepared, b: &Prepared) -> Option<Xy> {
    let search = || {
        a.index.join(&b.index, |first, second| share(straight(a, first), straight(b, second)))?;
        for (one, other) in [(a, b), (b, a)] {
            arcs_meeting_segments(one, other)?;
        }
        if let Some((a, b)) = a.curved.as_ref().zip(b.curved.as_ref()) {
            a.tree.join(&b.tree, |first, second| {
                share(Some(Piece::Circular(a.arc(first))), Some(Piece::Circular(b.arc(second))))
            })?;
        }
        // Outlines that do not meet are each wholly inside or outside the other shape.
        for (inner, outer) in [(a, b), (b, a)].into_iter().filter(|pair| pair.1.dimension() == 2) {
            inner.landmarks(&outer.bounds(), |point| match outer.locate(point) {
                Location::Exterior => Continue(()),
                _ => Break(point),
            })?;
        }
        Continue(())
    };
    search().break_value()
}

fn arcs_meeting_segments(one: &Prepared, other: &Prepared) -> ControlFlow<Xy> {
    let Some(curved) = &one.curved else { return Continue(()) };
    curved.tree.window(&other.bounds(), |number| {
        let arc = curved.arc(number);
        let window = arc.safe_bounds();
        let is_near = |rect: &Rect| rect.intersects(&window) && arc.clearance(rect) == 0.0;
        other.index.search(is_near, |edge| share(Some(Piece::Circular(arc)), straight(other, edge)))
    })
}

#[inline]
fn share(a: Option<Piece>, b: Option<Piece>) -> ControlFlow<Xy> {
    a.zip(b).and_then(|(a, b)| a.common_point(b)).map_or(Continue(()), Break)
}

#[inline]
fn straight(shape: &Prepared, edge: Edge) -> Option<Piece<'static>> {
    (shape.curved.is_none() || shape.role(&edge) != Role::Chord)
        .then_some(Piece::Straight(edge.ends))
}

struct Search {
    best: Option<Link>,
    /// Only what is nearer than this is still of interest.
    limit: f64,
    radius: Option<f64>,
}

impl Search {
    /// `None` if nothing can be within the radius.
    #[inline]
    fn new(radius: Option<f64>) -> Option<Self> {
        let limit = radius.map_or(f64::INFINITY, with_slack);
        radius.is_none_or(|radius| radius >= 0.0).then_some(Self { best: None, limit, radius })
    }

    /// Returns the new limit.
    #[inline]
    fn offer(&mut self, link: Option<Link>) -> f64 {
        match (link, self.radius) {
            (Some(link), None) if link.distance < self.limit => {
                (self.best, self.limit) = (Some(link), link.distance);
            }
            (Some(link), Some(radius)) if link.distance <= radius => {
                (self.best, self.limit) = (Some(link), 0.0);
            }
            _ => {}
        }
        self.limit
    }

    fn among_arcs_and_segments(
        &mut self,
        one: &Prepared,
        other: &Prepared,
        orient: fn(Link) -> Link,
    ) {
        let Some(curved) = &one.curved else { return };
        let to_other = |rect: &Rect| rect.distance(&other.bounds());
        curved.tree.nearest(self.limit, to_other, |number, limit| {
            let arc = curved.arc(number);
            let window = arc.safe_bounds();
            let to_arc = |rect: &Rect| rect.distance(&window).max(arc.clearance(rect));
            other.index.nearest(limit, to_arc, |edge, _| {
                self.offer(
                    straight(other, edge).map(|piece| orient(Piece::Circular(arc).link(piece))),
                )
            })
        });
    }
}

#[cfg(test)]
mod tests;
