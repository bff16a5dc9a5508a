//! The value of the type `SI_StillImage`: a [`Header`], and then a file or a link to one.

mod header;
mod recent;
mod text;

use std::ops::Deref;

pub use self::header::{Description, Digest, Header};
pub use self::text::to_text;
use crate::datalink::Datalink;
use crate::edit::{Edit, Request};
use crate::feature::Features;
use crate::format::{foreign_format, foreign_name};
use crate::layout::{Reader, VERSION};
use crate::limits::check_content_length;
use crate::{
    Condition, Error, File, Format, Picture, PixelLimit, Quality, Raster, Result, Size, Stored,
};

/// An image that is ready to be stored. The body is the file, or the path that it is linked at.
pub struct Image<Body> {
    pub header: Header,
    pub body: Body,
}

impl Header {
    /// Checks a whole file, and that it is of the format named, if one is (5.1.2).
    pub fn verify(content: &[u8], format_name: Option<&str>, limit: PixelLimit) -> Result<Self> {
        check_content_length(content.len() as u64)?;
        let digest = header::digest(content);
        let verified = File::open(content, limit).and_then(|file| {
            recent::picture(&digest, || file.decode(file.size.thumbnail()))?;
            Ok((file.format, file.size))
        });
        let description = match (verified, format_name) {
            (Ok((format, _)), Some(name)) if Format::named(name) != Some(format) => {
                let detail = format!("The file is {format}, not {:.64}.", name.trim());
                return Err(Error::new(Condition::IllegalFormat, detail));
            }
            (Ok((format, size)), _) => Description::Supported { format, size },
            (Err(Error { condition: Condition::IllegalFormat, .. }), Some(name))
                if Format::named(name).is_none() =>
            {
                Description::Foreign(foreign_format(name)?)
            }
            (Err(error), _) => return Err(error),
        };
        Ok(Self::new(description, content.len(), digest))
    }

    /// The header of this image with other content, which must be of its format (5.1.3).
    pub fn replaced(&self, content: &[u8], limit: PixelLimit) -> Result<Self> {
        let name = self.description.format_name();
        let replaced = match (&self.description, Format::of(content)) {
            (Description::Supported { format, .. }, found) if found != Some(*format) => None,
            (Description::Supported { .. }, _) => Some(Self::verify(content, None, limit)?),
            (Description::Foreign(_), _) => match Self::verify(content, Some(name), limit) {
                Err(Error { condition: Condition::IllegalFormat, .. }) => None,
                verified => Some(verified?),
            },
        };
        let replaced = replaced.ok_or_else(|| {
            Error::new(
                Condition::IncorrectFormat,
                format!("The image is {name}, and the new content is not."),
            )
            .with_hint("Make a new image with SI_StillImage.")
        })?;
        replaced.retaining(self.retains_features, || Ok(content), limit)
    }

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
        let (None, Some(size)) = (&self.retained, self.description.size()) else {
            return Ok(self.retained.clone());
        };
        limit.check(size)?;
        let content = self.fetch_if_linked(content)?;
        recent::features(&self.digest, size, || self.decode(&content()?, size.thumbnail()))
            .map(Some)
    }

    /// A linked file is read even if its picture is remembered, so that a change to it is noticed.
    fn fetch_if_linked<C>(
        &self,
        content: impl FnOnce() -> Result<C>,
    ) -> Result<impl FnOnce() -> Result<C>> {
        let fetched = if self.is_linked { Ok(content()?) } else { Err(content) };
        Ok(move || fetched.or_else(|content| content()))
    }

    fn decode(&self, content: &[u8], wanted: Size) -> Result<Picture> {
        self.open(content)?.decode(wanted)
    }

    fn open<'a>(&self, content: &'a [u8]) -> Result<File<'a>> {
        let file = File::open(content, PixelLimit::NONE)?;
        match self.description == (Description::Supported { format: file.format, size: file.size })
        {
            true => Ok(file),
            false => Err(Error::new(
                Condition::IllegalFormat,
                "The file has another format or size than stated.",
            )),
        }
    }

    /// Whether a conversion would leave the image as it is (5.1.4).
    pub fn is_already(&self, format_name: &str, quality: Option<Quality>) -> bool {
        let Description::Supported { format, .. } = self.description else { return false };
        let is_recompressed = matches!(format, Format::Jpeg | Format::Webp) && quality.is_some();
        let is_same = Format::named(format_name) == Some(format) && format.writing().is_some();
        is_same && !is_recompressed && !self.is_linked
    }

    /// The image that a request makes of this one.
    pub fn derive<C: Deref<Target = [u8]>>(
        &self,
        request: Request,
        quality: Option<Quality>,
        content: impl FnOnce() -> Result<C>,
        limit: PixelLimit,
    ) -> Result<Image<Vec<u8>>> {
        let (edit, format, size) = request.plan(self, limit)?;
        let own = self.description.size().unwrap_or(size);
        let content = self.fetch_if_linked(content)?;
        let picture = match edit {
            Edit::Resize if size.fits(own.thumbnail()) => {
                let picture =
                    recent::picture(&self.digest, || self.decode(&content()?, own.thumbnail()))?;
                Picture::clone(&picture)
            }
            Edit::Resize => self.decode(&content()?, size)?,
            _ => self.decode(&content()?, own)?,
        };
        let quality =
            quality.unwrap_or(if picture.is_lossy { Quality::Usual } else { Quality::Lossless });
        let Image { header, body } = Image::encode(edit.apply(picture, size)?, format, quality)?;
        Ok(Image {
            header: header.retaining(self.retains_features, || Ok(&body[..]), limit)?,
            body,
        })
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
    /// read, and of a picture past the limit only the header is.
    fn check_input(&self, body: &[u8], limit: PixelLimit) -> Result<()> {
        if self.is_linked {
            return link_at(body).map(drop);
        }
        if !self.describes(body) {
            let detail = "The content does not have the length and hash that the value states.";
            return Err(Error::new(Condition::IllegalFormat, detail));
        }
        match self.description.size() {
            Some(size) if limit.check(size).is_ok() => {
                let file = self.open(body)?;
                recent::picture(&self.digest, || file.decode(size.thumbnail())).map(drop)
            }
            Some(_) => self.open(body).map(drop),
            None => Ok(()),
        }
    }
}

/// The link in the body of a linked image.
pub fn link_at(body: &[u8]) -> Result<Datalink> {
    <Datalink as Stored>::read(&mut Reader(body))
}

impl Image<Vec<u8>> {
    pub fn encode(raster: Raster, format: Format, quality: Quality) -> Result<Self> {
        let description = Description::Supported { format, size: raster.size };
        let body = crate::encode(raster, format, quality)?;
        Ok(Self { header: Header::new(description, body.len(), header::digest(&body)), body })
    }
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
