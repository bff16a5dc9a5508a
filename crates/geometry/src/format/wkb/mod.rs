//! Well-known binary (Spatial 5.1.46), and PostGIS's extension of it by flags and an SRID.

mod code;
mod read;
mod transcode;
mod write;

pub use read::{read, read_as};
pub use transcode::{from_stored, to_stored};
pub use write::{write, write_as, write_extended};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ByteOrder {
    Big = 0,
    Little = 1,
}

impl ByteOrder {
    /// Turns little-endian bytes into this order, and back.
    #[inline]
    fn arrange<const N: usize>(self, mut bytes: [u8; N]) -> [u8; N] {
        if self == Self::Big {
            bytes.reverse();
        }
        bytes
    }
}
