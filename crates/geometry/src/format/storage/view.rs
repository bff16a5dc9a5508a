//! Reads the vertices of a stored geometry where they lie, for work that costs less than decoding.
//!
//! The body lists its parts depth first, each as a type and a count, so one pass with no stack finds
//! every list of vertices. Values with arcs, and irregular or damaged ones, have no view.

use std::ops::Range;

use super::Header;
use super::header::is_irregular;
use crate::{Coord, Dims, Kind, Rect, Xy};

/// A stored geometry whose edges are all straight.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub header: Header,
    body: &'a [u8],
    vertex_count: usize,
    has_empty_part: bool,
    /// The one list of vertices that most values have, found once.
    only: Option<(Role, Vertices<'a>)>,
}

/// What a list of vertices is to its geometry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Point,
    Line,
    Shell,
    Hole,
}

impl Role {
    /// With fewer, it has collapsed.
    #[inline]
    pub(crate) fn least_vertices(self) -> usize {
        match self {
            Self::Point => 1,
            Self::Line => 2,
            Self::Shell | Self::Hole => 4,
        }
    }

    /// The type of the simplest geometry that has it.
    #[inline]
    pub(super) fn whole_kind(self) -> Kind {
        match self {
            Self::Point => Kind::Point,
            Self::Line => Kind::LineString,
            Self::Shell | Self::Hole => Kind::Polygon,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Vertices<'a> {
    ordinates: &'a [[u8; 8]],
    dims: Dims,
    count: usize,
}

impl<'a> View<'a> {
    #[inline(always)]
    pub fn new(bytes: &'a [u8]) -> Option<Self> {
        let header = Header::read(bytes).ok().filter(|_| !is_irregular(bytes))?;
        let body = &bytes[header.length()..];
        let mut view = Self { header, body, vertex_count: 0, has_empty_part: false, only: None };
        let mut all = view.sequences();
        let (mut count, mut last) = (0, None);
        for (role, vertices) in &mut all {
            (count, last) = (count + 1, Some((role, vertices)));
            view.vertex_count += vertices.len();
        }
        view.has_empty_part = all.has_passed_empty_part;
        view.only = last.filter(|_| count == 1);
        (all.parts.parts_left == 0 && all.parts.rest.is_empty()).then_some(view)
    }

    #[inline]
    pub fn vertex_count(&self) -> usize {
        self.vertex_count
    }

    #[inline]
    pub fn bounds(&self) -> &Rect {
        &self.header.bounds
    }

    /// Is it, or any member or ring of it, empty?
    #[inline]
    pub fn has_empty_part(&self) -> bool {
        self.has_empty_part
    }

    /// Is it a point or a multipoint, with nothing empty?
    #[inline]
    pub fn is_only_points(&self) -> bool {
        matches!(self.header.kind, Kind::Point | Kind::MultiPoint) && !self.has_empty_part
    }

    #[inline(always)]
    pub(super) fn only_sequence(&self) -> Option<(Role, Vertices<'a>)> {
        self.only
    }

    /// The vertices of a line string that is not empty.
    #[inline(always)]
    pub fn line_vertices(&self) -> Option<Vertices<'a>> {
        self.only.filter(|_| self.header.kind == Kind::LineString).map(|(_, vertices)| vertices)
    }

    #[inline]
    pub(super) fn body(&self) -> &'a [u8] {
        self.body
    }

    /// Where some of its vertices lie in its body.
    #[inline]
    pub(super) fn place_of(&self, vertices: &Vertices) -> Range<usize> {
        let start = vertices.bytes().as_ptr().addr() - self.body.as_ptr().addr();
        start..start + vertices.bytes().len()
    }

    /// Every point, line string and ring that is not empty.
    #[inline(always)]
    pub fn sequences(&self) -> Sequences<'a> {
        let parts = Parts { parts_left: self.only.is_none().into(), ..self.parts() };
        Sequences {
            only: self.only,
            parts,
            ring: Role::Shell,
            rings_left: 0,
            has_passed_empty_part: false,
        }
    }

    /// The geometry itself and all its parts, each with its count and its own vertices.
    #[inline]
    pub(crate) fn parts(&self) -> Parts<'a> {
        Parts {
            rest: self.body,
            dims: self.header.dims,
            whole: Some(self.header.kind),
            parts_left: 1,
        }
    }
}

