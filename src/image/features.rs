//! Finding, making and listing features.

use sqlmm_imaging::feature::{Feature, FeatureList, Histogram, Kind};
use sqlmm_imaging::{Color, Condition, Error};

use super::StoredImage;
use super::restore::is_restoring;
use crate::bridge::{Result, export};

export!(
    average_color_of_color,
    histogram_of_pair,
    histogram_of_arrays,
    histogram_append,
    feature_list,
    feature_list_of_image
);

fn find(kind: Kind, image: Option<StoredImage>) -> Result<Option<Feature>> {
    let cause = match &image {
        None => "The image is null.",
        Some(image) => match image.features()? {
            Some(features) => return Ok(Some(features.get(kind))),
            None if image.header.description.size().is_some() => "The linked file does not exist.",
            None => "Images of this format are only stored.",
        },
    };
    // The image may be one that could not be read, or be derived from one.
    if is_restoring() {
        Ok(None)
    } else {
        Err(Error::new(Condition::BadInputImage(kind), cause).into())
    }
}

fn feature_list_of_image(image: StoredImage) -> Result<Option<FeatureList>> {
    Ok(image.features()?.as_ref().map(FeatureList::of))
}

/// The routines that there is one of for each kind.
macro_rules! for_each_kind {
    ($($kind:path: $find:ident, $set:ident, $get:ident, $weight:ident;)*) => {$(
        export!($find, $set, $get, $weight);

        fn $find(image: Option<StoredImage>) -> Result<Option<Feature>> {
            find($kind, image)
        }

        fn $set(list: FeatureList, feature: Option<Feature>, weight: Option<f64>) -> Result<FeatureList> {
            Ok(list.with($kind, feature, weight)?)
        }

        fn $get(list: FeatureList) -> Result<Option<Feature>> {
            Ok(list.feature($kind).cloned())
        }

        fn $weight(list: FeatureList) -> Result<f64> {
            Ok(list.weight($kind))
        }
    )*};
}

for_each_kind! {
    Kind::Average: find_average_color, set_average_color, get_average_color, weight_of_average_color;
    Kind::Histogram: find_histogram, set_histogram, get_histogram, weight_of_histogram;
    Kind::Positional: find_positional_color, set_positional_color, get_positional_color, weight_of_positional_color;
    Kind::Texture: find_texture, set_texture, get_texture, weight_of_texture;
}

fn average_color_of_color(color: Option<Color>) -> Result<Feature> {
    let null = || Error::new(Condition::IncorrectAverageColor, "The color is null.");
    Ok(Feature::Average(color.ok_or_else(null)?))
}

fn histogram_of_pair(color: Option<Color>, frequency: Option<f64>) -> Result<Feature> {
    Ok(Feature::Histogram(Histogram::default().append(color, frequency)?))
}

fn histogram_of_arrays(
    colors: Option<Vec<Option<Color>>>,
    frequencies: Option<Vec<Option<f64>>>,
) -> Result<Feature> {
    Ok(Feature::Histogram(Histogram::from_arrays(colors.as_deref(), frequencies.as_deref())?))
}

fn histogram_append(
    histogram: Feature,
    color: Option<Color>,
    frequency: Option<f64>,
) -> Result<Option<Feature>> {
    let Feature::Histogram(histogram) = histogram else { return Ok(None) };
    Ok(Some(Feature::Histogram(histogram.append(color, frequency)?)))
}

#[allow(clippy::too_many_arguments, reason = "the standard's signature")]
fn feature_list(
    average: Option<Feature>,
    average_weight: Option<f64>,
    histogram: Option<Feature>,
    histogram_weight: Option<f64>,
    positional: Option<Feature>,
    positional_weight: Option<f64>,
    texture: Option<Feature>,
    texture_weight: Option<f64>,
) -> Result<FeatureList> {
    Ok(FeatureList::default()
        .with(Kind::Average, average, average_weight)?
        .with(Kind::Histogram, histogram, histogram_weight)?
        .with(Kind::Positional, positional, positional_weight)?
        .with(Kind::Texture, texture, texture_weight)?)
}
