//! The raw offset curve, which runs at a distance beside a path and may cross itself.
//!
//! Beside a ring, it winds like the ring itself plus a rectangle beside each segment and a wedge
//! outside each turn, or less those for a negative distance. So the buffer is where its winding is
//! positive, with no loops to guess away. Caps and joins only change the shape of the wedges.

use std::cmp::Ordering;
use std::f64::consts::PI;

use super::compass::Compass;
use super::style::{Cap, Join, Side, Style};
use crate::kernel::scale::flushed;
use crate::model::orientation::side;
use crate::{Result, Xy, interrupt, limits};

/// Below this angle a turn gets one vertex, at most a billionth of the distance too far out.
const SLIGHT_TURN: f64 = 5e-5;

/// Longer mitres could leave the range that [`crate::kernel::scale`] establishes.
const LONGEST_MITRE: f64 = 1e4;

/// Draws to the right of a path, or to its left for a negative distance.
#[derive(Clone, Copy)]
pub struct Pen<'a> {
    pub compass: &'a Compass,
    pub style: Style,
    pub distance: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Leg {
    /// The unit vector to the right.
    pub normal: Xy,
    pub length: f64,
}

impl Leg {
    pub fn new(from: Xy, to: Xy) -> Self {
        let length = from.distance(to);
        Self { normal: Xy::new((to.y - from.y) / length, (from.x - to.x) / length), length }
    }

    pub fn direction(self) -> Xy {
        Xy::new(-self.normal.y, self.normal.x)
    }
}

