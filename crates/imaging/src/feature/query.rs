//! Scores, and the lower bounds on them that an index gives.
//!
//! Every score is a weighted sum of Euclidean distances between parts of two points, but for the
//! histogram's, which is only bounded by one. So a box of points bounds all scores at once.

use std::ops::Range;

use super::lattice::{Bins, PROJECTION_LENGTH};
use super::{CELLS, Feature, FeatureList, Features, Key, Kind, distance, list};
use crate::color::MAX_DISTANCE;
use crate::{Color, Result, Stored};

/// Where each feature's coordinates start in a point. Each lies within -1 and 1.
const HISTOGRAM: usize = 3;
const POSITIONAL: usize = HISTOGRAM + PROJECTION_LENGTH;
const TEXTURE: usize = POSITIONAL + 3 * CELLS;
pub const DIMENSIONS: usize = TEXTURE + 4;

pub type Point = [f64; DIMENSIONS];

pub fn axes(kind: Kind) -> Range<usize> {
    let starts = [0, HISTOGRAM, POSITIONAL, TEXTURE, DIMENSIONS];
    starts[kind as usize]..starts[kind as usize + 1]
}

fn color_point(color: Color) -> [f64; 3] {
    color.lab().map(|coordinate| coordinate / MAX_DISTANCE)
}

impl Features {
    /// Writes one feature's coordinates into a point.
    pub(super) fn locate(&self, kind: Kind, point: &mut Point) {
        match kind {
            Kind::Histogram => point[axes(kind)].copy_from_slice(&self.bins.project()),
            _ => self.get(kind).locate(point),
        }
    }
}

impl Feature {
    fn locate(&self, point: &mut Point) {
        let part = &mut point[axes(self.kind())];
        match self {
            Self::Average(color) => part.copy_from_slice(&color_point(*color)),
            Self::Histogram(histogram) => part.copy_from_slice(&histogram.bins().project()),
            Self::Positional(cells) => {
                part.copy_from_slice(cells.0.map(color_point).as_flattened())
            }
            Self::Texture(texture) => part.copy_from_slice(&texture.point()),
        }
    }
}

/// A feature or a list, prepared for scoring many images.
pub struct Query {
    /// The kinds that count, with weights that add up to 100.
    terms: Vec<(Kind, f64)>,
    point: Point,
    bins: Option<Bins>,
}

impl Query {
    pub fn new(list: &FeatureList) -> Self {
        // Dividing by the greatest weight first keeps their sum finite.
        let greatest = list.entries().map(|entry| entry.1).fold(0.0, f64::max);
        let total: f64 = list.entries().map(|entry| entry.1 / greatest).sum();
        let mut query = Self { terms: Vec::new(), point: [0.0; _], bins: None };
        for (feature, weight) in list.entries().filter(|entry| entry.1 > 0.0) {
            query.terms.push((feature.kind(), 100.0 * (weight / greatest) / total));
            feature.locate(&mut query.point);
            if let Feature::Histogram(histogram) = feature {
                query.bins = Some(histogram.bins());
            }
        }
        query
    }

    pub fn of(feature: Feature) -> Result<Self> {
        Ok(Self::new(&FeatureList::default().and(feature, 1.0)?))
    }

    /// From a stored value of any of the five types.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        match bytes.get(1) {
            Some(&list::TAG) => Ok(Self::new(&FeatureList::from_bytes(bytes)?)),
            _ => Self::of(Feature::from_bytes(bytes)?),
        }
    }

    /// Whether no feature has weight, so that no image has a score.
    pub fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    fn weighted(&self, mut distance: impl FnMut(Kind) -> f64) -> f64 {
        self.terms.iter().map(|&(kind, weight)| weight * distance(kind)).sum::<f64>().min(100.0)
    }

    /// From 0 to 100.
    pub fn score(&self, features: &Features) -> f64 {
        let mut theirs = [0.0; DIMENSIONS];
        self.weighted(|kind| match (kind, &self.bins) {
            (Kind::Histogram, Some(bins)) => bins.distance(&features.bins),
            _ => {
                features.locate(kind, &mut theirs);
                self.distance_to(kind, &theirs)
            }
        })
    }

    /// No image under the key scores less. It is infinite if none has a score.
    pub fn lower_bound(&self, key: &Key) -> f64 {
        if self.is_empty() || key.is_empty() {
            return f64::INFINITY;
        }
        let mut nearest = [0.0; DIMENSIONS];
        self.weighted(|kind| {
            axes(kind).for_each(|axis| nearest[axis] = key.clamp(axis, self.point[axis]));
            self.distance_to(kind, &nearest)
        })
    }

    fn distance_to(&self, kind: Kind, other: &Point) -> f64 {
        let (own, other) = (&self.point[axes(kind)], &other[axes(kind)]);
        if kind != Kind::Positional {
            return distance(own, other);
        }
        own.chunks(3).zip(other.chunks(3)).map(|(a, b)| distance(a, b)).sum::<f64>() / CELLS as f64
    }
}
