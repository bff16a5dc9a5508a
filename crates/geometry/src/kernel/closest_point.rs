//! Nearest points of single segments and arcs.

use crate::Xy;
use crate::kernel::edge::Bend;
use crate::kernel::index::{Chains, Edge};
use crate::model::arc::Arc;
use crate::model::orientation::on_segment;

/// A point of each of two shapes, and the distance between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub distance: f64,
    pub points: [Xy; 2],
}

impl Link {
    pub(crate) fn at(point: Xy) -> Self {
        Self { distance: 0.0, points: [point; 2] }
    }

    #[inline]
    pub fn between(a: Xy, b: Xy) -> Self {
        Self { distance: a.distance(b), points: [a, b] }
    }

    #[must_use]
    pub fn reversed(self) -> Self {
        Self { points: [self.points[1], self.points[0]], ..self }
    }

    fn or_shorter(self, other: Self) -> Self {
        if other.distance < self.distance { other } else { self }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Piece {
    Straight([Xy; 2]),
    Circular(Arc),
}

impl Piece {
    /// A segment, or the whole arc of which an edge is a piece.
    #[inline]
    pub fn of(chains: &Chains, edge: &Edge) -> Self {
        chains
            .bend(edge.position)
            .and_then(Bend::arc)
            .map_or(Self::Straight(edge.ends), Self::Circular)
    }

    /// From the point to this piece.
    #[inline]
    pub fn link_from(&self, point: Xy) -> Link {
        match self {
            Self::Straight(ends) => to_segment(point, *ends),
            Self::Circular(arc) if arc.faces(point) => {
                Link { distance: arc.height(point).abs(), points: [point, arc.projection(point)] }
            }
            Self::Circular(arc) => to_nearer_end(point, arc.ends()),
        }
    }

    /// From this piece to another that it does not meet.
    pub fn link(&self, other: &Self) -> Link {
        let [a, b] = self.ends().map(|end| other.link_from(end));
        let [c, d] = other.ends().map(|end| self.link_from(end).reversed());
        let by_ends = [b, c, d].into_iter().fold(a, Link::or_shorter);
        // Otherwise the link is square to both pieces.
        let square = |arc: &Arc, direction| {
            arc.extremes(direction)
                .map(|point| other.link_from(point))
                .fold(by_ends, Link::or_shorter)
        };
        match (self, other) {
            (Self::Straight(_), Self::Straight(_)) => by_ends,
            (Self::Straight(_), Self::Circular(_)) => other.link(self).reversed(),
            (Self::Circular(arc), Self::Straight([a, b])) => {
                square(arc, Xy::new(a.y - b.y, b.x - a.x))
            }
            (Self::Circular(arc), Self::Circular(far)) => square(arc, arc.towards_centre_of(far)),
        }
    }

    pub fn ends(&self) -> [Xy; 2] {
        match self {
            Self::Straight(ends) => *ends,
            Self::Circular(arc) => arc.ends(),
        }
    }
}

fn to_nearer_end(point: Xy, [a, b]: [Xy; 2]) -> Link {
    Link::between(point, a).or_shorter(Link::between(point, b))
}

#[inline]
pub fn distance_to_segment(segment: [Xy; 2], point: Xy) -> f64 {
    to_segment(point, segment).distance
}

/// The point of a segment that is nearest to this one.
pub fn foot(segment: [Xy; 2], point: Xy) -> Xy {
    to_segment(point, segment).points[1]
}

#[inline]
fn to_segment(point: Xy, [a, b]: [Xy; 2]) -> Link {
    let (along, offset) = (b - a, point - a);
    let (square, size) = (along.dot(along), offset.dot(offset));
    if a == b || point == a {
        return Link::between(point, a);
    }
    if !(1e-280..1e280).contains(&square) || !(1e-280..1e280).contains(&size) {
        return to_segment_at_any_scale(point, [a, b]);
    }
    let ahead = offset.dot(along);
    if ahead <= 0.0 || (point - b).dot(along) >= 0.0 {
        return Link::between(point, if ahead <= 0.0 { a } else { b });
    }
    // The sign of this area is exact, so the distance is 0 only for a point of the segment.
    let distance = Xy::orient(b, point, a).abs() / square.sqrt();
    let foot = if distance == 0.0 { point } else { a + along * (ahead / square) };
    Link { distance, points: [point, foot] }
}

#[cold]
fn to_segment_at_any_scale(point: Xy, [a, b]: [Xy; 2]) -> Link {
    // No difference or length overflows at a quarter of the size.
    let (along, offset) = (b * 0.25 - a * 0.25, point * 0.25 - a * 0.25);
    let unit = Xy::new(along.x / along.length(), along.y / along.length());
    let ahead = offset.dot(unit);
    if !(ahead > 0.0 && ahead < along.length()) {
        return to_nearer_end(point, [a, b]);
    }
    if on_segment([a, b], point) {
        return Link::at(point);
    }
    let foot = (a * 0.25 + unit * ahead) * 4.0;
    Link { distance: offset.cross(unit).abs() * 4.0, points: [point, foot] }
}
