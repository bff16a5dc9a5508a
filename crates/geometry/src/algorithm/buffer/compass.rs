//! The directions in which round caps and joins have their vertices.

use std::f64::consts::FRAC_PI_2;

use crate::Xy;

/// The corners of a regular polygon around the origin.
///
/// Every arc uses these, so that arcs around nearby centres run side by side instead of crossing
/// each other at every corner.
pub struct Compass {
    directions: Vec<Xy>,
    step: f64,
}

impl Compass {
    pub fn new(quadrant_segments: u32) -> Self {
        let step = FRAC_PI_2 / f64::from(quadrant_segments);
        let angles = (0..quadrant_segments).map(|corner| f64::from(corner) * step);
        let mut directions: Vec<Xy> =
            angles.map(|angle| Xy::new(angle.cos(), angle.sin())).collect();
        for earlier in 0..3 * directions.len() {
            directions.push(Xy::new(-directions[earlier].y, directions[earlier].x));
        }
        Self { directions, step }
    }

    pub fn corner_count(&self) -> usize {
        self.directions.len()
    }

    /// How far a side falls short of the circle, as a fraction of the radius.
    pub fn shortfall(&self) -> f64 {
        1.0 - (self.step / 2.0).cos()
    }

    pub fn directions(&self) -> &[Xy] {
        &self.directions
    }

    /// The corners passed in turning from a direction by an angle, anticlockwise if it is positive.
    pub fn corners_within(&self, from: Xy, sweep: f64) -> impl Iterator<Item = Xy> {
        /// In steps. A corner this near to an end of the arc would only repeat it.
        const CLEARANCE: f64 = 1e-3;
        let sense = sweep.signum();
        let start = sense * from.y.atan2(from.x) / self.step;
        let end = start + sweep.abs() / self.step;
        let corners = (start + CLEARANCE).ceil() as i64..(end - CLEARANCE).ceil() as i64;
        let count = self.directions.len() as i64;
        corners
            .map(move |corner| self.directions[(corner * sense as i64).rem_euclid(count) as usize])
    }
}
