//! Tiny well-known binary, version 0.23: rounded ordinates, each a varint of its step from the last.

mod read;
mod write;

pub use read::{read, read_stored};
pub use write::{Options, write, write_identified, write_stored};

/// The flags of the second byte.
const HAS_BOX: u8 = 1;
const HAS_SIZE: u8 = 2;
const HAS_IDS: u8 = 4;
const HAS_DIMS: u8 = 8;
const IS_EMPTY: u8 = 16;

/// Interleaves the signs, so that a small number of either sign has few bits.
pub(super) fn zigzag(number: i64) -> u64 {
    (number << 1 ^ number >> 63) as u64
}

pub(super) fn unzigzag(bits: u64) -> i64 {
    (bits >> 1) as i64 ^ -((bits & 1) as i64)
}

/// The decimals of each ordinate that `dims` has, in their order.
fn decimals_by_axis(dims: crate::Dims, [xy, z, m]: [i32; 3]) -> [i32; 4] {
    [xy, xy, if dims.z { z } else { m }, m]
}
