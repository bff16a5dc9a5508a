//! Remembers how to measure in the units and systems that were asked for lately.

use std::cell::RefCell;
use std::rc::Rc;

use sqlmm_geometry::Condition;
use sqlmm_geometry::earth::units::{self, Metric};

use crate::bridge::Result;
use crate::spatial::reference::lookup;

struct Resolved {
    srid: i32,
    unit: String,
    catalog_version: u64,
    metric: Rc<Metric>,
}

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
    let (metres, catalog_version) = (units::metres_in(unit)?, lookup::catalog_version());
    let unknown = || lookup::unknown(Condition::UnsupportedUnit, srid);
    let metric = Rc::new(Metric::new(lookup::system(srid)?.ok_or_else(unknown)?.space, metres)?);
    RECENT.with_borrow_mut(|recent| {
        recent.drain(..recent.len().saturating_sub(MAX_RECENT - 1));
        recent.push(Resolved { srid, unit: unit.into(), catalog_version, metric: metric.clone() });
    });
    Ok(metric)
}
