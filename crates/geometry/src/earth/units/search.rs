//! What a table's index can tell about distances in a unit from planar boxes alone.

use super::{EarthModel, Metric};
use crate::earth::geodesy::{GeodesicShape, Spheroid, expanded_by_metres, lonlat_boxes_meet};
use crate::{Rect, Result, Shape};

/// The geometry that a search measures from. Boxes are in the coordinates of its system, and
/// `only_points` promises that no edge lies in a box, which could bulge out of it on the spheroid.
pub struct Origin {
    metric: Metric,
    /// The planar box, or on a spheroid the longitude-latitude box.
    extent: Rect,
    geodesic_shape: Option<GeodesicShape>,
}

impl Origin {
    pub fn new(metric: Metric, shape: &Shape) -> Result<Self> {
        Ok(match &metric.model {
            EarthModel::Spheroid(spheroid) if !shape.is_empty() => {
                let geodesic_shape = GeodesicShape::new(spheroid, shape)?;
                Self {
                    extent: geodesic_shape.extent(spheroid),
                    geodesic_shape: Some(geodesic_shape),
                    metric,
                }
            }
            _ => Self { extent: shape.bounds(), geodesic_shape: None, metric },
        })
    }

    /// A distance in the unit that nothing within the box undercuts. Infinite if either is empty.
    pub fn lower_bound(&self, bounds: &Rect, only_points: bool) -> f64 {
        let in_model_units = match (&self.metric.model, &self.geodesic_shape) {
            _ if bounds.is_empty() || self.extent.is_empty() => f64::INFINITY,
            (EarthModel::Spheroid(spheroid), Some(geodesic_shape)) => geodesic_shape
                .least_distance(spheroid, &spheroid.lonlat_box_around(bounds, only_points)),
            _ => (self.extent.gap(bounds).length() * (1.0 - 1e-9) - self.rounding()).max(0.0),
        };
        in_model_units / self.metric.size
    }

    /// The filter for all that may lie within `radius`, in the unit.
    pub fn radius_filter(&self, radius: f64) -> RadiusFilter {
        let distance = self.metric.in_model_units(radius);
        let (spheroid, window) = match &self.metric.model {
            _ if self.extent.is_empty() || distance.is_nan() || distance < 0.0 => {
                (None, Rect::EMPTY)
            }
            EarthModel::Spheroid(spheroid) => {
                (Some(spheroid.clone()), expanded_by_metres(spheroid, &self.extent, distance))
            }
            EarthModel::Plane => {
                (None, self.extent.expanded(distance * (1.0 + 2e-9) + self.rounding()))
            }
        };
        let is_in_degrees =
            spheroid.as_ref().is_some_and(|spheroid| spheroid.degrees_per_unit == 1.0);
        let between_copies = Rect::new(window.max.x - 359.0, -90.0, window.min.x + 359.0, 90.0);
        RadiusFilter {
            spheroid,
            window,
            plain: if is_in_degrees { between_copies } else { Rect::EMPTY },
        }
    }

    /// More than a planar distance from the origin is ever off by.
    fn rounding(&self) -> f64 {
        let Rect { min, max } = self.extent;
        [min.x, min.y, max.x, max.y].map(f64::abs).into_iter().fold(0.0, f64::max) * 1e-14
    }
}

pub struct RadiusFilter {
    spheroid: Option<Box<Spheroid>>,
    window: Rect,
    /// Where points can be compared with the window as they are written.
    plain: Rect,
}

impl RadiusFilter {
    /// False only if nothing within the box is within the radius.
    #[inline(always)]
    pub fn may_match(&self, bounds: &Rect, only_points: bool) -> bool {
        match &self.spheroid {
            _ if bounds.is_empty() => false,
            None => self.window.intersects(bounds),
            Some(_) if only_points && self.plain.covers(bounds) => self.window.intersects(bounds),
            Some(spheroid) => {
                lonlat_boxes_meet(&spheroid.lonlat_box_around(bounds, only_points), &self.window)
            }
        }
    }

    /// Its window and, on a spheroid, the box in which points can be compared with that as they are.
    pub fn plain_window(&self) -> (Rect, Option<Rect>) {
        (self.window, self.spheroid.as_ref().map(|_| self.plain))
    }

    /// The planar boxes that it covers, for estimates: two if it crosses the antimeridian.
    pub fn boxes(&self) -> Vec<Rect> {
        let Some(spheroid) = &self.spheroid else {
            return Vec::from_iter(Some(self.window).filter(|window| !window.is_empty()));
        };
        let Rect { min, max } = self.window;
        let ranges = match self.window.width() {
            360.0.. => vec![(-180.0, 180.0)],
            _ => [-360.0, 0.0, 360.0].map(|turn| (min.x + turn, max.x + turn)).to_vec(),
        };
        let units = spheroid.degrees_per_unit.recip();
        let on_map = ranges.into_iter().map(|(west, east)| {
            let (west, east) = (f64::max(west, -180.0), f64::min(east, 180.0));
            Rect::new(west * units, min.y * units, east * units, max.y * units)
        });
        on_map.filter(|part| !part.is_empty()).collect()
    }
}
