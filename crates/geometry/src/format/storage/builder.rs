//! Writes a stored value part by part, where holding it decoded would cost more than making it.

use super::Header;
use crate::{Dims, Kind, Rect, Xy, interrupt, limits, memory};

/// Makes a line string, a polygon or a collection of either. Rings must be closed.
pub(crate) struct Builder {
    header: Header,
    bytes: Vec<u8>,
    is_finite: bool,
}

impl Builder {
    /// `vertices` is how many to expect.
    pub fn new(kind: Kind, dims: Dims, srid: i32, vertices: usize) -> Self {
        let vertices = vertices.min(limits::MAX_VERTICES);
        let mut bytes =
            memory::with_capacity(Header::MAX_LENGTH + 64 + vertices * dims.count() * 8);
        bytes.extend([0; Header::MAX_LENGTH]);
        Self { header: Header { kind, dims, srid, bounds: Rect::EMPTY }, bytes, is_finite: true }
    }

    /// Starts the whole, or its next part, which has so many parts of its own.
    pub fn begin(&mut self, kind: Kind, count: usize) {
        interrupt::check();
        memory::reserve(&mut self.bytes, 1 + size_of::<u32>());
        if self.bytes.len() > Header::MAX_LENGTH {
            self.bytes.push(kind as u8);
        }
        self.bytes.extend((count as u32).to_le_bytes());
    }

    /// Adds a line string or a ring. `fill` writes its ordinates as little-endian doubles.
    #[inline]
    pub fn line<R>(&mut self, count: usize, fill: impl FnOnce(&mut [[u8; 8]]) -> R) -> R {
        self.begin(Kind::LineString, count);
        let (start, stride) = (self.bytes.len(), self.header.dims.count());
        memory::reserve(&mut self.bytes, count * stride * 8);
        self.bytes.resize(start + count * stride * 8, 0);
        let ordinates = self.bytes[start..].as_chunks_mut().0;
        let outcome = fill(ordinates);
        let number = f64::from_le_bytes;
        let position = |vertex: &[[u8; 8]]| Xy::new(number(vertex[0]), number(vertex[1]));
        let bounds = Rect::around(ordinates.chunks_exact(stride).map(position));
        self.header.bounds = self.header.bounds.union(&bounds);
        // A finite number times zero is zero, and anything else leaves bits in the exponent.
        let residue = ordinates.iter().fold(0, |bits, next| bits | (number(*next) * 0.0).to_bits());
        self.is_finite &= residue << 1 == 0;
        outcome
    }

    /// `None` if it is empty, or an ordinate is not finite.
    pub fn finish(mut self) -> Option<Vec<u8>> {
        self.header.write_over(&mut self.bytes);
        (self.is_finite && !self.header.is_empty()).then_some(self.bytes)
    }
}
