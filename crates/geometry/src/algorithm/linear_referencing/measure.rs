//! Finds places by their M ordinate (clauses 5.1.12 and 5.1.13).
//!
//! M is linear in the length along a straight segment, and along each side of an arc's middle
//! control point.

use crate::model::linearize::linearize;
use crate::model::{Part, Segment};
use crate::{Condition, Coord, Curve, Error, Geometry, Result, Shape, Xy, interrupt, limits};

/// The points with this measure. A stretch that has it throughout gives its vertices.
pub fn locate_along(geometry: &Geometry, measure: f64) -> Result<Shape> {
    let runs = runs_between(geometry, measure, measure)?;
    Ok(collected(points_of(runs)))
}

/// As [`locate_along`], with each point of a curve moved to the left of its segment by `offset`.
pub fn locate_beside(geometry: &Geometry, measure: f64, offset: f64) -> Result<Shape> {
    let on_line = locate_along(geometry, measure)?;
    if offset == 0.0 || on_line.is_empty() {
        return Ok(on_line);
    }
    let mut found = Vec::new();
    for part in geometry.shape.parts() {
        if let Part::Point(point) = part {
            found.extend((point.m == measure).then(|| vec![*point]));
        }
        for segment in part.curves().iter().flat_map(Curve::segments) {
            let mut runs = Runs::between(measure, measure);
            runs.follow_segment(&segment, 0)?;
            for point in runs.found.iter_mut().flatten() {
                let left = match segment {
                    Segment::Straight(from, to) => Xy::new(from.y - to.y, to.x - from.x),
                    Segment::Circular(arc) => (arc.centre() - point.xy()) * arc.sweep.signum(),
                };
                if left != Xy::default() {
                    *point = point.moved_to(point.xy() + left * (offset / left.length()));
                }
            }
            found.append(&mut runs.found);
        }
    }
    Ok(collected(points_of(found)))
}

/// The lines whose measures are in this closed range or, if there are none, the points.
pub fn locate_between(geometry: &Geometry, from: f64, to: f64) -> Result<Shape> {
    let mut runs = runs_between(geometry, from, to)?;
    let has_length = |run: &Vec<Coord>| run.iter().any(|vertex| vertex.xy() != run[0].xy());
    if !runs.iter().any(has_length) {
        return Ok(collected(points_of(runs)));
    }
    runs.retain(has_length);
    Ok(collected(runs.into_iter().map(Shape::line).collect()))
}

fn collected(pieces: Vec<Shape>) -> Shape {
    if pieces.is_empty() { Shape::Point(None) } else { Shape::collect(pieces) }
}

/// Lines that join, and the two ends of a ring, would otherwise give one point twice.
fn points_of(runs: Vec<Vec<Coord>>) -> Vec<Shape> {
    let mut seen = std::collections::HashSet::new();
    let is_new = |point: &Coord| {
        interrupt::check();
        seen.insert((point.xy().key(), point.z.to_bits(), point.m.to_bits()))
    };
    runs.into_iter().flatten().filter(is_new).map(Shape::point).collect()
}

/// Each unbroken run of vertices within the range. A run may be a single point.
fn runs_between(geometry: &Geometry, from: f64, to: f64) -> Result<Vec<Vec<Coord>>> {
    if from.is_nan() || to.is_nan() {
        return Err(Error::new(Condition::InvalidArgument, "The measure is not a number."));
    }
    let mut runs = Runs::between(from, to);
    if geometry.dims.m && geometry.shape.dimension() < 2 {
        for part in geometry.shape.parts() {
            match part {
                Part::Point(point) if runs.admits(point.m) => runs.found.push(vec![*point]),
                Part::Curve(curve) => runs.follow(curve)?,
                _ => {}
            }
        }
    }
    Ok(runs.found)
}

/// As [`runs_between`], for one curve or ring.
pub(super) fn runs_along(curve: &Curve, from: f64, to: f64) -> Result<Vec<Vec<Coord>>> {
    let mut runs = Runs::between(from, to);
    runs.follow(curve)?;
    Ok(runs.found)
}

struct Runs {
    low: f64,
    high: f64,
    found: Vec<Vec<Coord>>,
    vertices: usize,
}

impl Runs {
    fn between(from: f64, to: f64) -> Self {
        Self { low: from.min(to), high: from.max(to), found: Vec::new(), vertices: 0 }
    }

    fn admits(&self, measure: f64) -> bool {
        (self.low..=self.high).contains(&measure)
    }

