//! Chaikin's smoothing: each corner is cut off a quarter of the way along both its segments.

use crate::{Condition, Coord, Curve, Error, Result, Shape, interrupt, limits};

/// Each round doubles the vertices, and after these the eye sees no more change.
const MAX_ROUNDS: i32 = 5;

/// Lines keep their ends, and rings their start if `keeps_start` is set. Arcs stay.
pub fn smooth(shape: &mut Shape, rounds: i32, keeps_start: bool) -> Result<()> {
    if !(1..=MAX_ROUNDS).contains(&rounds) {
        let detail = format!("The number of iterations is {rounds}.");
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint(format!("Give a number from 1 to {MAX_ROUNDS}.")));
    }
    let corners: usize = shape.sequences().map(|run| run.len().saturating_sub(2)).sum();
    limits::check_vertices(corners << rounds)?;
    (0..rounds).for_each(|_| smooth_once(shape, keeps_start));
    Ok(())
}

fn smooth_once(shape: &mut Shape, keeps_start: bool) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => cut_corners(curve, true),
        Shape::Surface(surface) => {
            surface.rings.iter_mut().for_each(|ring| cut_corners(ring, keeps_start));
        }
        Shape::Collection(all) => all.members.iter_mut().for_each(|m| smooth_once(m, keeps_start)),
    }
}

fn cut_corners(curve: &mut Curve, keeps_ends: bool) {
    interrupt::check();
    match curve {
        Curve::Compound(sections) => sections.iter_mut().for_each(|s| cut_corners(s, true)),
        Curve::Line(coords) if coords.len() > 2 => {
            let mut cut: Vec<Coord> = Vec::with_capacity(2 * coords.len());
            for ends in coords.windows(2) {
                cut.extend([ends[0].towards(&ends[1], 0.25), ends[1].towards(&ends[0], 0.25)]);
            }
            if keeps_ends {
                let last = cut.len() - 1;
                (cut[0], cut[last]) = (coords[0], coords[coords.len() - 1]);
            } else {
                cut.push(cut[0]);
            }
            *coords = cut;
        }
        Curve::Line(_) | Curve::Circular(_) => {}
    }
}
