//! `ST_Transform`.

use sqlmm_geometry::Dims;
use sqlmm_geometry::format::storage;

use crate::bridge::{Result, Varlena, export};
use crate::spatial::Stored;
use crate::spatial::reference::{lookup, transformed};

export!(transform);

fn transform(stored: Stored, srid: i32) -> Result<Stored> {
    let header = stored.header()?;
    if header.srid == srid {
        return Ok(stored);
    }
    // For a plain point, decoding and encoding would cost more than PROJ does.
    if let Some(position) = header.point().filter(|_| header.dims == Dims::XY)
        && let Ok(transform) = lookup::transform(header.srid, srid)?
        && let Some(moved) = transform.apply_in_plane(position)?
    {
        return Varlena::from_parts(&[storage::encode_point(srid, moved).as_flattened()])
            .map(Stored);
    }
    Stored::encode(&transformed(stored.decode()?, srid)?)
}
