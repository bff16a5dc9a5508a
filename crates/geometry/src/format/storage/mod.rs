//! The stored form of a geometry, specified in docs/storage.md.
//!
//! A header answers type, SRID and bounding box from the first [`Header::MAX_LENGTH`] bytes.
//! Numbers are little-endian and unaligned, so the bytes are read wherever they lie.

mod angle;
mod builder;
mod collect;
pub mod editor;
mod header;
mod irregular;
mod order;
mod read;
pub mod splice;
#[cfg(test)]
mod tests;
mod view;
mod write;

pub use angle::ANGLE_LENGTH;
pub(crate) use builder::Builder;
pub use collect::collect;
pub use header::{Header, check_version, is_irregular, set_srid};
pub use order::{compare, identity, sort_key};
pub use read::{decode, decode_point, decode_verbatim, first_position};
pub use view::{Role, Vertices, View};
pub use write::{Encoding, encode, encode_point, encode_verbatim};

use crate::{Condition, Error};

/// The bytes of a count of vertices or parts.
const COUNT_LENGTH: usize = size_of::<u32>();

fn corrupt() -> Error {
    Error::new(Condition::CorruptStorage, "The bytes of a stored geometry are damaged.")
        .with_hint("Restore the row from a backup.")
}
