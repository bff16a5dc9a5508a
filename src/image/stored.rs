//! `SI_StillImage` as an argument and as a result.

use std::ops::Deref;

use pgrx::pg_sys::Datum;
use sqlmm_imaging::datalink::Datalink;
use sqlmm_imaging::feature::{Features, Fingerprint};
use sqlmm_imaging::still::{Header, Image, link_at};
use sqlmm_imaging::{Condition, Error, Format, Quality, Raster, Stored};

use super::restore::{is_restoring, or_null_in_restore};
use super::settings::{pixel_limit, read_linked_file};
use crate::bridge::{Bytes, FromDatum, Output, Result, ResultType, SqlError, Varlena};

/// An image of which only the header has been fetched.
pub struct StoredImage {
    pub header: Header,
    pub value: Varlena,
    header_length: usize,
}

/// Bytes from the database, from an offset on, or those of a linked file.
pub enum Content {
    Stored(Bytes, usize),
    Linked(Vec<u8>),
}

impl Deref for Content {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Stored(bytes, start) => &bytes[*start..],
            Self::Linked(file) => file,
        }
    }
}

impl StoredImage {
    /// What follows the header: the file, or the path that it is linked at.
    pub fn body(&self) -> Content {
        Content::Stored(self.value.bytes(), self.header_length)
    }

    /// Fetches only the chunks that hold these bytes of the body.
    pub fn part(&self, offset: usize, length: usize) -> Bytes {
        self.value.slice(self.header_length + offset, length)
    }

    pub fn link(&self) -> sqlmm_imaging::Result<Option<Datalink>> {
        self.header.is_linked.then(|| link_at(&self.body())).transpose()
    }

    /// The image's file, wherever it is kept.
    pub fn content(&self) -> sqlmm_imaging::Result<Content> {
        let Some(link) = self.link()? else { return Ok(self.body()) };
        let file = read_linked_file(&link)?;
        self.header.check_unchanged(&link, &file).map(|()| Content::Linked(file))
    }

    /// `None` for a foreign format and, as the standard has it, for a link that leads to nothing.
    pub fn features(&self) -> Result<Option<Features>> {
        unless_missing(self.header.features(|| self.content(), pixel_limit()))
    }

    /// `None` when [`Self::features`] is.
    pub fn fingerprint(&self) -> Result<Option<Fingerprint>> {
        unless_missing(self.header.fingerprint(|| self.content(), pixel_limit()))
    }

    /// What `read` finds in the file, or `None` for a foreign format.
    pub fn inspect<T>(
        &self,
        read: impl FnOnce(&[u8]) -> sqlmm_imaging::Result<T>,
    ) -> Result<Option<T>> {
        match self.header.description.size() {
            Some(_) => or_null_in_restore(self.content().and_then(|content| read(&content))),
            None => Ok(None),
        }
    }
}

fn unless_missing<T>(outcome: sqlmm_imaging::Result<Option<T>>) -> Result<Option<T>> {
    match outcome {
        Err(Error { condition: Condition::MissingFile, .. }) if !is_restoring() => Ok(None),
        outcome => or_null_in_restore(outcome).map(Option::flatten),
    }
}

impl FromDatum for StoredImage {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: an image is a varlena.
        let value = unsafe { Varlena::from_datum(datum) }?;
        let (header, header_length) = match value.in_place() {
            Some(bytes) => Header::from_start(bytes)?,
            None => Header::from_start(&value.slice(0, Header::MAX_LENGTH))?,
        };
        Ok(Self { header, value, header_length })
    }
}

/// An image in the server's memory, to be returned.
pub struct NewImage(pub Varlena);

impl NewImage {
    pub fn new(header: &Header, body: &[u8]) -> Result<Self> {
        if let Some(damage) = &header.damage {
            SqlError::new("01000", "image is damaged")
                .with_detail(damage)
                .with_hint("The lost pixels are filled in from their neighbours. Look for a sound copy of the file.")
                .warn();
        }
        Varlena::from_parts(&[&header.to_bytes(), body]).map(Self)
    }

    pub fn of(image: Image<impl AsRef<[u8]>>) -> Result<Self> {
        Self::new(&image.header, image.body.as_ref())
    }

    pub fn from_raster(raster: Raster, format: Format) -> Result<Self> {
        Self::of(Image::encode(raster, format, Quality::default())?)
    }
}

impl Output for NewImage {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.0.into_datum(result_type)
    }
}
