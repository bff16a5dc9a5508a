//! The union of many pieces.
//!
//! Polygons are merged a few neighbours at a time, then those results likewise. Inner boundaries
//! vanish early that way, before they can cross the many others that overlap them.

use std::ops::ControlFlow::{Break, Continue};

use super::combine::{Operation, combine, distinct_points};
use super::pieces::Pieces;
use super::repeats::{drop_repeated_paths, without_repeated_segments};
use crate::kernel::arrangement::{Linework, Polygon};
use crate::kernel::index::BoxTree;
use crate::{Rect, Result, Xy, interrupt, limits};

/// How many sets of polygons are gathered before they are merged.
const FAN_IN: usize = 8;

/// The same points, in pieces that do not overlap.
pub fn pieces(all: Pieces) -> Result<Pieces> {
    let all = without_cutting_lines(all)?;
    match all.has_lines() {
        false => Ok(all),
        true => combine(Operation::Union, [&all, &Pieces::default()]),
    }
}

/// As [`pieces`], except that lines only lose the segments that they repeat.
pub fn without_cutting_lines(mut all: Pieces) -> Result<Pieces> {
    all.polygons = polygons(all.polygons)?;
    all.lines = without_repeated_segments(all.lines);
    drop_repeated_paths(&mut all.curves);
    all.points = distinct_points(Operation::Union, [&all, &Pieces::default()]);
    Ok(all)
}

/// The same area, in polygons that together are valid.
pub fn polygons(all: Vec<Polygon>) -> Result<Vec<Polygon>> {
    merge(gather(all)?)
}

/// Merges polygons only if they overlap so much that their crossings would be far from linear.
pub fn if_piled_up(all: Vec<Polygon>) -> Result<Vec<Polygon>> {
    /// Tiles that cover the plane have four pairs each.
    const PAIRS_PER_POLYGON: usize = 8;
    if all.len() <= FAN_IN {
        return Ok(all);
    }
    let boxes: Vec<Rect> = all.iter().map(Polygon::bounds).collect();
    let mut pairs = 0;
    let count = BoxTree::new(&boxes).self_join(|_, _| {
        pairs += 1;
        if pairs > PAIRS_PER_POLYGON * all.len() { Break(()) } else { Continue(()) }
    });
    if count.is_break() { polygons(all) } else { Ok(all) }
}

/// Fewer than [`FAN_IN`] sets, each of which is valid.
fn gather(mut all: Vec<Polygon>) -> Result<Vec<Vec<Polygon>>> {
    if all.len() < FAN_IN {
        return Ok(all.into_iter().map(|polygon| vec![polygon]).collect());
    }
    interrupt::check();
    let centre = |polygon: &Polygon| polygon.bounds().centre();
    let extent = Rect::around(all.iter().map(centre));
    let axis = if extent.width() > extent.height() { Xy::new(1.0, 0.0) } else { Xy::new(0.0, 1.0) };
    let middle = all.len() / 2;
    all.select_nth_unstable_by(middle, |a, b| centre(a).dot(axis).total_cmp(&centre(b).dot(axis)));
    let upper = all.split_off(middle);
    let mut sets = gather(all)?;
    sets.extend(gather(upper)?);
    // A result may hold as many vertices as the limit, and so may what is being added to it.
    limits::check_vertices(Polygon::count_vertices(sets.iter().flatten()) / 2)?;
    Ok(if sets.len() < FAN_IN { sets } else { vec![merge(sets)?] })
}

/// A polygon that is clear of every other set is passed on as it is.
fn merge(sets: Vec<Vec<Polygon>>) -> Result<Vec<Polygon>> {
    let extent = |set: &Vec<Polygon>| set.iter().fold(Rect::EMPTY, |all, p| all.union(&p.bounds()));
    let extents: Vec<Rect> = sets.iter().map(extent).collect();
    let (mut merged, mut linework) = (Vec::new(), None);
    for (own, set) in sets.into_iter().enumerate() {
        for polygon in set {
            let meets = |other: usize| other != own && extents[other].intersects(&polygon.bounds());
            match (0..extents.len()).any(meets) {
                true => linework.get_or_insert_with(Linework::default).add_polygons(0, [&polygon]),
                false => merged.push(polygon),
            }
        }
    }
    if let Some(linework) = linework {
        merged.extend(linework.arrange()?.area());
    }
    Ok(merged)
}
