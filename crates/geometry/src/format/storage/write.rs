//! Writes the stored form. Every geometry passes through here, so its limits hold for all of them.

use super::header::{FORMAT_VERSION, Header};
use crate::{Condition, Coord, Curve, Dims, Error, Geometry, Kind, Result, Shape, Xy, limits};

pub fn encode(geometry: &Geometry) -> Result<Vec<u8>> {
    let Geometry { srid, dims, shape } = geometry;
    let vertices = shape.vertex_count();
    limits::check_vertices(vertices)?;
    let srid = limits::checked_srid(*srid)?;
    let header = Header { kind: shape.kind(), dims: *dims, srid, bounds: shape.bounds() };
    let bytes = Vec::with_capacity(Header::MAX_LENGTH + 64 + vertices * dims.count() * 8);
    let mut writer = Writer { bytes, dims: *dims, parts: 0 };
    header.write(&mut writer.bytes);
    match shape {
        Shape::Point(coord) => writer.coords(coord.as_slice())?,
        _ => writer.body(shape, 0)?,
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

struct Writer {
    bytes: Vec<u8>,
    dims: Dims,
    parts: usize,
}

impl Writer {
    fn body(&mut self, shape: &Shape, depth: usize) -> Result<()> {
        match shape {
            Shape::Point(coord) => self.counted_coords(coord.as_slice()),
            Shape::Curve(curve) => self.curve(curve),
            Shape::Surface(surface) => self.curves(&surface.rings),
            Shape::Collection(collection) => {
                limits::check_depth(depth + 1)?;
                self.count(collection.members.len());
                collection.members.iter().try_for_each(|member| {
                    self.begin_part(member.kind())?;
                    self.body(member, depth + 1)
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

    fn coords(&mut self, coords: &[Coord]) -> Result<()> {
        for ordinate in coords.iter().flat_map(|coord| coord.ordinates(self.dims)) {
            if !ordinate.is_finite() {
                return Err(not_finite());
            }
            self.bytes.extend_from_slice(&ordinate.to_le_bytes());
        }
        Ok(())
    }
}

fn not_finite() -> Error {
    Error::new(Condition::OutOfRange, "A coordinate of the result is infinite or not a number.")
        .with_hint("Use finite arguments of a smaller magnitude.")
}
