//! What the stored layouts share: a format version, then little-endian fields.
//!
//! The stored bytes are also the binary wire format, so reading checks all that text input checks.

use crate::{Condition, Error, Result};

pub(crate) const VERSION: u8 = 1;

pub trait Stored: Sized {
    /// Appends the fields.
    fn write(&self, bytes: &mut Vec<u8>);

    fn read(reader: &mut Reader) -> Result<Self>;

    fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = vec![VERSION];
        self.write(&mut bytes);
        bytes
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let mut reader = Reader::versioned(bytes)?;
        let value = Self::read(&mut reader)?;
        reader.finish().map(|()| value)
    }
}

/// The bytes that are still unread.
pub struct Reader<'a>(pub(crate) &'a [u8]);

impl<'a> Reader<'a> {
    pub(crate) fn versioned(bytes: &'a [u8]) -> Result<Self> {
        let mut reader = Self(bytes);
        match reader.byte()? {
            VERSION => Ok(reader),
            other => {
                let detail = format!("The value has format version {other}, not {VERSION}.");
                Err(Error::new(Condition::UnknownFormatVersion, detail)
                    .with_hint("Install the release of sqlmm that wrote it."))
            }
        }
    }

    pub(crate) fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.0.split_off(..length).ok_or_else(|| malformed("The value ends too early."))
    }

    pub(crate) fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        self.take(N).map(|bytes| bytes.as_chunks().0[0])
    }

    pub(crate) fn byte(&mut self) -> Result<u8> {
        self.array().map(u8::from_le_bytes)
    }

    pub(crate) fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_le_bytes)
    }

    pub(crate) fn u32(&mut self) -> Result<u32> {
        self.array().map(u32::from_le_bytes)
    }

    pub(crate) fn f64(&mut self) -> Result<f64> {
        self.array().map(f64::from_le_bytes)
    }

    pub(crate) fn text(&mut self, length: usize) -> Result<&'a str> {
        str::from_utf8(self.take(length)?).map_err(|_| malformed("A name is not UTF-8."))
    }

    pub(crate) fn finish(self) -> Result<()> {
        if self.0.is_empty() { Ok(()) } else { Err(malformed("Bytes follow the value.")) }
    }
}

#[cold]
pub(crate) fn malformed(detail: &str) -> Error {
    Error::new(Condition::InvalidBinary, detail)
}
