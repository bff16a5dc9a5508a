//! What can be asked of any geometry.

use sqlmm_geometry::algorithm::third_dimension::is_closed_surface;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Kind, Shape};

use super::modifier::labelled;
use crate::bridge::{Result, Varlena, export};
use crate::spatial::Stored;

export!(postgis_geometry_type, postgis_dimension, postgis_is_collection, postgis_set_srid);
export!(postgis_has_box, postgis_unchanged, postgis_library_version);

fn postgis_geometry_type(header: Header) -> Result<Varlena> {
    // ASCII is the same in every encoding of a database.
    Varlena::from_parts(&[b"ST_", header.kind.common_name().as_bytes()])
}

/// A closed polyhedral surface counts as the solid that it bounds.
fn postgis_dimension(geometry: Stored) -> Result<i32> {
    fn is_solid(shape: &Shape) -> bool {
        match shape {
            Shape::Collection(all) if all.kind == Kind::GeomCollection => {
                all.members.iter().any(is_solid)
            }
            _ => shape.kind() == Kind::PolyhedralSurface && is_closed_surface(shape),
        }
    }
    let Header { kind, dims, .. } = geometry.header()?;
    let may_be_solid = dims.z && matches!(kind, Kind::PolyhedralSurface | Kind::GeomCollection);
    if may_be_solid && is_solid(&geometry.decode()?.shape) {
        Ok(3)
    } else {
        nominal_dimension(geometry)
    }
}

/// The dimension of the type, whether or not the value is empty.
pub fn nominal_dimension(geometry: Stored) -> Result<i32> {
    fn of_kind(kind: Kind) -> i32 {
        let kind = kind.member().unwrap_or(kind);
        i32::from(kind.is_a(Kind::Curve)) + 2 * i32::from(kind.is_a(Kind::Surface))
    }
    fn of_shape(shape: &Shape) -> i32 {
        match shape {
            Shape::Collection(all) if all.kind == Kind::GeomCollection => {
                all.members.iter().map(of_shape).max().unwrap_or(0)
            }
            _ => of_kind(shape.kind()),
        }
    }
    Ok(match geometry.header()?.kind {
        Kind::GeomCollection => of_shape(&geometry.decode()?.shape),
        kind => of_kind(kind),
    })
}

fn postgis_is_collection(Header { kind, .. }: Header) -> Result<bool> {
    Ok(kind.member().is_some() || matches!(kind, Kind::CompoundCurve | Kind::CurvePolygon))
}

fn postgis_set_srid(geometry: Stored, srid: i32) -> Result<Stored> {
    labelled(geometry, srid)
}

/// Every stored value has its box, but for those that need none.
fn postgis_has_box(header: Header) -> Result<bool> {
    Ok(header.kind != Kind::Point && !header.is_empty())
}

/// Stands behind the routines that manage PostGIS's own storage, which have nothing to do here.
fn postgis_unchanged(geometry: Stored) -> Result<Stored> {
    Ok(geometry)
}

fn postgis_library_version() -> Result<&'static str> {
    Ok(env!("CARGO_PKG_VERSION"))
}
