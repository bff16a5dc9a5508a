//! The tagged directories of TIFF and BigTIFF, which also hold EXIF fields.
//!
//! Nothing is copied, and a faulty entry spoils only itself.

pub mod tag;

use std::collections::HashSet;

use crate::{Size, interrupt};

#[derive(Clone, Copy)]
pub struct Directory<'a> {
    file: &'a [u8],
    pub is_big_endian: bool,
    /// Bytes in an offset: 4, or 8 in BigTIFF.
    offset_length: usize,
    entries: &'a [u8],
    /// What follows the entries.
    rest: &'a [u8],
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub tag: u16,
    pub kind: u16,
    /// `None` if the values lie outside the file, or are of no known kind.
    pub data: Option<&'a [u8]>,
    is_big_endian: bool,
}

pub mod kind {
    pub const BYTE: u16 = 1;
    pub const ASCII: u16 = 2;
    pub const SHORT: u16 = 3;
    pub const LONG: u16 = 4;
    pub const RATIONAL: u16 = 5;
    pub const SIGNED_BYTE: u16 = 6;
    pub const UNDEFINED: u16 = 7;
    pub const SIGNED_SHORT: u16 = 8;
    pub const SIGNED_LONG: u16 = 9;
    pub const SIGNED_RATIONAL: u16 = 10;
    pub const FLOAT: u16 = 11;
    pub const DOUBLE: u16 = 12;
    pub const DIRECTORY: u16 = 13;
    pub const LONG8: u16 = 16;
    pub const DIRECTORY8: u16 = 18;

    /// Bytes in one value.
    pub fn length(kind: u16) -> Option<usize> {
        match kind {
            BYTE | ASCII | SIGNED_BYTE | UNDEFINED => Some(1),
            SHORT | SIGNED_SHORT => Some(2),
            LONG | SIGNED_LONG | FLOAT | DIRECTORY => Some(4),
            RATIONAL | SIGNED_RATIONAL | DOUBLE | LONG8 | DIRECTORY8 => Some(8),
            _ => None,
        }
    }
}

/// An unsigned number of up to eight bytes.
#[inline]
pub fn unsigned(bytes: &[u8], is_big_endian: bool) -> u64 {
    let push = |number: u64, byte: &u8| number << 8 | u64::from(*byte);
    if is_big_endian { bytes.iter().fold(0, push) } else { bytes.iter().rfold(0, push) }
}

impl<'a> Directory<'a> {
    pub fn first(file: &'a [u8]) -> Option<Self> {
        let (is_big_endian, offset_length) = match file {
            [b'I', b'I', version, 0, ..] => (false, if *version == 43 { 8 } else { 4 }),
            [b'M', b'M', 0, version, ..] => (true, if *version == 43 { 8 } else { 4 }),
            // Olympus's RAW files have letters for a version.
            [b'I', b'I', b'R', b'O' | b'S', ..] => (false, 4),
            [b'M', b'M', b'O', b'R', ..] => (true, 4),
            _ => return None,
        };
        let rest = file.get(offset_length..)?;
        let header = Self { file, is_big_endian, offset_length, entries: &[], rest };
        header.at(header.next_offset()?)
    }

    fn entry_length(&self) -> usize {
        4 + 2 * self.offset_length
    }

    /// Another directory of the same file, with as many of its entries as the file still has.
    pub fn at(&self, offset: u64) -> Option<Self> {
        let mut rest = self.file.get(usize::try_from(offset).ok()?..)?;
        let count = rest.split_off(..if self.offset_length == 8 { 8 } else { 2 })?;
        let count = unsigned(count, self.is_big_endian).min(u16::MAX.into()) as usize;
        let (entries, rest) = rest.split_at(rest.len().min(count * self.entry_length()));
        Some(Self { entries, rest, ..*self })
    }

