//! Units of measure, and the measures of one geometry in a unit.

use std::cell::RefCell;
use std::rc::Rc;

use sqlmm_geometry::units::{self, Ruler};
use sqlmm_geometry::{Condition, Geometry, Shape};

use super::lookup;
use crate::bridge::{Result, Rows, export};
use crate::spatial::measure::finite;
use crate::spatial::overlay::segment_count;

export!(units_of_measure, length_in_unit, perimeter_in_unit, area_in_unit, buffer_in_unit);

struct Resolved {
    srid: i32,
    unit: String,
    catalog_version: u64,
    ruler: Rc<Ruler>,
}

const MAX_RECENT: usize = 16;

thread_local! {
    static RECENT: RefCell<Vec<Resolved>> = const { RefCell::new(Vec::new()) };
}

/// How to measure in a named unit in the system of an SRID. It is cheap to ask for every row.
#[inline]
pub fn ruler(srid: i32, unit: &str) -> Result<Rc<Ruler>> {
    let wanted = (srid, lookup::catalog_version(), unit);
    let recent = RECENT.with_borrow(|recent| {
        let mut all = recent.iter().rev();
        let found = all.find(|known| (known.srid, known.catalog_version, &*known.unit) == wanted);
        found.map(|known| known.ruler.clone())
    });
    recent.map_or_else(|| resolve(srid, unit), Ok)
}

#[cold]
fn resolve(srid: i32, unit: &str) -> Result<Rc<Ruler>> {
    let (metres, catalog_version) = (units::metres_in(unit)?, lookup::catalog_version());
    let unknown = || lookup::unknown(Condition::UnsupportedUnit, srid);
    let ruler = Rc::new(Ruler::new(lookup::system(srid)?.ok_or_else(unknown)?.space, metres)?);
    RECENT.with_borrow_mut(|recent| {
        recent.drain(..recent.len().saturating_sub(MAX_RECENT - 1));
        recent.push(Resolved { srid, unit: unit.into(), catalog_version, ruler: ruler.clone() });
    });
    Ok(ruler)
}

type UnitRow = (&'static str, &'static str, f64, &'static str);

fn units_of_measure() -> Result<Rows<impl Iterator<Item = UnitRow>>> {
    let kinds = [("LINEAR", units::LINEAR), ("ANGULAR", units::ANGULAR)].into_iter();
    Ok(Rows(kinds.flat_map(|(kind, units)| {
        units.iter().map(move |&(name, size, description)| (name, kind, size, description))
    })))
}

fn length_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    measured(&geometry, unit, Ruler::length)
}

fn perimeter_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    measured(&geometry, unit, Ruler::perimeter)
}

fn area_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    measured(&geometry, unit, Ruler::area)
}

fn buffer_in_unit(
    geometry: Geometry,
    distance: f64,
    unit: &str,
    quadrant_segments: Option<i32>,
) -> Result<Option<Geometry>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    let segments = segment_count(quadrant_segments);
    Ok(Some(ruler(geometry.srid, unit)?.buffer(&geometry, distance, segments)?))
}

fn measured(
    geometry: &Geometry,
    unit: &str,
    measure: fn(&Ruler, &Shape) -> sqlmm_geometry::Result<f64>,
) -> Result<Option<f64>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    finite(measure(&*ruler(geometry.srid, unit)?, &geometry.shape)?).map(Some)
}
