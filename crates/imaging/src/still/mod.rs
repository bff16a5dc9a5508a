//! The value of the type `SI_StillImage`: a [`Header`], and then a file or a link to one.

mod derive;
mod header;
mod recent;
mod text;
mod verify;

use std::ops::Deref;
use std::rc::Rc;

pub use self::header::{Description, Digest, Header};
use self::recent::Remembered;
pub use self::text::to_text;
use crate::datalink::Datalink;
use crate::feature::{Features, Fingerprint};
use crate::format::foreign_name;
use crate::layout::{Reader, VERSION};
use crate::{Condition, Error, File, Format, PixelLimit, Result, Size, Stored};

/// An image that is ready to be stored. The body is the file, or the path that it is linked at.
pub struct Image<Body> {
    pub header: Header,
    pub body: Body,
}

impl Header {
    /// Starts or ends the keeping of features. `content` is called only if pixels are needed.
    pub fn retaining<C: Deref<Target = [u8]>>(
        self,
        retains_features: bool,
        content: impl FnOnce() -> Result<C>,
        limit: PixelLimit,
    ) -> Result<Self> {
        let features = if retains_features { self.features(content, limit)? } else { None };
        Ok(Self { retains_features, retained: features, ..self })
    }

    /// The retained features, or else those of the content. A foreign format has none.
    pub fn features<C: Deref<Target = [u8]>>(
        &self,
        content: impl FnOnce() -> Result<C>,
        limit: PixelLimit,
    ) -> Result<Option<Features>> {
        let (None, &Description::Supported { format, size }) = (&self.retained, &self.description)
        else {
            return Ok(self.retained.clone());
        };
        limit.check(size)?;
        self.recall(format, size, content)?.features().map(Some)
    }

    /// A foreign format has none.
    pub fn fingerprint<C: Deref<Target = [u8]>>(
        &self,
        content: impl FnOnce() -> Result<C>,
        limit: PixelLimit,
    ) -> Result<Option<Fingerprint>> {
        let Description::Supported { format, size } = self.description else { return Ok(None) };
        limit.check(size)?;
        Fingerprint::extract(self.recall(format, size, content)?.picture.clone(), size).map(Some)
    }

    /// The picture as it is decoded for a thumbnail.
    fn recall<C: Deref<Target = [u8]>>(
        &self,
        format: Format,
        size: Size,
        content: impl FnOnce() -> Result<C>,
    ) -> Result<Rc<Remembered>> {
        // A linked file is read even if its picture is remembered, so that a change to it is noticed.
        let fetched = if self.is_linked { Ok(content()?) } else { Err(content) };
        recent::recall((self.digest, format, size), || {
            self.open(&fetched.or_else(|content| content())?)?.decode(size.thumbnail())
        })
    }

    /// The image's file, which must be of the format and size that the header states.
    pub fn open<'a>(&self, content: &'a [u8]) -> Result<File<'a>> {
        let found = Format::of(content).map_or_else(|| Format::detect(content), Ok)?;
        if let Description::Supported { format, size } = self.description
            && found.read_as(format) == Some(format)
        {
            let file = File::open_as(content, format, PixelLimit::NONE)?;
            if file.size == size {
                return Ok(file);
            }
        }
        Err(Error::new(
            Condition::IllegalFormat,
            "The file has another format or size than stated.",
        ))
    }

    /// Checks that a linked file is still the one that was linked.
    pub fn check_unchanged(&self, link: &Datalink, content: &[u8]) -> Result<()> {
        if self.describes(content) {
            return Ok(());
        }
        Err(Error::new(Condition::ChangedFile, format!("{link} has changed since it was linked."))
            .with_hint(
                "Restore the file, or link it anew with SI_StillImage(SI_reference(image)).",
            ))
    }

    fn describes(&self, content: &[u8]) -> bool {
        self.length == content.len() && self.digest == header::digest(content)
    }

    /// Checks a value from a dump or a client. A dump must always restore, so no linked file is
    /// read, nor a format whose decoder was left out, and of a picture past the limit only the header.
    fn check_input(&self, body: &[u8], limit: PixelLimit) -> Result<()> {
        if self.is_linked {
            return link_at(body).map(drop);
        }
        if !self.describes(body) {
            let detail = "The content does not have the length and hash that the value states.";
            return Err(Error::new(Condition::IllegalFormat, detail));
        }
        match self.description {
            Description::Supported { format, .. } if !format.is_supported() => Ok(()),
            // 0.1.0 let in some files whose transparency is damaged, which no library reads.
            Description::Supported { format: Format::Webp, .. } => self.open(body).map(drop),
            Description::Supported { format, size } if limit.check(size).is_ok() => {
                self.recall(format, size, || Ok(body)).map(drop)
            }
            Description::Supported { .. } => self.open(body).map(drop),
            Description::Foreign(_) => Ok(()),
        }
    }
}

/// The link in the body of a linked image.
pub fn link_at(body: &[u8]) -> Result<Datalink> {
    <Datalink as Stored>::read(&mut Reader(body))
}

impl<'a> Image<&'a [u8]> {
    /// Reads what a client sent in binary: a stored value, or just a file.
    pub fn receive(bytes: &'a [u8], limit: PixelLimit) -> Result<Self> {
        let is_file = Format::of(bytes).is_some() || foreign_name(bytes).is_some();
        if is_file && bytes[0] != VERSION {
            return Ok(Self { header: Header::verify(bytes, None, limit)?, body: bytes });
        }
        let (header, length) = Header::from_start(bytes)?;
        let body = &bytes[length..];
        header.check_input(body, limit).map(|()| Self { header, body })
    }
}
