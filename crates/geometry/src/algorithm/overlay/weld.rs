//! Makes one line of lines that differ only by rounding.
//!
//! Copies of a line that went through different calculations wind around each other in their last
//! digits. Their exact union is a braid of slivers with twice the length, which nobody wants.

use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use crate::kernel::closest_point::foot;
use crate::kernel::index::{Chains, Edge, SegmentIndex};
use crate::{Rect, Result, Xy, interrupt, limits};

/// What counts as the same place, as a fraction of the greatest ordinate.
const TOLERANCE: f64 = 1e-13;

/// Joins vertices that nearly coincide, then leads segments through the vertices that they nearly hit.
pub fn weld(lines: &[&[Xy]]) -> Result<Vec<Vec<Xy>>> {
    let index = SegmentIndex::new(lines.iter().map(|line| line.iter().copied()).collect());
    let Rect { min, max } = index.bounds();
    let tolerance = TOLERANCE * (-min.x).max(-min.y).max(max.x).max(max.y);
    let index = SegmentIndex::new(with_joined_vertices(&index, tolerance));
    let (paths, vertices) = (index.chains(), index.chains().vertices());

    let mut places = vertices.to_vec();
    interrupt::sort_by(&mut places, |a, b| a.order(*b));
    places.dedup();
    let mut detours: Vec<(usize, Xy)> = Vec::new();
    for place in places {
        for_each_near(&index, place, tolerance, |Edge { position, ends, .. }| {
            if !ends.contains(&place) && foot(ends, place).distance(place) <= tolerance {
                detours.push((position, place));
            }
        });
        if detours.len() > limits::MAX_CROSSINGS {
            return Err(limits::too_many_crossings());
        }
    }
    interrupt::sort_by(&mut detours, |a, b| {
        let progress = |place: Xy| place.distance(vertices[a.0]);
        a.0.cmp(&b.0).then_with(|| progress(a.1).total_cmp(&progress(b.1)))
    });

    let mut detours = detours.into_iter().peekable();
    let welded = (0..paths.len()).map(|path| {
        let mut line = Vec::new();
        for position in paths.range(path) {
            line.push(vertices[position]);
            while let Some((_, place)) = detours.next_if(|detour| detour.0 == position) {
                line.push(place);
            }
        }
        line.dedup();
        line
    });
    Ok(welded.collect())
}

/// Each vertex that is still in its place draws the later ones near it to itself.
fn with_joined_vertices(index: &SegmentIndex, tolerance: f64) -> Chains {
    let paths = index.chains();
    let mut joined: Vec<Option<Xy>> = vec![None; paths.vertices().len()];
    for (position, &vertex) in paths.vertices().iter().enumerate() {
        if joined[position].is_none() {
            for_each_near(index, vertex, tolerance, |edge| {
                for (position, end) in (edge.position..).zip(edge.ends) {
                    if end.distance(vertex) <= tolerance {
                        joined[position].get_or_insert(vertex);
                    }
                }
            });
        }
    }
    let path = |path| paths.range(path).map(|at| joined[at].unwrap_or(paths.vertices()[at]));
    (0..paths.len()).map(path).collect()
}

fn for_each_near(index: &SegmentIndex, place: Xy, tolerance: f64, mut visit: impl FnMut(Edge)) {
    let Continue(()) = index.window::<Infallible>(&Rect::at(place).expanded(tolerance), |edge| {
        visit(edge);
        Continue(())
    });
}
