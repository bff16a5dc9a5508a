//! The exchange formats, and the stored form.
//!
//! Every reader takes real data, repeated points and self-crossing rings included, and refuses
//! what is malformed by the same rules. A round trip keeps every bit that the format can hold.

pub mod box3d;
pub mod extent;
pub mod geohash;
pub mod geojson;
pub mod gml;
pub mod hex;
pub mod literal;
pub mod number;
mod position;
mod scanner;
pub mod storage;
pub(crate) mod structure;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod wkb;
pub mod wkt;

/// Whether a writer keeps to the standard, or adds the SRID as PostGIS does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Iso,
    Extended,
}

/// The text without the white space and byte-order marks that editors put around it.
fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// White space, with the invisible characters that come along when text is pasted.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}
