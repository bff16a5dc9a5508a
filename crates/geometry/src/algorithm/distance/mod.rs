//! The distance between shapes in the plane, exact on arcs.
//!
//! Shapes that share a point are 0 apart. For others, a search of both indexes finds the nearest
//! pair of segments or arcs.

use std::ops::ControlFlow::{Break, Continue};

pub use crate::kernel::closest_point::Link;

use crate::kernel::closest_point::Piece;
use crate::kernel::edge::with_margin;
use crate::kernel::index::{Edge, Meeting, crossing_point, meet};
use crate::kernel::prepared::{Location, Prepared};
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
        search.offer(piece(a, &first).link(&piece(b, &second)))
    });
    search.best
}

/// As [`link`], from a point.
#[inline]
pub fn link_from(point: Xy, shape: &Prepared, radius: Option<f64>) -> Option<Link> {
    let mut search = Search::new(radius)?;
    let may_hold = shape.dimension() == 2 || shape.has_arcs();
    if may_hold && shape.locate(point) != Location::Exterior {
        return Some(Link::at(point));
    }
    shape
        .index
        .closest(point, search.limit, |edge, _| search.offer(piece(shape, &edge).link_from(point)));
    search.best
}

/// Are boxes certainly farther apart than the radius, whatever the rounding and the tolerance of arcs?
#[inline]
pub fn are_beyond(a: &Rect, b: &Rect, radius: f64) -> bool {
    let limit = with_slack(radius);
    let (a, b) = (with_margin(a), with_margin(b));
    let gap = a.gap(&b);
    gap.x.max(gap.y) >= limit || a.distance(&b) >= limit
}

#[inline]
fn with_slack(radius: f64) -> f64 {
    (radius * (1.0 + 8.0 * f64::EPSILON)).next_up()
}

/// A point that both shapes have, rounded where they only cross.
pub fn common_point(a: &Prepared, b: &Prepared) -> Option<Xy> {
    let search = || {
        a.index.join(&b.index, |first, second| {
            shared_point([a, b], [&first, &second]).map_or(Continue(()), Break)
        })?;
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

#[inline]
fn shared_point([a, b]: [&Prepared; 2], [first, second]: [&Edge; 2]) -> Option<Xy> {
    if let Some(contacts) = a.index.chains().contacts(first, b.index.chains(), second) {
        return contacts.points().next();
    }
    match meet(first.ends, second.ends) {
        Meeting::Apart => None,
        Meeting::Cross => Some(crossing_point(first.ends, second.ends)),
        Meeting::Touch(point) | Meeting::Overlap(point, _) => Some(point),
    }
}

#[inline]
fn piece(shape: &Prepared, edge: &Edge) -> Piece {
    Piece::of(shape.index.chains(), edge)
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
    fn offer(&mut self, link: Link) -> f64 {
        match self.radius {
            None if link.distance < self.limit => {
                (self.best, self.limit) = (Some(link), link.distance);
            }
            Some(radius) if link.distance <= radius => {
                (self.best, self.limit) = (Some(link), 0.0);
            }
            _ => {}
        }
        self.limit
    }
}

#[cfg(test)]
mod tests;
