//! Remembers how to measure in the units and systems that were asked for lately.

use std::cell::RefCell;
use std::ffi::CStr;
use std::rc::Rc;

use sqlmm_geometry::Condition;
use sqlmm_geometry::earth::units::{self, Metric};

use crate::bridge::Result;
use crate::spatial::reference::lookup::{self, Catalog};

struct Resolved {
    srid: i32,
    unit: String,
    catalog_version: u64,
    metric: Rc<Metric>,
}

/// The unit in the planner's probes for a `geography`, whose SRID is one of `spatial_ref_sys`.
pub const GEOGRAPHY_UNIT: &CStr = c"METRE by spatial_ref_sys";

const MAX_RECENT: usize = 16;

thread_local! {
    static RECENT: RefCell<Vec<Resolved>> = const { RefCell::new(Vec::new()) };
}

/// How to measure in a named unit in the system of an SRID. It is cheap to ask for every row.
#[inline]
pub fn metric(srid: i32, unit: &str) -> Result<Rc<Metric>> {
    let wanted = (srid, lookup::catalog_version(), unit);
    let recent = RECENT.with_borrow(|recent| {
        let mut all = recent.iter().rev();
        let found = all.find(|known| (known.srid, known.catalog_version, &*known.unit) == wanted);
        found.map(|known| known.metric.clone())
    });
    recent.map_or_else(|| resolve(srid, unit), Ok)
}

#[cold]
fn resolve(srid: i32, unit: &str) -> Result<Rc<Metric>> {
    let (catalog, metres) = match unit.as_bytes() == GEOGRAPHY_UNIT.to_bytes() {
        true => (Catalog::SpatialRefSys, 1.0),
        false => (Catalog::Standard, units::metres_in(unit)?),
    };
    let catalog_version = lookup::catalog_version();
    let unknown = || catalog.unknown(Condition::UnsupportedUnit, srid);
    let metric = Rc::new(Metric::new(catalog.system(srid)?.ok_or_else(unknown)?.space, metres)?);
    RECENT.with_borrow_mut(|recent| {
        recent.drain(..recent.len().saturating_sub(MAX_RECENT - 1));
        recent.push(Resolved { srid, unit: unit.into(), catalog_version, metric: metric.clone() });
    });
    Ok(metric)
}
