//! Writes the stored form. Every geometry passes through here, so its limits hold for all of them.

use super::header::{FORMAT_VERSION, Header, IRREGULAR_FLAG};
use super::irregular;
use crate::format::{NO_VALUE, Strictness};
use crate::{
    Condition, Coord, Curve, Dims, Error, Geometry, Kind, Rect, Result, Shape, Surface, Xy, limits,
    memory,
};

pub fn encode(geometry: &Geometry) -> Result<Vec<u8>> {
    encode_within(geometry, geometry.shape.bounds(), Strictness::Strict)
}

/// Stores whatever a lenient reader returns. [`super::decode`] mends it for the algorithms.
pub fn encode_verbatim(geometry: &Geometry) -> Result<Vec<u8>> {
    if irregular::is_regular(&geometry.shape) {
        return encode_within(geometry, geometry.shape.bounds(), Strictness::Lenient);
    }
    let mut mended = geometry.shape.clone();
    irregular::mend(&mut mended);
    let mut bytes = encode_within(geometry, mended.bounds(), Strictness::Lenient)?;
    bytes[2] |= IRREGULAR_FLAG;
    Ok(bytes)
}

fn encode_within(geometry: &Geometry, bounds: Rect, strictness: Strictness) -> Result<Vec<u8>> {
    let Geometry { srid, dims, shape } = geometry;
    let vertices = shape.vertex_count();
    limits::check_vertices(vertices)?;
    let srid = limits::checked_srid(*srid)?;
    let header = Header { kind: stored_kind(shape, Kind::Geometry), dims: *dims, srid, bounds };
    let bytes = memory::with_capacity(Header::MAX_LENGTH + 64 + vertices * dims.count() * 8);
    let mut writer = Writer { bytes, dims: *dims, strictness, parts: 0 };
    writer.bytes.extend_from_slice(header.to_bytes().as_flattened());
    writer.bytes.truncate(header.length());
    match shape {
        Shape::Point(coord) => writer.coords(coord.as_slice())?,
        _ => writer.body(shape, header.kind, 0)?,
    }
    let corners = [header.bounds.min, header.bounds.max].map(Coord::from);
    if !header.is_empty() && !corners.iter().all(Coord::is_finite) {
        return Err(not_finite());
    }
    Ok(writer.bytes)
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

struct Writer {
    bytes: Vec<u8>,
    dims: Dims,
    strictness: Strictness,
    parts: usize,
}

impl Writer {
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
                    self.begin_part(member_kind)?;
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
            self.begin_part(curve.kind())?;
            self.curve(curve)
        })
    }

    fn begin_part(&mut self, kind: Kind) -> Result<()> {
        memory::reserve(&mut self.bytes, 1 + size_of::<u32>());
        self.bytes.push(kind as u8);
        self.parts += 1;
        limits::check_vertices(self.parts)
    }

    fn count(&mut self, count: usize) {
        self.bytes.extend((count as u32).to_le_bytes());
    }

    fn counted_coords(&mut self, coords: &[Coord]) -> Result<()> {
        self.count(coords.len());
        self.coords(coords)
    }

    #[inline]
    fn coords(&mut self, coords: &[Coord]) -> Result<()> {
        let (start, length) = (self.bytes.len(), coords.len() * self.dims.count() * 8);
        memory::reserve(&mut self.bytes, length);
        self.bytes.resize(start + length, 0);
        let slots = self.bytes[start..].as_chunks_mut().0;
        let are_finite = match self.dims {
            Dims::XY => fill(slots, coords, |c| [c.x, c.y]),
            Dims::XYZ => fill(slots, coords, |c| [c.x, c.y, c.z]),
            Dims::XYM => fill(slots, coords, |c| [c.x, c.y, c.m]),
            Dims::XYZM => fill(slots, coords, |c| [c.x, c.y, c.z, c.m]),
        };
        if are_finite {
            return Ok(());
        }
        self.bytes.truncate(start);
        self.coords_with_gaps(coords)
    }

    #[cold]
    fn coords_with_gaps(&mut self, coords: &[Coord]) -> Result<()> {
        for coord in coords {
            for (axis, mut ordinate) in coord.ordinates(self.dims).enumerate() {
                if !ordinate.is_finite() {
                    let is_missing = axis >= 2 && ordinate.is_nan();
                    if !is_missing && self.strictness == Strictness::Strict {
                        return Err(not_finite());
                    }
                    ordinate = if ordinate.is_nan() { NO_VALUE } else { ordinate };
                }
                self.bytes.extend_from_slice(&ordinate.to_le_bytes());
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
