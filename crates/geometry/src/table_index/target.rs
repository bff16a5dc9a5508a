//! What a search looks for, in the form that rules out index keys fastest.

use std::cell::OnceCell;

use super::join::Filter;
use super::{Key, Sieve};
use crate::algorithm::distance::link_from;
use crate::earth::reference::Windows;
use crate::earth::units::{Metric, Origin, RadiusFilter};
use crate::kernel::prepared::Prepared;
use crate::{Kind, Rect, Shape};

/// Everything within some radius of a shape, which is in the keys' reference system.
pub struct Target(Region);

enum Region {
    /// Only other empty values equal an empty one.
    Nothing,
    Window(Rect),
    Plane {
        shape: Shape,
        bounds: Rect,
        radius: f64,
        prepared: OnceCell<Box<Prepared>>,
    },
    Measured {
        origin: Box<Origin>,
        radius_filter: RadiusFilter,
    },
    /// Given in another system: for growing distances from the shape, where all so near lies.
    Reprojected(Vec<(f64, Vec<Windows>)>),
    /// A target that says nothing about a key that leaves this range of X.
    Between([f64; 2], Box<Target>),
}

impl Target {
    pub fn window(bounds: Rect) -> Self {
        Self(Region::Window(widened(&bounds)))
    }

    /// Each step covers all that is within its distance, and the first is the target itself.
    pub fn reprojected(steps: Vec<(f64, Vec<Windows>)>) -> Option<Self> {
        (!steps.is_empty()).then_some(Self(Region::Reprojected(steps)))
    }

    /// The same target, to be trusted only within a range of X.
    #[must_use]
    pub fn between(self, range: [f64; 2]) -> Self {
        Self(Region::Between(range, self.into()))
    }

    /// Builds now what a search would otherwise build when it first needs it.
    pub fn prepare(&self) {
        match &self.0 {
            Region::Plane { shape, prepared, .. } if shape.kind() != Kind::Point => {
                // The first question builds the rest of the index.
                let prepared = prepared.get_or_init(|| Prepared::new(shape).into());
                prepared.locate(prepared.bounds().centre());
            }
            Region::Between(_, target) => target.prepare(),
            _ => {}
        }
    }

    /// `None` if the arguments are wrong, so that nothing can be ruled out.
    pub fn new(shape: Shape, radius: f64, metric: Option<&Metric>) -> Option<Self> {
        let bounds = shape.bounds();
        Some(Self(match metric {
            _ if radius.is_nan() => return None,
            _ if bounds.is_empty() => Region::Nothing,
            Some(metric) => {
                let origin = Origin::new(metric.clone(), &shape).ok()?;
                Region::Measured {
                    radius_filter: origin.radius_filter(radius),
                    origin: origin.into(),
                }
            }
            None => {
                let radius = if radius > 0.0 { radius + slack(radius, &bounds) } else { 0.0 };
                Region::Plane { shape, bounds, radius, prepared: OnceCell::new() }
            }
        }))
    }

    /// A quicker and coarser form of [`Self::may_match`], if it has one.
    pub fn sieve(&self) -> Option<Sieve> {
        let (window, domain) = match &self.0 {
            Region::Plane { bounds, radius, .. } => (Filter::window_around(bounds, *radius), None),
            Region::Measured { radius_filter, .. } => radius_filter.plain_window(),
            _ => return None,
        };
        Some(Sieve { window, domain })
    }

    /// False only if nothing beneath the key is in the target.
    ///
    /// A node is tested against the shape itself, which skips most of the box of a country or a
    /// river. A single row is not, since its own exact test follows and costs no more.
    #[inline(always)]
    pub fn may_match(&self, key: &Key, is_row: bool) -> bool {
        match &self.0 {
            Region::Nothing => key.has_empty,
            Region::Window(window) => window.intersects(&key.bounds),
            Region::Measured { radius_filter, .. } => {
                radius_filter.may_match(&key.bounds, key.only_points)
            }
            Region::Plane { shape, bounds, radius, prepared } => {
                let near = key.bounds.expanded(*radius);
                near.intersects(bounds)
                    && (is_row
                        || near.covers(bounds)
                        || prepared.get_or_init(|| Prepared::new(shape).into()).may_meet(&near))
            }
            Region::Reprojected(steps) => meets_any(&steps[0].1, key),
            Region::Between(range, target) => target.may_match_between(*range, key, is_row),
        }
    }