    /// Where the next page starts: 0 after the last, and `None` if this directory is cut off.
    pub fn next_offset(&self) -> Option<u64> {
        Some(unsigned(self.rest.get(..self.offset_length)?, self.is_big_endian))
    }

    pub fn fields(self) -> impl Iterator<Item = Field<'a>> {
        self.entries.chunks_exact(self.entry_length()).map(move |entry| {
            let number = |bytes| unsigned(bytes, self.is_big_endian);
            let (tag, kind) = (number(&entry[..2]) as u16, number(&entry[2..4]) as u16);
            let (count, value) = entry[4..].split_at(self.offset_length);
            let data = kind::length(kind).and_then(|each| {
                let length = each.checked_mul(number(count).try_into().ok()?)?;
                let elsewhere = || self.file.get(number(value).try_into().ok()?..)?.get(..length);
                value.get(..length).or_else(elsewhere)
            });
            Field { tag, kind, data, is_big_endian: self.is_big_endian }
        })
    }

    pub fn field(&self, tag: u16) -> Option<Field<'a>> {
        self.fields().find(|field| field.tag == tag)
    }

    pub fn bytes(&self, tag: u16) -> Option<&'a [u8]> {
        self.field(tag)?.data
    }

    /// A field's values, or none if it is absent.
    pub fn integers(&self, tag: u16) -> impl Iterator<Item = u64> + use<'a> {
        self.field(tag).into_iter().flat_map(Field::integers)
    }

    pub fn integer(&self, tag: u16) -> Option<u64> {
        self.integers(tag).next()
    }

    pub fn number(&self, tag: u16) -> Option<f64> {
        self.field(tag)?.numbers().next()
    }

    /// The size of the picture that it describes. A side that it lacks is 0.
    pub fn size(&self) -> Size {
        let side = |tag| self.integer(tag).map_or(0, |side| side.try_into().unwrap_or(u32::MAX));
        Size { height: side(tag::HEIGHT), width: side(tag::WIDTH) }
    }

    /// This directory and those that follow it, until one is cut off or comes again.
    pub fn chain(self) -> impl Iterator<Item = Self> {
        let mut seen = HashSet::from([self.rest.len()]);
        std::iter::successors(Some(self), move |directory| {
            interrupt::check();
            let next = directory.at(directory.next_offset().filter(|&offset| offset > 0)?)?;
            seen.insert(next.rest.len()).then_some(next)
        })
    }

    /// The directory that a field points to.
    pub fn child(&self, tag: u16) -> Option<Self> {
        self.at(self.integer(tag).filter(|&offset| offset > 0)?)
    }
}

impl<'a> Field<'a> {
    fn values(self) -> impl Iterator<Item = &'a [u8]> {
        self.data.unwrap_or_default().chunks_exact(kind::length(self.kind).unwrap_or(1))
    }

    fn integers(self) -> impl Iterator<Item = u64> + use<'a> {
        self.values().map(move |bytes| unsigned(bytes, self.is_big_endian))
    }

    /// The values of any numeric kind. A fraction with denominator 0 is not finite.
    pub fn numbers(self) -> impl Iterator<Item = f64> + use<'a> {
        let bits = move |bytes| unsigned(bytes, self.is_big_endian);
        let signed = move |bytes| f64::from(bits(bytes) as i32);
        self.values().map(move |bytes| match self.kind {
            kind::RATIONAL => bits(&bytes[..4]) as f64 / bits(&bytes[4..]) as f64,
            kind::SIGNED_RATIONAL => signed(&bytes[..4]) / signed(&bytes[4..]),
            kind::SIGNED_BYTE => (bits(bytes) as i8).into(),
            kind::SIGNED_SHORT => (bits(bytes) as i16).into(),
            kind::SIGNED_LONG => signed(bytes),
            kind::FLOAT => f32::from_bits(bits(bytes) as u32).into(),
            kind::DOUBLE => f64::from_bits(bits(bytes)),
            _ => bits(bytes) as f64,
        })
    }
}
