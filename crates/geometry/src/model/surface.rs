//! Surfaces that are bounded by rings.

use super::{Coord, Curve, Kind};

/// A polygon, a triangle or a curve polygon.
#[derive(Clone, Debug, PartialEq)]
pub struct Surface {
    /// True for a curve polygon. A polygon's rings are all [`Curve::Line`].
    pub curved: bool,
    /// True for a triangle. It counts only while [`Self::is_triangular`] holds, so code that adds
    /// vertices or holes need not clear it.
    pub triangle: bool,
    /// The exterior ring, then the holes, each closed.
    pub rings: Vec<Curve>,
}

impl Surface {
    pub fn new(curved: bool, rings: Vec<Curve>) -> Self {
        Self { curved, triangle: false, rings }
    }

    /// A polygon, a triangle or a curve polygon, as `kind` says.
    pub fn of_kind(kind: Kind, rings: Vec<Curve>) -> Self {
        Self { curved: kind == Kind::CurvePolygon, triangle: kind == Kind::Triangle, rings }
    }

    pub fn polygon(rings: impl IntoIterator<Item = Vec<Coord>>) -> Self {
        Self::new(false, rings.into_iter().map(Curve::Line).collect())
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        match self.curved {
            true => Kind::CurvePolygon,
            false if self.triangle && self.is_triangular() => Kind::Triangle,
            false => Kind::Polygon,
        }
    }

    /// Does it have no ring, or one straight ring with three corners?
    pub fn is_triangular(&self) -> bool {
        match &self.rings[..] {
            [Curve::Line(ring)] => ring.len() == 4,
            rings => rings.is_empty(),
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.rings.iter().all(Curve::is_empty)
    }
}
