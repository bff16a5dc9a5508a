//! Transforms by the rows of `spatial_ref_sys`.

use pgrx::pg_sys;

use crate::bridge::{Call, Result, export};
use crate::spatial::Stored;
use crate::spatial::reference::lookup::Catalog::SpatialRefSys;
use crate::spatial::routines::reference_systems::transform::{End, between, to_srid};

export!(postgis_systems_changed);
export!(postgis_transform, postgis_transform_to_text, postgis_transform_from_text);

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
