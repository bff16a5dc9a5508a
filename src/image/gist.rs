//! The support functions that the GiST classes for images and for fingerprints have in common.

use pgrx::pg_sys::{Datum, GIST_SPLITVEC, GISTENTRY, GistEntryVector};
use sqlmm_imaging::Stored;
use sqlmm_imaging::feature::{Bounds, FingerprintKey, Key};

use crate::bridge::{FromDatum, Internal, Result, Varlena, export};

/// `K` must be the key of the class that is calling.
pub fn key_of<K: Bounds + FromDatum>(entry: &Internal<GISTENTRY>) -> Result<K> {
    // SAFETY: every support function but the one that compresses is given valid entries that hold keys.
    unsafe { K::from_datum((*entry.0).key) }
}

pub fn key_datum(key: &impl Stored) -> Result<Datum> {
    Ok(Varlena::from_parts(&[&key.to_bytes()])?.as_ptr().into())
}

fn union<'a, K: Bounds + 'a>(keys: impl Iterator<Item = &'a K>) -> K {
    keys.fold(K::NOTHING, |union, key| union.union(key))
}

macro_rules! for_each_class {
    ($($key:ty: $union:ident, $penalty:ident, $split:ident, $same:ident;)*) => {$(
        export!($union, $penalty, $split, $same);

        fn $union(entries: Internal<GistEntryVector>) -> Result<$key> {
            // SAFETY: the class stores these keys.
            Ok(union(unsafe { entries.keys(0) }?.iter()))
        }

        fn $penalty(node: Internal<GISTENTRY>, added: Internal<GISTENTRY>, penalty: Internal<f32>) -> Result<Internal<f32>> {
            let cost = key_of::<$key>(&node)?.penalty(&key_of(&added)?);
            // SAFETY: the pointer is valid during the call.
            unsafe { *penalty.0 = cost };
            Ok(penalty)
        }

        fn $split(entries: Internal<GistEntryVector>, result: Internal<GIST_SPLITVEC>) -> Result<Internal<GIST_SPLITVEC>> {
            // SAFETY: the class stores these keys.
            let keys: Vec<$key> = unsafe { entries.keys(1) }?;
            let [left, right] = Bounds::split(&keys).map(|group| {
                key_datum(&union(group.iter().map(|&position| &keys[position]))).map(|union| (group, union))
            });
            Ok(result.divided([left?, right?]))
        }

        fn $same(a: $key, b: $key, result: Internal<bool>) -> Result<Internal<bool>> {
            // SAFETY: the pointer is valid during the call.
            unsafe { *result.0 = a == b };
            Ok(result)
        }
    )*};
}

for_each_class! {
    Key: image_gist_union, image_gist_penalty, image_gist_picksplit, image_gist_same;
    FingerprintKey: fingerprint_gist_union, fingerprint_gist_penalty, fingerprint_gist_picksplit, fingerprint_gist_same;
}
