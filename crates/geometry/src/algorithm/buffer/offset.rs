//! The curve that runs at a distance beside a ring.
//!
//! It winds like the ring itself plus a rectangle beside each segment and a wedge outside each turn,
//! or less those for a negative distance. So the buffer is where its winding is positive, with no
//! loops to guess away.

use std::cmp::Ordering;
use std::f64::consts::FRAC_PI_2;

use crate::kernel::scale::flushed;
use crate::model::orientation::side;
use crate::{Result, Xy, interrupt, limits};

/// Below this angle a turn gets one vertex, at most a billionth of the distance too far out.
const SLIGHT_TURN: f64 = 5e-5;

/// The corners of a regular polygon around the origin.
///
/// Every arc uses these, so that arcs around nearby centres run side by side instead of crossing
/// each other at every corner.
pub struct Compass {
    directions: Vec<Xy>,
    step: f64,
}

struct Leg {
    /// The unit vector to the right.
    normal: Xy,
    length: f64,
}

impl Leg {
    fn new(from: Xy, to: Xy) -> Self {
        let length = from.distance(to);
        Self { normal: Xy::new((to.y - from.y) / length, (from.x - to.x) / length), length }
    }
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

    pub fn circle(&self, centre: Xy, radius: f64) -> Vec<Xy> {
        closed(self.directions.iter().map(|direction| centre + *direction * radius).collect())
    }

    /// The curve to the right of a closed path, or to its left for a negative distance.
    pub fn beside(&self, ring: &[Xy], distance: f64) -> Result<Vec<Xy>> {
        let mut curve = Vec::with_capacity(3 * ring.len());
        let mut previous = ring[ring.len() - 2];
        let mut before = Leg::new(previous, ring[0]);
        let outward = if distance > 0.0 { Ordering::Greater } else { Ordering::Less };
        let mut has_whole_corner = false;
        for (number, pair) in ring.windows(2).enumerate() {
            interrupt::check();
            limits::check_vertices(curve.len())?;
            let (vertex, after) = (pair[0], Leg::new(pair[0], pair[1]));
            let at = |direction: Xy| vertex + direction * distance;
            let (from, to) = (before.normal, after.normal);
            let (sine, cosine) = (from.cross(to).abs(), from.dot(to));
            let mitre = || at((from + to) * (1.0 / (1.0 + cosine)));
            let turn = side(previous, vertex, pair[1]);
            if turn != outward.reverse() {
                has_whole_corner |= turn == outward || cosine < 0.0;
                if sine < SLIGHT_TURN && cosine > 0.0 {
                    curve.push(mitre());
                } else {
                    let sweep = sine.atan2(cosine).copysign(distance);
                    curve.push(at(from));
                    curve.extend(self.corners_within(from, sweep).map(at));
                    curve.push(at(to));
                }
            } else {
                // Cutting a corner uncovers a kite once. That is safe if both rectangles cover it,
                // and if not every corner is cut, since all the kites might overlap.
                let reach = distance.abs() * sine / (1.0 + cosine).min(1.0);
                let fits = cosine > -0.99 && reach <= before.length.min(after.length);
                if fits && (has_whole_corner || number + 2 < ring.len()) {
                    curve.push(mitre());
                } else {
                    has_whole_corner = true;
                    curve.extend([at(from), vertex, at(to)]);
                }
            }
            (previous, before) = (vertex, after);
        }
        Ok(closed(curve))
    }

    /// The corners passed in turning from a direction by an angle, anticlockwise if it is positive.
    fn corners_within(&self, from: Xy, sweep: f64) -> impl Iterator<Item = Xy> {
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

fn closed(mut curve: Vec<Xy>) -> Vec<Xy> {
    curve.extend(curve.first().copied());
    curve.iter_mut().for_each(|point| *point = Xy::new(flushed(point.x), flushed(point.y)));
    curve.dedup();
    curve
}
