//! Coverages: surfaces that share their borders exactly.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::coverage;

use super::aggregates::Gathered;
use crate::bridge::{Call, Partition, Result, export};
use crate::spatial::partition::geometries;

export!(coverage_union_final, coverage_simplify, coverage_invalid_edges);

fn coverage_union_final(state: Gathered) -> Result<Option<Geometry>> {
    Ok(coverage::union(state.geometries()?)?)
}

fn coverage_simplify(call: Call) -> Result<Option<Geometry>> {
    let simplify = |partition: &Partition| {
        // SAFETY: these are the types of the declaration.
        let settings = unsafe { partition.first::<f64>(1)?.zip(partition.first::<bool>(2)?) };
        for_surfaces(partition, settings, |surfaces, (tolerance, simplifies_outline)| {
            let simplified = coverage::simplify(surfaces, tolerance, simplifies_outline)?;
            Ok(simplified.into_iter().map(Some).collect())
        })
    };
    // SAFETY: the routine always answers with a geometry, and has no other state.
    unsafe { call.over_partition(simplify) }
}

fn coverage_invalid_edges(call: Call) -> Result<Option<Geometry>> {
    let check = |partition: &Partition| {
        // SAFETY: this is the type of the declaration.
        for_surfaces(partition, unsafe { partition.first::<f64>(1) }?, coverage::invalid_edges)
    };
    // SAFETY: the routine always answers with a geometry, and has no other state.
    unsafe { call.over_partition(check) }
}

/// The results for the rows that are not NULL. Without settings, all are NULL.
fn for_surfaces<Settings>(
    partition: &Partition,
    settings: Option<Settings>,
    work: impl FnOnce(&[&Geometry], Settings) -> sqlmm_geometry::Result<Vec<Option<Geometry>>>,
) -> Result<Vec<Option<Geometry>>> {
    // SAFETY: both routines take a geometry first.
    let rows = unsafe { geometries(partition) }?;
    let surfaces: Vec<&Geometry> = rows.iter().flatten().collect();
    let results = settings.map(|settings| work(&surfaces, settings)).transpose()?;
    let mut results = results.into_iter().flatten();
    Ok(rows.iter().map(|row| row.as_ref().and_then(|_| results.next()?)).collect())
}
