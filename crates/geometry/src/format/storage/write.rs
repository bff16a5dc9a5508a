//! Writes the stored form of a decoded geometry, and holds it to the limits on size and nesting.

use super::header::{FORMAT_VERSION, Header, IRREGULAR_FLAG};
use super::{COUNT_LENGTH, irregular};
use crate::format::{NO_VALUE, Strictness};
use crate::{
    Condition, Coord, Curve, Dims, Error, Geometry, Kind, Rect, Result, Shape, Surface, Xy, limits,
    memory,
};

pub fn encode(geometry: &Geometry) -> Result<Vec<u8>> {
    Encoding::new(geometry)?.to_vec()
}

/// Stores whatever a lenient reader returns. [`super::decode`] mends it for the algorithms.
pub fn encode_verbatim(geometry: &Geometry) -> Result<Vec<u8>> {
    let within = |bounds| Encoding::within(geometry, bounds, Strictness::Lenient)?.to_vec();
    if irregular::is_regular(&geometry.shape) {
        return within(geometry.shape.bounds());
    }
    let mut mended = geometry.shape.clone();
    irregular::mend(&mut mended);
    let mut bytes = within(mended.bounds())?;
    bytes[2] |= IRREGULAR_FLAG;
    Ok(bytes)
}

/// A geometry that has been measured, so that it can be written where the caller finds room.
pub struct Encoding<'a> {
    shape: &'a Shape,
    header: Header,
    strictness: Strictness,
    length: usize,
}

impl<'a> Encoding<'a> {
    #[inline(always)]
    pub fn new(geometry: &'a Geometry) -> Result<Self> {
        Self::within(geometry, geometry.shape.bounds(), Strictness::Strict)
    }

    #[inline(always)]
    fn within(geometry: &'a Geometry, bounds: Rect, strictness: Strictness) -> Result<Self> {
        let Geometry { srid, dims, shape } = geometry;
        let Size { vertices, parts } = Size::of(shape);
        limits::check_vertices(vertices.max(parts))?;
        let srid = limits::checked_srid(*srid)?;
        let header = Header { kind: stored_kind(shape, Kind::Geometry), dims: *dims, srid, bounds };
        let counts = if header.kind == Kind::Point { 0 } else { 1 + parts };
        let length = header.length() + parts + counts * COUNT_LENGTH + vertices * dims.count() * 8;
        Ok(Self { shape, header, strictness, length })
    }

    #[inline]
    pub fn length(&self) -> usize {
        self.length
    }

    /// There must be room for exactly its length.
    #[inline]
    pub fn write(&self, room: &mut [u8]) -> Result<()> {
        let Self { shape, header, strictness, .. } = *self;
        header.write_over(room);
        let mut writer =
            Writer { room: &mut room[header.length()..], dims: header.dims, strictness };
        match shape {
            Shape::Point(coord) => writer.coords(coord.as_slice())?,
            _ => writer.body(shape, header.kind, 0)?,
        }
        let corners = [header.bounds.min, header.bounds.max].map(Coord::from);
        if !header.is_empty() && !corners.iter().all(Coord::is_finite) {
            return Err(not_finite());
        }
        Ok(())
    }

    fn to_vec(&self) -> Result<Vec<u8>> {
        let mut bytes = memory::with_capacity(self.length);
        bytes.resize(self.length, 0);
        self.write(&mut bytes).map(|()| bytes)
    }
}

/// The members, rings and sections at any depth are its parts.
#[derive(Clone, Copy, Default)]
struct Size {
    vertices: usize,
    parts: usize,
}

impl Size {
    fn of(shape: &Shape) -> Self {
        match shape {
            Shape::Point(coord) => Self { vertices: coord.iter().len(), parts: 0 },
            Shape::Curve(curve) => Self::of_curve(curve),
            Shape::Surface(surface) => Self::of_parts(surface.rings.iter().map(Self::of_curve)),
            Shape::Collection(all) => Self::of_parts(all.members.iter().map(Self::of)),
        }
    }

    #[inline]
    fn of_curve(curve: &Curve) -> Self {
        match curve {
            Curve::Compound(sections) => Self::of_parts(sections.iter().map(Self::of_curve)),
            _ => Self { vertices: curve.own_coords().len(), parts: 0 },
        }
    }

    #[inline]
    fn of_parts(parts: impl Iterator<Item = Self>) -> Self {
        parts.fold(Self::default(), |sum, part| Self {
            vertices: sum.vertices + part.vertices,
            parts: sum.parts + 1 + part.parts,
        })
    }
}

/// As [`encode`] for a point with finite X and Y and a valid SRID, without allocating.
#[inline]
pub fn encode_point(srid: i32, position: Xy) -> [[u8; 8]; 3] {
    let [a, b, c, d] = srid.to_le_bytes();
    let header = [FORMAT_VERSION, Kind::Point as u8, Dims::XY.code(), 0, a, b, c, d];
    [header, position.x.to_le_bytes(), position.y.to_le_bytes()]
}

