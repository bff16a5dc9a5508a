//! Units of measure, and the measures of one geometry in a unit.

use sqlmm_geometry::earth::units::{self, Metric};
use sqlmm_geometry::{Geometry, Shape};

use crate::bridge::{Result, Rows, export};
use crate::spatial::reference::metric;
use crate::spatial::result::finite;

export!(units_of_measure, length_in_unit, perimeter_in_unit, area_in_unit);

type UnitRow = (&'static str, &'static str, f64, &'static str);

fn units_of_measure() -> Result<Rows<impl Iterator<Item = UnitRow>>> {
    let kinds = [("LINEAR", units::LINEAR), ("ANGULAR", units::ANGULAR)].into_iter();
    Ok(Rows(kinds.flat_map(|(kind, units)| {
        units.iter().map(move |&(name, size, description)| (name, kind, size, description))
    })))
}

fn length_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    measured(&geometry, unit, Metric::length)
}

fn perimeter_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    measured(&geometry, unit, Metric::perimeter)
}

fn area_in_unit(geometry: Geometry, unit: &str) -> Result<Option<f64>> {
    let (side, squares) = units::as_square(unit);
    Ok(measured(&geometry, side, Metric::area)?.map(|area| area / squares))
}

fn measured(
    geometry: &Geometry,
    unit: &str,
    measure: fn(&Metric, &Shape) -> sqlmm_geometry::Result<f64>,
) -> Result<Option<f64>> {
    if geometry.is_empty() {
        return Ok(None);
    }
    finite(measure(&*metric(geometry.srid, unit)?, &geometry.shape)?).map(Some)
}
