//! Copies between little-endian WKB and the stored form, which lay vertices out alike.
//!
//! Loading and fetching rows is mostly this. It takes only plain values, and leaves every judgement
//! on odd ones to the reader and the writer.

use super::{ByteOrder, code};
use crate::format::Dialect;
use crate::format::storage::{Header, View};
use crate::{Dims, Kind, Rect, Xy, interrupt, limits, memory};

/// Hands over the bytes of [`super::write_as`] piece by piece. It gives up at an empty point.
#[inline]
pub fn from_stored(view: &View, dialect: Dialect, mut write: impl FnMut(&[u8])) -> Option<()> {
    let Header { dims, srid, .. } = view.header;
    let mut srid = Some(srid).filter(|srid| *srid != 0 && dialect == Dialect::Extended);
    let mut rings_left = 0;
    for (kind, count, vertices) in view.parts() {
        if rings_left > 0 {
            rings_left -= 1;
        } else {
            let flag = if srid.is_some() { code::SRID_FLAG } else { 0 };
            write(&[ByteOrder::Little as u8]);
            write(&(code::encode(kind, dims, dialect) | flag).to_le_bytes());
            if let Some(srid) = srid.take() {
                write(&srid.to_le_bytes());
            }
            rings_left = if matches!(kind, Kind::Polygon | Kind::Triangle) { count } else { 0 };
        }
        match (kind, count) {
            (Kind::Point, 0) => return None,
            (Kind::Point, _) => {}
            _ => write(&(count as u32).to_le_bytes()),
        }
        write(vertices.bytes());
    }
    Some(())
}

/// The stored form of a point, line string or polygon, or of a collection of one of them, with no
/// empty part, no short curve and no missing ordinate.
pub fn to_stored(bytes: &[u8], srid: Option<i32>) -> Option<(Kind, Vec<u8>)> {
    // A longer one might be past the limit on vertices.
    if bytes.len() > limits::MAX_VERTICES * 16 {
        return None;
    }
    let stored = memory::with_capacity(Header::MAX_LENGTH + 16 + bytes.len());
    let mut copier = Copier { rest: bytes, stored, dims: Dims::XY, bounds: Rect::EMPTY };
    let code = copier.code()?;
    let (kind, dims) = code::decode(code)?;
    let own_srid = if code & code::SRID_FLAG == 0 { 0 } else { copier.number()? as i32 };
    let srid = limits::checked_srid(own_srid).and(limits::checked_srid(srid.unwrap_or(own_srid)));
    let header = Header { kind, dims, srid: srid.ok()?, bounds: Rect::EVERYTHING };
    copier.stored.resize(header.length(), 0);
    copier.dims = dims;
    match kind {
        Kind::Point => copier.vertices(1).map(drop)?,
        _ => copier.body(kind)?,
    }
    Header { bounds: copier.bounds, ..header }.write_over(&mut copier.stored);
    copier.rest.is_empty().then_some((kind, copier.stored))
}

struct Copier<'a> {
    rest: &'a [u8],
    stored: Vec<u8>,
    dims: Dims,
    bounds: Rect,
}

impl<'a> Copier<'a> {
    fn body(&mut self, kind: Kind) -> Option<()> {
        let count = if kind == Kind::Point { 1 } else { self.number()? };
        self.stored.extend(count.to_le_bytes());
        match kind {
            Kind::Point => self.vertices(1).map(drop),
            Kind::LineString if count >= 2 => self.vertices(count).map(drop),
            Kind::Polygon if count > 0 => (0..count).try_for_each(|_| self.ring()),
            Kind::MultiPoint | Kind::MultiLineString | Kind::MultiPolygon if count > 0 => {
                (0..count).try_for_each(|_| self.member(kind.member()?))
            }
            _ => None,
        }
    }

    fn member(&mut self, kind: Kind) -> Option<()> {
        interrupt::check();
        let code = self.code().filter(|code| code & code::SRID_FLAG == 0)?;
        code::decode(code).filter(|found| *found == (kind, self.dims))?;
        self.begin_part(kind);
        self.body(kind)
    }

    fn ring(&mut self) -> Option<()> {
        let count = self.number().filter(|count| *count >= 4)?;
        self.begin_part(Kind::LineString);
        self.stored.extend(count.to_le_bytes());
        let ordinates = self.vertices(count)?;
        ordinates.ends_with(&ordinates[..self.dims.count()]).then_some(())
    }

    fn begin_part(&mut self, kind: Kind) {
        memory::reserve(&mut self.stored, 1 + size_of::<u32>());
        self.stored.push(kind as u8);
    }

    #[inline]
    fn vertices(&mut self, count: u32) -> Option<&'a [[u8; 8]]> {
        let bytes = self.rest.split_off(..count as usize * self.dims.count() * 8)?;
        memory::reserve(&mut self.stored, bytes.len());
        self.stored.extend_from_slice(bytes);
        let (ordinates, number) = (bytes.as_chunks().0, f64::from_le_bytes);
        let positions = ordinates.chunks_exact(self.dims.count());
        let bounds = Rect::around(positions.map(|at| Xy::new(number(at[0]), number(at[1]))));
        self.bounds = self.bounds.union(&bounds);
        let residue = ordinates.iter().fold(0, |bits, each| bits | (number(*each) * 0.0).to_bits());
        (residue << 1 == 0).then_some(ordinates)
    }

    fn code(&mut self) -> Option<u32> {
        self.rest.split_off_first().filter(|order| **order == ByteOrder::Little as u8)?;
        self.number()
    }

    fn number(&mut self) -> Option<u32> {
        let (bytes, rest) = self.rest.split_first_chunk()?;
        self.rest = rest;
        Some(u32::from_le_bytes(*bytes))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::format::storage::encode;
    use crate::format::wkb::{read, write_as};
    use crate::random::{Generator, Numbers};

    #[test]
    fn copies_equal_what_the_reader_and_the_writer_make() {
        let mut random = Generator::new(5, Numbers::Extreme);
        let mut copies = [0; 2];
        for round in 0..6000 {
            let (geometry, dialect) =
                (random.geometry(), [Dialect::Iso, Dialect::Extended][round % 2]);
            let Ok(stored) = encode(&geometry) else { continue };
            let mut binary = write_as(&geometry, dialect, ByteOrder::Little);
            let mut copy = Vec::new();
            let write = |piece: &[u8]| copy.extend_from_slice(piece);
            if View::new(&stored).and_then(|view| from_stored(&view, dialect, write)).is_some() {
                assert_eq!(copy, binary, "{geometry:?}");
                copies[0] += 1;
            }
            if round % 3 == 0 {
                let position = random.rng.usize(..binary.len());
                binary[position] = random.rng.u8(..);
            }
            if let Some((_, copy)) = to_stored(&binary, None) {
                assert_eq!(Ok(copy), read(&binary).and_then(|read| encode(&read)), "{binary:?}");
                copies[1] += 1;
            }
        }
        assert!(copies.iter().all(|count| *count > 500), "{copies:?}");
    }
}
