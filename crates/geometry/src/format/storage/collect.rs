//! Makes a stored collection by copying the bytes of its members.

use super::Header;
use super::header::is_irregular;
use crate::{Kind, interrupt, limits, memory};

/// The collection of values that are straight, not empty, and alike in SRID and ordinates.
pub fn collect<'a>(members: impl Iterator<Item = &'a [u8]> + Clone) -> Option<Vec<u8>> {
    let first = Header::read(members.clone().next()?).ok()?;
    let (count, length) = members.clone().fold((0_u32, 0), |sum, m| (sum.0 + 1, sum.1 + m.len()));
    // A longer one might be past the limit on vertices.
    if length > limits::MAX_VERTICES * 16 {
        return None;
    }
    let mut whole = Header { kind: first.kind.collected(), ..first };
    let mut bytes = memory::with_capacity(Header::MAX_LENGTH + size_of::<u32>() + length);
    bytes.extend([0; Header::MAX_LENGTH]);
    bytes.extend(count.to_le_bytes());
    for member in members {
        interrupt::check();
        let header = Header::read(member).ok()?;
        let is_alike = (header.srid, header.dims) == (first.srid, first.dims);
        if !is_alike || !header.kind.is_plain() || header.is_empty() || is_irregular(member) {
            return None;
        }
        if header.kind != first.kind {
            whole.kind = Kind::GeomCollection;
        }
        whole.bounds = whole.bounds.union(&header.bounds);
        bytes.push(header.kind as u8);
        if header.kind == Kind::Point {
            bytes.extend(1_u32.to_le_bytes());
        }
        bytes.extend_from_slice(&member[header.length()..]);
    }
    whole.write_over(&mut bytes);
    Some(bytes)
}
