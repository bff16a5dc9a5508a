//! Cuts long edges into shorter ones along their geodesics.

use super::Spheroid;
use super::spheroid::Course;
use crate::algorithm::segmentize::{check_longest, for_each_section};
use crate::model::linearize::linearize;
use crate::{Coord, Curve, Result, Shape, interrupt, limits};

/// Halves each edge until none is longer than `metres`. So a smaller limit keeps every vertex that a
/// greater one makes.
pub fn segmentize(spheroid: &Spheroid, shape: &Shape, metres: f64) -> Result<Shape> {
    check_longest(metres)?;
    let mut shape = linearize(shape, None)?;
    let (mut outcome, mut count) = (Ok(()), 0);
    for_each_section(&mut shape, &mut |line| {
        if outcome.is_ok() {
            let cut = cut_line(spheroid, line.own_coords(), metres, &mut count);
            outcome = cut.map(|coords| *line = Curve::Line(coords));
        }
    });
    outcome.map(|()| shape)
}

fn cut_line(
    spheroid: &Spheroid,
    line: &[Coord],
    metres: f64,
    count: &mut usize,
) -> Result<Vec<Coord>> {
    let mut coords = Vec::from_iter(line.first().copied());
    for [from, to] in line.array_windows() {
        let start = spheroid.position(from.xy())?;
        let course = spheroid.course(start, spheroid.position(to.xy())?);
        let pieces = ((course.length / metres).ceil() as usize).min(1 << 30).next_power_of_two();
        *count += pieces;
        limits::check_vertices(*count)?;
        coords.extend((1..pieces).map(|piece| {
            interrupt::check();
            let fraction = piece as f64 / pieces as f64;
            let (reached, _) =
                spheroid.travel(start, Course { length: course.length * fraction, ..course });
            from.towards(to, fraction).moved_to(reached * spheroid.degrees_per_unit.recip())
        }));
        coords.push(*to);
    }
    Ok(coords)
}
