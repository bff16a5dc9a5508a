//! Reads TWKB. A count is held against the bytes that are left before anything is allocated for it.

use super::{HAS_BOX, HAS_DIMS, HAS_IDS, HAS_SIZE, IS_EMPTY, decimals_by_axis, unzigzag};
use crate::format::storage::Builder;
use crate::format::structure::{self, Tally};
use crate::{
    Collection, Condition, Coord, Dims, Error, Geometry, Kind, Result, Shape, limits, memory,
};

const MALFORMED: Condition = Condition::InvalidBinary;

/// The SRID is 0. Boxes and identifiers are passed over.
pub fn read(bytes: &[u8]) -> Result<Geometry> {
    let mut reader = Reader { bytes, ..Reader::default() };
    let shape = reader.value(0)?;
    if reader.left() > 0 {
        return Err(reader.malformed(format!("{} bytes follow the geometry", reader.left())));
    }
    Ok(Geometry::new(0, reader.agreed_dims.unwrap_or(reader.dims), shape))
}

/// The stored form of what [`read`] gives. `None` for an error, and for all but plain lines and polygons.
pub fn read_stored(bytes: &[u8]) -> Option<Vec<u8>> {
    use Kind::{LineString, MultiLineString, MultiPolygon, Polygon};
    let mut reader = Reader { bytes, ..Reader::default() };
    let (kind, flags) = reader.header().ok()?;
    if !matches!(kind, LineString | Polygon | MultiLineString | MultiPolygon)
        || flags & (IS_EMPTY | HAS_IDS) != 0
    {
        return None;
    }
    if flags & HAS_BOX != 0 {
        reader.skip(2 * reader.dims.count()).ok()?;
    }
    let numbers = bytes.iter().filter(|byte| **byte < 0x80).count();
    let mut builder = Builder::new(kind, reader.dims, 0, numbers / reader.dims.count());
    reader.copy(kind, false, &mut builder)?;
    builder.finish().filter(|_| reader.left() == 0)
}

#[derive(Default)]
struct Reader<'a> {
    bytes: &'a [u8],
    offset: usize,
    /// Those of the latest header.
    dims: Dims,
    /// Those of all values that are not empty.
    agreed_dims: Option<Dims>,
    /// For each axis, what a whole number is multiplied by and then divided by. Both are exact.
    scales: [(f64, f64); 4],
    last: [i64; 4],
    vertices: Tally,
    parts: Tally,
}

