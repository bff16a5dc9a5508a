//! Chooses the encoder and its settings.

use super::stream::Output;
use super::{bitmap, gif, jpeg, png, tiff, webp};
use crate::{Channels, Condition, Error, Format, Raster, Result};

const USUAL_JPEG_QUALITY: u8 = 85;
/// libwebp's own default.
const USUAL_WEBP_QUALITY: u8 = 75;

/// How much detail JPEG and WebP give up for size. The other formats ignore it.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Quality {
    /// None in a WebP, and the usual amount in a JPEG, which has no other way.
    #[default]
    Lossless,
    Usual,
    /// From 1 to 100.
    Level(u8),
}

impl Quality {
    pub fn new(quality: i32) -> Result<Self> {
        if (1..=100).contains(&quality) {
            return Ok(Self::Level(quality as u8));
        }
        let detail = format!("The quality is {quality}; it must be from 1 to 100.");
        Err(Error::new(Condition::InvalidParameter, detail))
    }

    fn level_or(self, usual: u8) -> u8 {
        if let Self::Level(level) = self { level } else { usual }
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
        Format::Jpeg => jpeg::encode(&raster, quality.level_or(USUAL_JPEG_QUALITY), &mut output),
        Format::Png => png::encode(&raster, &mut output),
        Format::Gif => gif::encode(&raster, &mut output),
        Format::Webp => {
            let level =
                (quality != Quality::Lossless).then(|| quality.level_or(USUAL_WEBP_QUALITY));
            webp::encode(&raster, level, &mut output)
        }
        Format::Tiff => tiff::encode(&raster, &mut output),
        Format::Bmp => bitmap::encode_bmp(&raster, &mut output),
        Format::Pnm => bitmap::encode_pnm(&raster, &mut output),
        _ => unreachable!("it is not writable"),
    };
    output.finish(written)
}
