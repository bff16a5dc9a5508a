//! What a map adds to a shape where its longitudes end.
//!
//! A surface that crosses the antimeridian or holds a pole is usually stored cut open. Where it lies
//! on both sides of the cut, the cut is no part of its boundary.

use super::Spheroid;
use super::ring::is_along_pole;
use crate::model::Part;
use crate::{Result, Shape, Xy, limits};

/// The degrees by which rounding in other tools leaves a vertex off the cut.
const SLACK: f64 = 1e-7;

/// The degrees between the vertices that make an edge follow its parallel, to within 1.3 m.
const PARALLEL_STEP: f64 = 0.1;

/// Adds vertices to each edge that runs a whole turn along a parallel, as a side of a box does.
///
/// Where a path arrives at one end of the map and goes on from the other, it only jumps.
pub(super) fn follow_whole_turns(path: Vec<Xy>) -> Result<Vec<Xy>> {
    let is_turn = |&[from, to]: &[Xy; 2]| {
        ((to.x - from.x).abs() - 360.0).abs() <= SLACK && from.y == to.y && !is_along_pole(from, to)
    };
    if !path.array_windows().any(is_turn) {
        return Ok(path);
    }
    let edges: Vec<[Xy; 2]> = path.array_windows().copied().filter(|[a, b]| a != b).collect();
    let (count, is_closed) = (edges.len(), path.first() == path.last());
    let mut followed = vec![path[0]];
    for (number, edge @ &[from, to]) in edges.iter().enumerate() {
        let runs_back = |other: usize| {
            let [start, end] = edges[other % count];
            let is_there = is_closed || (count..2 * count).contains(&other);
            is_there && (end.x - start.x) * (to.x - from.x).signum() < -SLACK
        };
        if is_turn(edge) && !(runs_back(count + number - 1) && runs_back(count + number + 1)) {
            let steps = (360.0 / PARALLEL_STEP) as usize;
            limits::check_vertices(followed.len() + steps)?;
            followed
                .extend((1..steps).map(|step| from + (to - from) * (step as f64 / steps as f64)));
        }
        followed.push(to);
    }
    Ok(followed)
}

/// The edges of rings that lie on the ends of a map: -180 and 180, or 0 and 360.
pub(super) struct Cut {
    /// For each of [`Self::ENDS`], ranges of latitude from south to north that do not overlap.
    ranges: [Vec<[f64; 2]>; 4],
}

impl Cut {
    /// Each is beside its counterpart.
    const ENDS: [f64; 4] = [-180.0, 180.0, 0.0, 360.0];

    /// `None` unless the rings run along both ends of a map.
    pub fn of(rings: &[Vec<Xy>]) -> Option<Self> {
        let mut ranges: [Vec<[f64; 2]>; 4] = Default::default();
        for &[from, to] in rings.iter().flat_map(|ring| ring.array_windows()) {
            if let Some(end) = Self::end_of(from, to) {
                ranges[end].push([from.y.min(to.y), from.y.max(to.y)]);
            }
        }
        for ranges in &mut ranges {
            ranges.sort_by(|a, b| a[0].total_cmp(&b[0]));
            ranges.dedup_by(|next, kept| {
                let joins = next[0] <= kept[1];
                kept[1] = if joins { kept[1].max(next[1]) } else { kept[1] };
                joins
            });
        }
        let has_both = |pair: &[Vec<_>]| pair.iter().all(|ranges| !ranges.is_empty());
        ranges.chunks(2).any(has_both).then_some(Self { ranges })
    }

    fn end_of(from: Xy, to: Xy) -> Option<usize> {
        let lies_on = |end: &f64| (from.x - end).abs() <= SLACK && (to.x - end).abs() <= SLACK;
        Self::ENDS.iter().position(lies_on).filter(|_| from.y != to.y)
    }

    /// The stretches of the rings that bound the surface on the ground.
    pub fn boundary(&self, rings: &[Vec<Xy>]) -> Vec<Vec<Xy>> {
        let mut paths: Vec<Vec<Xy>> = Vec::new();
        let edges = rings.iter().flat_map(|ring| ring.array_windows());
        for &[from, to] in edges.filter(|[from, to]| from != to && !is_along_pole(*from, *to)) {
            for [start, end] in self.exposed(from, to) {
                match paths.last_mut().filter(|path| path.last() == Some(&start)) {
                    Some(path) => path.push(end),
                    None => paths.push(vec![start, end]),
                }
            }
        }
        paths
    }

    /// The pieces of an edge that have no surface beyond them, in its direction.
    fn exposed(&self, from: Xy, to: Xy) -> Vec<[Xy; 2]> {
        let Some(end) = Self::end_of(from, to) else { return vec![[from, to]] };
        let (mut south, north) = (from.y.min(to.y), from.y.max(to.y));
        let beyond = &self.ranges[end ^ 1];
        let overlapping = &beyond[beyond.partition_point(|range| range[1] <= south)..];
        let mut pieces = Vec::new();
        let covered = overlapping.iter().take_while(|range| range[0] < north);
        for [low, high] in covered.chain(&[[north, north]]) {
            if low - south > SLACK {
                pieces.push([south, *low].map(|latitude| Xy::new(from.x, latitude)));
            }
            south = *high;
        }
        if from.y > to.y {
            pieces.reverse();
            pieces.iter_mut().for_each(|piece| piece.reverse());
        }
        pieces
    }
}

impl Spheroid {
    /// The paths of all the rings of a shape.
    pub(super) fn rings(&self, shape: &Shape) -> Result<Vec<Vec<Xy>>> {
        let (mut rings, mut vertices) = (Vec::new(), 0);
        for surface in shape.parts().filter(|part| matches!(part, Part::Surface(_))) {
            let paths = self.paths(surface)?;
            vertices += paths.iter().map(Vec::len).sum::<usize>();
            limits::check_vertices(vertices)?;
            rings.extend(paths);
        }
        Ok(rings)
    }
}
