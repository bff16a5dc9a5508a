//! Equality and order of stored geometries. Indexes depend on both, so they must never change.
//!
//! The stored box takes no part: an arc's box is computed, and may differ in its last bit between
//! builds.

use std::cmp::Ordering;

use super::Header;
use super::header::FIXED_LENGTH;
use super::read::first_position;
use crate::Result;
use crate::model::hilbert;

/// The bytes that are the same exactly when SRID and representation are.
pub fn identity(bytes: &[u8]) -> Result<[&[u8]; 2]> {
    let header = Header::read(bytes)?;
    Ok([&bytes[1..FIXED_LENGTH], &bytes[header.length()..]])
}

/// The first criterion of the order: the Hilbert position of the first vertex, or 0 without one.
pub fn sort_key(bytes: &[u8]) -> Result<u64> {
    Ok(first_position(&Header::read(bytes)?, bytes).map_or(0, hilbert::position))
}

pub fn compare(a: &[u8], b: &[u8]) -> Result<Ordering> {
    Ok(sort_key(a)?.cmp(&sort_key(b)?).then(identity(a)?.cmp(&identity(b)?)))
}
