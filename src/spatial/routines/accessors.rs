//! What can be asked of any geometry.

use sqlmm_geometry::algorithm::summary;
use sqlmm_geometry::format::storage::{Header, Role, View};
use sqlmm_geometry::{Geometry, Kind};

use crate::bridge::{Result, Varlena, export};
use crate::spatial::Stored;

export!(geometry_type_name, geometry_dimension, geometry_coord_dim, geometry_is_3d);
export!(geometry_is_measured, geometry_srid, geometry_set_srid, geometry_is_empty);
export!(geometry_vertex_count);
export!(ring_count, has_arc, is_collection, mem_size, summary);

fn geometry_type_name(header: Header) -> Result<Varlena> {
    // ASCII is the same in every encoding of a database.
    Varlena::from_parts(&[b"ST_", header.kind.name().as_bytes()])
}

pub(super) fn geometry_dimension(geometry: Stored) -> Result<i16> {
    let header = geometry.header()?;
    Ok(match header.kind.dimension() {
        _ if header.is_empty() => -1,
        Some(dimension) => dimension,
        None => geometry.decode()?.shape.dimension(),
    })
}

fn geometry_coord_dim(header: Header) -> Result<i16> {
    Ok(header.dims.count() as i16)
}

fn geometry_is_3d(header: Header) -> Result<bool> {
    Ok(header.dims.z)
}

fn geometry_is_measured(header: Header) -> Result<bool> {
    Ok(header.dims.m)
}

fn geometry_srid(header: Header) -> Result<i32> {
    Ok(header.srid)
}

fn geometry_set_srid(geometry: Stored, srid: i32) -> Result<Stored> {
    geometry.with_srid(srid)
}

fn geometry_is_empty(header: Header) -> Result<bool> {
    Ok(header.is_empty())
}

fn geometry_vertex_count(geometry: Stored) -> Result<i32> {
    let count =
        geometry.read(|view| Some(view.vertex_count()), |whole| Ok(whole.shape.vertex_count()));
    Ok(count? as i32)
}

fn ring_count(geometry: Stored) -> Result<i32> {
    let of_view = |view: &View| {
        let rings = view.sequences().filter(|(role, _)| matches!(role, Role::Shell | Role::Hole));
        (!view.has_empty_part()).then(|| rings.count() as i32)
    };
    geometry.read(of_view, |whole| {
        let surfaces = whole.shape.parts().filter(|part| part.dimension() == 2);
        Ok(surfaces.map(|surface| surface.curves().len() as i32).sum())
    })
}

fn has_arc(geometry: Stored) -> Result<bool> {
    Ok(match geometry.header()?.kind {
        kind if kind.is_plain() => false,
        Kind::CircularString => true,
        _ => geometry.decode()?.shape.has_arcs(),
    })
}

fn is_collection(header: Header) -> Result<bool> {
    Ok(header.kind.member().is_some() || header.kind == Kind::CompoundCurve)
}

fn mem_size(geometry: Stored) -> Result<i32> {
    const LENGTH_WORD: usize = 4;
    Ok((LENGTH_WORD + geometry.0.length()) as i32)
}

fn summary(geometry: Geometry) -> Result<String> {
    Ok(summary::summary(&geometry)?)
}
