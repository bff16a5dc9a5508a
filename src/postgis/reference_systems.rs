//! The rows of `spatial_ref_sys`, and transforms by them.

use pgrx::pg_sys;
use sqlmm_geometry::earth::reference::{Authority, System, entries};

use crate::bridge::{Call, Result, Rows, export};
use crate::spatial::Stored;
use crate::spatial::reference::lookup::Catalog::SpatialRefSys;
use crate::spatial::routines::reference_systems::transform::{End, between, to_srid};

export!(postgis_built_in_systems, postgis_systems_changed);
export!(postgis_transform, postgis_transform_to_text, postgis_transform_from_text);

type SystemRow = (i32, &'static str, i32, Option<String>, Option<String>);

fn postgis_built_in_systems() -> Result<Rows<impl Iterator<Item = SystemRow>>> {
    /// The width of the columns. A row with a longer text is known by its code alone.
    const MAX_LENGTH: usize = 2048;
    let mut all = Vec::new();
    for (authority, name) in [(Authority::Epsg, "EPSG"), (Authority::Esri, "ESRI")] {
        all.extend(entries(authority)?.into_iter().map(|entry| (entry.code, authority, name)));
    }
    all.sort_by_key(|(code, ..)| *code);
    all.dedup_by_key(|(code, ..)| *code);
    Ok(Rows(all.into_iter().filter_map(|(code, authority, name)| {
        let system = System::new(&authority.definition(code)).ok()?;
        let [wkt, proj] = [system.wkt().ok(), system.proj_string()]
            .map(|text| text.filter(|text| text.len() <= MAX_LENGTH));
        Some((code, name, code, wkt, proj))
    })))
}

/// A trigger. Every backend's cache of systems listens for changes to functions, so this tells of one.
fn postgis_systems_changed() -> Result<()> {
    // SAFETY: queues a message, which the server sends if the transaction commits.
    unsafe { pg_sys::CacheInvalidateCatalog(pg_sys::ProcedureRelationId) };
    Ok(())
}

fn postgis_transform(call: Call, stored: Stored, srid: i32) -> Result<Stored> {
    to_srid(call, SpatialRefSys, stored, srid)
}

fn postgis_transform_to_text(call: Call, stored: Stored, to: &str) -> Result<Stored> {
    match End::of(to) {
        End::Srid(srid) => postgis_transform(call, stored, srid),
        to => between(call, SpatialRefSys, stored, End::Srid(stored.header()?.srid), to),
    }
}

fn postgis_transform_from_text(
    call: Call,
    stored: Stored,
    from: &str,
    srid: i32,
) -> Result<Stored> {
    between(call, SpatialRefSys, stored, End::of(from), End::Srid(srid))
}
