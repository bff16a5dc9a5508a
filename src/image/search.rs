//! Scores, and the GiST class that returns images in their order.
//!
//! The index gives only lower bounds. The executor computes each candidate's real score and reorders
//! by it, so a search returns what a scan would.

use pgrx::pg_sys::{Datum, GIST_SPLITVEC, GISTENTRY, GistEntryVector};
use sqlmm_imaging::Stored;
use sqlmm_imaging::feature::{Key, Query};

use super::StoredImage;
use crate::bridge::{Call, FromDatum, Internal, Result, Varlena, export};

export!(
    image_score,
    feature_score,
    image_gist_distance,
    image_gist_consistent,
    image_gist_compress
);
export!(image_gist_union, image_gist_penalty, image_gist_picksplit, image_gist_same);

/// The feature that was scored against last, as stored and as prepared.
type LastQuery = Option<(Vec<u8>, Query)>;

fn with_query<R>(
    call: Call,
    feature: Varlena,
    work: impl FnOnce(&Query) -> Result<R>,
) -> Result<R> {
    let bytes = feature.bytes();
    let with_last = |last: &mut LastQuery| match last {
        Some((known, query)) if *known == *bytes => work(query),
        _ => work(&last.insert((bytes.to_vec(), Query::from_bytes(&bytes)?)).1),
    };
    // SAFETY: the routines that call this keep no other state.
    unsafe { call.with_state(with_last) }
}

fn image_score(call: Call, image: StoredImage, feature: Varlena) -> Result<Option<f64>> {
    with_query(call, feature, |query| match query.is_empty() {
        true => Ok(None),
        false => Ok(image.features()?.map(|features| query.score(&features))),
    })
}

fn feature_score(call: Call, feature: Varlena, image: StoredImage) -> Result<Option<f64>> {
    image_score(call, image, feature)
}

fn key_of(entry: &Internal<GISTENTRY>) -> Result<Key> {
    // SAFETY: every function but `image_gist_compress` is given valid entries that hold keys.
    unsafe { Key::from_datum((*entry.0).key) }
}

fn key_datum(key: &Key) -> Result<Datum> {
    Ok(Varlena::from_parts(&[&key.to_bytes()])?.as_ptr().into())
}

fn image_gist_distance(
    call: Call,
    entry: Internal<GISTENTRY>,
    feature: Varlena,
    _strategy: Datum,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<f64> {
    // SAFETY: the pointer is valid during the call.
    unsafe { *recheck.0 = true };
    with_query(call, feature, |query| Ok(query.lower_bound(&key_of(&entry)?)))
}

/// GiST requires it, but the class has only ordering operators.
fn image_gist_consistent() -> Result<bool> {
    Ok(true)
}

/// Never fails for want of pixels, so that an index can be restored without the limit or the files.
fn image_gist_compress(entry: Internal<GISTENTRY>) -> Result<Internal<GISTENTRY>> {
    let key = |image: StoredImage| match (image.header.description.size(), image.features()) {
        (None, _) => key_datum(&Key::NOTHING),
        (_, Ok(Some(features))) => key_datum(&Key::of(&features)),
        _ => key_datum(&Key::ANYTHING),
    };
    // SAFETY: the class is for images.
    unsafe { entry.compressed(key) }
}

fn union<'a>(keys: impl Iterator<Item = &'a Key>) -> Key {
    keys.fold(Key::NOTHING, |union, key| union.union(key))
}

fn image_gist_union(entries: Internal<GistEntryVector>) -> Result<Key> {
    // SAFETY: the class stores keys.
    Ok(union(unsafe { entries.keys(0) }?.iter()))
}

fn image_gist_penalty(
    node: Internal<GISTENTRY>,
    added: Internal<GISTENTRY>,
    penalty: Internal<f32>,
) -> Result<Internal<f32>> {
    // SAFETY: the pointer is valid during the call.
    unsafe { *penalty.0 = key_of(&node)?.penalty(&key_of(&added)?) };
    Ok(penalty)
}

fn image_gist_picksplit(
    entries: Internal<GistEntryVector>,
    result: Internal<GIST_SPLITVEC>,
) -> Result<Internal<GIST_SPLITVEC>> {
    // SAFETY: the class stores keys.
    let keys = unsafe { entries.keys(1) }?;
    let [left, right] = Key::split(&keys).map(|group| {
        key_datum(&union(group.iter().map(|&position| &keys[position]))).map(|union| (group, union))
    });
    Ok(result.divided([left?, right?]))
}

fn image_gist_same(a: Key, b: Key, result: Internal<bool>) -> Result<Internal<bool>> {
    // SAFETY: the pointer is valid during the call.
    unsafe { *result.0 = a == b };
    Ok(result)
}