/// The type that a shape has earned as a part of `whole`. An algorithm that changes a surface's
/// patches need not look after the type, and a triangle in a multipolygon is a polygon.
fn stored_kind(shape: &Shape, whole: Kind) -> Kind {
    let Shape::Collection(all) = shape else {
        return match (shape.kind(), whole) {
            (_, Kind::Tin) => Kind::Triangle,
            (Kind::Triangle, Kind::Geometry | Kind::GeomCollection) => Kind::Triangle,
            (Kind::Triangle, _) => Kind::Polygon,
            (kind, _) => kind,
        };
    };
    let all_are = |test: fn(&Surface) -> bool| {
        all.members.iter().all(|member| matches!(member, Shape::Surface(patch) if test(patch)))
    };
    match all.kind {
        Kind::Tin if all_are(Surface::is_triangular) => Kind::Tin,
        Kind::Tin | Kind::PolyhedralSurface if all_are(|patch| !patch.curved) => {
            Kind::PolyhedralSurface
        }
        Kind::Tin | Kind::PolyhedralSurface | Kind::MultiSurface => {
            if all_are(|_| true) {
                Kind::MultiSurface
            } else {
                Kind::GeomCollection
            }
        }
        kind => kind,
    }
}

struct Writer<'a> {
    /// What is yet to be written.
    room: &'a mut [u8],
    dims: Dims,
    strictness: Strictness,
}

impl<'a> Writer<'a> {
    fn body(&mut self, shape: &Shape, kind: Kind, depth: usize) -> Result<()> {
        match shape {
            Shape::Point(coord) => self.counted_coords(coord.as_slice()),
            Shape::Curve(curve) => self.curve(curve),
            Shape::Surface(surface) => self.curves(&surface.rings),
            Shape::Collection(collection) => {
                limits::check_depth(depth + 1)?;
                self.count(collection.members.len());
                collection.members.iter().try_for_each(|member| {
                    let member_kind = stored_kind(member, kind);
                    self.next(1)[0] = member_kind as u8;
                    self.body(member, member_kind, depth + 1)
                })
            }
        }
    }

    fn curve(&mut self, curve: &Curve) -> Result<()> {
        match curve {
            Curve::Compound(sections) => self.curves(sections),
            _ => self.counted_coords(curve.own_coords()),
        }
    }

    fn curves(&mut self, curves: &[Curve]) -> Result<()> {
        self.count(curves.len());
        curves.iter().try_for_each(|curve| {
            self.next(1)[0] = curve.kind() as u8;
            self.curve(curve)
        })
    }

    #[inline(always)]
    fn next(&mut self, length: usize) -> &'a mut [u8] {
        let next;
        (next, self.room) = std::mem::take(&mut self.room).split_at_mut(length);
        next
    }

    #[inline(always)]
    fn count(&mut self, count: usize) {
        self.next(COUNT_LENGTH).copy_from_slice(&(count as u32).to_le_bytes());
    }

    #[inline]
    fn counted_coords(&mut self, coords: &[Coord]) -> Result<()> {
        self.count(coords.len());
        self.coords(coords)
    }

    #[inline]
    fn coords(&mut self, coords: &[Coord]) -> Result<()> {
        let slots = self.next(coords.len() * self.dims.count() * 8).as_chunks_mut().0;
        let are_finite = match self.dims {
            Dims::XY => fill(slots, coords, |c| [c.x, c.y]),
            Dims::XYZ => fill(slots, coords, |c| [c.x, c.y, c.z]),
            Dims::XYM => fill(slots, coords, |c| [c.x, c.y, c.m]),
            Dims::XYZM => fill(slots, coords, |c| [c.x, c.y, c.z, c.m]),
        };
        if are_finite { Ok(()) } else { self.mark_gaps(slots) }
    }

    /// Gives every missing ordinate the same bits, and refuses what else is not finite.
    #[cold]
    fn mark_gaps(&self, slots: &mut [[u8; 8]]) -> Result<()> {
        for (slot, axis) in slots.iter_mut().zip((0..self.dims.count()).cycle()) {
            let ordinate = f64::from_le_bytes(*slot);
            let is_missing = axis >= 2 && ordinate.is_nan();
            if !ordinate.is_finite() && !is_missing && self.strictness == Strictness::Strict {
                return Err(not_finite());
            } else if ordinate.is_nan() {
                *slot = NO_VALUE.to_le_bytes();
            }
        }
        Ok(())
    }
}

/// Writes the ordinates, and tells whether all are finite.
#[inline]
fn fill<const N: usize>(
    slots: &mut [[u8; 8]],
    coords: &[Coord],
    ordinates: impl Fn(&Coord) -> [f64; N],
) -> bool {
    // A finite number times zero is zero, and anything else leaves bits in the exponent.
    let mut residue = [0; N];
    for (slot, coord) in slots.as_chunks_mut::<N>().0.iter_mut().zip(coords) {
        let ordinates = ordinates(coord);
        *slot = ordinates.map(f64::to_le_bytes);
        residue = std::array::from_fn(|axis| residue[axis] | (ordinates[axis] * 0.0).to_bits());
    }
    residue.iter().all(|bits| bits << 1 == 0)
}

fn not_finite() -> Error {
    Error::new(Condition::OutOfRange, "A coordinate of the result is infinite or not a number.")
        .with_hint("Use finite arguments of a smaller magnitude.")
}