pub struct Sequences<'a> {
    only: Option<(Role, Vertices<'a>)>,
    parts: Parts<'a>,
    ring: Role,
    rings_left: usize,
    has_passed_empty_part: bool,
}

impl<'a> Iterator for Sequences<'a> {
    type Item = (Role, Vertices<'a>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        while self.only.is_none() {
            let (kind, count, vertices) = self.parts.next()?;
            self.has_passed_empty_part |= count == 0;
            let role = match kind {
                Kind::Point => Role::Point,
                Kind::LineString if self.rings_left == 0 => Role::Line,
                Kind::LineString => {
                    self.rings_left -= 1;
                    std::mem::replace(&mut self.ring, Role::Hole)
                }
                Kind::Polygon | Kind::Triangle => {
                    (self.ring, self.rings_left) = (Role::Shell, count);
                    continue;
                }
                _ => continue,
            };
            if count > 0 {
                return Some((role, vertices));
            }
        }
        self.only.take()
    }
}

pub(crate) struct Parts<'a> {
    rest: &'a [u8],
    dims: Dims,
    /// The type of the first item, which the header holds.
    whole: Option<Kind>,
    parts_left: usize,
}

impl<'a> Iterator for Parts<'a> {
    type Item = (Kind, usize, Vertices<'a>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let parts_left = self.parts_left.checked_sub(1)?;
        let (kind, mut count) = match self.whole.take() {
            // A point alone has no count.
            Some(Kind::Point) => (Kind::Point, Some(usize::from(!self.rest.is_empty()))),
            Some(kind) => (kind, None),
            None => (Kind::from_code((*self.rest.split_off_first()?).into())?, None),
        };
        if count.is_none() {
            let (bytes, rest) = self.rest.split_first_chunk()?;
            (count, self.rest) = (Some(u32::from_le_bytes(*bytes) as usize), rest);
        }
        let count = count?;
        let own = match kind {
            Kind::Point | Kind::LineString => count,
            Kind::CircularString | Kind::CompoundCurve | Kind::CurvePolygon => return None,
            _ => 0,
        };
        let bytes = self.rest.split_off(..own * self.dims.count() * 8)?;
        self.parts_left = parts_left + (count - own);
        Some((
            kind,
            count,
            Vertices { ordinates: bytes.as_chunks().0, dims: self.dims, count: own },
        ))
    }
}

impl<'a> Vertices<'a> {
    #[inline]
    pub(super) fn new(ordinates: &'a [[u8; 8]], dims: Dims) -> Self {
        Self { ordinates, dims, count: ordinates.len() / dims.count() }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    #[inline]
    pub fn coord(&self, position: usize) -> Coord {
        let vertex = &self.ordinates[position * self.dims.count()..];
        Coord::from_ordinates(self.dims, |axis| f64::from_le_bytes(vertex[axis]))
    }

    #[inline]
    pub(super) fn slice(&self, range: Range<usize>) -> Self {
        let stride = self.dims.count();
        let ordinates = &self.ordinates[range.start * stride..range.end * stride];
        Self { ordinates, dims: self.dims, count: range.len() }
    }

    #[inline]
    pub fn coords(&self) -> impl Iterator<Item = Coord> + use<'a> {
        let (dims, vertices) = (self.dims, self.ordinates.chunks_exact(self.dims.count()));
        vertices.map(move |it| Coord::from_ordinates(dims, |axis| f64::from_le_bytes(it[axis])))
    }

    #[inline]
    pub fn positions(&self) -> impl Iterator<Item = Xy> + Clone + use<'a> {
        let (mut rest, stride) = (self.ordinates, self.dims.count());
        std::iter::from_fn(move || {
            let [x, y] = *rest.first_chunk()?;
            rest = rest.get(stride..)?;
            Some(Xy::new(f64::from_le_bytes(x), f64::from_le_bytes(y)))
        })
    }

    /// A lone vertex gives one segment, of no length.
    #[inline]
    pub fn segments(&self) -> impl Iterator<Item = [Xy; 2]> + use<'a> {
        let mut positions = self.positions();
        let first = if self.count > 1 { positions.next() } else { positions.clone().next() };
        let mut last = first.unwrap_or_default();
        positions.map(move |next| [std::mem::replace(&mut last, next), next])
    }

    /// The ordinates, as little-endian doubles.
    #[inline]
    pub(crate) fn bytes(&self) -> &'a [u8] {
        self.ordinates.as_flattened()
    }
}
