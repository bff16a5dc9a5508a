//! The key of GiST and BRIN indexes: a box with its SRID, in 16 bytes (docs/storage.md).
//!
//! Each axis is packed into 48 bits, rounded outward ([`span`]), which leaves room for the SRID and
//! for flags. A key always covers the keys beneath it, also after packing, so a search may ask for a
//! recheck but never misses a row. Boxes in different systems cannot be compared: a key over several
//! SRIDs says only that, and every search descends into it.

use super::span;
use crate::format::storage::{Header, check_version};
use crate::model::hilbert;
use crate::{Kind, Rect, Result};

const FORMAT_VERSION: u8 = 1;
const SRID_MASK: u32 = (1 << 20) - 1;
const MIXED_SRIDS: u32 = 1 << 20;
const HAS_BOX: u32 = 1 << 21;
const HAS_EMPTY: u32 = 1 << 22;
const ONLY_POINTS: u32 = 1 << 23;

/// A summary of one geometry or of many.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Key {
    /// Covers them all. It means nothing where the SRIDs are mixed.
    pub bounds: Rect,
    /// The SRID that they share, if they do.
    pub srid: Option<i32>,
    pub has_empty: bool,
    /// No edge lies beneath, so nothing bulges out of the box when it is followed on the spheroid.
    pub only_points: bool,
}

impl Key {
    pub const LENGTH: usize = 16;

    pub fn of(header: &Header) -> Self {
        Self {
            bounds: header.bounds,
            srid: Some(header.srid),
            has_empty: header.is_empty(),
            only_points: header.is_empty() || matches!(header.kind, Kind::Point | Kind::MultiPoint),
        }
    }

    #[inline]
    pub fn union(&self, other: &Self) -> Self {
        Self {
            bounds: self.bounds.union(&other.bounds),
            srid: self.srid.filter(|_| self.srid == other.srid),
            has_empty: self.has_empty | other.has_empty,
            only_points: self.only_points & other.only_points,
        }
    }

    /// The order in which an index is built: system by system, along the Hilbert curve.
    pub fn build_order(&self) -> u64 {
        let system = self.srid.unwrap_or(0) as u64 % 251;
        let place =
            if self.bounds.is_empty() { 0 } else { hilbert::position(self.bounds.centre()) };
        system << 56 | place >> 8
    }

    pub fn to_bytes(&self) -> [u8; Self::LENGTH] {
        let flag = |is_set: bool, flag: u32| if is_set { flag } else { 0 };
        let Rect { min, max } = self.bounds;
        let facts = self.srid.map_or(MIXED_SRIDS, |srid| srid as u32 & SRID_MASK)
            | flag(!self.bounds.is_empty(), HAS_BOX)
            | flag(self.has_empty, HAS_EMPTY)
            | flag(self.only_points, ONLY_POINTS);
        let mut bits = u128::from(facts << 8 | u32::from(FORMAT_VERSION));
        if !self.bounds.is_empty() {
            bits |= u128::from(span::pack(min.x, max.x)) << 32;
            bits |= u128::from(span::pack(min.y, max.y)) << (32 + span::BITS);
        }
        bits.to_le_bytes()
    }

    /// Is a key of this SRID clear of the window? Most keys of a search are, and for most of those
    /// X alone tells, so this decodes no more than it must. False where it cannot tell.
    #[inline(always)]
    pub fn is_clear_of(bytes: &[u8; Self::LENGTH], srid: i32, window: &Rect) -> bool {
        let bits = u128::from_le_bytes(*bytes);
        let is_beyond = |shift: u32, low: f64, high: f64| {
            let (min, max) = span::unpack((bits >> shift) as u64);
            (max < low) | (high < min)
        };
        has_facts(bits, srid, HAS_BOX)
            && (is_beyond(32, window.min.x, window.max.x)
                || is_beyond(32 + span::BITS, window.min.y, window.max.y))
    }

    /// The box of a key of this SRID that has only points beneath it.
    #[inline(always)]
    pub(super) fn box_of_points(bytes: &[u8; Self::LENGTH], srid: i32) -> Option<Rect> {
        let bits = u128::from_le_bytes(*bytes);
        if has_facts(bits, srid, HAS_BOX | ONLY_POINTS) { Some(box_in(bits)) } else { None }
    }

    #[inline(always)]
    pub fn from_bytes(bytes: &[u8; Self::LENGTH]) -> Result<Self> {
        check_version("index key", bytes[0], FORMAT_VERSION)?;
        let bits = u128::from_le_bytes(*bytes);
        let facts = bits as u32 >> 8;
        let has_box = facts & HAS_BOX != 0;
        Ok(Self {
            bounds: if has_box { box_in(bits) } else { Rect::EMPTY },
            srid: (facts & MIXED_SRIDS == 0).then_some((facts & SRID_MASK) as i32),
            has_empty: facts & HAS_EMPTY != 0,
            only_points: facts & ONLY_POINTS != 0,
        })
    }
}

/// Is the key in this format and of this SRID alone, with these flags set?
#[inline(always)]
fn has_facts(bits: u128, srid: i32, flags: u32) -> bool {
    let compared = (SRID_MASK | MIXED_SRIDS | flags) << 8 | 255;
    bits as u32 & compared == (srid as u32 | flags) << 8 | u32::from(FORMAT_VERSION)
}

#[inline(always)]
fn box_in(bits: u128) -> Rect {
    let (min_x, max_x) = span::unpack((bits >> 32) as u64);
    let (min_y, max_y) = span::unpack((bits >> (32 + span::BITS)) as u64);
    Rect::new(min_x, min_y, max_x, max_y)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Condition;

    const UNIT_SQUARE: Key = Key {
        bounds: Rect::new(0.0, -1.0, 1.0, 0.0),
        srid: Some(4326),
        has_empty: false,
        only_points: false,
    };

    /// Worked out from docs/storage.md: a step of 2⁻¹⁰ is 90, and each length is 1024 steps.
    const VERSION_1: [u8; 16] =
        [1, 0xe6, 0x10, 0x20, 90, 0x00, 0x04, 0, 0, 0, 90, 0x00, 0x04, 0xe0, 0xff, 0xff];

    #[test]
    fn format_version_1_stays_readable() {
        assert_eq!(Key::from_bytes(&VERSION_1), Ok(UNIT_SQUARE));
        assert_eq!(UNIT_SQUARE.to_bytes(), VERSION_1);
    }

    #[test]
    fn only_a_key_of_the_same_system_is_clear_of_a_window() {
        let [above, touching] = [0.5, 0.0].map(|y| Rect::new(0.0, y, 1.0, 1.0));
        assert!(Key::is_clear_of(&VERSION_1, 4326, &above));
        assert!(!Key::is_clear_of(&VERSION_1, 4326, &touching));
        assert!(!Key::is_clear_of(&VERSION_1, 3857, &above));
    }

    #[test]
    fn a_later_version_is_refused() {
        let error = Key::from_bytes(&[2; 16]).unwrap_err();
        assert_eq!(error.condition, Condition::UnknownFormatVersion);
    }

    #[test]
    fn a_union_remembers_mixed_systems_and_empty_values() {
        let empty = Key { bounds: Rect::EMPTY, srid: Some(0), has_empty: true, only_points: true };
        assert_eq!(Key::from_bytes(&empty.to_bytes()), Ok(empty));
        let both = Key::from_bytes(&UNIT_SQUARE.union(&empty).to_bytes()).unwrap();
        assert_eq!(both, Key { srid: None, has_empty: true, ..UNIT_SQUARE });
    }
}
