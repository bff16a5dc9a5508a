//! The first bytes of a stored geometry.

use super::corrupt;
use crate::{Condition, Dims, Error, Kind, Rect, Result, Xy};

pub(super) const FORMAT_VERSION: u8 = 1;

/// Version, type, flags, a spare byte and the SRID.
pub(super) const FIXED_LENGTH: usize = 8;
const EMPTY_FLAG: u8 = 4;
pub(super) const IRREGULAR_FLAG: u8 = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Header {
    pub kind: Kind,
    pub dims: Dims,
    pub srid: i32,
    /// [`Rect::EMPTY`] for the empty set. A point stores no box; this is its position.
    pub bounds: Rect,
}

impl Header {
    /// The most bytes that [`Header::read`] looks at.
    pub const MAX_LENGTH: usize = FIXED_LENGTH + 32;

    // Returned through memory, the header is written and read back in pieces of different sizes.
    // That stalls the processor for longer than an index takes to test a key.
    #[inline(always)]
    pub fn read(bytes: &[u8]) -> Result<Self> {
        check_version("geometry", *bytes.first().ok_or_else(corrupt)?, FORMAT_VERSION)?;
        let (&[_, kind, flags, _, srid @ ..], rest) =
            bytes.split_first_chunk::<FIXED_LENGTH>().ok_or_else(corrupt)?;
        let kind = Kind::from_code(kind.into()).ok_or_else(corrupt)?;
        let number = f64::from_le_bytes;
        let bounds = match *rest.as_chunks().0 {
            _ if flags & EMPTY_FLAG != 0 => Rect::EMPTY,
            [x, y, ..] if kind == Kind::Point => Rect::at(Xy::new(number(x), number(y))),
            [x0, y0, x1, y1, ..] => Rect::new(number(x0), number(y0), number(x1), number(y1)),
            _ => return Err(corrupt()),
        };
        let dims = Dims::ALL[usize::from(flags & 3)];
        Ok(Self { kind, dims, srid: i32::from_le_bytes(srid), bounds })
    }

    /// The SRID and the position, if the value is a point that is not empty.
    #[inline(always)]
    pub fn read_point(bytes: &[u8]) -> Option<(i32, Xy)> {
        (*bytes.get(1)? == Kind::Point as u8).then_some(())?;
        let header = Self::read(bytes).ok()?;
        Some((header.srid, header.point()?))
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    /// The position of a point that is not empty.
    #[inline]
    pub fn point(&self) -> Option<Xy> {
        (self.kind == Kind::Point && !self.is_empty()).then_some(self.bounds.min)
    }

    /// The most bytes that [`Self::part_count`] looks at.
    pub const LENGTH_WITH_COUNT: usize = Self::MAX_LENGTH + size_of::<u32>();

    /// The vertices of a line or circular string, the sections of a compound curve, the rings of a
    /// surface or the members of a collection. A point, and an irregular value, give `None`.
    #[inline]
    pub fn part_count(&self, bytes: &[u8]) -> Option<usize> {
        let count = bytes.get(self.length()..)?.first_chunk()?;
        let has_count = self.kind != Kind::Point && !is_irregular(bytes);
        has_count.then(|| u32::from_le_bytes(*count) as usize)
    }

    #[inline]
    pub(in crate::format) fn length(&self) -> usize {
        if self.has_box() { Self::MAX_LENGTH } else { FIXED_LENGTH }
    }

    #[inline]
    fn has_box(&self) -> bool {
        self.kind != Kind::Point && !self.is_empty()
    }

    /// Puts it in place of the header of the same length at the start of a value.
    #[inline]
    pub(in crate::format) fn write_over(self, bytes: &mut [u8]) {
        let own = self.to_bytes();
        match self.has_box() {
            true => bytes[..Self::MAX_LENGTH].copy_from_slice(own.as_flattened()),
            false => bytes[..FIXED_LENGTH].copy_from_slice(&own[0]),
        }
    }

    /// Its bytes, of which the first [`Self::length`] count.
    #[inline]
    pub(super) fn to_bytes(self) -> [[u8; 8]; 5] {
        let flags = self.dims.code() | if self.is_empty() { EMPTY_FLAG } else { 0 };
        let [a, b, c, d] = self.srid.to_le_bytes();
        let Rect { min, max } = self.bounds;
        let [x0, y0, x1, y1] = [min.x, min.y, max.x, max.y].map(f64::to_le_bytes);
        [[FORMAT_VERSION, self.kind as u8, flags, 0, a, b, c, d], x0, y0, x1, y1]
    }
}

/// Does the body hold an open ring, a gap, or an X or Y that is not finite? The header then
/// describes the mended value.
#[inline]
pub fn is_irregular(bytes: &[u8]) -> bool {
    bytes.get(2).is_some_and(|flags| flags & IRREGULAR_FLAG != 0)
}

/// Puts a stored geometry under another SRID.
#[inline]
pub fn set_srid(bytes: &mut [u8], srid: i32) -> Result<()> {
    Header::read(bytes)?;
    bytes[4..FIXED_LENGTH].copy_from_slice(&crate::limits::checked_srid(srid)?.to_le_bytes());
    Ok(())
}

/// Refuses a stored value that a later release wrote.
#[inline]
pub fn check_version(what: &str, found: u8, known: u8) -> Result<()> {
    if found == known { Ok(()) } else { Err(unknown_version(what, found, known)) }
}

#[cold]
fn unknown_version(what: &str, found: u8, known: u8) -> Error {
    let detail =
        format!("The {what} is stored in format version {found}; this build reads {known}.");
    Error::new(Condition::UnknownFormatVersion, detail)
        .with_hint("Install the release of sqlmm that wrote the value, or a later one.")
}
