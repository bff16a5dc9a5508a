//! Line strings, circular strings and compound curves.

use super::{Coord, Kind};

#[derive(Clone, Debug, PartialEq)]
pub enum Curve {
    Line(Vec<Coord>),
    /// Arcs that share their end points: a valid one has none, or 3, 5, 7... control points.
    Circular(Vec<Coord>),
    /// Lines and circular strings, never compound curves, each starting where the last one ends.
    Compound(Vec<Curve>),
}

impl Curve {
    #[inline]
    pub fn kind(&self) -> Kind {
        match self {
            Self::Line(_) => Kind::LineString,
            Self::Circular(_) => Kind::CircularString,
            Self::Compound(_) => Kind::CompoundCurve,
        }
    }

    /// The members of a compound curve, or any other curve alone.
    #[inline]
    pub fn sections(&self) -> &[Curve] {
        match self {
            Self::Compound(sections) => sections,
            _ => std::slice::from_ref(self),
        }
    }

    /// The vertices of a line or circular string. A compound curve has none of its own.
    #[inline]
    pub fn own_coords(&self) -> &[Coord] {
        match self {
            Self::Line(coords) | Self::Circular(coords) => coords,
            Self::Compound(_) => &[],
        }
    }

    /// Every control point. Those where sections join come twice.
    pub fn coords(&self) -> impl DoubleEndedIterator<Item = &Coord> {
        self.sections().iter().flat_map(Self::own_coords)
    }

    /// Every control point, with those where sections join only once.
    pub fn vertices(&self) -> impl Iterator<Item = &Coord> {
        let later = self.sections().iter().flat_map(|section| section.own_coords().iter().skip(1));
        self.start().into_iter().chain(later)
    }

    pub fn into_sections(self) -> Vec<Curve> {
        match self {
            Self::Compound(sections) => sections,
            _ => vec![self],
        }
    }

    /// The same curve from its end to its start.
    #[must_use]
    pub fn reversed(mut self) -> Self {
        self.reverse();
        self
    }

    pub fn reverse(&mut self) {
        self.for_each_sequence_mut(&mut <[Coord]>::reverse);
        if let Self::Compound(sections) = self {
            sections.reverse();
        }
    }

    #[inline]
    pub fn start(&self) -> Option<&Coord> {
        self.sections().iter().find_map(|section| section.own_coords().first())
    }

    #[inline]
    pub fn end(&self) -> Option<&Coord> {
        self.sections().iter().rev().find_map(|section| section.own_coords().last())
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.start().is_none()
    }

    /// Does it end where it starts, in the plane? An empty curve is not closed.
    pub fn is_closed(&self) -> bool {
        self.start().zip(self.end()).is_some_and(|(start, end)| start.xy() == end.xy())
    }

    /// Is it a line or circular string that stops short of completing a segment or an arc?
    pub fn lacks_a_point(&self) -> bool {
        let count = self.own_coords().len();
        count == 1 || (count > 0 && count.is_multiple_of(2) && self.has_arcs())
    }

    pub fn has_arcs(&self) -> bool {
        self.sections().iter().any(|section| matches!(section, Self::Circular(_)))
    }

    pub(super) fn for_each_sequence_mut(&mut self, visit: &mut dyn FnMut(&mut [Coord])) {
        match self {
            Self::Line(coords) | Self::Circular(coords) => visit(coords),
            Self::Compound(sections) => {
                sections.iter_mut().for_each(|section| section.for_each_sequence_mut(visit));
            }
        }
    }
}
