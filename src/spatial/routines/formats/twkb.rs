//! Tiny well-known binary.

use sqlmm_geometry::algorithm::collect::collect;
use sqlmm_geometry::format::storage::View;
use sqlmm_geometry::format::twkb::{self, Options};
use sqlmm_geometry::{Condition, Geometry};

use crate::bridge::{Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::reference::{require_same_srid, system};

export!(geometry_from_twkb, geometry_as_twkb, geometries_as_twkb);

fn geometry_from_twkb(bytes: &[u8]) -> Result<Stored> {
    match twkb::read_stored(bytes) {
        Some(stored) => Stored::copy_of(&stored),
        None => Stored::encode(&twkb::read(bytes)?),
    }
}

fn geometry_as_twkb(
    geometry: Stored,
    xy: Option<i32>,
    z: Option<i32>,
    m: Option<i32>,
    with_sizes: Option<bool>,
    with_boxes: Option<bool>,
) -> Result<Vec<u8>> {
    let options = |srid| options(srid, [xy, z, m], [with_sizes, with_boxes]);
    let in_place = |view: &View| {
        let written = options(view.header.srid).map(|options| twkb::write_stored(view, options));
        written.transpose()
    };
    geometry.read(in_place, |whole| Ok(Ok(twkb::write(&whole, options(whole.srid)?)?)))?
}

/// A pair in which either is NULL is left out.
fn geometries_as_twkb(
    geometries: Vec<Option<Geometry>>,
    ids: Vec<Option<i64>>,
    xy: Option<i32>,
    z: Option<i32>,
    m: Option<i32>,
    with_sizes: Option<bool>,
    with_boxes: Option<bool>,
) -> Result<Option<Vec<u8>>> {
    if geometries.len() != ids.len() {
        let detail =
            format!("There are {} geometries but {} identifiers.", geometries.len(), ids.len());
        return Err(SqlError::spatial(Condition::InvalidArgument, detail)
            .with_hint("Aggregate both arrays from the same rows."));
    }
    let pairs = geometries.into_iter().zip(ids).filter_map(|(geometry, id)| geometry.zip(id));
    let (members, ids): (Vec<Geometry>, Vec<i64>) = pairs.unzip();
    members.iter().try_for_each(|member| require_same_srid(members[0].srid, member.srid))?;
    let Some(all) = collect(members)? else { return Ok(None) };
    let options = options(all.srid, [xy, z, m], [with_sizes, with_boxes])?;
    Ok(Some(twkb::write_identified(&all, &ids, options)?))
}

fn options(srid: i32, [xy, z, m]: [Option<i32>; 3], flags: [Option<bool>; 2]) -> Result<Options> {
    // About a metre, as whole units are in most projections.
    const DECIMALS_OF_DEGREES: i32 = 5;
    let xy = match xy {
        Some(decimals) => decimals,
        None if srid != 0 && system(srid)?.is_some_and(|system| system.is_geographic()) => {
            DECIMALS_OF_DEGREES
        }
        None => 0,
    };
    let [with_sizes, with_boxes] = flags.map(Option::unwrap_or_default);
    Ok(Options { decimals: [xy, z.unwrap_or(0), m.unwrap_or(0)], with_sizes, with_boxes })
}
