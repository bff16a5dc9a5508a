//! Makes images of an image.

use std::ops::Deref;

use super::Image;
use super::header::{self, Description, Header};
use crate::edit::{Edit, Request, Source};
use crate::{Format, PixelLimit, Quality, Raster, Result};

impl Header {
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
        if self.is_linked {
            request.check_linked()?;
        }
        let Description::Supported { format, size } = self.description else {
            let name = self.description.format_name();
            return Err(request.refuse(format!("This image of the format {name} is only stored.")));
        };
        let mut source = Source::new(format, size);
        let (mut damage, (edit, _, wanted)) = (None, request.plan(source, limit)?);
        let picture = match (request, edit) {
            (Request::Page { number }, _) => {
                let content = content()?;
                let page = self.open(&content)?.page(number, limit)?;
                let picture = page.decode(page.size)?;
                (source, damage) = (Source::new(format, page.size), picture.damage.warning(format));
                picture
            }
            (_, Edit::Resize) if wanted.fits(size.thumbnail()) => {
                self.recall(format, size, content)?.picture.clone()
            }
            (_, Edit::Resize) => self.open(&content()?)?.decode(wanted)?,
            _ => self.open(&content()?)?.decode(size)?,
        };
        let source = source.decoded(&picture);
        let (edit, format, size) = request.plan(source, limit)?;
        let quality =
            quality.unwrap_or(if picture.is_lossy { Quality::Usual } else { Quality::Lossless });
        let Image { header, body } =
            Image::encode(edit.apply(picture, source, size)?, format, quality)?;
        let header =
            Self { damage, ..header }.retaining(self.retains_features, || Ok(&body[..]), limit)?;
        Ok(Image { header, body })
    }
}

impl Image<Vec<u8>> {
    pub fn encode(raster: Raster, format: Format, quality: Quality) -> Result<Self> {
        let description = Description::Supported { format, size: raster.size };
        let body = crate::encode(raster, format, quality)?;
        Ok(Self { header: Header::new(description, body.len(), header::digest(&body)), body })
    }
}
