//! From a probe to what it looks for among the keys of one SRID.

use sqlmm_geometry::earth::reference::Windows;
use sqlmm_geometry::earth::units::{EarthModel, Metric, Origin};
use sqlmm_geometry::format::storage::{self, Header};
use sqlmm_geometry::table_index::Target;
use sqlmm_geometry::{Geometry, Rect};

use crate::bridge::Result;
use crate::spatial::reference::{metric, transform_between};
use crate::spatial::table_index::Probe;

/// Covers the rows of one SRID for which the probe's call can be true, in either order of operands.
///
/// `None` rules nothing out. That is also the answer where the call will raise an error, which it
/// does only if a row is still alive. This may read catalogs and take long.
/// With `for_sorting`, the target also bounds the distance of any key.
pub fn target_in(srid: i32, probe: &Probe, for_sorting: bool) -> Result<Option<Target>> {
    let header = Header::read(probe.geometry)?;
    if probe.boxes_only && !header.is_empty() && shares_numbers(srid, header.srid) {
        return Ok(Some(Target::window(header.bounds)));
    }
    let is_foreign = header.srid != srid && !header.is_empty();
    if is_foreign && !for_sorting && probe.radius == 0.0 && probe.unit.is_none() {
        let windows = windows_of(&[header.bounds], header.srid, srid);
        return Ok(windows.and_then(|windows| Target::reprojected(vec![(0.0, windows)])));
    }
    let geometry = storage::decode(probe.geometry)?;
    if header.is_empty() {
        return Ok(Target::new(geometry.shape, 0.0, None));
    }
    let measured_in = if probe.column_is_first { srid } else { header.srid };
    let Ok(metric) = probe.unit.map(|unit| metric(measured_in, unit)).transpose() else {
        return Ok(None);
    };
    let metric = metric.as_deref();
    Ok(match is_foreign {
        false => Target::new(geometry.shape, probe.radius, metric),
        true if probe.column_is_first => measured_among_keys(srid, geometry, probe.radius, metric),
        true => measured_at_probe(srid, &geometry, (!for_sorting).then_some(probe.radius), metric),
    })
}

/// To the box operators, a box without an SRID is in the other one's system.
#[inline]
pub(super) fn shares_numbers(a: i32, b: i32) -> bool {
    a == b || a == 0 || b == 0
}

/// The call moves the probe into the keys' system, and so does this.
fn measured_among_keys(
    srid: i32,
    probe: Geometry,
    radius: f64,
    metric: Option<&Metric>,
) -> Option<Target> {
    let transform = transform_between(probe.srid, srid).ok()?;
    let mut shape = transform.reproject(probe, srid, 0.0).ok()?.shape;
    if let Some(EarthModel::Spheroid(spheroid)) = metric.map(|metric| &metric.model) {
        spheroid.follow_straight_edges(&mut shape).ok()?;
    }
    Some(Target::new(shape, radius, metric)?.between(transform.unshifted_range()))
}

/// The call moves each row into the probe's system. This moves the probe's surroundings the other
/// way: up to the radius, or without one, up to ever greater distances.
fn measured_at_probe(
    srid: i32,
    probe: &Geometry,
    radius: Option<f64>,
    metric: Option<&Metric>,
) -> Option<Target> {
    let metres_per_unit = transform_between(probe.srid, srid).ok()?.source.metres_per_unit();
    let metric = metric.cloned().unwrap_or(Metric { model: EarthModel::Plane, size: 1.0 });
    let metres = match metric.model {
        EarthModel::Plane => metric.size * metres_per_unit,
        EarthModel::Spheroid(_) => metric.size,
    };
    let distances = match radius {
        Some(radius) => vec![(!radius.is_nan()).then_some(radius)?],
        // From 8 metres to 17,000 km.
        None => (3..25).map(|doublings| 2f64.powi(doublings) / metres).collect(),
    };
    let origin = Origin::new(metric, &probe.shape).ok()?;
    let step = |distance: f64| {
        Some((distance, windows_of(&origin.radius_filter(distance).boxes(), probe.srid, srid)?))
    };
    Target::reprojected(distances.into_iter().map_while(step).collect())
}

fn windows_of(boxes: &[Rect], from: i32, to: i32) -> Option<Vec<Windows>> {
    let transform = transform_between(from, to).ok()?;
    boxes.iter().map(|bounds| transform.windows(bounds)).collect()
}
