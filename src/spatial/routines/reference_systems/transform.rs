//! `ST_Transform`.

use std::rc::Rc;

use sqlmm_geometry::earth::reference::{System, Transform};
use sqlmm_geometry::format::storage;
use sqlmm_geometry::{Condition, Dims, Geometry, limits};

use crate::bridge::{Call, Result, SqlError, Varlena, export};
use crate::spatial::Stored;
use crate::spatial::reference::{lookup::Catalog, transform_between_definitions, transformed};

export!(transform, transform_to_text, transform_from_text, transform_between_texts);

fn transform(call: Call, stored: Stored, srid: i32) -> Result<Stored> {
    to_srid(call, Catalog::Standard, stored, srid)
}

#[inline]
pub fn to_srid(call: Call, catalog: Catalog, stored: Stored, srid: i32) -> Result<Stored> {
    let header = stored.header()?;
    if header.srid == srid {
        return Ok(stored);
    }
    if header.is_empty() {
        return Stored::encode(&transformed(stored.decode()?, srid)?);
    }
    let unknown = |srid| catalog.unknown(Condition::TransformFailed, srid);
    let transform = catalog.transform(header.srid, srid)?.map_err(unknown)?;
    // For a plain point, decoding and encoding would cost more than PROJ does.
    if let Some(position) = header.point().filter(|_| header.dims == Dims::XY)
        && let Some(moved) = transform.apply_in_plane(position)?
    {
        return Varlena::from_parts(&[storage::encode_point(srid, moved).as_flattened()])
            .map(Stored);
    }
    apply(call, &transform, stored.decode()?, srid)
}

fn transform_to_text(call: Call, stored: Stored, to: &str) -> Result<Stored> {
    match End::of(to) {
        End::Srid(srid) => transform(call, stored, srid),
        to => between(call, Catalog::Standard, stored, End::Srid(stored.header()?.srid), to),
    }
}

fn transform_from_text(call: Call, stored: Stored, from: &str, srid: i32) -> Result<Stored> {
    between(call, Catalog::Standard, stored, End::of(from), End::Srid(srid))
}

fn transform_between_texts(call: Call, stored: Stored, from: &str, to: &str) -> Result<Stored> {
    between(call, Catalog::Standard, stored, End::of(from), End::of(to))
}

#[derive(Clone, Copy)]
pub enum End<'a> {
    Srid(i32),
    Definition(&'a str),
}

impl<'a> End<'a> {
    /// An SRID arrives as text when it is quoted, or is a parameter without a type.
    pub fn of(text: &'a str) -> Self {
        text.trim().parse().map_or(Self::Definition(text), Self::Srid)
    }

    fn with_definition<R>(
        self,
        catalog: Catalog,
        work: impl FnOnce(&str) -> Result<R>,
    ) -> Result<R> {
        match self {
            Self::Definition(text) => work(text),
            Self::Srid(srid) => work(&system(catalog, srid)?.definition),
        }
    }
}

fn system(catalog: Catalog, srid: i32) -> Result<Rc<System>> {
    catalog.system(srid)?.ok_or_else(|| catalog.unknown(Condition::TransformFailed, srid))
}

pub fn between(call: Call, catalog: Catalog, stored: Stored, from: End, to: End) -> Result<Stored> {
    let geometry = stored.decode()?;
    let srid = if let End::Srid(srid) = to { limits::checked_srid(srid)? } else { 0 };
    if geometry.is_empty() {
        return Stored::encode(&Geometry { srid, ..geometry });
    }
    let transform = from.with_definition(catalog, |from| {
        to.with_definition(catalog, |to| transform_between_definitions(from, to))
    })?;
    apply(call, &transform, geometry, srid)
}

fn apply(call: Call, transform: &Transform, geometry: Geometry, srid: i32) -> Result<Stored> {
    if geometry.dims.z {
        let check = |has_warned: &mut bool| {
            let vertex = geometry.shape.coords().find(|vertex| !vertex.z.is_nan());
            if !*has_warned && vertex.is_some_and(|vertex| transform.skips_height(vertex)) {
                *has_warned = true;
                heights_not_converted().warn();
            }
        };
        // SAFETY: the state is always this flag.
        unsafe { call.with_state(check) };
    }
    Stored::encode(&transform.apply(geometry, srid)?)
}

fn heights_not_converted() -> SqlError {
    SqlError::new("01000", "heights were not converted")
        .with_detail("PROJ has no grid or formula between the two vertical datums at this place.")
        .with_hint("Install the geoid grid in PROJ's data directory. PROJ's projinfo names it.")
}
