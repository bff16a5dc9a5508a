//! The discrete Hausdorff distance: from the vertices of each shape to the other's points, curves
//! and rings.

use crate::kernel::closest_point::distance_to_segment;
use crate::kernel::index::{Chains, SegmentIndex};
use crate::model::linearize::linearize;
use crate::{Condition, Coord, Error, Result, Shape, Xy, interrupt, limits};

/// Up to about this many pairs of vertices, trying them all costs less than two indexes.
const PAIRS_WITHOUT_INDEX: usize = 100;

/// `densify` also tries points within each segment, about that fraction of its length apart.
pub fn hausdorff_distance(a: &Shape, b: &Shape, densify: Option<f64>) -> Result<f64> {
    let fraction = densify.unwrap_or(1.0);
    if !(fraction > 0.0 && fraction <= 1.0) {
        return Err(Error::new(Condition::InvalidArgument, format!("The fraction is {fraction}."))
            .with_hint("Give a fraction of a segment's length, above 0 and up to 1."));
    }
    let steps = (1.0 / fraction).round_ties_even() as usize;
    let indexed = |shape: &Shape| -> Result<SegmentIndex> {
        let straight = linearize(shape, None)?;
        limits::check_vertices(straight.vertex_count().saturating_mul(steps))?;
        let chains: Chains = straight.sequences().map(|run| run.iter().map(Coord::xy)).collect();
        Ok(SegmentIndex::new(chains))
    };
    let are_small = a.vertex_count().saturating_mul(b.vertex_count()) <= PAIRS_WITHOUT_INDEX;
    let distance = if are_small && steps == 1 && a.kind().is_plain() && b.kind().is_plain() {
        farthest_vertex(b, a, farthest_vertex(a, b, 0.0))
    } else {
        let (a, b) = (indexed(a)?, indexed(b)?);
        farthest(b.chains(), &a, steps, farthest(a.chains(), &b, steps, 0.0))
    };
    let too_far = || Error::new(Condition::OutOfRange, "The distance does not fit a double.");
    distance.is_finite().then_some(distance).ok_or_else(too_far)
}

/// As [`farthest`], for the vertices of a small straight shape.
fn farthest_vertex(source: &Shape, target: &Shape, known: f64) -> f64 {
    let runs: Vec<&[Coord]> = target.sequences().filter(|run| !run.is_empty()).collect();
    source.coords().fold(known, |known, vertex| {
        let mut least = f64::INFINITY;
        for run in &runs {
            for end in usize::from(run.len() > 1)..run.len() {
                let ends = [run[end.saturating_sub(1)].xy(), run[end].xy()];
                least = least.min(distance_to_segment(ends, vertex.xy()));
                if least <= known {
                    return known;
                }
            }
        }
        least
    })
}

/// The greater of `known` and the distance of the sample that is farthest from the target.
fn farthest(source: &Chains, target: &SegmentIndex, steps: usize, mut known: f64) -> f64 {
    // The segment that was near the last sample usually shows that this one is no farther.
    let mut witness = None;
    let mut sample = |point: Xy| {
        interrupt::check();
        if witness.is_some_and(|ends| distance_to_segment(ends, point) <= known) {
            return;
        }
        let least = target.closest(point, f64::INFINITY, |edge, least| {
            let distance = distance_to_segment(edge.ends, point);
            if distance < least {
                witness = Some(edge.ends);
            }
            if distance <= known { 0.0 } else { distance }
        });
        known = known.max(least);
    };
    // A coarse pass first finds nearly the answer, after which most searches end at once.
    let vertices = source.vertices();
    for stride in [4096, 64, 1] {
        vertices.iter().step_by(stride).for_each(|vertex| sample(*vertex));
    }
    for ends in (0..source.len()).flat_map(|chain| source.chain(chain).windows(2)) {
        (1..steps)
            .for_each(|step| sample(ends[0] + (ends[1] - ends[0]) * (step as f64 / steps as f64)));
    }
    known
}
