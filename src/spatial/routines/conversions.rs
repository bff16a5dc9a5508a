//! Conversions between the subtypes.

use sqlmm_geometry::algorithm::arcs::before_cast;
use sqlmm_geometry::algorithm::{force_type, structure};
use sqlmm_geometry::format::storage::{Header, Role, Vertices, View, splice};
use sqlmm_geometry::model::cast::cast;
use sqlmm_geometry::{Condition, Geometry, Kind, Shape};

use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::subtype::{declared_kind, require_kind};

export!(geometry_convert, multi, collection_extract, collection_homogenize);
export!(force_collection, force_curve, force_sfs, line_from_multi_point);

fn geometry_convert(call: Call, geometry: Geometry) -> Result<Geometry> {
    let kind = declared_kind(call);
    Ok(cast(before_cast(geometry, kind)?, kind)?)
}

fn multi(geometry: Stored) -> Result<Stored> {
    let kind = geometry.header()?.kind;
    if kind.member().is_some() {
        return Ok(geometry);
    }
    geometry.splice(
        |view| splice::collection(view, kind.collected()),
        |whole| Ok(Geometry { shape: structure::multi(whole.shape), ..whole }),
    )
}

fn collection_extract(stored: Stored, kind: Option<i32>) -> Result<Stored> {
    let dimension = match kind.unwrap_or(0) {
        0 => None,
        kind @ 1..=3 => Some(kind as i16 - 1),
        other => {
            return Err(SqlError::spatial(
                Condition::InvalidArgument,
                format!("The type is {other}."),
            )
            .with_hint("Use 1 for points, 2 for curves or 3 for surfaces."));
        }
    };
    let if_plain = |view: &View| {
        let Header { kind, srid, dims, .. } = view.header;
        (kind.is_plain() && !view.has_empty_part()).then_some(())?;
        if dimension.is_none() || dimension == kind.dimension() {
            return Some(stored);
        }
        let nothing = structure::extract(&Shape::empty(kind), dimension);
        Stored::encode(&Geometry::new(srid, dims, nothing)).ok()
    };
    stored.read(if_plain, |whole| {
        Stored::encode(&whole.with_shape(structure::extract(&whole.shape, dimension)))
    })
}

fn collection_homogenize(geometry: Stored) -> Result<Stored> {
    let is_simplest = |view: &View| match view.header.kind.member() {
        None => true,
        Some(_) => view.header.kind.is_plain() && splice::member(view, 1).is_some(),
    };
    geometry.changed_unless_seen(is_simplest, |whole| {
        Ok(Geometry { shape: force_type::homogenize(whole.shape), ..whole })
    })
}

fn force_collection(geometry: Stored) -> Result<Stored> {
    geometry.splice(
        |view| splice::collection(view, Kind::GeomCollection),
        |whole| Ok(Geometry { shape: force_type::force_collection(whole.shape), ..whole }),
    )
}

fn force_curve(geometry: Stored) -> Result<Stored> {
    geometry.splice(splice::with_curved_type, |whole| {
        Ok(Geometry { shape: force_type::force_curve(whole.shape), ..whole })
    })
}

fn force_sfs(geometry: Stored, version: Option<&str>) -> Result<Stored> {
    let has_patches = match version.map_or("1.1", str::trim) {
        "1.1" | "1.1.0" => false,
        "1.2" | "1.2.0" | "1.2.1" => true,
        other => {
            let detail = format!("The version of Simple Features is {other:?}.");
            return Err(SqlError::spatial(Condition::InvalidArgument, detail)
                .with_hint("Use '1.1' or '1.2'."));
        }
    };
    let is_whole = |(role, vertices): (Role, Vertices)| role == Role::Point || vertices.len() > 1;
    geometry.changed_unless_seen(
        |view| view.header.kind.is_plain() && view.sequences().all(is_whole),
        |whole| {
            let shape = force_type::force_simple_features(whole.shape, has_patches)?;
            Ok(Geometry { shape, ..whole })
        },
    )
}

fn line_from_multi_point(points: Geometry) -> Result<Geometry> {
    require_kind(points.kind(), Kind::MultiPoint)?;
    Ok(points.with_shape(Shape::line(points.shape.coords().copied().collect())))
}
