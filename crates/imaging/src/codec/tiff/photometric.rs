//! What a pixel's samples mean.

use super::samples::Packing;
use crate::codec::jpeg::luma_chroma_to_rgb;
use crate::directory::Directory;
use crate::directory::tag::space::*;
use crate::directory::tag::{self, unsupported};
use crate::profile::Inks;
use crate::raster::{divide, narrow};
use crate::{Channels, Color, Error, Result};

enum Model {
    Direct,
    Inverted,
    Palette(Vec<[u8; 3]>),
    Inks(Inks),
    LumaChroma,
    /// With the bit that must be flipped to make a* and b* signed.
    Lab(u8),
}

pub struct Interpreter {
    pub channels: Channels,
    /// Those of the colour, and then alpha if there is any.
    pub samples_used: usize,
    model: Model,
    is_premultiplied: bool,
    colors: Vec<u8>,
    pixels: Vec<u8>,
}

fn palette(page: &Directory, bits: usize) -> Result<Vec<[u8; 3]>> {
    let map: Vec<u16> = page.integers(tag::COLOR_MAP).take(3 * 256).map(|v| v as u16).collect();
    let count = map.len() / 3;
    if count < 1 << bits {
        return Err(Error::unsound("its palette is missing or short"));
    }
    // Some writers fill in only 8 of the 16 bits.
    let is_narrow = map.iter().all(|&value| value < 256);
    let sample = |value: u16| if is_narrow { value as u8 } else { narrow(value) };
    Ok((0..count)
        .map(|index| [0, 1, 2].map(|channel| sample(map[channel * count + index])))
        .collect())
}

impl Interpreter {
    pub fn new(page: &Directory, packing: &Packing) -> Result<Self> {
        let has = packing.samples_per_pixel;
        let code =
            page.integer(tag::PHOTOMETRIC).unwrap_or(if has < 3 { WHITE_IS_ZERO } else { RGB });
        let (model, colors) = match code {
            WHITE_IS_ZERO => (Model::Inverted, 1),
            BLACK_IS_ZERO => (Model::Direct, 1),
            LUMA_CHROMA | SIGNED_LAB | OFFSET_LAB if has == 1 => (Model::Direct, 1),
            RGB => (Model::Direct, 3),
            PALETTE => (Model::Palette(palette(page, packing.bits)?), 1),
            INKS => (Model::Inks(Inks::new(page.bytes(tag::COLOR_PROFILE))), 4),
            LUMA_CHROMA => (Model::LumaChroma, 3),
            SIGNED_LAB => (Model::Lab(0), 3),
            OFFSET_LAB => (Model::Lab(0x80), 3),
            other => return Err(unsupported("photometric interpretation", other)),
        };
        if has < colors {
            return Err(Error::unsound("it has too few samples for its color space"));
        }
        let extra = page.integer(tag::EXTRA_SAMPLES);
        let has_alpha = has > colors && extra.map_or(has == colors + 1, |meaning| meaning != 0);
        Ok(Self {
            channels: Channels::new(colors > 1 || code == PALETTE, has_alpha),
            samples_used: colors + usize::from(has_alpha),
            model,
            is_premultiplied: has_alpha && extra == Some(tag::PREMULTIPLIED_ALPHA),
            colors: Vec::new(),
            pixels: Vec::new(),
        })
    }

    pub fn pixels<'a>(&'a mut self, samples: &'a [u8]) -> &'a [u8] {
        if !self.channels.has_alpha() {
            return self.model.convert(samples, &mut self.pixels);
        }
        let split = samples.chunks_exact(self.samples_used).filter_map(<[u8]>::split_last);
        let straight = split.clone().flat_map(|(&alpha, color)| {
            let divisor = if self.is_premultiplied { alpha } else { 255 };
            color.iter().map(move |&sample| divide(sample, divisor))
        });
        let straight: Vec<u8> = straight.collect();
        let colors = self.model.convert(&straight, &mut self.colors);
        self.pixels.clear();
        for (color, (alpha, _)) in colors.chunks_exact(self.channels.count() - 1).zip(split) {
            self.pixels.extend(color.iter().chain([alpha]));
        }
        &self.pixels
    }
}

impl Model {
    /// Turns colour samples into grey or RGB.
    fn convert<'a>(&self, samples: &'a [u8], buffer: &'a mut Vec<u8>) -> &'a [u8] {
        let triples = samples.as_chunks::<3>().0.iter();
        buffer.clear();
        match self {
            Self::Direct => return samples,
            Self::Inverted => buffer.extend(samples.iter().map(|sample| !sample)),
            Self::Palette(colors) => {
                buffer.extend(samples.iter().flat_map(|&i| colors[usize::from(i)]))
            }
            Self::LumaChroma => {
                buffer.extend(triples.flat_map(|&triple| luma_chroma_to_rgb(triple)))
            }
            Self::Lab(flip) => buffer.extend(triples.flat_map(|&[l, a, b]| {
                let [a, b] = [a, b].map(|axis| f64::from((axis ^ flip) as i8));
                Color::from_lab([f64::from(l) / 2.55, a, b]).0
            })),
            Self::Inks(inks) => {
                buffer.resize(samples.len() / 4 * 3, 0);
                inks.convert(samples, buffer);
            }
        }
        buffer
    }
}
