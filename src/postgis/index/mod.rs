//! What PostGIS's operator classes need beyond sqlmm's.
//!
//! Every class holds boxes of X and Y. An operator on more dimensions implies its counterpart on
//! two, so the index searches for that and has each row rechecked.

mod spgist;

use pgrx::pg_sys::{Datum, GISTENTRY, ScanKeyData};
use sqlmm_geometry::Rect;
use sqlmm_geometry::earth::geodesy::lonlat_boxes_meet;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::table_index::{Key, least_distance, widened};

use super::adapter::{Step, adapt};
use super::geography::spheroids::{Spheroids, spheroids};
use crate::bridge::{FromDatum, Internal, Result};
use crate::spatial::Stored;
use crate::spatial::table_index::brin::Summary;

const BOXES_MEET: i16 = 3;
/// `<#>`, `<<->>` and `|=|`, and the `<->` of a geography.
const OWN_DISTANCES: [i16; 3] = [13, 14, 20];

adapt! {
    postgis_gist_consistent as gist_consistent_nd: => always_rechecked;
    gist_distance: by_boxes;
    postgis_gist_consistent as geography_gist_consistent: extents_meet;
    gist_distance as geography_gist_distance: by_extents;
    postgis_brin_consistent as geography_brin_consistent: range_meets;
}

type Flag = Internal<bool>;

fn recheck(flag: Flag) {
    // SAFETY: the server passes a flag that is valid during the call.
    unsafe { *flag.0 = true }
}

fn key_of(entry: Internal<GISTENTRY>) -> Result<Key> {
    // SAFETY: a search is given entries that hold keys.
    unsafe { Key::from_datum((*entry.0).key) }
}

fn always_rechecked(
    found: bool,
) -> impl Fn(Datum, Datum, Datum, Datum, Flag) -> Result<bool> + Copy {
    move |_, _, _, _, flag| {
        recheck(flag);
        Ok(found)
    }
}

fn by_boxes(
    entry: Internal<GISTENTRY>,
    query: Stored,
    strategy: i16,
    _: Datum,
    flag: Flag,
) -> Result<Step<f64>> {
    if !OWN_DISTANCES.contains(&strategy) {
        return Ok(Step::Proceed);
    }
    recheck(flag);
    let least = match [key_of(entry)?.bounds, query.header()?.bounds] {
        [key, query] if key.is_empty() || query.is_empty() => f64::INFINITY,
        [key, query] => least_distance(&widened(&key), &widened(&query), None),
    };
    Ok(Step::Answer(least.min(f32::MAX.into())))
}

/// Compares the boxes of longitude and latitude that a key and a query stay within, unless one of
/// them has none.
fn on_the_globe<R>(
    key: &Key,
    query: &Header,
    compare: fn(&Spheroids, [Rect; 2]) -> R,
) -> Result<Option<R>> {
    if key.bounds.is_empty() || query.is_empty() {
        return Ok(None);
    }
    let earth = spheroids(query.srid)?;
    Ok(Some(compare(&earth, [key, &Key::of(query)].map(|key| lonlat_box(&earth, key)))))
}

fn lonlat_box(earth: &Spheroids, key: &Key) -> Rect {
    earth.ellipsoid.lonlat_box_around(&key.bounds, key.only_points)
}

fn may_meet(key: &Key, query: &Header) -> Result<Step<bool>> {
    let meet = on_the_globe(key, query, |_, [a, b]| lonlat_boxes_meet(&a, &b))?;
    Ok(Step::Answer(key.srid.is_none() || meet == Some(true)))
}

fn extents_meet(
    entry: Internal<GISTENTRY>,
    query: Stored,
    strategy: i16,
    _: Datum,
    flag: Flag,
) -> Result<Step<bool>> {
    if strategy != BOXES_MEET {
        return Ok(Step::Proceed);
    }
    recheck(flag);
    may_meet(&key_of(entry)?, &query.header()?)
}

fn range_meets(
    _: Datum,
    summary: Internal<Summary>,
    condition: Internal<ScanKeyData>,
) -> Result<Step<bool>> {
    // SAFETY: the pointers are valid during the call, and the operand of `&&` is a geography.
    unsafe {
        match (*summary.0).key()? {
            Some(key) if (*condition.0).sk_strategy as i16 == BOXES_MEET => {
                may_meet(&key, &Header::from_datum((*condition.0).sk_argument)?)
            }
            _ => Ok(Step::Proceed),
        }
    }
}

fn by_extents(
    entry: Internal<GISTENTRY>,
    query: Stored,
    strategy: i16,
    _: Datum,
    flag: Flag,
) -> Result<Step<f64>> {
    if !OWN_DISTANCES.contains(&strategy) {
        return Ok(Step::Proceed);
    }
    recheck(flag);
    let key = key_of(entry)?;
    let least = on_the_globe(&key, &query.header()?, |earth, [a, b]| {
        earth.sphere.least_distance(&a, &b, 0.0)
    })?;
    Ok(Step::Answer(if key.srid.is_none() { 0.0 } else { least.unwrap_or(f64::INFINITY) }))
}
