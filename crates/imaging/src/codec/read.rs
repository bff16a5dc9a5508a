//! Chooses the decoder for a file, and words its complaints.

use super::damage::Damage;
use super::embedded::{Embedded, Scheme, without_exif_label};
#[cfg(any(feature = "heic", feature = "avif"))]
use super::heif;
#[cfg(feature = "jxl")]
use super::jpeg_xl;
use super::{bitmap, gif, jpeg, jpeg2000, png, raw, tiff, webp};
use crate::directory::{Directory, tag};
use crate::error::contain;
use crate::orientation::Orientation;
use crate::size::Extent;
use crate::{Condition, Error, Format, PixelLimit, Raster, Resolution, Result, Size};

/// A page of a file whose header has been read and whose size is within the limit.
pub struct File<'a> {
    content: &'a [u8],
    pub format: Format,
    page: usize,
    /// As a viewer shows it.
    pub size: Size,
    orientation: Orientation,
}

/// A decoded file, perhaps reduced, and not yet turned upright.
#[derive(Clone)]
pub struct Picture {
    pub(crate) raster: Raster,
    pub(crate) extent: Extent,
    pub(crate) orientation: Orientation,
    pub(crate) is_lossy: bool,
    pub(crate) damage: Damage,
}

impl<'a> File<'a> {
    /// The first page.
    pub fn open(content: &'a [u8], limit: PixelLimit) -> Result<Self> {
        Self::open_as(content, Format::detect(content)?, limit)
    }

    /// `format` must be one that [`Format::read_as`] gives for the content.
    pub(crate) fn open_as(content: &'a [u8], format: Format, limit: PixelLimit) -> Result<Self> {
        Self::open_page(content, format, 0, limit)
    }

    fn open_page(
        content: &'a [u8],
        format: Format,
        page: usize,
        limit: PixelLimit,
    ) -> Result<Self> {
        let (stored, orientation) = reading(format, || {
            let with_exif = |size| (size, exif_orientation(main_fields(content, format, page)));
            let geometry = match format {
                Format::Jpeg => with_exif(jpeg::dimensions(content)?),
                Format::Png => with_exif(png::dimensions(content)?),
                Format::Gif => with_exif(gif::dimensions(content)?),
                Format::Webp => with_exif(webp::dimensions(content)?),
                Format::Tiff => with_exif(tiff::page(content, page)?.size()),
                Format::Bmp | Format::Pnm => with_exif(bitmap::dimensions(content)?),
                Format::Jpeg2000 => with_exif(jpeg2000::dimensions(content)?),
                Format::Raw(camera) => with_exif(raw::dimensions(content, camera)?),
                // These formats turn the picture themselves, and EXIF only repeats how.
                #[cfg(any(feature = "heic", feature = "avif"))]
                Format::Heic | Format::Avif => heif::geometry(content, page)?,
                #[cfg(feature = "jxl")]
                Format::JpegXl => (jpeg_xl::dimensions(content)?, Orientation::default()),
                #[cfg(not(all(any(feature = "heic", feature = "avif"), feature = "jxl")))]
                _ => return Err(Error::unsound("this build of sqlmm has no decoder for it")),
            };
            match geometry.0.pixels() {
                0 => Err(Error::unsound("it has no pixels")),
                _ => Ok(geometry),
            }
        })?;
        let size = orientation.apply_to_size(stored);
        limit.check(size)?;
        Ok(Self { content, format, page, size, orientation })
    }

    /// The pages of a scan, or the frames of an animation. No pixel is decoded.
    pub fn page_count(&self) -> Result<usize> {
        reading(self.format, || match self.format {
            Format::Png => Ok(png::frame_count(self.content)),
            Format::Gif => gif::frame_count(self.content),
            Format::Webp => webp::frame_count(self.content),
            Format::Tiff => Ok(tiff::pages(self.content).count()),
            #[cfg(any(feature = "heic", feature = "avif"))]
            Format::Heic | Format::Avif => heif::page_count(self.content),
            #[cfg(feature = "jxl")]
            Format::JpegXl => jpeg_xl::frame_count(self.content),
            _ => Ok(1),
        })
    }

    /// The page with this number, from 1.
    pub fn page(&self, number: i32, limit: PixelLimit) -> Result<Self> {
        let count = self.page_count()?;
        if let Some(page) = (0..count).nth((number as usize).wrapping_sub(1)) {
            return Self::open_page(self.content, self.format, page, limit);
        }
        let detail = format!("There is no page {number}; the pages run from 1 to {count}.");
        Err(Error::new(Condition::InvalidParameter, detail).with_hint("SI_numPages counts them."))
    }

