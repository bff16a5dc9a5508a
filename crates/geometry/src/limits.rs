//! Bounds on input and results, checked before memory is allocated.

use crate::{Condition, Error, Result};

/// The most vertices, and the most parts, in one geometry.
pub const MAX_VERTICES: usize = 16_000_000;

/// The most collections that may enclose one another.
pub const MAX_DEPTH: usize = 64;

/// The largest spatial reference identifier: it must fit a type modifier and an index key.
pub const MAX_SRID: i32 = 999_999;

/// The most places where the segments of one overlay or buffer may cross or touch.
pub const MAX_CROSSINGS: usize = 4_000_000;

/// The most segments in a buffer's quarter circle.
pub const MAX_QUADRANT_SEGMENTS: u32 = 10_000;
/// The most bytes of text that a writer goes on to produce: no value of the host can hold more.
pub const MAX_TEXT_LENGTH: usize = 1 << 30;

pub fn check_text(text: &str) -> Result<()> {
    if text.len() <= MAX_TEXT_LENGTH {
        return Ok(());
    }
    Err(Error::new(Condition::LimitExceeded, "The text would be longer than 1 GB.")
        .with_hint("Split the value, round its numbers, or use a binary format."))
}

pub fn too_many_crossings() -> Error {
    let detail = format!("The segments cross or touch each other more than {MAX_CROSSINGS} times.");
    Error::new(Condition::LimitExceeded, detail)
        .with_hint("Simplify the geometry, or work on it in tiles.")
}

pub fn check_vertices(count: usize) -> Result<()> {
    if count <= MAX_VERTICES {
        return Ok(());
    }
    let detail = format!("The geometry would have more than {MAX_VERTICES} vertices or parts.");
    Err(Error::new(Condition::LimitExceeded, detail)
        .with_hint("Use a coarser tolerance, or split the geometry over several rows."))
}

/// Checks the number of collections that enclose a value.
pub fn check_depth(depth: usize) -> Result<()> {
    if depth <= MAX_DEPTH {
        return Ok(());
    }
    let detail = format!("Collections are nested more than {MAX_DEPTH} deep.");
    Err(Error::new(Condition::LimitExceeded, detail).with_hint("Flatten the collection."))
}

/// Checks an SRID given by a user. Older tools write -1 for "unknown", which is 0 here.
pub fn checked_srid(srid: i32) -> Result<i32> {
    match srid {
        -1 => Ok(0),
        0..=MAX_SRID => Ok(srid),
        _ => Err(Error::new(Condition::InvalidArgument, format!("SRID {srid} is out of range."))
            .with_hint(format!("Use 1 to {MAX_SRID}, or 0 for an unknown reference system."))),
    }
}

pub(crate) fn check_not_negative(name: &str, value: f64) -> Result<()> {
    if value >= 0.0 {
        return Ok(());
    }
    Err(Error::new(Condition::InvalidArgument, format!("The {name} is {value}."))
        .with_hint("Give zero or a positive distance in coordinate units."))
}