impl Reader<'_> {
    /// The type and the flags.
    fn header(&mut self) -> Result<(Kind, u8)> {
        let (first, flags) = (self.byte()?, self.byte()?);
        let code = u32::from(first & 15);
        let kind = Kind::from_code(code).filter(|_| (1..=7).contains(&code));
        let kind =
            kind.ok_or_else(|| self.malformed(format!("The type code {code} is unknown")))?;
        let extra = if flags & HAS_DIMS != 0 { self.byte()? } else { 0 };
        self.dims = Dims::ALL[usize::from(extra & 3)];
        let decimals =
            [unzigzag((first >> 4).into()) as i32, (extra >> 2 & 7).into(), (extra >> 5).into()];
        let power = |exponent: i32| f64::from(10_u32.pow(exponent.max(0) as u32));
        self.scales =
            decimals_by_axis(self.dims, decimals).map(|count| (power(-count), power(count)));
        self.last = [0; 4];
        if flags & HAS_SIZE != 0 {
            self.count(1, "bytes")?;
        }
        Ok((kind, flags))
    }

    fn value(&mut self, depth: usize) -> Result<Shape> {
        let (kind, flags) = self.header()?;
        if flags & IS_EMPTY != 0 {
            return Ok(Shape::empty(kind));
        }
        structure::agree(&mut self.agreed_dims, self.dims).map_err(|error| self.locate(error))?;
        if flags & HAS_BOX != 0 {
            self.skip(2 * self.dims.count())?;
        }
        let Some(member) = kind.member() else { return self.body(kind) };
        limits::check_depth(depth + 1)?;
        let count = self.part_count()?;
        if flags & HAS_IDS != 0 {
            self.skip(count)?;
        }
        let members = (0..count).map(|_| match member {
            Kind::Geometry => self.value(depth + 1),
            _ => self.body(member),
        });
        Ok(Shape::Collection(Collection { kind, members: members.collect::<Result<_>>()? }))
    }

    fn body(&mut self, kind: Kind) -> Result<Shape> {
        match kind {
            Kind::Point => self.vertices.add(1).and_then(|()| self.vertex()).map(Shape::point),
            Kind::LineString => self.line().map(Shape::line),
            _ => {
                let rings =
                    (0..self.part_count()?).map(|_| self.line().map(structure::closed_ring));
                let surface = structure::surface(kind, rings.collect::<Result<_>>()?, MALFORMED);
                surface.map(Shape::Surface).map_err(|error| self.locate(error))
            }
        }
    }

    fn line(&mut self) -> Result<Vec<Coord>> {
        let count = self.count(self.dims.count(), "vertices")?;
        self.vertices.add(count)?;
        let mut coords = memory::with_capacity(count);
        for _ in 0..count {
            coords.push(self.vertex()?);
        }
        Ok(coords)
    }

    fn copy(&mut self, kind: Kind, is_ring: bool, builder: &mut Builder) -> Option<()> {
        if kind != Kind::LineString {
            let (count, part) =
                (self.part_count().ok()?, kind.member().unwrap_or(Kind::LineString));
            builder.begin(kind, count);
            return (0..count).try_for_each(|_| self.copy(part, kind == Kind::Polygon, builder));
        }
        let stride = self.dims.count();
        let count = self.count(stride, "vertices").ok()?;
        self.vertices.add(count).ok()?;
        builder.line(count, |ordinates| {
            for vertex in ordinates.chunks_exact_mut(stride) {
                for (axis, slot) in vertex.iter_mut().enumerate() {
                    *slot = self.ordinate(axis).ok()?.to_le_bytes();
                }
            }
            let is_closed = count > 0 && ordinates[..2] == ordinates[(count - 1) * stride..][..2];
            (is_closed || !is_ring).then_some(())
        })
    }

    #[inline(always)]
    fn vertex(&mut self) -> Result<Coord> {
        let mut ordinates = [0.0; 4];
        for (axis, slot) in ordinates.iter_mut().enumerate().take(self.dims.count()) {
            *slot = self.ordinate(axis)?;
        }
        Ok(Coord::from_ordinates(self.dims, |axis| ordinates[axis]))
    }

    #[inline(always)]
    fn ordinate(&mut self, axis: usize) -> Result<f64> {
        let sum = self.last[axis].checked_add(unzigzag(self.varint()?));
        self.last[axis] = sum.ok_or_else(|| self.malformed("An ordinate overflows"))?;
        let (factor, divisor) = self.scales[axis];
        Ok(self.last[axis] as f64 * factor / divisor)
    }

    fn part_count(&mut self) -> Result<usize> {
        let count = self.count(1, "parts")?;
        self.parts.add(count).map(|()| count)
    }

    /// The number of items that follow, each of at least `item_length` bytes.
    fn count(&mut self, item_length: usize, items: &str) -> Result<usize> {
        let (count, left) = (self.varint()?, self.left());
        match count <= (left / item_length) as u64 {
            true => Ok(count as usize),
            false => {
                Err(self.malformed(format!("{left} bytes cannot hold the {count} {items} counted")))
            }
        }
    }

    fn skip(&mut self, numbers: usize) -> Result<()> {
        (0..numbers).try_for_each(|_| self.varint().map(drop))
    }

    #[inline(always)]
    fn varint(&mut self) -> Result<u64> {
        let (mut number, mut shift) = (0, 0);
        while shift < u64::BITS {
            let byte = self.byte()?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
            shift += 7;
        }
        Err(self.malformed("A number is longer than 64 bits"))
    }

    #[inline(always)]
    fn byte(&mut self) -> Result<u8> {
        let Some(&byte) = self.bytes.get(self.offset) else {
            return Err(self.malformed("The data ends too early"));
        };
        self.offset += 1;
        Ok(byte)
    }

    fn left(&self) -> usize {
        self.bytes.len() - self.offset
    }

    #[cold]
    fn malformed(&self, cause: impl Into<String>) -> Error {
        self.locate(Error::new(MALFORMED, cause))
    }

    fn locate(&self, error: Error) -> Error {
        structure::located(error, &format!("after byte {}", self.offset))
    }
}