impl Pen<'_> {
    /// Rings that wind around the buffer of a line, or of the point to which it has shrunk.
    pub fn outline(self, line: &[Xy]) -> Result<Vec<Vec<Xy>>> {
        let pen = Self { distance: self.distance.abs(), ..self };
        if let [point] = *line {
            return Ok(vec![pen.around(point)]);
        }
        let back: Vec<Xy> = line.iter().rev().copied().collect();
        let sides = match self.style.side {
            Side::Both => [pen.beside(line)?, pen.beside(&back)?],
            _ if self.distance > 0.0 => [line.to_vec(), pen.beside(&back)?],
            _ => [pen.beside(line)?, back],
        };
        Ok(pen.enclose(line, sides))
    }

    /// Joins the curve that runs forwards on a line's right to the one that returns on its left.
    pub fn enclose(self, line: &[Xy], [right, left]: [Vec<Xy>; 2]) -> Vec<Vec<Xy>> {
        if line.first() == line.last() {
            return vec![right, left];
        }
        let (mut ring, last) = (Vec::with_capacity(right.len() + left.len() + 8), line.len() - 1);
        ring.extend(left.last());
        self.cap(&mut ring, self.style.caps[0], Leg::new(line[1], line[0]), line[0]);
        ring.extend(right);
        self.cap(&mut ring, self.style.caps[1], Leg::new(line[last - 1], line[last]), line[last]);
        ring.extend(left);
        vec![tidied(ring)]
    }

    pub(super) fn around(self, centre: Xy) -> Vec<Xy> {
        const SQUARE: [Xy; 4] =
            [Xy::new(1.0, 1.0), Xy::new(-1.0, 1.0), Xy::new(-1.0, -1.0), Xy::new(1.0, -1.0)];
        let directions = match self.style.caps[0] {
            Cap::Square if self.style.side == Side::Both => &SQUARE,
            Cap::Flat | Cap::Seam if self.style.side == Side::Both => &[][..],
            _ => self.compass.directions(),
        };
        let around = directions.iter().chain(directions.first());
        tidied(around.map(|direction| centre + *direction * self.distance).collect())
    }

    /// Adds what lies between the two sides of a line that arrives at `end`.
    pub(super) fn cap(self, curve: &mut Vec<Xy>, cap: Cap, leg: Leg, end: Xy) {
        let at = |direction: Xy| end + direction * self.distance;
        match cap {
            _ if self.style.side != Side::Both => {}
            Cap::Round => curve.extend(self.compass.corners_within(leg.normal, PI).map(at)),
            Cap::Square => curve.extend([1.0, -1.0].map(|s| at(leg.direction() + leg.normal * s))),
            Cap::Seam => curve.push(end),
            Cap::Flat => {}
        }
    }

    /// The curve beside a path of two or more vertices. It is closed if the path is.
    pub fn beside(self, path: &[Xy]) -> Result<Vec<Xy>> {
        let (is_closed, last) = (path.first() == path.last(), path.len() - 1);
        let mut curve = Vec::with_capacity(3 * path.len());
        let first_corner = usize::from(!is_closed);
        let mut previous = path[if is_closed { last - 1 } else { 0 }];
        let mut before = Leg::new(previous, path[first_corner]);
        if !is_closed {
            curve.push(previous + before.normal * self.distance);
        }
        let outward = if self.distance > 0.0 { Ordering::Greater } else { Ordering::Less };
        let mut has_whole_corner = !is_closed;
        for number in first_corner..last {
            interrupt::check();
            limits::check_vertices(curve.len())?;
            let (vertex, after) = (path[number], Leg::new(path[number], path[number + 1]));
            let at = |direction: Xy| vertex + direction * self.distance;
            let (from, to) = (before.normal, after.normal);
            let (sine, cosine) = (from.cross(to).abs(), from.dot(to));
            let turn = side(previous, vertex, path[number + 1]);
            if turn != outward.reverse() {
                has_whole_corner |= turn == outward || cosine < 0.0;
                self.join(&mut curve, vertex, [before, after], turn == Ordering::Equal);
            } else {
                // Cutting a corner uncovers a kite once. That is safe if both rectangles cover it,
                // and if not every corner is cut, since all the kites might overlap.
                let reach = self.distance.abs() * sine / (1.0 + cosine).min(1.0);
                let fits = cosine > -0.99 && reach <= before.length.min(after.length);
                if fits && (has_whole_corner || number + 1 < last) {
                    curve.push(at(mitre(from, to)));
                } else {
                    has_whole_corner = true;
                    curve.extend([at(from), vertex, at(to)]);
                }
            }
            (previous, before) = (vertex, after);
        }
        curve.push(if is_closed { curve[0] } else { path[last] + before.normal * self.distance });
        Ok(tidied(curve))
    }

    /// Adds the outside of a corner. One that turns straight back has no mitre.
    pub(super) fn join(
        self,
        curve: &mut Vec<Xy>,
        vertex: Xy,
        [before, after]: [Leg; 2],
        is_in_line: bool,
    ) {
        let at = |direction: Xy| vertex + direction * self.distance;
        let (from, to) = (before.normal, after.normal);
        let (sine, cosine) = (from.cross(to).abs(), from.dot(to));
        if sine < SLIGHT_TURN && cosine > 0.0 {
            return curve.push(at(mitre(from, to)));
        }
        match self.style.join {
            Join::Round => {
                let sweep = sine.atan2(cosine).copysign(self.distance);
                curve.push(at(from));
                curve.extend(self.compass.corners_within(from, sweep).map(at));
                curve.push(at(to));
            }
            Join::Mitre if !is_in_line => {
                // How far a bevel lies from the vertex. A mitre's tip lies at the reciprocal.
                let bevel = (from + to).length() / 2.0;
                let limit = self.style.mitre_limit.min(LONGEST_MITRE);
                if bevel * limit >= 1.0 {
                    return curve.push(at(mitre(from, to)));
                }
                let run = (limit - bevel).max(0.0) / (from.distance(to) / 2.0);
                let run = run.copysign(self.distance);
                curve.extend(
                    [from + before.direction() * run, to - after.direction() * run].map(at),
                );
            }
            _ => curve.extend([at(from), at(to)]),
        }
    }
}

/// Where the lines at unit distance along two normals meet.
fn mitre(from: Xy, to: Xy) -> Xy {
    (from + to) * (1.0 / (1.0 + from.dot(to)))
}

fn tidied(mut curve: Vec<Xy>) -> Vec<Xy> {
    curve.iter_mut().for_each(|point| *point = Xy::new(flushed(point.x), flushed(point.y)));
    curve.dedup();
    curve
}
