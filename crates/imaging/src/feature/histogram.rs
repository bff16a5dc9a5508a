//! The colour histogram as users see it: pairs of a colour and a percentage.

use std::fmt;
use std::str::FromStr;

use super::lattice::{self, BINS, Bins, TOTAL};
use super::parse_number;
use crate::layout::{Reader, Stored};
use crate::limits::MAX_HISTOGRAM_LENGTH;
use crate::{Color, Condition, Error, Result};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Histogram(Vec<(Color, f64)>);

fn incorrect(detail: impl Into<String>) -> Error {
    Error::new(Condition::IncorrectHistogram, detail)
}

impl Histogram {
    pub fn from_arrays(
        colors: Option<&[Option<Color>]>,
        frequencies: Option<&[Option<f64>]>,
    ) -> Result<Self> {
        let arrays =
            colors.zip(frequencies).filter(|(colors, others)| colors.len() == others.len());
        let (colors, frequencies) = arrays
            .ok_or_else(|| incorrect("The arrays must have the same length, and not be null."))?;
        let mut pairs = colors.iter().zip(frequencies);
        pairs.try_fold(Self::default(), |so_far, (&color, &frequency)| {
            so_far.append(color, frequency)
        })
    }

    pub fn append(mut self, color: Option<Color>, frequency: Option<f64>) -> Result<Self> {
        let (Some(color), Some(frequency @ 0.0..=100.0)) = (color, frequency) else {
            return Err(incorrect("Each entry needs a color, and a frequency from 0 to 100."));
        };
        if self.0.len() == MAX_HISTOGRAM_LENGTH {
            return Err(incorrect(format!(
                "A histogram has at most {MAX_HISTOGRAM_LENGTH} entries."
            )));
        }
        self.0.push((color, frequency.abs()));
        Ok(self)
    }

    /// The bins that are not empty, the fullest first.
    pub(super) fn from_bins(bins: &Bins) -> Self {
        let mut filled: Vec<_> =
            bins.0.into_iter().enumerate().filter(|&(_, count)| count > 0).collect();
        filled.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let percent = |count: u16| f64::from(count) / f64::from(TOTAL / 100);
        Self(
            filled
                .into_iter()
                .map(|(bin, count)| (lattice::color_of(bin), percent(count)))
                .collect(),
        )
    }

    pub(super) fn bins(&self) -> Bins {
        let mut shares = [0.0; BINS];
        self.0
            .iter()
            .for_each(|&(color, frequency)| lattice::spread(&mut shares, color, frequency));
        Bins::from_shares(&shares)
    }
}

impl fmt::Display for Histogram {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs: Vec<_> =
            self.0.iter().map(|(color, percent)| format!("{color} {percent}%")).collect();
        f.write_str(&pairs.join(", "))
    }
}

impl FromStr for Histogram {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.trim().split_terminator(',').try_fold(Self::default(), |so_far, pair| {
            let (color, percent) =
                (pair.trim().split_once(char::is_whitespace)).ok_or_else(|| {
                    Error::expected("a color and a frequency, such as #ff0000 25%", pair)
                })?;
            so_far.append(Some(color.parse()?), Some(parse_number(percent.trim_end_matches('%'))?))
        })
    }
}

impl Stored for Histogram {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend((self.0.len() as u16).to_le_bytes());
        for (color, frequency) in &self.0 {
            color.write(bytes);
            bytes.extend(frequency.to_le_bytes());
        }
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        (0..reader.u16()?).try_fold(Self::default(), |so_far, _| {
            so_far.append(Some(Color::read(reader)?), Some(reader.f64()?))
        })
    }
}
