//! Reads the stored form. Damaged bytes give an error, never a panic or a huge allocation.

use super::{Header, corrupt, irregular, is_irregular};
use crate::{
    Collection, Coord, Curve, Dims, Geometry, Kind, Result, Shape, Surface, Xy, interrupt, limits,
    memory,
};

/// The value, in a form that every algorithm can work on.
#[inline]
pub fn decode(bytes: &[u8]) -> Result<Geometry> {
    if !is_irregular(bytes) {
        return decode_verbatim(bytes);
    }
    let mut geometry = decode_verbatim(bytes)?;
    irregular::mend(&mut geometry.shape);
    Ok(geometry)
}

/// As [`decode`] for a point with X and Y alone, which is short enough to be inlined.
#[inline(always)]
pub fn decode_point(bytes: &[u8]) -> Option<Geometry> {
    let stored: &[u8; 24] = bytes.try_into().ok()?;
    let (srid, position) = Header::read_point(stored)?;
    let has_no_flags = stored[2] == Dims::XY.code();
    has_no_flags.then(|| Geometry::planar(srid, Shape::point(position)))
}

/// The value as [`super::encode_verbatim`] was given it, for the writers of WKT and WKB.
pub fn decode_verbatim(bytes: &[u8]) -> Result<Geometry> {
    let header = Header::read(bytes)?;
    let mut reader = Reader { rest: &bytes[header.length()..], dims: header.dims };
    let shape = match header.kind {
        Kind::Point if header.is_empty() && !is_irregular(bytes) => Some(Shape::Point(None)),
        Kind::Point => reader.first_coord(1).map(Shape::Point),
        kind => reader.body(kind, 0),
    };
    let shape = shape.filter(|_| reader.rest.is_empty()).ok_or_else(corrupt)?;
    Ok(Geometry::new(header.srid, header.dims, shape))
}

/// The position of the first vertex of a regular value, found without decoding the rest.
#[inline]
pub fn first_position(header: &Header, bytes: &[u8]) -> Option<Xy> {
    (!is_irregular(bytes)).then_some(())?;
    header.point().or_else(|| Some(first_vertex(header, bytes)?.xy()))
}

fn first_vertex(header: &Header, bytes: &[u8]) -> Option<Coord> {
    let mut reader = Reader { rest: &bytes[header.length()..], dims: header.dims };
    let mut kind = header.kind;
    // Parts follow one another depth first, and one with no vertices ends at its count.
    loop {
        let count = reader.count()?;
        if count > 0 && matches!(kind, Kind::Point | Kind::LineString | Kind::CircularString) {
            return reader.first_coord(1)?;
        }
        kind = reader.kind()?;
    }
}

struct Reader<'a> {
    rest: &'a [u8],
    dims: Dims,
}

impl<'a> Reader<'a> {
    fn body(&mut self, kind: Kind, depth: usize) -> Option<Shape> {
        Some(match kind {
            Kind::Point => {
                let count = self.count()?;
                Shape::Point(self.first_coord(count)?)
            }
            Kind::LineString | Kind::CircularString | Kind::CompoundCurve => {
                Shape::Curve(self.curve(kind)?)
            }
            Kind::Polygon | Kind::CurvePolygon | Kind::Triangle => {
                let rings = self.parts(Self::curve)?;
                Shape::Surface(Surface::of_kind(kind, rings))
            }
            _ if kind.member().is_some() && depth < limits::MAX_DEPTH => {
                let members = self.parts(|reader, kind| reader.body(kind, depth + 1))?;
                Shape::Collection(Collection { kind, members })
            }
            _ => return None,
        })
    }

    fn curve(&mut self, kind: Kind) -> Option<Curve> {
        match kind {
            Kind::CompoundCurve => self.parts(Self::section).map(Curve::Compound),
            _ => self.section(kind),
        }
    }

    fn section(&mut self, kind: Kind) -> Option<Curve> {
        let count = self.count()?;
        let coords = self.coords(count)?;
        match kind {
            Kind::LineString => Some(Curve::Line(coords)),
            Kind::CircularString => Some(Curve::Circular(coords)),
            _ => None,
        }
    }

    fn parts<T>(&mut self, mut part: impl FnMut(&mut Self, Kind) -> Option<T>) -> Option<Vec<T>> {
        let count = self.count()?;
        let mut parts = Vec::with_capacity(count.min(1024));
        for _ in 0..count {
            let kind = self.kind()?;
            memory::push(&mut parts, part(self, kind)?);
            if parts.len() % 1024 == 0 {
                interrupt::check();
            }
        }
        Some(parts)
    }

    fn kind(&mut self) -> Option<Kind> {
        Kind::from_code((*self.rest.split_off_first()?).into())
    }

    fn count(&mut self) -> Option<usize> {
        let (count, rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        Some(u32::from_le_bytes(*count) as usize)
    }

    #[inline]
    fn ordinates(&mut self, vertices: usize) -> Option<&'a [[u8; 8]]> {
        Some(self.rest.split_off(..vertices.checked_mul(self.dims.count() * 8)?)?.as_chunks().0)
    }

    #[inline]
    fn first_coord(&mut self, count: usize) -> Option<Option<Coord>> {
        let ordinates = self.ordinates(count)?;
        let ordinate = |axis: usize| f64::from_le_bytes(ordinates[axis]);
        Some((count > 0).then(|| Coord::from_ordinates(self.dims, ordinate)))
    }

    fn coords(&mut self, count: usize) -> Option<Vec<Coord>> {
        fn all<const N: usize>(
            ordinates: &[[u8; 8]],
            coord: impl Fn([f64; N]) -> Coord,
        ) -> Vec<Coord> {
            let vertices = ordinates.as_chunks().0.iter();
            memory::collect(vertices.map(|vertex| coord(vertex.map(f64::from_le_bytes))))
        }
        let ordinates = self.ordinates(count)?;
        Some(match self.dims {
            Dims::XY => all(ordinates, |[x, y]| Coord::new(x, y)),
            Dims::XYZ => all(ordinates, |[x, y, z]| Coord { x, y, z, m: 0.0 }),
            Dims::XYM => all(ordinates, |[x, y, m]| Coord { x, y, z: 0.0, m }),
            Dims::XYZM => all(ordinates, |[x, y, z, m]| Coord { x, y, z, m }),
        })
    }
}