    /// Checks the whole file, and keeps enough detail for an upright picture of the size `wanted`.
    pub fn decode(&self, wanted: Size) -> Result<Picture> {
        let Self { content, format, page, orientation, .. } = *self;
        let wanted = orientation.apply_to_size(wanted);
        reading(format, || {
            let mut canvas = match format {
                Format::Jpeg => jpeg::decode(content, wanted),
                Format::Png => png::decode(content, page, wanted),
                Format::Gif => gif::decode(content, page, wanted),
                Format::Webp => webp::decode(content, page, wanted),
                Format::Tiff => tiff::decode(content, page, wanted),
                Format::Bmp | Format::Pnm => bitmap::decode(content, wanted),
                Format::Jpeg2000 => jpeg2000::decode(content, wanted),
                Format::Raw(camera) => raw::decode(content, camera, wanted),
                #[cfg(any(feature = "heic", feature = "avif"))]
                Format::Heic | Format::Avif => heif::decode(content, page, wanted),
                #[cfg(feature = "jxl")]
                Format::JpegXl => jpeg_xl::decode(content, page, wanted),
                #[cfg(not(all(any(feature = "heic", feature = "avif"), feature = "jxl")))]
                _ => unreachable!("the file was opened"),
            }?;
            let (is_lossy, damage) = (canvas.is_lossy, std::mem::take(&mut canvas.damage));
            let (mut raster, extent) = canvas.finish()?;
            raster.resolution = self.resolution();
            Ok(Picture { raster, extent, orientation, is_lossy, damage })
        })
    }

    fn resolution(&self) -> Option<Resolution> {
        let own = match self.format {
            Format::Jpeg => jpeg::resolution(self.content),
            Format::Png => png::resolution(self.content),
            Format::Bmp => bitmap::resolution(self.content),
            Format::Jpeg2000 => jpeg2000::resolution(self.content),
            _ => None,
        };
        own.or_else(|| match self.format {
            // Panasonic's main directory has other data under the numbers for the resolution.
            Format::Heic | Format::Avif | Format::JpegXl | Format::Raw(_) => {
                let embedded = embedded(self.content);
                tiff::resolution(Directory::first(embedded.blocks(Scheme::Exif).next()?)?)
            }
            format => tiff::resolution(main_fields(self.content, format, self.page)?),
        })
    }
}

/// Runs a decoder, and words its complaint as a sentence about the file.
fn reading<T>(format: Format, work: impl FnOnce() -> Result<T>) -> Result<T> {
    contain(work).map_err(|mut error| {
        if error.condition == Condition::IllegalFormat {
            let cause = error.detail.trim_end_matches('.');
            error.detail = format!("The {format} file cannot be read: {cause}.");
            error.hint = Some("Check that the file is whole, or save it again.".into());
        }
        error
    })
}

/// The EXIF fields that viewers heed. A stored size depends on them, so this must not look further.
fn main_fields(content: &[u8], format: Format, page: usize) -> Option<Directory<'_>> {
    let block = match format {
        Format::Tiff => return tiff::page(content, page).ok(),
        Format::Jpeg => jpeg::exif(content),
        Format::Png => png::exif(content),
        Format::Webp => webp::exif(content),
        Format::Raw(_) => Some(content),
        _ => None,
    };
    Directory::first(without_exif_label(block?))
}

fn exif_orientation(fields: Option<Directory>) -> Orientation {
    Orientation::from_exif(fields.and_then(|fields| fields.integer(tag::ORIENTATION)).unwrap_or(1))
}

/// All the metadata that can be found in a file, however damaged it is.
pub fn embedded(content: &[u8]) -> Embedded<'_> {
    let mut found = Embedded::default();
    match Format::of(content) {
        Some(Format::Jpeg) => jpeg::find_metadata(content, &mut found),
        Some(Format::Png) => png::find_metadata(content, &mut found),
        Some(Format::Gif) => gif::find_metadata(content, &mut found),
        Some(Format::Webp) => webp::find_metadata(content, &mut found),
        Some(Format::Tiff) => tiff::find_metadata(content, &mut found),
        Some(Format::Raw(camera)) => raw::find_metadata(content, camera, &mut found),
        Some(Format::Jpeg2000) => jpeg2000::find_metadata(content, &mut found),
        #[cfg(any(feature = "heic", feature = "avif"))]
        Some(Format::Heic | Format::Avif) => heif::find_metadata(content, &mut found),
        #[cfg(feature = "jxl")]
        Some(Format::JpegXl) => jpeg_xl::find_metadata(content, &mut found),
        _ => {}
    }
    found
}
