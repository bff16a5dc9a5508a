//! Writes WebP: lossless through the `image-webp` crate, and lossy through libwebp.

use image_webp::{ColorType, WebPEncoder};

use super::riff::{self, Chunk};
use crate::codec::stream::{Output, Written};
use crate::limits::ensure_memory;
use crate::{Raster, Size, interrupt};

/// Flags of the extended header.
const HAS_PROFILE: u8 = 0x20;
const HAS_ALPHA: u8 = 0x10;

/// The raster must have colour. Without a quality, nothing is lost.
pub fn encode(raster: &Raster, quality: Option<u8>, output: &mut Output) -> Written {
    match quality {
        Some(quality) => encode_lossy(raster, quality, output),
        None => encode_lossless(raster, output),
    }
}

fn encode_lossless(raster: &Raster, output: &mut Output) -> Written {
    // The encoder collects its result, which may be as long as the pixels, in a growing buffer.
    ensure_memory(4 * raster.size.pixels() + 2 * raster.samples.len())?;
    let mut encoder = WebPEncoder::new(output);
    raster.profile.iter().for_each(|profile| encoder.set_icc_profile(profile.clone()));
    let color = if raster.channels.has_alpha() { ColorType::Rgba8 } else { ColorType::Rgb8 };
    Ok(encoder.encode(&raster.samples, raster.size.width, raster.size.height, color)?)
}

fn encode_lossy(raster: &Raster, quality: u8, output: &mut Output) -> Written {
    let Size { height, width } = raster.size;
    let compress = match raster.channels.has_alpha() {
        true => libwebp::WebPEncodeRGBA,
        false => libwebp::WebPEncodeRGB,
    };
    let file = compress(&raster.samples, width, height, raster.row_length() as u32, quality.into())
        .map_err(|_| "libwebp ran out of memory, or of room for so much detail")?;
    interrupt::check();
    let Some(profile) = &raster.profile else {
        return Ok(riff::write(&riff::chunks(&file).collect::<Vec<_>>(), output)?);
    };
    let flags = HAS_PROFILE | riff::find(&file, b"ALPH").map_or(0, |_| HAS_ALPHA);
    let [width, height] = [width, height].map(|side| (side - 1).to_le_bytes());
    let header = [&[flags, 0, 0, 0], &width[..3], &height[..3]].concat();
    let mut chunks: Vec<Chunk> = vec![(b"VP8X", &header), (b"ICCP", profile)];
    chunks.extend(riff::chunks(&file).filter(|(name, _)| name != b"VP8X"));
    Ok(riff::write(&chunks, output)?)
}
