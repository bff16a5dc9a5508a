//! Measures on a sphere or on a named ellipsoid, and the point at a distance and azimuth.

use std::cell::RefCell;
use std::rc::Rc;

use sqlmm_geometry::earth::geodesy::ellipsoid::Ellipsoid;
use sqlmm_geometry::earth::geodesy::{GeodesicShape, Spheroid};
use sqlmm_geometry::earth::reference::Space;
use sqlmm_geometry::earth::units::EarthModel;
use sqlmm_geometry::{Condition, Geometry, Kind, Xy};

use crate::bridge::{Result, SqlError, export};
use crate::spatial::position::{position, require_finite};
use crate::spatial::reference::{aligned, lookup, metric};
use crate::spatial::{Stored, require_kind};

export!(distance_sphere, distance_spheroid, length_spheroid, length_2d_spheroid, project);

fn distance_sphere(a: Stored, b: Stored, radius: Option<f64>) -> Result<Option<f64>> {
    distance_on(ellipsoid_of(a.header()?.srid)?.sphere(radius), a, b)
}

fn distance_spheroid(a: Stored, b: Stored, named: Option<&str>) -> Result<Option<f64>> {
    distance_on(chosen(a.header()?.srid, named)?, a, b)
}

fn length_spheroid(geometry: Geometry, named: &str) -> Result<f64> {
    Ok(spheroid(chosen(geometry.srid, Some(named))?)?.outline_length(&geometry, true)?)
}

fn length_2d_spheroid(geometry: Geometry, named: &str) -> Result<f64> {
    Ok(spheroid(chosen(geometry.srid, Some(named))?)?.outline_length(&geometry, false)?)
}

fn distance_on(ellipsoid: Ellipsoid, a: Stored, b: Stored) -> Result<Option<f64>> {
    let (spheroid, first, second) = (spheroid(ellipsoid)?, a.header()?, b.header()?);
    Ok(match first.point().zip(second.point()) {
        _ if first.is_empty() || second.is_empty() => None,
        Some((from, to)) if first.srid == second.srid => {
            Some(spheroid.quick_distance(spheroid.position(from)?, spheroid.position(to)?))
        }
        _ => {
            let [a, b] = [a.decode()?, aligned(b.decode()?, first.srid)?]
                .map(|geometry| GeodesicShape::new(&spheroid, &geometry.shape));
            Some(a?.distance(&spheroid, &b?))
        }
    })
}

fn chosen(srid: i32, named: Option<&str>) -> Result<Ellipsoid> {
    let own = ellipsoid_of(srid)?;
    let Some(named) = named else { return Ok(own) };
    Ok(Ellipsoid { degrees_per_unit: own.degrees_per_unit, ..named.parse()? })
}

/// Coordinates without an SRID are taken for those of WGS 84.
fn ellipsoid_of(srid: i32) -> Result<Ellipsoid> {
    if matches!(srid, 0 | 4326) {
        return Ok(Ellipsoid::WGS84);
    }
    let unknown = || lookup::unknown(Condition::UnsupportedUnit, srid);
    match lookup::system(srid)?.ok_or_else(unknown)?.space {
        Space::Geographic { equatorial_radius, flattening, degrees_per_unit } => {
            Ok(Ellipsoid { equatorial_radius, flattening, degrees_per_unit })
        }
        Space::Cartesian { .. } => {
            let detail =
                format!("The coordinates of SRID {srid} are not longitudes and latitudes.");
            Err(SqlError::spatial(Condition::InvalidArgument, detail)
                .with_hint("Transform the geometry to SRID 4326, or measure with a unit."))
        }
    }
}

/// The last one is kept, since setting up its series takes longer than a distance.
fn spheroid(ellipsoid: Ellipsoid) -> Result<Rc<Spheroid>> {
    thread_local! {
        static LAST: RefCell<Option<(Ellipsoid, Rc<Spheroid>)>> = const { RefCell::new(None) };
    }
    LAST.with_borrow_mut(|last| match last {
        Some((known, spheroid)) if *known == ellipsoid => Ok(Rc::clone(spheroid)),
        _ => Ok(Rc::clone(&last.insert((ellipsoid, Rc::new(ellipsoid.spheroid()?))).1)),
    })
}

fn project(
    mut point: Geometry,
    distance: f64,
    azimuth: f64,
    unit: Option<&str>,
) -> Result<Option<Geometry>> {
    require_kind(point.kind(), Kind::Point)?;
    require_finite([distance, azimuth])?;
    if point.is_empty() {
        return Ok(None);
    }
    let (from, metric) =
        (position(&point)?, unit.map(|unit| metric(point.srid, unit)).transpose()?);
    let distance = distance * metric.as_ref().map_or(1.0, |metric| metric.size);
    let reached = match metric.as_ref().map(|metric| &metric.model) {
        Some(EarthModel::Spheroid(spheroid)) => spheroid.project(from, distance, azimuth)?,
        Some(EarthModel::Plane) | None => from + Xy::new(azimuth.sin(), azimuth.cos()) * distance,
    };
    point.shape.for_each_coord_mut(|coord| *coord = coord.moved_to(reached));
    Ok(Some(point))
}
