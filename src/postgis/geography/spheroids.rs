//! The ellipsoid of an SRID, and the sphere that stands for it where a caller asks for speed.

use std::cell::RefCell;
use std::rc::Rc;

use sqlmm_geometry::Condition;
use sqlmm_geometry::earth::geodesy::Spheroid;
use sqlmm_geometry::earth::geodesy::ellipsoid::Ellipsoid;
use sqlmm_geometry::earth::reference::Space;
use sqlmm_geometry::earth::units::{EarthModel, Metric};

use crate::bridge::{Result, SqlError};
use crate::spatial::reference::lookup::{self, Catalog::SpatialRefSys};

pub struct Spheroids {
    pub ellipsoid: Spheroid,
    pub sphere: Spheroid,
}

impl Spheroids {
    /// By a routine's argument `use_spheroid`, which is true where it has none.
    pub fn chosen(&self, use_spheroid: Option<bool>) -> &Spheroid {
        if use_spheroid == Some(false) { &self.sphere } else { &self.ellipsoid }
    }
}

/// An SRID, with the version of the catalog.
type Key = (i32, u64);

thread_local! {
    static LAST: RefCell<Option<(Key, Rc<Spheroids>)>> = const { RefCell::new(None) };
}

#[inline]
pub fn spheroids(srid: i32) -> Result<Rc<Spheroids>> {
    let wanted = (srid, lookup::catalog_version());
    let last = LAST.with_borrow(|last| last.clone().filter(|(key, _)| *key == wanted));
    last.map_or_else(|| load(wanted), |(_, spheroids)| Ok(spheroids))
}

#[cold]
fn load(key @ (srid, _): Key) -> Result<Rc<Spheroids>> {
    let unknown = || SpatialRefSys.unknown(Condition::InvalidArgument, srid);
    let Ellipsoid { equatorial_radius, flattening, degrees_per_unit } = Ellipsoid::WGS84;
    let space = match srid {
        // Most sessions need no other, and so need not start PROJ.
        super::WGS84 => Space::Geographic { equatorial_radius, flattening, degrees_per_unit },
        _ => SpatialRefSys.system(srid)?.ok_or_else(unknown)?.space,
    };
    let EarthModel::Spheroid(ellipsoid) = Metric::new(space, 1.0)?.model else {
        let message = "Only lon/lat coordinate systems are supported in geography.";
        return Err(SqlError::new("22023", message)
            .with_detail(format!("SRID {srid} is not a geographic system."))
            .with_hint("Convert the value with ST_Transform(value, 4326)."));
    };
    let spheroids = Rc::new(Spheroids { sphere: ellipsoid.mean_sphere(), ellipsoid: *ellipsoid });
    LAST.set(Some((key, spheroids.clone())));
    Ok(spheroids)
}
