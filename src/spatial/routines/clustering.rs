//! Groups of rows that lie near each other.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::cluster::{self, Labels};
use sqlmm_geometry::earth::geodesy::cluster::dbscan_on_spheroid;
use sqlmm_geometry::earth::units::EarthModel;

use super::aggregates::{Gathered, in_one_system};
use crate::bridge::{Call, Partition, Result, export};
use crate::spatial::reference::metric;
use crate::spatial::{Stored, partition};

export!(cluster_dbscan, cluster_dbscan_in_unit, cluster_kmeans, postgis_cluster_kmeans);
export!(cluster_within_final, cluster_within_array);
export!(cluster_intersecting_final, cluster_intersecting_array);

fn cluster_dbscan(call: Call) -> Result<Option<i32>> {
    label_rows(call, None, |partition, all| {
        let Some((distance, min_points)) = density(partition)? else { return Ok(Vec::new()) };
        Ok(cluster::dbscan_in_plane(all, Some(distance), min_points)?)
    })
}

fn cluster_dbscan_in_unit(call: Call) -> Result<Option<i32>> {
    label_rows(call, None, |partition, all| {
        let Some((distance, min_points)) = density(partition)? else { return Ok(Vec::new()) };
        // SAFETY: the fourth argument is the unit.
        let unit = unsafe { partition.first::<&str>(3) }?;
        let Some((unit, first)) = unit.zip(all.first()) else { return Ok(Vec::new()) };
        let metric = metric(first.srid, unit)?;
        let distance = metric.in_model_units(distance);
        Ok(match &metric.model {
            EarthModel::Plane => cluster::dbscan_in_plane(all, Some(distance), min_points)?,
            EarthModel::Spheroid(spheroid) => {
                dbscan_on_spheroid(spheroid, all, distance, min_points)?
            }
        })
    })
}

fn density(partition: &Partition) -> Result<Option<(f64, i32)>> {
    // SAFETY: these are DBSCAN's second and third argument.
    unsafe { Ok(partition.first(1)?.zip(partition.first(2)?)) }
}

fn cluster_kmeans(call: Call) -> Result<Option<i32>> {
    kmeans(call, None)
}

/// PostGIS puts empty values in the cluster -1.
fn postgis_cluster_kmeans(call: Call) -> Result<Option<i32>> {
    kmeans(call, Some(-1))
}

fn kmeans(call: Call, unlabelled: Option<i32>) -> Result<Option<i32>> {
    label_rows(call, unlabelled, |partition, all| {
        // SAFETY: these are the number of clusters and their greatest radius.
        let (k, max_radius) = unsafe { (partition.first(1)?, partition.first(2)?) };
        Ok(k.map_or(Ok(Vec::new()), |k| cluster::kmeans(all, k, max_radius))?)
    })
}

/// `label` is given the geometries that are not NULL. Those that it gives no label get `unlabelled`.
fn label_rows(
    call: Call,
    unlabelled: Option<i32>,
    label: impl FnOnce(&Partition, &[Geometry]) -> Result<Labels>,
) -> Result<Option<i32>> {
    let answer = |partition: &Partition| {
        // SAFETY: the first argument of each is a geometry.
        let rows = unsafe { partition::geometries(partition) }?;
        let is_present: Vec<bool> = rows.iter().map(Option::is_some).collect();
        // Unlike `flatten`, this reuses the rows' memory.
        #[expect(clippy::filter_map_identity)]
        let all: Vec<Geometry> = rows.into_iter().filter_map(|row| row).collect();
        let mut labels = label(partition, &all)?.into_iter();
        let of_row = |is_present: bool| {
            is_present.then(|| labels.next())??.map(|label| label as i32).or(unlabelled)
        };
        Ok(is_present.into_iter().map(of_row).collect())
    };
    // SAFETY: the answers are always integers, and there is no other state.
    unsafe { call.over_partition(answer) }
}

fn cluster_within_final(state: Gathered) -> Result<Option<Vec<Geometry>>> {
    groups(state.geometries()?, Some(state.parameter()))
}

fn cluster_within_array(all: Vec<Option<Stored>>, distance: f64) -> Result<Option<Vec<Geometry>>> {
    groups(in_one_system(all)?, Some(distance))
}

fn cluster_intersecting_final(state: Gathered) -> Result<Option<Vec<Geometry>>> {
    groups(state.geometries()?, None)
}

fn cluster_intersecting_array(all: Vec<Option<Stored>>) -> Result<Option<Vec<Geometry>>> {
    groups(in_one_system(all)?, None)
}

fn groups(all: Vec<Geometry>, distance: Option<f64>) -> Result<Option<Vec<Geometry>>> {
    Ok(Some(cluster::connected_groups(all, distance)?).filter(|groups| !groups.is_empty()))
}