    #[inline(never)]
    fn may_match_between(&self, range: [f64; 2], key: &Key, is_row: bool) -> bool {
        leaves(range, key) || self.may_match(key, is_row)
    }

    /// A distance from the shape that nothing beneath the key undercuts.
    #[inline]
    pub fn least_distance(&self, key: &Key) -> f64 {
        match &self.0 {
            Region::Nothing | Region::Window(_) => 0.0,
            Region::Reprojected(steps) => {
                let clear = steps.iter().take_while(|(_, windows)| !meets_any(windows, key));
                clear.last().map_or(0.0, |(distance, _)| *distance)
            }
            Region::Between(range, _) if leaves(*range, key) => 0.0,
            Region::Between(_, target) => target.least_distance(key),
            Region::Measured { origin, .. } => origin.lower_bound(&key.bounds, key.only_points),
            Region::Plane { shape, bounds, prepared, .. } => {
                let is_point = shape.kind() == Kind::Point;
                let prepared =
                    (!is_point).then(|| prepared.get_or_init(|| Prepared::new(shape).into()));
                least_distance(&key.bounds, bounds, prepared.map(Box::as_ref))
            }
        }
    }

    /// The boxes that it covers, for estimates.
    pub fn windows(&self) -> Vec<Rect> {
        match &self.0 {
            Region::Nothing => Vec::new(),
            Region::Window(window) => vec![*window],
            Region::Plane { bounds, radius, .. } => vec![bounds.expanded(*radius)],
            Region::Measured { radius_filter, .. } => radius_filter.boxes(),
            Region::Reprojected(steps) => steps[0].1.iter().flat_map(Windows::boxes).collect(),
            Region::Between(_, target) => target.windows(),
        }
    }
}

#[inline(never)]
fn meets_any(windows: &[Windows], key: &Key) -> bool {
    windows.iter().any(|windows| windows.may_meet(&key.bounds))
}

fn leaves([west, east]: [f64; 2], key: &Key) -> bool {
    key.bounds.min.x < west || key.bounds.max.x > east
}

/// A box that meets every box that would meet the window once both were
/// [rounded](Rect::rounded_to_single).
pub fn widened(window: &Rect) -> Rect {
    const LARGEST: f64 = f32::MAX as f64 / 2.0;
    // Each box grows by less than a unit in the last place. Past `LARGEST` it may become endless.
    let above = |side: f64| match side < LARGEST {
        true => (side + side.abs() * 1e-6 + 1e-37).max(-LARGEST),
        false => f64::MAX,
    };
    let Rect { min, max } = window;
    Rect::new(-above(-min.x), -above(-min.y), above(max.x), above(max.y))
}

/// A planar distance from a shape with these `bounds` that nothing within `key` undercuts.
#[inline]
pub fn least_distance(key: &Rect, bounds: &Rect, shape: Option<&Prepared>) -> f64 {
    if key.is_empty() || bounds.is_empty() {
        return f64::INFINITY;
    }
    let less_slack = |distance: f64| distance - slack(distance, bounds);
    let by_centre = shape
        .and_then(|shape| link_from(key.centre(), shape, None))
        .map(|link| less_slack(link.distance) - key.min.distance(key.max) * (0.5 + 1e-9));
    // `max` passes over the NaN that an overflow leaves.
    less_slack(key.gap(bounds).length()).max(by_centre.unwrap_or(0.0)).max(0.0)
}

/// More than a computed distance from within `bounds` is ever off by.
#[inline]
fn slack(distance: f64, bounds: &Rect) -> f64 {
    let Rect { min, max } = bounds;
    distance * 1e-9 + (min.x.abs() + min.y.abs() + max.x.abs() + max.y.abs()) * 1e-13
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_pair_of_boxes_that_meets_after_rounding_is_ruled_out() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut met = 0;
        for _ in 0..50_000 {
            let x = (random.f64() - 0.5) * 10f64.powi(random.i32(-50..45));
            let [a, b] = [x, x * (1.0 + random.f64() * 3e-7)].map(|x| Rect::new(x, 0.0, x, 0.0));
            if a.rounded_to_single().intersects(&b.rounded_to_single()) {
                met += 1;
                assert!(widened(&a).intersects(&b) && widened(&b).intersects(&a), "{a:?} {b:?}");
            }
        }
        assert!(met > 10_000);
    }
}
