//! Writes well-known binary.

use super::{ByteOrder, code};
use crate::format::{Dialect, NO_VALUE};
use crate::{Coord, Curve, Dims, Geometry, Kind, Shape, interrupt, memory};

/// Little-endian ISO WKB, which leaves out the SRID.
pub fn write(geometry: &Geometry) -> Vec<u8> {
    write_as(geometry, Dialect::Iso, ByteOrder::Little)
}

/// Little-endian EWKB.
pub fn write_extended(geometry: &Geometry) -> Vec<u8> {
    write_as(geometry, Dialect::Extended, ByteOrder::Little)
}

pub fn write_as(geometry: &Geometry, dialect: Dialect, order: ByteOrder) -> Vec<u8> {
    let Geometry { srid, dims, ref shape } = *geometry;
    let bytes = memory::with_capacity(256 + shape.vertex_count() * dims.count() * 8);
    let srid = Some(srid).filter(|srid| *srid != 0 && dialect == Dialect::Extended);
    let mut writer = Writer { bytes, dims, dialect, order, srid };
    writer.shape(shape);
    writer.bytes
}

struct Writer {
    bytes: Vec<u8>,
    dims: Dims,
    dialect: Dialect,
    order: ByteOrder,
    /// Taken by the first header, as parts do not repeat it.
    srid: Option<i32>,
}

impl Writer {
    fn shape(&mut self, shape: &Shape) {
        match shape {
            Shape::Point(coord) => {
                let [x, y, z, m] = [NO_VALUE; 4];
                self.header(Kind::Point);
                self.vertices(&[coord.unwrap_or(Coord { x, y, z, m })]);
            }
            Shape::Curve(curve) => self.curve(curve),
            Shape::Surface(surface) => {
                self.header(surface.kind());
                self.list(&surface.rings, if surface.curved { Self::curve } else { Self::coords });
            }
            Shape::Collection(collection) => {
                self.header(collection.kind);
                self.list(&collection.members, Self::shape);
            }
        }
    }

    fn curve(&mut self, curve: &Curve) {
        self.header(curve.kind());
        match curve {
            Curve::Compound(sections) => self.list(sections, Self::curve),
            _ => self.coords(curve),
        }
    }

    fn header(&mut self, kind: Kind) {
        let code = code::encode(kind, self.dims, self.dialect);
        self.bytes.push(self.order as u8);
        match self.srid.take() {
            Some(srid) => {
                self.put((code | code::SRID_FLAG).to_le_bytes());
                self.put(srid.to_le_bytes());
            }
            None => self.put(code.to_le_bytes()),
        }
    }

    fn list<T>(&mut self, items: &[T], write: impl Fn(&mut Self, &T)) {
        self.put((items.len() as u32).to_le_bytes());
        for item in items {
            interrupt::check();
            write(self, item);
        }
    }

    fn coords(&mut self, curve: &Curve) {
        self.put((curve.own_coords().len() as u32).to_le_bytes());
        self.vertices(curve.own_coords());
    }

    fn vertices(&mut self, coords: &[Coord]) {
        let (start, dims) = (self.bytes.len(), self.dims);
        let length = coords.len() * dims.count() * size_of::<f64>();
        memory::reserve(&mut self.bytes, length + 64);
        self.bytes.resize(start + length, 0);
        let slots = self.bytes[start..].as_chunks_mut().0.chunks_exact_mut(dims.count());
        for (vertex, coord) in slots.zip(coords) {
            for (slot, ordinate) in vertex.iter_mut().zip(coord.ordinates(dims)) {
                *slot = self.order.arrange(ordinate.to_le_bytes());
            }
        }
    }

    #[inline]
    fn put<const N: usize>(&mut self, little_endian: [u8; N]) {
        self.bytes.extend_from_slice(&self.order.arrange(little_endian));
    }
}
