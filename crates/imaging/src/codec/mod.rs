//! Reading and writing image files.
//!
//! Each format has a module with `dimensions`, which reads only the header, `decode` and `encode`.
//! Decoders check the whole file and hand their rows to a [`canvas::Canvas`], which shrinks them as
//! they come when little detail is wanted.

mod bitmap;
mod canvas;
mod gif;
mod jpeg;
mod jpeg2000;
mod png;
mod stream;
mod tiff;
mod vector;
mod webp;

use self::stream::Output;
use crate::edit::Orientation;
use crate::error::contain;
use crate::size::Extent;
use crate::{Channels, Condition, Error, Format, PixelLimit, Raster, Result, Size, exif};

/// A file whose header has been read and whose size is within the limit.
pub struct File<'a> {
    content: &'a [u8],
    pub format: Format,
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
}

impl<'a> File<'a> {
    pub fn open(content: &'a [u8], limit: PixelLimit) -> Result<Self> {
        let format = Format::detect(content)?;
        let stored = reading(format, || {
            let size = match format {
                Format::Jpeg => jpeg::dimensions(content),
                Format::Png => png::dimensions(content),
                Format::Gif => gif::dimensions(content),
                Format::Webp => webp::dimensions(content),
                Format::Tiff => tiff::dimensions(content),
                Format::Bmp | Format::Pnm => bitmap::dimensions(content),
                Format::Jpeg2000 => jpeg2000::dimensions(content),
            }?;
            if size.pixels() == 0 { Err(Error::unsound("it has no pixels")) } else { Ok(size) }
        })?;
        let orientation = exif::orientation(content);
        let size = orientation.apply_to_size(stored);
        limit.check(size)?;
        Ok(Self { content, format, size, orientation })
    }

    /// Checks the whole file, and keeps enough detail for an upright picture of the size `wanted`.
    pub fn decode(&self, wanted: Size) -> Result<Picture> {
        let (content, wanted) = (self.content, self.orientation.apply_to_size(wanted));
        let (raster, extent) = reading(self.format, || {
            match self.format {
                Format::Jpeg => jpeg::decode(content, wanted),
                Format::Png => png::decode(content, wanted),
                Format::Gif => gif::decode(content, wanted),
                Format::Webp => webp::decode(content, wanted),
                Format::Tiff => tiff::decode(content, wanted),
                Format::Bmp | Format::Pnm => bitmap::decode(content, wanted),
                Format::Jpeg2000 => jpeg2000::decode(content, wanted),
            }?
            .finish()
        })?;
        Ok(Picture { raster, extent, orientation: self.orientation })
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

/// The TIFF structure within a file that holds its EXIF fields.
pub(crate) fn exif_block(content: &[u8]) -> Option<&[u8]> {
    let block = match Format::of(content)? {
        Format::Jpeg => jpeg::exif(content),
        Format::Png => png::exif(content),
        Format::Webp => webp::exif(content),
        Format::Tiff => Some(content),
        _ => None,
    }?;
    Some(block.strip_prefix(b"Exif\0\0").unwrap_or(block))
}

/// The quality of a JPEG, from 1 to 100.
#[derive(Clone, Copy)]
pub struct Quality(u8);

impl Quality {
    pub fn new(quality: i32) -> Result<Self> {
        if (1..=100).contains(&quality) {
            return Ok(Self(quality as u8));
        }
        let detail = format!("The quality is {quality}; it must be from 1 to 100.");
        Err(Error::new(Condition::InvalidParameter, detail))
    }
}

impl Default for Quality {
    fn default() -> Self {
        Self(85)
    }
}

/// Writes a file that shows the same colours, and carries no other metadata.
pub fn encode(mut raster: Raster, format: Format, quality: Quality) -> Result<Vec<u8>> {
    let writing = format.check_writable(raster.size)?;
    let has_alpha = raster.channels.has_alpha() && writing.transparency;
    let lacks_gray = format == Format::Webp || (format == Format::Bmp && has_alpha);
    let channels = Channels::new(raster.channels.has_color() || lacks_gray, has_alpha);
    if !writing.color_profile || channels.has_color() != raster.channels.has_color() {
        raster.convert_to_srgb();
    }
    let raster = raster.with_channels(channels)?;
    let mut output = Output::default();
    let written = match format {
        Format::Jpeg => jpeg::encode(&raster, quality.0, &mut output),
        Format::Png => png::encode(&raster, &mut output),
        Format::Gif => gif::encode(&raster, &mut output),
        Format::Webp => webp::encode(&raster, &mut output),
        Format::Tiff => tiff::encode(&raster, &mut output),
        Format::Bmp => bitmap::encode_bmp(&raster, &mut output),
        Format::Pnm => bitmap::encode_pnm(&raster, &mut output),
        Format::Jpeg2000 => unreachable!("it is not writable"),
    };
    output.finish(written)
}

#[cfg(test)]
mod tests;
