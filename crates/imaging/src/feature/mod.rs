//! The four features of a picture, its fingerprint, their scores, and the keys that index them.
//!
//! All are taken from one sample of the picture: upright, on white, in sRGB and of thumbnail size.
//! Each is rounded to integers before it is scored, so that a score is the same whether the feature
//! was retained, stored in a column or just computed.

mod bounds;
mod fingerprint;
mod fingerprint_key;
mod histogram;
mod key;
mod lattice;
mod list;
mod positional;
mod query;
mod sample;
mod texture;

use std::fmt;

pub use self::bounds::Bounds;
pub use self::fingerprint::Fingerprint;
pub use self::fingerprint_key::FingerprintKey;
pub use self::histogram::Histogram;
pub use self::key::Key;
use self::lattice::Bins;
pub use self::list::FeatureList;
pub use self::positional::{CELLS, Positional};
pub use self::query::Query;
pub use self::texture::Texture;
use crate::layout::{Reader, Stored, malformed};
use crate::{Color, Picture, Result};

/// The number of each is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Average = 0,
    Histogram = 1,
    Positional = 2,
    Texture = 3,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Average, Self::Histogram, Self::Positional, Self::Texture];

    pub fn type_name(self) -> &'static str {
        ["SI_AverageColor", "SI_ColorHistogram", "SI_PositionalColor", "SI_Texture"][self as usize]
    }
}

/// A value of one of the four feature types.
#[derive(Clone, Debug, PartialEq)]
pub enum Feature {
    Average(Color),
    Histogram(Histogram),
    Positional(Positional),
    Texture(Texture),
}

impl Feature {
    pub fn kind(&self) -> Kind {
        match self {
            Self::Average(_) => Kind::Average,
            Self::Histogram(_) => Kind::Histogram,
            Self::Positional(_) => Kind::Positional,
            Self::Texture(_) => Kind::Texture,
        }
    }

    pub fn parse(kind: Kind, text: &str) -> Result<Self> {
        match kind {
            Kind::Average => text.parse().map(Self::Average),
            Kind::Histogram => text.parse().map(Self::Histogram),
            Kind::Positional => text.parse().map(Self::Positional),
            Kind::Texture => text.parse().map(Self::Texture),
        }
    }

    /// Reads bytes that a client sent as a feature of this kind.
    pub fn receive(kind: Kind, bytes: &[u8]) -> Result<Self> {
        let feature = Some(Self::from_bytes(bytes)?).filter(|feature| feature.kind() == kind);
        feature.ok_or_else(|| malformed("The value is a feature of another kind."))
    }
}

impl fmt::Display for Feature {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Average(color) => color.fmt(f),
            Self::Histogram(histogram) => histogram.fmt(f),
            Self::Positional(cells) => cells.fmt(f),
            Self::Texture(texture) => texture.fmt(f),
        }
    }
}

impl Stored for Feature {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.push(self.kind() as u8);
        match self {
            Self::Average(color) => color.write(bytes),
            Self::Histogram(histogram) => histogram.write(bytes),
            Self::Positional(cells) => cells.write(bytes),
            Self::Texture(texture) => texture.write(bytes),
        }
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        match Kind::ALL.get(usize::from(reader.byte()?)) {
            Some(Kind::Average) => Color::read(reader).map(Self::Average),
            Some(Kind::Histogram) => Histogram::read(reader).map(Self::Histogram),
            Some(Kind::Positional) => Positional::read(reader).map(Self::Positional),
            Some(Kind::Texture) => Texture::read(reader).map(Self::Texture),
            None => Err(malformed("The value is no known kind of feature.")),
        }
    }
}

/// All that is known of a picture's looks, in the form that an image retains.
#[derive(Clone, Debug, PartialEq)]
pub struct Features {
    average: Color,
    bins: Bins,
    positional: Positional,
    texture: Texture,
}

impl Features {
    /// `picture` must have been decoded for the thumbnail of an image of this size.
    pub fn extract(picture: Picture, size: crate::Size) -> Result<Self> {
        let sample = sample::take(picture, size)?;
        let (positional, shares) = Positional::extract(&sample);
        let (average, texture) = (sample::average_color(&sample), Texture::extract(&sample));
        Ok(Self { average, bins: Bins::from_shares(&shares), positional, texture })
    }

    pub fn get(&self, kind: Kind) -> Feature {
        match kind {
            Kind::Average => Feature::Average(self.average),
            Kind::Histogram => Feature::Histogram(Histogram::from_bins(&self.bins)),
            Kind::Positional => Feature::Positional(self.positional),
            Kind::Texture => Feature::Texture(self.texture),
        }
    }
}

impl Stored for Features {
    fn write(&self, bytes: &mut Vec<u8>) {
        self.average.write(bytes);
        self.bins.write(bytes);
        self.positional.write(bytes);
        self.texture.write(bytes);
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        Ok(Self {
            average: Color::read(reader)?,
            bins: Bins::read(reader)?,
            positional: Positional::read(reader)?,
            texture: Texture::read(reader)?,
        })
    }
}

/// The Euclidean distance.
pub(crate) fn distance(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b) * (a - b)).sum::<f64>().sqrt()
}

/// A number as the features' text forms write it.
fn parse_number(text: &str) -> Result<f64> {
    text.trim().parse().map_err(|_| crate::Error::expected("a number", text))
}

#[cfg(test)]
mod tests;
