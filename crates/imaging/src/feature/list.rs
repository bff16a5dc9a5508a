//! Up to one feature of each kind, each with a weight.

use std::fmt;
use std::str::FromStr;

use super::{Feature, Features, Kind, parse_number};
use crate::layout::{Reader, Stored, malformed};
use crate::{Condition, Error, Result};

/// Stands where a single feature has the number of its kind.
pub const TAG: u8 = 4;

/// What the text form calls each kind.
const WORDS: [&str; 4] = ["average", "histogram", "positional", "texture"];

/// The weights that were found best for telling a picture from others that look like it.
const USUAL_WEIGHTS: [f64; 4] = [1.0, 1.0, 4.0, 1.0];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct FeatureList([Option<(Feature, f64)>; 4]);

impl FeatureList {
    /// All four features of a picture.
    pub fn of(features: &Features) -> Self {
        Self(Kind::ALL.map(|kind| Some((features.get(kind), USUAL_WEIGHTS[kind as usize]))))
    }

    /// Sets or removes the feature of one kind. The weight of no feature is disregarded.
    pub fn with(
        mut self,
        kind: Kind,
        feature: Option<Feature>,
        weight: Option<f64>,
    ) -> Result<Self> {
        self.0[kind as usize] = match (feature, weight) {
            (None, _) => None,
            (Some(feature), Some(weight @ 0.0..=f64::MAX)) => Some((feature, weight.abs())),
            _ => {
                let detail =
                    format!("The weight of {} must be finite, and 0 or more.", kind.type_name());
                return Err(Error::new(Condition::IncorrectFeatureList, detail));
            }
        };
        Ok(self)
    }

    pub fn feature(&self, kind: Kind) -> Option<&Feature> {
        self.0[kind as usize].as_ref().map(|entry| &entry.0)
    }

    pub fn weight(&self, kind: Kind) -> f64 {
        self.0[kind as usize].as_ref().map_or(0.0, |entry| entry.1)
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &(Feature, f64)> {
        self.0.iter().flatten()
    }

    /// Adds a feature that is being read.
    pub(super) fn and(self, feature: Feature, weight: f64) -> Result<Self> {
        if self.feature(feature.kind()).is_some() {
            let detail = format!("The list has {} twice.", feature.kind().type_name());
            return Err(Error::new(Condition::IncorrectFeatureList, detail));
        }
        self.with(feature.kind(), Some(feature), Some(weight))
    }
}

impl fmt::Display for FeatureList {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word = |feature: &Feature| WORDS[feature.kind() as usize];
        let entries =
            self.entries().map(|(value, weight)| format!("{}({value}) * {weight}", word(value)));
        f.write_str(&entries.collect::<Vec<_>>().join("; "))
    }
}

impl FromStr for FeatureList {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        text.trim().split_terminator(';').try_fold(Self::default(), |so_far, entry| {
            let parts = entry.split_once('(').and_then(|(word, rest)| {
                let kind =
                    WORDS.iter().position(|known| known.eq_ignore_ascii_case(word.trim()))?;
                let (feature, weight) = rest.split_once(')')?;
                Some((Kind::ALL[kind], feature, weight.trim().strip_prefix('*')?))
            });
            let (kind, feature, weight) = parts
                .ok_or_else(|| Error::expected("an entry such as average(#ff0000) * 1", entry))?;
            so_far.and(Feature::parse(kind, feature)?, parse_number(weight)?)
        })
    }
}

impl Stored for FeatureList {
    fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend([TAG, self.entries().count() as u8]);
        for (feature, weight) in self.entries() {
            feature.write(bytes);
            bytes.extend(weight.to_le_bytes());
        }
    }

    fn read(reader: &mut Reader) -> Result<Self> {
        let [TAG, count] = reader.array()? else {
            return Err(malformed("The value is no feature list."));
        };
        (0..count).try_fold(Self::default(), |so_far, _| {
            so_far.and(Feature::read(reader)?, reader.f64()?)
        })
    }
}
