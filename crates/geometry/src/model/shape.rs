//! The structure of a geometry, without its reference system.

use super::{Coord, Curve, Kind, Rect, Surface};

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Point(Option<Coord>),
    Curve(Curve),
    Surface(Surface),
    Collection(Collection),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Collection {
    /// A subtype of [`Kind::GeomCollection`], whose [`Kind::member`] every member is. Or a
    /// polyhedral surface or TIN, whose members are its patches.
    pub kind: Kind,
    pub members: Vec<Shape>,
}

/// A point, curve or surface that is not empty, found at any depth of a shape.
#[derive(Clone, Copy, Debug)]
pub enum Part<'a> {
    Point(&'a Coord),
    Curve(&'a Curve),
    Surface(&'a Surface),
}

impl<'a> Part<'a> {
    #[inline]
    pub fn dimension(self) -> i16 {
        match self {
            Self::Point(_) => 0,
            Self::Curve(_) => 1,
            Self::Surface(_) => 2,
        }
    }

    /// A curve itself, or a surface's rings.
    #[inline]
    pub fn curves(self) -> &'a [Curve] {
        match self {
            Self::Point(_) => &[],
            Self::Curve(curve) => std::slice::from_ref(curve),
            Self::Surface(surface) => &surface.rings,
        }
    }

    pub fn to_shape(self) -> Shape {
        match self {
            Self::Point(coord) => Shape::Point(Some(*coord)),
            Self::Curve(curve) => Shape::Curve(curve.clone()),
            Self::Surface(surface) => Shape::Surface(surface.clone()),
        }
    }
}

impl Shape {
    #[inline]
    pub fn point(coord: impl Into<Coord>) -> Self {
        Self::Point(Some(coord.into()))
    }

    #[inline]
    pub fn line(coords: Vec<Coord>) -> Self {
        Self::Curve(Curve::Line(coords))
    }

    pub fn polygon(rings: impl IntoIterator<Item = Vec<Coord>>) -> Self {
        Self::Surface(Surface::polygon(rings))
    }

    /// The polygon of a box, anticlockwise from its lowest corner.
    pub fn rectangle(rect: &Rect) -> Self {
        let [a, b, c, d] = rect.corners();
        Self::polygon([[a, b, c, d, a].map(Coord::from).to_vec()])
    }

    /// The empty value of a type, or of the simplest subtype of an abstract one.
    pub fn empty(kind: Kind) -> Self {
        match kind {
            Kind::Geometry | Kind::Point => Self::Point(None),
            Kind::Curve | Kind::LineString => Self::line(Vec::new()),
            Kind::CircularString => Self::Curve(Curve::Circular(Vec::new())),
            Kind::CompoundCurve => Self::Curve(Curve::Compound(Vec::new())),
            Kind::Surface | Kind::Polygon => Self::polygon([]),
            Kind::CurvePolygon | Kind::Triangle => {
                Self::Surface(Surface::of_kind(kind, Vec::new()))
            }
            _ => Self::Collection(Collection { kind, members: Vec::new() }),
        }
    }

    /// The narrowest collection that holds these members.
    pub fn collect(members: Vec<Self>) -> Self {
        if !members.is_empty() && members.iter().all(|member| member.kind() == Kind::Triangle) {
            return Self::Collection(Collection { kind: Kind::Tin, members });
        }
        let mut kinds = members.iter().map(|member| member.kind().collected());
        let first = kinds.next().unwrap_or(Kind::GeomCollection);
        let kind = kinds.fold(first, |mut common, kind| {
            while !kind.is_a(common) {
                common = common.supertype().unwrap_or(Kind::GeomCollection);
            }
            common
        });
        Self::Collection(Collection { kind, members })
    }

    /// The simplest type that holds these pieces: an empty point, the one piece, or a collection.
    pub fn simplest(mut pieces: Vec<Self>) -> Self {
        match pieces.len() {
            0 | 1 => pieces.pop().unwrap_or(Self::Point(None)),
            _ => Self::collect(pieces),
        }
    }

    #[inline]
    pub fn kind(&self) -> Kind {
        match self {
            Self::Point(_) => Kind::Point,
            Self::Curve(curve) => curve.kind(),
            Self::Surface(surface) => surface.kind(),
            Self::Collection(collection) => collection.kind,
        }
    }

    pub fn into_curve(self) -> Option<Curve> {
        if let Self::Curve(curve) = self { Some(curve) } else { None }
    }

    /// The points, curves and surfaces in order, with collections opened and empty ones left out.
    pub fn parts(&self) -> impl Iterator<Item = Part<'_>> {
        let mut current = std::slice::from_ref(self).iter();
        let mut enclosing = Vec::new();
        std::iter::from_fn(move || {
            loop {
                match current.next() {
                    Some(Self::Point(Some(coord))) => return Some(Part::Point(coord)),
                    Some(Self::Curve(curve)) if !curve.is_empty() => {
                        return Some(Part::Curve(curve));
                    }
                    Some(Self::Surface(surface)) if !surface.is_empty() => {
                        return Some(Part::Surface(surface));
                    }
                    Some(Self::Collection(collection)) => {
                        let rest = std::mem::replace(&mut current, collection.members.iter());
                        if rest.len() > 0 {
                            enclosing.push(rest);
                        }
                    }
                    Some(_) => {}
                    None => current = enclosing.pop()?,
                }
            }
        })
    }

    /// The vertex list of every point, line, circular string and ring.
    pub fn sequences(&self) -> impl Iterator<Item = &[Coord]> {
        self.parts().flat_map(|part| {
            let point = match part {
                Part::Point(coord) => Some(std::slice::from_ref(coord)),
                _ => None,
            };
            let sections = part.curves().iter().flat_map(Curve::sections);
            point.into_iter().chain(sections.map(Curve::own_coords))
        })
    }

    pub fn coords(&self) -> impl Iterator<Item = &Coord> {
        self.sequences().flatten()
    }

    pub fn for_each_sequence_mut(&mut self, visit: &mut dyn FnMut(&mut [Coord])) {
        match self {
            Self::Point(coord) => visit(coord.as_mut_slice()),
            Self::Curve(curve) => curve.for_each_sequence_mut(visit),
            Self::Surface(surface) => {
                surface.rings.iter_mut().for_each(|ring| ring.for_each_sequence_mut(visit));
            }
            Self::Collection(collection) => {
                collection.members.iter_mut().for_each(|m| m.for_each_sequence_mut(visit));
            }
        }
    }

    pub fn for_each_coord_mut(&mut self, mut visit: impl FnMut(&mut Coord)) {
        self.for_each_sequence_mut(&mut |coords| coords.iter_mut().for_each(&mut visit));
    }

    pub fn vertex_count(&self) -> usize {
        let of_curve =
            |curve: &Curve| curve.sections().iter().map(|s| s.own_coords().len()).sum::<usize>();
        match self {
            Self::Point(coord) => coord.iter().len(),
            Self::Curve(curve) => of_curve(curve),
            Self::Surface(surface) => surface.rings.iter().map(of_curve).sum(),
            Self::Collection(all) => all.members.iter().map(Self::vertex_count).sum(),
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        match self {
            Self::Point(coord) => coord.is_none(),
            Self::Curve(curve) => curve.is_empty(),
            Self::Surface(surface) => surface.is_empty(),
            Self::Collection(all) => all.members.iter().all(Self::is_empty),
        }
    }

    /// The highest dimension of a part, or -1 for the empty set.
    #[inline]
    pub fn dimension(&self) -> i16 {
        self.parts().map(Part::dimension).max().unwrap_or(-1)
    }

    pub fn has_arcs(&self) -> bool {
        self.parts().flat_map(Part::curves).any(Curve::has_arcs)
    }

    pub fn bounds(&self) -> Rect {
        let union = |all: Rect, bounds: Rect| all.union(&bounds);
        match self {
            Self::Point(coord) => coord.map_or(Rect::EMPTY, |coord| Rect::at(coord.xy())),
            Self::Curve(curve) => curve.bounds(),
            Self::Surface(surface) => {
                surface.rings.iter().map(Curve::bounds).fold(Rect::EMPTY, union)
            }
            Self::Collection(all) => all.members.iter().map(Self::bounds).fold(Rect::EMPTY, union),
        }
    }
}
