//! Reads well-known binary. A count is held against the bytes that are left before anything is
//! allocated for it.

use super::{ByteOrder, code};
use crate::format::Strictness;
use crate::format::structure::{self, Tally};
use crate::{
    Collection, Condition, Coord, Curve, Dims, Error, Geometry, Kind, Result, Shape, interrupt,
    limits, memory,
};

const MALFORMED: Condition = Condition::InvalidBinary;

/// Reads WKB or EWKB in either byte order. The SRID is 0 unless the bytes give one.
pub fn read(bytes: &[u8]) -> Result<Geometry> {
    read_as(bytes, Strictness::Strict)
}

pub fn read_as(bytes: &[u8], strictness: Strictness) -> Result<Geometry> {
    let (order, length) = (ByteOrder::Little, bytes.len());
    let (vertices, parts) = Default::default();
    let mut reader =
        Reader { rest: bytes, length, order, strictness, dims: None, srid: 0, vertices, parts };
    let kind = reader.header()?;
    let shape = reader.body(kind, 0)?;
    if !reader.rest.is_empty() {
        let cause = format!("{} bytes follow the geometry", reader.rest.len());
        return Err(malformed(cause, reader.offset()));
    }
    Ok(Geometry::new(reader.srid, reader.dims.unwrap_or_default(), shape))
}

struct Reader<'a> {
    rest: &'a [u8],
    length: usize,
    order: ByteOrder,
    strictness: Strictness,
    dims: Option<Dims>,
    srid: i32,
    vertices: Tally,
    parts: Tally,
}

impl<'a> Reader<'a> {
    fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn header(&mut self) -> Result<Kind> {
        let start = self.offset();
        self.order = match self.take("a byte order")? {
            [0] => ByteOrder::Big,
            [1] => ByteOrder::Little,
            [other] => return Err(unknown_byte_order(other, start)),
        };
        let code = u32::from_le_bytes(self.take("a type code")?);
        let (kind, dims) = code::decode(code)
            .ok_or_else(|| malformed(format!("The type code {code} is unknown"), start + 1))?;
        structure::agree(&mut self.dims, dims).map_err(|error| locate(error, start))?;
        if code & code::SRID_FLAG != 0 {
            let srid = limits::checked_srid(i32::from_le_bytes(self.take("an SRID")?))?;
            if self.srid == 0 {
                self.srid = srid;
            } else if srid != 0 && srid != self.srid {
                let detail = format!("A geometry of SRID {} has a part of SRID {srid}", self.srid);
                return Err(locate(Error::new(Condition::MixedSrids, detail), start));
            }
        }
        Ok(kind)
    }

    fn part_header(&mut self, whole: Kind) -> Result<Kind> {
        let start = self.offset();
        let kind = self.header()?;
        structure::check_part(whole, kind, MALFORMED).map_err(|error| locate(error, start))?;
        Ok(kind)
    }

    fn body(&mut self, kind: Kind, depth: usize) -> Result<Shape> {
        let start = self.offset();
        Ok(match kind {
            // The standard lets an empty value stop after its type code.
            _ if self.rest.is_empty() && depth == 0 => Shape::empty(kind),
            Kind::Point => Shape::Point(self.point()?),
            Kind::LineString | Kind::CircularString | Kind::CompoundCurve => {
                Shape::Curve(self.curve(kind)?)
            }
            Kind::Polygon | Kind::CurvePolygon | Kind::Triangle => {
                let surface = self.strictness.surface(kind, self.curves(kind)?, MALFORMED);
                Shape::Surface(surface.map_err(|error| locate(error, start))?)
            }
            _ => {
                limits::check_depth(depth + 1)?;
                let members = self.parts(|reader| {
                    reader.part_header(kind).and_then(|member| reader.body(member, depth + 1))
                })?;
                Shape::Collection(Collection { kind, members })
            }
        })
    }

    fn curves(&mut self, whole: Kind) -> Result<Vec<Curve>> {
        self.parts(|reader| match whole {
            Kind::Polygon | Kind::Triangle => reader.curve(Kind::LineString),
            _ => reader.part_header(whole).and_then(|kind| reader.curve(kind)),
        })
    }

