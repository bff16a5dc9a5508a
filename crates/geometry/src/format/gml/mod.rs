//! The Geography Markup Language, versions 2 and 3.

mod positions;
mod read;
mod srs_name;
mod write;
mod xml;

pub use read::read;
pub use srs_name::SrsName;
pub use write::{Version, write};

const MALFORMED: crate::Condition = crate::Condition::InvalidGml;
