//! Points from coordinates, which need not be finite.

use sqlmm_geometry::format::storage;
use sqlmm_geometry::{Coord, Dims, Geometry, Shape};

use super::geometry_type::Verbatim;
use super::rules::srid_in_range;
use crate::bridge::{Result, Varlena, export};
use crate::spatial::Stored;

export!(postgis_point, postgis_point_z, postgis_point_m, postgis_point_zm);

fn postgis_point(x: f64, y: f64, srid: Option<i32>) -> Result<Stored> {
    point(Coord::new(x, y), Dims::XY, srid)
}

fn postgis_point_z(x: f64, y: f64, z: f64, srid: Option<i32>) -> Result<Stored> {
    point(Coord { x, y, z, m: 0.0 }, Dims::XYZ, srid)
}

fn postgis_point_m(x: f64, y: f64, m: f64, srid: Option<i32>) -> Result<Stored> {
    point(Coord { x, y, z: 0.0, m }, Dims::XYM, srid)
}

fn postgis_point_zm(x: f64, y: f64, z: f64, m: f64, srid: Option<i32>) -> Result<Stored> {
    point(Coord { x, y, z, m }, Dims::XYZM, srid)
}

#[inline]
fn point(coord: Coord, dims: Dims, srid: Option<i32>) -> Result<Stored> {
    let srid = srid.map_or(0, srid_in_range);
    if dims == Dims::XY && coord.is_finite() {
        return Varlena::from_parts(&[storage::encode_point(srid, coord.xy()).as_flattened()])
            .map(Stored);
    }
    Verbatim(Geometry::new(srid, dims, Shape::point(coord))).stored()
}
