//! Groups of geometries that lie near each other.
//!
//! Each routine gives a cluster number for every geometry, counted from 0 in the order of the
//! geometries. An empty geometry is in no cluster.

mod dbscan;
mod kmeans;

pub use dbscan::{Neighbourhoods, dbscan, dbscan_in_plane};
pub use kmeans::kmeans;

use crate::{Collection, Geometry, Kind, Result, Shape};

pub type Labels = Vec<Option<u32>>;

/// A collection for each group that is linked by steps of at most `distance`, or without one by
/// common points. An empty geometry is a group by itself.
pub fn connected_groups(geometries: Vec<Geometry>, distance: Option<f64>) -> Result<Vec<Geometry>> {
    let labels = dbscan_in_plane(&geometries, distance, 1)?;
    let (mut groups, mut group_of_label) = (Vec::<Vec<Geometry>>::new(), Vec::new());
    for (geometry, label) in geometries.into_iter().zip(labels) {
        match label.and_then(|label| group_of_label.get(label as usize)) {
            Some(&group) => Vec::push(&mut groups[group], geometry),
            None => {
                group_of_label.extend(label.map(|_| groups.len()));
                groups.push(vec![geometry]);
            }
        }
    }
    let collected =
        groups.into_iter().filter_map(|group| super::collect::collect(group).transpose());
    let mut collected: Vec<Geometry> = collected.collect::<Result<_>>()?;
    for group in &mut collected {
        if let Shape::Collection(Collection { kind, .. }) = &mut group.shape {
            *kind = Kind::GeomCollection;
        }
    }
    Ok(collected)
}

#[cfg(test)]
mod tests;
