//! What a table's index can tell about distances in a unit from planar boxes alone.

use super::{Ground, Ruler};
use crate::geodesy::{Figure, Globe, longitude_gap, reach_of};
use crate::{Rect, Result, Shape};

/// The geometry that a search measures from. Boxes are in the coordinates of its system, and
/// `only_points` promises that no edge lies in a box, which could bulge out of it on the globe.
pub struct Origin {
    ruler: Ruler,
    /// The planar box, or on a globe the patch.
    extent: Rect,
    figure: Option<Figure>,
}

impl Origin {
    pub fn new(ruler: Ruler, shape: &Shape) -> Result<Self> {
        Ok(match &ruler.ground {
            Ground::Globe(globe) if !shape.is_empty() => {
                let figure = Figure::new(globe, shape)?;
                Self { extent: figure.extent(globe), figure: Some(figure), ruler }
            }
            _ => Self { extent: shape.bounds(), figure: None, ruler },
        })
    }

    /// A distance in the unit that nothing within the box undercuts. Infinite if either is empty.
    pub fn lower_bound(&self, bounds: &Rect, only_points: bool) -> f64 {
        let on_ground = match (&self.ruler.ground, &self.figure) {
            _ if bounds.is_empty() || self.extent.is_empty() => f64::INFINITY,
            (Ground::Globe(globe), Some(figure)) => {
                figure.least_distance(globe, &globe.patch_around(bounds, only_points))
            }
            _ => (self.extent.gap(bounds).length() * (1.0 - 1e-9) - self.rounding()).max(0.0),
        };
        on_ground / self.ruler.size
    }

    /// The filter for all that may lie within `radius`, in the unit.
    pub fn reach(&self, radius: f64) -> Reach {
        let distance = self.ruler.on_ground(radius);
        let (globe, window) = match &self.ruler.ground {
            _ if self.extent.is_empty() || distance.is_nan() || distance < 0.0 => {
                (None, Rect::EMPTY)
            }
            Ground::Globe(globe) => (Some(globe.clone()), reach_of(globe, &self.extent, distance)),
            Ground::Plane => {
                (None, self.extent.expanded(distance * (1.0 + 2e-9) + self.rounding()))
            }
        };
        let is_in_degrees = globe.as_ref().is_some_and(|globe| globe.degrees_per_unit == 1.0);
        let between_copies = Rect::new(window.max.x - 359.0, -90.0, window.min.x + 359.0, 90.0);
        Reach { globe, window, plain: if is_in_degrees { between_copies } else { Rect::EMPTY } }
    }

    /// More than a planar distance from the origin is ever off by.
    fn rounding(&self) -> f64 {
        let Rect { min, max } = self.extent;
        [min.x, min.y, max.x, max.y].map(f64::abs).into_iter().fold(0.0, f64::max) * 1e-14
    }
}

pub struct Reach {
    globe: Option<Box<Globe>>,
    window: Rect,
    /// Where points can be compared with the window as they are written.
    plain: Rect,
}

impl Reach {
    /// False only if nothing within the box is within the radius.
    #[inline]
    pub fn may_reach(&self, bounds: &Rect, only_points: bool) -> bool {
        match &self.globe {
            _ if bounds.is_empty() => false,
            None => self.window.intersects(bounds),
            Some(_) if only_points && self.plain.covers(bounds) => self.window.intersects(bounds),
            Some(globe) => {
                let (patch, window) = (globe.patch_around(bounds, only_points), &self.window);
                patch.min.y <= window.max.y
                    && window.min.y <= patch.max.y
                    && longitude_gap(&patch, window) == 0.0
            }
        }
    }

    /// The planar boxes that it covers, for estimates: two if it crosses the antimeridian.
    pub fn boxes(&self) -> Vec<Rect> {
        let Some(globe) = &self.globe else {
            return Vec::from_iter(Some(self.window).filter(|window| !window.is_empty()));
        };
        let Rect { min, max } = self.window;
        let ranges = match self.window.width() {
            360.0.. => vec![(-180.0, 180.0)],
            _ => [-360.0, 0.0, 360.0].map(|turn| (min.x + turn, max.x + turn)).to_vec(),
        };
        let units = globe.degrees_per_unit.recip();
        let on_map = ranges.into_iter().map(|(west, east)| {
            let (west, east) = (f64::max(west, -180.0), f64::min(east, 180.0));
            Rect::new(west * units, min.y * units, east * units, max.y * units)
        });
        on_map.filter(|part| !part.is_empty()).collect()
    }
}
