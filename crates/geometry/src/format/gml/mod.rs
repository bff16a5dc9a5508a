//! The Geography Markup Language, versions 2 and 3.

mod axes;
mod centred_arc;
mod links;
mod read;
mod shapes;
mod srs_name;
mod write;

pub use axes::{Axes, Ground};
pub use links::with_links_followed;
pub use read::{read, read_flat_in, read_in};
pub use srs_name::SrsName;
pub use write::{Options, Version, write, write_with};

const MALFORMED: crate::Condition = crate::Condition::InvalidGml;
