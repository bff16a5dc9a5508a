//! Cuts a path into runs that are short enough to be buffered however their curves tangle.

use super::offset::Pen;
use super::style::Side;
use crate::algorithm::simplify;
use crate::{Coord, Result, Shape, Xy};

pub const SEGMENTS: usize = 8;

/// Each run, with the pen that gives it the right caps.
///
/// Round caps draw the corner between two runs. Otherwise runs must `overlap` by a segment.
pub fn of<'a>(pen: Pen<'a>, path: &[Xy], overlap: bool) -> Result<Vec<(Pen<'a>, Vec<Xy>)>> {
    let is_open = path.first() != path.last();
    // A buffer on one side has the path itself for an edge, so that must stay as it is.
    let mut path = if pen.style.side == Side::Both { smoothed(pen, path)? } else { path.to_vec() };
    if overlap && !is_open {
        path.extend(path.get(1).copied());
    }
    let shared = usize::from(overlap);
    let runs = (0..path.len().saturating_sub(1 + shared).max(1)).step_by(SEGMENTS).map(|first| {
        let end = path.len().min(first + SEGMENTS + shared + 1);
        let holds = [first == 0, end == path.len()].map(|is_end| !overlap || is_open && is_end);
        (Pen { style: pen.style.for_stretch(holds), ..pen }, path[first..end].to_vec())
    });
    Ok(runs.collect())
}

/// The path without the bends too slight to show.
fn smoothed(pen: Pen, path: &[Xy]) -> Result<Vec<Xy>> {
    let tolerance = pen.distance.abs() * pen.compass.shortfall().min(0.005) / 4.0;
    let mut line = Shape::line(path.iter().copied().map(Coord::from).collect());
    simplify::simplify(&mut line, tolerance, true)?;
    let mut path: Vec<Xy> = line.coords().map(Coord::xy).collect();
    path.dedup();
    Ok(path)
}