    fn curve(&mut self, kind: Kind) -> Result<Curve> {
        let start = self.offset();
        let curve = match kind {
            Kind::CompoundCurve => self.strictness.compound(self.curves(kind)?),
            _ => Ok(structure::section(kind, self.coords()?)),
        };
        curve.map_err(|error| locate(error, start))
    }

    fn parts<T>(&mut self, mut part: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let count = self.count(size_of::<u32>(), "parts")?;
        self.parts.add(count)?;
        let mut parts = Vec::with_capacity(count.min(1024));
        for _ in 0..count {
            interrupt::check();
            memory::push(&mut parts, part(self)?);
        }
        Ok(parts)
    }

    /// The empty point is written as NaN NaN.
    fn point(&mut self) -> Result<Option<Coord>> {
        let start = self.offset();
        match self.take_vertices(1)?.next() {
            Some(coord) if coord.x.is_nan() && coord.y.is_nan() => Ok(None),
            Some(coord) if !self.strictness.admits(&coord) => Err(not_finite(start)),
            coord => Ok(coord),
        }
    }

    fn coords(&mut self) -> Result<Vec<Coord>> {
        let count = self.count(self.vertex_length(), "vertices")?;
        self.vertices.add(count)?;
        let start = self.offset();
        let coords = memory::collect(self.take_vertices(count)?);
        match coords.iter().position(|coord| !self.strictness.admits(coord)) {
            Some(index) => Err(not_finite(start + index * self.vertex_length())),
            None => Ok(coords),
        }
    }

    fn vertex_length(&self) -> usize {
        self.dims.unwrap_or_default().count() * size_of::<f64>()
    }

    fn take_vertices(
        &mut self,
        count: usize,
    ) -> Result<impl ExactSizeIterator<Item = Coord> + use<'a>> {
        let (dims, order) = (self.dims.unwrap_or_default(), self.order);
        let length = count * self.vertex_length();
        let bytes = self.rest.split_off(..length).ok_or_else(|| self.cut_short("a vertex"))?;
        Ok(bytes.as_chunks().0.chunks_exact(dims.count()).map(move |vertex| {
            Coord::from_ordinates(dims, |index| f64::from_le_bytes(order.arrange(vertex[index])))
        }))
    }

    /// The number of items that follow, each of at least `item_length` bytes.
    fn count(&mut self, item_length: usize, items: &str) -> Result<usize> {
        let start = self.offset();
        let count = u32::from_le_bytes(self.take("a count")?) as usize;
        let left = self.rest.len();
        match count <= left / item_length {
            true => Ok(count),
            false => Err(malformed(
                format!("{left} bytes cannot hold the {count} {items} counted"),
                start,
            )),
        }
    }

    /// The next bytes, in little-endian order.
    #[inline]
    fn take<const N: usize>(&mut self, wanted: &str) -> Result<[u8; N]> {
        let (bytes, rest) = self.rest.split_first_chunk().ok_or_else(|| self.cut_short(wanted))?;
        self.rest = rest;
        Ok(self.order.arrange(*bytes))
    }

    #[cold]
    fn cut_short(&self, wanted: &str) -> Error {
        malformed(format!("The data ends where it needs {wanted}"), self.offset())
    }
}

#[cold]
fn locate(error: Error, offset: usize) -> Error {
    structure::located(error, &format!("at byte {}", offset + 1))
}

#[cold]
fn malformed(cause: String, offset: usize) -> Error {
    locate(Error::new(MALFORMED, cause), offset)
}

fn not_finite(offset: usize) -> Error {
    malformed("A coordinate is not finite in the vertex".to_owned(), offset)
}

fn unknown_byte_order(byte: u8, offset: usize) -> Error {
    let error = malformed(format!("The byte order is {byte}, not 0 or 1,"), offset);
    match (byte, offset) {
        (b'0', 0) => error.with_hint("These look like hexadecimal digits: use decode(..., 'hex')."),
        _ => error,
    }
}
