//! The pictures of SQL/MM Still Image, with no knowledge of PostgreSQL.
//!
//! A [`File`] decodes to a [`Picture`], at no more detail than its use needs. An [`edit::Edit`]
//! makes a [`Raster`] of that, and [`encode`] a file again. [`feature`] describes and compares
//! pictures, and [`still`] is the stored value that ties a file to its description.

#![forbid(unsafe_code)]

mod camera;
mod codec;
mod color;
pub mod datalink;
mod directory;
pub mod drawing;
pub mod edit;
mod error;
mod escape;
pub mod feature;
mod format;
pub mod interrupt;
mod layout;
pub mod limits;
pub mod metadata;
mod orientation;
mod profile;
mod raster;
mod resolution;
mod size;
pub mod still;

pub use camera::Camera;
pub use codec::{File, Picture, Quality, encode};
pub use color::Color;
pub use error::{Condition, Error, Result};
pub use format::Format;
pub use layout::Stored;
pub use limits::{PixelLimit, zeroed};
pub use raster::{Channels, Raster};
pub use resolution::Resolution;
pub use size::Size;
