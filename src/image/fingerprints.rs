//! Fingerprints, their distance, and the GiST class that searches by it.
//!
//! A leaf holds the whole fingerprint, so the index's answers are exact and need no second look.

use pgrx::pg_sys::{Datum, GISTENTRY};
use sqlmm_imaging::feature::{Fingerprint, FingerprintKey};

use super::StoredImage;
use super::gist::{key_datum, key_of};
use crate::bridge::{Internal, Result, export};

export!(image_fingerprint, fingerprint_distance, fingerprint_matches);
export!(fingerprint_gist_distance, fingerprint_gist_consistent, fingerprint_gist_compress);

fn image_fingerprint(image: StoredImage) -> Result<Option<Fingerprint>> {
    image.fingerprint()
}

fn fingerprint_distance(one: Fingerprint, other: Fingerprint) -> Result<f64> {
    Ok(one.distance(&other))
}

fn fingerprint_matches(one: Fingerprint, other: Fingerprint) -> Result<bool> {
    Ok(one.distance(&other) <= Fingerprint::COPY_DISTANCE)
}

fn fingerprint_gist_distance(entry: Internal<GISTENTRY>, wanted: Fingerprint) -> Result<f64> {
    Ok(key_of::<FingerprintKey>(&entry)?.lower_bound(&wanted))
}

fn fingerprint_gist_consistent(
    entry: Internal<GISTENTRY>,
    wanted: Fingerprint,
    _strategy: Datum,
    _subtype: Datum,
    recheck: Internal<bool>,
) -> Result<bool> {
    // SAFETY: the pointer is valid during the call.
    unsafe { *recheck.0 = false };
    Ok(fingerprint_gist_distance(entry, wanted)? <= Fingerprint::COPY_DISTANCE)
}

fn fingerprint_gist_compress(entry: Internal<GISTENTRY>) -> Result<Internal<GISTENTRY>> {
    // SAFETY: the class is for fingerprints.
    unsafe { entry.compressed(|fingerprint| key_datum(&FingerprintKey::of(fingerprint))) }
}
