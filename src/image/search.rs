//! Scores, and the GiST class that returns images in their order.
//!
//! The index gives only lower bounds. The executor computes each candidate's real score and reorders
//! by it, so a search returns what a scan would.

use pgrx::pg_sys::{Datum, GISTENTRY};
use sqlmm_imaging::feature::{Bounds, Feature, FeatureList, Key, Query};
use sqlmm_imaging::{Color, Stored};

use super::gist::{key_datum, key_of};
use super::{StoredImage, pixel_limit};
use crate::bridge::{Call, FromDatum, Internal, Result, Varlena, export};

export!(image_score, feature_score, image_color_score, color_image_score, image_image_score);
export!(image_gist_distance, image_gist_consistent, image_gist_compress);

/// The class's numbers for the operators whose right side is no feature.
const IMAGE_STRATEGY: i16 = 6;
const COLOR_STRATEGY: i16 = 7;

/// What images are scored against.
enum Example<'a> {
    /// A stored feature or list.
    Feature(Varlena),
    Color(Color),
    Image(&'a StoredImage),
}

/// The example that was scored against last.
#[derive(Default)]
struct LastQuery {
    /// Its stored bytes, or an image's header.
    identity: Vec<u8>,
    /// `None` if no image has a score against it.
    query: Option<Query>,
    /// Which of two images was taken for the example.
    was_first: bool,
}

impl LastQuery {
    fn prepared(&mut self, example: Example) -> Result<Option<&Query>> {
        let mut recall = |identity: &[u8], prepare: &dyn Fn() -> Result<Option<Query>>| {
            if self.identity != identity {
                self.query = prepare()?.filter(|query| !query.is_empty());
                self.identity = identity.to_vec();
            }
            Result::Ok(())
        };
        match example {
            Example::Feature(value) => {
                let bytes = value.bytes();
                recall(&bytes, &|| Ok(Some(Query::from_bytes(&bytes)?)))
            }
            Example::Color(color) => {
                recall(&color.to_bytes(), &|| Ok(Some(Query::of(Feature::Average(color))?)))
            }
            Example::Image(image) => recall(&identity(image), &|| {
                Ok(image.features()?.map(|features| Query::new(&FeatureList::of(&features))))
            }),
        }?;
        Ok(self.query.as_ref())
    }

    fn score(&mut self, image: &StoredImage, example: Example) -> Result<Option<f64>> {
        let Some(query) = self.prepared(example)? else { return Ok(None) };
        Ok(image.features()?.map(|features| query.score(&features)))
    }
}

/// One file has other features, or none, under another format's name or behind a link.
fn identity(image: &StoredImage) -> Vec<u8> {
    image.header.to_bytes()
}

fn with_last<R>(call: Call, work: impl FnOnce(&mut LastQuery) -> R) -> R {
    // SAFETY: the routines that call this keep no other state.
    unsafe { call.with_state(work) }
}

fn image_score(call: Call, image: StoredImage, feature: Varlena) -> Result<Option<f64>> {
    with_last(call, |last| last.score(&image, Example::Feature(feature)))
}

fn feature_score(call: Call, feature: Varlena, image: StoredImage) -> Result<Option<f64>> {
    image_score(call, image, feature)
}

fn image_color_score(call: Call, image: StoredImage, color: Color) -> Result<Option<f64>> {
    with_last(call, |last| last.score(&image, Example::Color(color)))
}

fn color_image_score(call: Call, color: Color, image: StoredImage) -> Result<Option<f64>> {
    image_color_score(call, image, color)
}

/// The score is the same either way round. The sides take turns as the example until one comes again.
fn image_image_score(call: Call, first: StoredImage, second: StoredImage) -> Result<Option<f64>> {
    with_last(call, |last| {
        let sides = |is_first| if is_first { (&second, &first) } else { (&first, &second) };
        last.was_first ^= last.identity != identity(sides(last.was_first).1);
        let (image, example) = sides(last.was_first);
        last.score(image, Example::Image(example))
    })
}

fn image_gist_distance(
    call: Call,
    entry: Internal<GISTENTRY>,
    example: Datum,
    strategy: i16,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<f64> {
    let image;
    // SAFETY: the pointer is valid during the call, and the strategy tells the example's type.
    let example = unsafe {
        *recheck.0 = true;
        match strategy {
            IMAGE_STRATEGY => {
                image = StoredImage::from_datum(example)?;
                Example::Image(&image)
            }
            COLOR_STRATEGY => Example::Color(Color::from_datum(example)?),
            _ => Example::Feature(Varlena::from_datum(example)?),
        }
    };
    let key = key_of(&entry)?;
    with_last(call, |last| {
        Ok(last.prepared(example)?.map_or(f64::INFINITY, |query| query.lower_bound(&key)))
    })
}

/// GiST requires it, but the class has only ordering operators.
fn image_gist_consistent() -> Result<bool> {
    Ok(true)
}

/// Never fails for want of pixels, so that an index can be restored without the limit or the files.
fn image_gist_compress(entry: Internal<GISTENTRY>) -> Result<Internal<GISTENTRY>> {
    let key = |image: StoredImage| match image.header.features(|| image.content(), pixel_limit()) {
        Ok(None) => key_datum(&Key::NOTHING),
        Ok(Some(features)) => key_datum(&Key::of(&features)),
        Err(_) => key_datum(&Key::ANYTHING),
    };
    // SAFETY: the class is for images.
    unsafe { entry.compressed(key) }
}
