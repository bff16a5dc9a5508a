//! A value of `ST_SpatialRefSys` (clause 10.1), as text and as stored (docs/storage.md).

use std::fmt;

use super::{System, wkt};
use crate::format::storage::check_version;
use crate::{Condition, Error, Result, limits};

const FORMAT_VERSION: u8 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct SpatialRefSys {
    /// The SRID that it was made from, or 0. EPSG's text names its own code instead.
    pub srid: i32,
    pub wkt: String,
}

impl SpatialRefSys {
    /// Checks any definition that [`System::new`] reads. Well-known text is kept, but tidied.
    pub fn new(srid: i32, definition: &str) -> Result<Self> {
        let system = System::new(definition)?;
        let wkt = wkt::normalized(definition).or_else(|_| wkt::normalized(&system.wkt()?))?;
        Ok(Self { srid: limits::checked_srid(srid)?, wkt })
    }

    /// Reads what `Display` writes: a definition, perhaps after `SRID=n;`.
    pub fn from_text(text: &str) -> Result<Self> {
        let tagged = wkt::trimmed(text).split_once(';').and_then(|(tag, definition)| {
            let (name, srid) = tag.split_once('=')?;
            Some((srid.trim().parse().ok()?, definition))
                .filter(|_| name.trim().eq_ignore_ascii_case("SRID"))
        });
        let (srid, definition) = tagged.unwrap_or((0, text));
        Self::new(srid, definition)
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        [&[FORMAT_VERSION][..], &self.srid.to_le_bytes(), self.wkt.as_bytes()].concat()
    }

    /// Reads a client's bytes, checking them as text is checked.
    pub fn receive(bytes: &[u8]) -> Result<Self> {
        Self::from_bytes(bytes).and_then(|sent| Self::new(sent.srid, &sent.wkt))
    }

    /// Reads stored bytes, trusting the text in them.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let malformed = || {
            Error::new(Condition::InvalidBinary, "The bytes are not those of a reference system.")
                .with_hint("Send a version byte, the SRID in 4 bytes, and the text in UTF-8.")
        };
        let (&version, rest) = bytes.split_first().ok_or_else(malformed)?;
        check_version("reference system", version, FORMAT_VERSION)?;
        let (srid, text) = rest.split_first_chunk().ok_or_else(malformed)?;
        let wkt = str::from_utf8(text).map_err(|_| malformed())?.to_owned();
        Ok(Self { srid: i32::from_le_bytes(*srid), wkt })
    }
}

impl fmt::Display for SpatialRefSys {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.srid {
            0 => f.write_str(&self.wkt),
            srid => write!(f, "SRID={srid};{}", self.wkt),
        }
    }
}
