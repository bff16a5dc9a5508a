//! The exchange formats, and the stored form.
//!
//! Every reader takes real data, repeated points and self-crossing rings included, and refuses
//! what is malformed by the same rules. A round trip keeps every bit that the format can hold.

pub mod angle;
pub mod box3d;
pub mod decimal;
pub mod encoded_polyline;
pub mod extent;
pub mod geohash;
pub mod geojson;
pub mod gml;
pub mod hex;
pub mod kml;
pub mod lat_lon;
pub mod literal;
pub mod number;
mod position;
mod scanner;
pub mod storage;
pub(crate) mod structure;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod twkb;
pub mod wkb;
pub mod wkt;
mod xml;

/// The quiet NaN that other programs write. Every NaN is stored as this one, so that equal values
/// have equal bytes.
const NO_VALUE: f64 = f64::from_bits(0x7ff8 << 48);

/// Whether a writer keeps to the standard, or adds the SRID as PostGIS does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Iso,
    Extended,
}

/// Whether a reader refuses what no algorithm can work on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strictness {
    Strict,
    /// Takes all that PostGIS can store: open rings, gaps in compound curves, and ordinates that are
    /// not finite. Such a value is fit only for the writers and for [`storage::encode_verbatim`].
    Lenient,
}

impl Strictness {
    #[inline]
    fn admits(self, coord: &crate::Coord) -> bool {
        self == Self::Lenient || coord.is_storable()
    }
}

/// The text without the white space and byte-order marks that editors put around it.
fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// White space, with the invisible characters that come along when text is pasted.
fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}
