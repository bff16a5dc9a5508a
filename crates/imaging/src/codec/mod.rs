//! Reading and writing image files.
//!
//! Each format has a module with `dimensions`, which reads only the header, `decode` and perhaps
//! `encode`. Decoders check the whole file and hand their rows to a [`canvas::Canvas`], which
//! shrinks them as they come when little detail is wanted. Pages count from 0.

mod animation;
mod bitmap;
mod boxes;
mod canvas;
mod damage;
mod embedded;
mod gif;
#[cfg(any(feature = "heic", feature = "avif"))]
mod heif;
mod jpeg;
mod jpeg2000;
#[cfg(feature = "jxl")]
mod jpeg_xl;
mod png;
mod raw;
mod read;
mod stream;
mod tiff;
mod vector;
mod webp;
mod write;

pub(crate) use self::damage::Damage;
pub(crate) use self::embedded::Scheme;
pub(crate) use self::read::embedded;
pub use self::read::{File, Picture};
pub(crate) use self::tiff::is_zstandard;
pub use self::write::{Quality, encode};

#[cfg(test)]
mod tests;
