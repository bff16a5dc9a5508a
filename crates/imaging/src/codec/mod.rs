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
mod write;

pub use self::write::{Quality, encode};
use crate::directory::Directory;
use crate::error::contain;
use crate::orientation::Orientation;
use crate::size::Extent;
use crate::{Condition, Error, Format, PixelLimit, Raster, Result, Size};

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
    pub(crate) is_lossy: bool,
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
        let fields = exif_block(content).and_then(Directory::first);
        let code = fields.and_then(|fields| fields.integer(tiff::tag::ORIENTATION));
        let orientation = Orientation::from_exif(code.unwrap_or(1));
        let size = orientation.apply_to_size(stored);
        limit.check(size)?;
        Ok(Self { content, format, size, orientation })
    }

    /// Checks the whole file, and keeps enough detail for an upright picture of the size `wanted`.
    pub fn decode(&self, wanted: Size) -> Result<Picture> {
        let (content, wanted) = (self.content, self.orientation.apply_to_size(wanted));
        reading(self.format, || {
            let canvas = match self.format {
                Format::Jpeg => jpeg::decode(content, wanted),
                Format::Png => png::decode(content, wanted),
                Format::Gif => gif::decode(content, wanted),
                Format::Webp => webp::decode(content, wanted),
                Format::Tiff => tiff::decode(content, wanted),
                Format::Bmp | Format::Pnm => bitmap::decode(content, wanted),
                Format::Jpeg2000 => jpeg2000::decode(content, wanted),
            }?;
            let is_lossy = canvas.is_lossy;
            let (raster, extent) = canvas.finish()?;
            Ok(Picture { raster, extent, orientation: self.orientation, is_lossy })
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

#[cfg(test)]
mod tests;
