//! Decoded pixels, with 8 bits a sample and straight (not premultiplied) alpha.

use crate::limits::zeroed;
use crate::{Resolution, Result, Size, interrupt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Channels {
    Gray = 1,
    GrayAlpha = 2,
    Rgb = 3,
    Rgba = 4,
}

impl Channels {
    pub fn new(has_color: bool, has_alpha: bool) -> Self {
        match (has_color, has_alpha) {
            (false, false) => Self::Gray,
            (false, true) => Self::GrayAlpha,
            (true, false) => Self::Rgb,
            (true, true) => Self::Rgba,
        }
    }

    pub fn count(self) -> usize {
        self as usize
    }

    pub fn has_color(self) -> bool {
        matches!(self, Self::Rgb | Self::Rgba)
    }

    pub fn has_alpha(self) -> bool {
        matches!(self, Self::GrayAlpha | Self::Rgba)
    }

    /// A pixel as red, green, blue and alpha.
    #[inline]
    pub(crate) fn to_rgba(self, pixel: &[u8]) -> [u8; 4] {
        match self {
            Self::Gray => [pixel[0], pixel[0], pixel[0], 255],
            Self::GrayAlpha => [pixel[0], pixel[0], pixel[0], pixel[1]],
            Self::Rgb => [pixel[0], pixel[1], pixel[2], 255],
            Self::Rgba => [pixel[0], pixel[1], pixel[2], pixel[3]],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub size: Size,
    pub channels: Channels,
    /// Rows from the top, with no padding.
    pub samples: Vec<u8>,
    /// The ICC profile of the samples. Without one they are sRGB.
    pub profile: Option<Vec<u8>>,
    pub resolution: Option<Resolution>,
}

impl Raster {
    pub fn new(size: Size, channels: Channels, samples: Vec<u8>) -> Self {
        assert_eq!(samples.len(), size.pixels() * channels.count());
        Self { size, channels, samples, profile: None, resolution: None }
    }

    /// A raster of zeros with the same colour space and resolution.
    pub(crate) fn blank(&self, size: Size, channels: Channels) -> Result<Self> {
        let samples = zeroed(size.pixels() * channels.count())?;
        Ok(Self {
            size,
            channels,
            samples,
            profile: self.profile.clone(),
            resolution: self.resolution,
        })
    }

    pub(crate) fn row_length(&self) -> usize {
        self.size.columns() * self.channels.count()
    }

    /// The rows, with a chance to cancel before each.
    pub(crate) fn rows(&self) -> impl Iterator<Item = &[u8]> {
        self.samples.chunks_exact(self.row_length()).inspect(|_| interrupt::check())
    }

    /// The rows, with a chance to cancel before each.
    pub(crate) fn rows_mut(&mut self) -> impl Iterator<Item = &mut [u8]> {
        let length = self.row_length();
        self.samples.chunks_exact_mut(length).inspect(|_| interrupt::check())
    }

    /// Adds colour channels or alpha, or removes alpha by putting the picture on white.
    pub(crate) fn with_channels(self, channels: Channels) -> Result<Self> {
        if channels == self.channels {
            return Ok(self);
        }
        let mut changed = self.blank(self.size, channels)?;
        for (row, new_row) in self.rows().zip(changed.rows_mut()) {
            let pixels = row.chunks_exact(self.channels.count());
            for (pixel, new_pixel) in pixels.zip(new_row.chunks_exact_mut(channels.count())) {
                let rgba = self.channels.to_rgba(pixel);
                if channels.has_alpha() {
                    new_pixel.copy_from_slice(&rgba[4 - channels.count()..]);
                } else {
                    for (new, &old) in new_pixel.iter_mut().zip(&rgba) {
                        *new = 255 - multiply(255 - old, rgba[3]);
                    }
                }
            }
        }
        Ok(changed)
    }
}

/// The product of two fractions of 255.
#[inline]
pub(crate) fn multiply(a: u8, b: u8) -> u8 {
    ((u16::from(a) * u16::from(b) + 127) / 255) as u8
}

/// Undoes [`multiply`].
#[inline]
pub(crate) fn divide(product: u8, alpha: u8) -> u8 {
    let alpha = u16::from(alpha);
    (u16::from(product) * 255 + alpha / 2).checked_div(alpha).unwrap_or(0).min(255) as u8
}

/// Turns colours that were multiplied by alpha into straight ones.
#[cfg(any(feature = "heic", feature = "avif", feature = "jxl"))]
pub(crate) fn unpremultiply(row: &mut [u8], channels: Channels) {
    for pixel in row.chunks_exact_mut(channels.count()).filter(|_| channels.has_alpha()) {
        if let [color @ .., alpha] = pixel {
            color.iter_mut().for_each(|sample| *sample = divide(*sample, *alpha));
        }
    }
}

/// Scales a 16-bit sample to 8 bits.
#[inline]
pub(crate) fn narrow(sample: u16) -> u8 {
    ((u32::from(sample) + 128) / 257) as u8
}

/// Rounds to the nearest sample. Adding 2^23 leaves it in the low bits, and vectorises.
#[inline]
pub(crate) fn to_sample(value: f32) -> u8 {
    (value.clamp(0.0, 255.0) + 8_388_608.0).to_bits() as u8
}