    fn follow(&mut self, curve: &Curve) -> Result<()> {
        let first_run = self.found.len();
        match curve {
            Curve::Line(coords) if coords.len() > 1 => self.follow_line(coords, first_run),
            _ => curve.segments().try_for_each(|segment| self.follow_segment(&segment, first_run)),
        }
    }

    /// Most segments lie wholly outside the range, or wholly inside and so go on with the last run.
    fn follow_line(&mut self, coords: &[Coord], first_run: usize) -> Result<()> {
        for [from, to] in coords.array_windows() {
            if (from.m < self.low && to.m < self.low) || (from.m > self.high && to.m > self.high) {
                continue;
            }
            let is_inside = [from.m, to.m].iter().all(|m| m.is_finite() && self.admits(*m));
            match self.found[first_run..].last_mut() {
                Some(run) if is_inside && run.last() == Some(from) => {
                    run.push(*to);
                    self.vertices += 1;
                }
                _ => self.follow_segment(&Segment::Straight(*from, *to), first_run)?,
            }
        }
        limits::check_vertices(self.vertices)
    }

    /// Only the runs from `first_run` on may be continued.
    fn follow_segment(&mut self, segment: &Segment, first_run: usize) -> Result<()> {
        interrupt::check();
        let bends: &[f64] = match segment {
            Segment::Straight(..) => &[0.0, 1.0],
            Segment::Circular(arc) => &[0.0, arc.sweep_to_middle / arc.sweep, 1.0],
        };
        for stretch in bends.windows(2) {
            let piece = self.cut(segment, stretch[0], stretch[1])?;
            self.vertices += piece.len().saturating_sub(1);
            limits::check_vertices(self.vertices)?;
            match (self.found[first_run..].last_mut(), piece.split_first()) {
                (_, None) => {}
                (Some(run), Some((start, rest))) if run.last() == Some(start) => {
                    run.extend(rest);
                }
                _ => self.found.push(piece),
            }
        }
        Ok(())
    }

    /// The vertices within the range, of a stretch along which M is linear.
    fn cut(&self, segment: &Segment, from: f64, to: f64) -> Result<Vec<Coord>> {
        let (first, last) = (segment.at_fraction(from).m, segment.at_fraction(to).m);
        if !first.is_finite() || !last.is_finite() {
            // Nothing lies between a measure and a missing one.
            let ends = [from, to].map(|fraction| segment.at_fraction(fraction));
            return Ok(ends.into_iter().filter(|end| self.admits(end.m)).collect());
        }
        if first.max(last) < self.low || first.min(last) > self.high {
            return Ok(Vec::new());
        }
        let [entry, exit] = [first, last].map(|measure| measure.clamp(self.low, self.high));
        // Halved, so that the differences cannot overflow.
        let fraction_at = |measure: f64| {
            from + (to - from) * ((measure / 2.0 - first / 2.0) / (last / 2.0 - first / 2.0))
        };
        let start = match entry {
            _ if entry == first => from,
            _ if entry == last => to,
            _ => fraction_at(entry),
        };
        let end = match exit {
            _ if exit == last => to,
            _ if exit == first => from,
            _ => fraction_at(exit),
        };
        let mut vertices = match segment.piece(start, end) {
            _ if start == end => vec![segment.at_fraction(start)],
            Curve::Line(vertices) => vertices,
            arc if self.low == self.high => vec![arc.own_coords()[0], arc.own_coords()[2]],
            arc => linearize(&Shape::Curve(arc), None)?.coords().copied().collect(),
        };
        let count = vertices.len();
        (vertices[0].m, vertices[count - 1].m) = (entry, exit);
        Ok(vertices)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A compound curve is followed segment by segment, with no short cut.
    #[test]
    fn a_line_has_the_runs_of_its_segments() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let (from, to) = (f64::from(rng.u8(..10)) / 2.0, f64::from(rng.u8(..10)) / 2.0);
            let vertex = |_| Coord {
                m: [f64::NAN, 0.0, 1.0, 2.0, 3.0, 4.0][rng.usize(..6)],
                ..Coord::new(rng.u8(..3).into(), rng.u8(..3).into())
            };
            let line = Curve::Line((0..7).map(vertex).collect());
            let compound = Curve::Compound(vec![line.clone()]);
            assert_eq!(runs_along(&line, from, to), runs_along(&compound, from, to), "{line:?}");
        }
    }
}
