//! Finds the segments that keep a set of surfaces from being a coverage.
//!
//! A segment that one neighbour runs along the other way is sound. Any other is at fault if it meets
//! another surface anywhere but in a common vertex, lies inside one, or faces one across a narrow gap.

use std::cell::OnceCell;
use std::ops::ControlFlow::{Break, Continue};

use super::borders::Borders;
use super::straight_surfaces;
use crate::kernel::index::{BoxTree, Edge, Meeting, SegmentIndex, meet};
use crate::kernel::prepared::{Location, Prepared};
use crate::model::signed_area::signed_area;
use crate::{Coord, Geometry, Rect, Result, Shape, Xy, interrupt, limits};

/// For each geometry, the stretches of its rings that are at fault, if there are any.
///
/// Gaps up to `gap_width` wide count as faults.
pub fn invalid_edges(all: &[&Geometry], gap_width: f64) -> Result<Vec<Option<Geometry>>> {
    limits::check_not_negative("tolerance", gap_width)?;
    let all = straight_surfaces(all)?;
    // Each ring with its row, turned to have the interior on its left, and whether that reversed it.
    let mut rings: Vec<(usize, Vec<Coord>, bool)> = Vec::new();
    for (row, one) in all.iter().enumerate() {
        for (number, ring) in one.shape.parts().flat_map(|part| part.curves().iter().enumerate()) {
            let (mut coords, is_reversed) =
                (ring.own_coords().to_vec(), (signed_area(ring) > 0.0) != (number == 0));
            coords.dedup_by_key(|coord| coord.xy());
            if is_reversed {
                coords.reverse();
            }
            rings.push((row, coords, is_reversed));
        }
    }
    let borders = Borders::new(rings.iter().map(|(_, coords, _)| coords.iter().map(Coord::xy)));
    let mut owners = vec![[None; 2]; borders.edges.len()];
    for (ring, (row, ..)) in rings.iter().enumerate() {
        for used in borders.uses_of(ring) {
            owners[used.edge][usize::from(!used.is_forward)] = Some(*row);
        }
    }
    let faults = vec![false; borders.paths.vertices().len()];
    let mut survey =
        Survey { index: &SegmentIndex::new(borders.paths.clone()), owners: &owners, faults };
    for (number, _) in
        borders.edges.iter().enumerate().filter(|(_, edge)| edge.uses.iter().any(|n| *n > 1))
    {
        survey.faults[borders.paths.range(number)].fill(true);
    }
    survey.find_contacts();
    survey.find_buried(&all);
    if gap_width > 0.0 {
        survey.find_gaps(gap_width);
    }
    let mut lines = vec![Vec::new(); all.len()];
    for (ring, (row, coords, is_reversed)) in rings.iter().enumerate() {
        let mut is_at_fault = vec![false; coords.len().saturating_sub(1)];
        for (own, [from, to]) in borders.segments_of(ring) {
            is_at_fault[own] = survey.faults[from.min(to)];
        }
        lines[*row].extend(stretches(coords, &is_at_fault, *is_reversed));
    }
    let results = all.iter().zip(lines);
    Ok(results
        .map(|(one, lines)| (!lines.is_empty()).then(|| one.with_shape(Shape::simplest(lines))))
        .collect())
}

/// The runs of flagged segments, as lines that run the way of the ring that was given.
fn stretches(ring: &[Coord], is_flagged: &[bool], is_reversed: bool) -> Vec<Shape> {
    let (mut runs, mut first) = (Vec::new(), 0);
    for run in is_flagged.chunk_by(|a, b| a == b) {
        runs.extend(run[0].then(|| ring[first..=first + run.len()].to_vec()));
        first += run.len();
    }
    if let [true, .., true] = is_flagged
        && let [start, .., end] = &mut runs[..]
    {
        end.extend(&start[1..]);
        runs.remove(0);
    }
    if is_reversed {
        runs.reverse();
        runs.iter_mut().for_each(|run| run.reverse());
    }
    runs.into_iter().map(Shape::line).collect()
}

struct Survey<'a> {
    /// Of the edges.
    index: &'a SegmentIndex,
    /// For each edge, the row on its left and the row on its right.
    owners: &'a [[Option<usize>; 2]],
    /// For each segment of the index.
    faults: Vec<bool>,
}

impl Survey<'_> {
    /// The row of an edge that has no neighbour. Its interior is on the left.
    fn sole_owner(&self, edge: usize) -> Option<usize> {
        self.owners[edge][0].filter(|_| self.owners[edge][1].is_none())
    }

    /// The segments of the edges that have no neighbour, with their rows.
    fn unmatched(&self) -> Vec<(usize, Edge)> {
        let paths = self.index.chains();
        let owned = (0..paths.len()).filter_map(|chain| Some((self.sole_owner(chain)?, chain)));
        let segments = owned.flat_map(|(row, chain)| {
            let positions = paths.chain(chain).array_windows().zip(paths.range(chain));
            positions.map(move |(&ends, position)| (row, Edge { chain, position, ends }))
        });
        segments.collect()
    }

    fn find_contacts(&mut self) {
        let _ = self.index.self_join::<()>(|a, b| {
            for (own, other) in [(a, b), (b, a)] {
                let is_foreign = |row| !self.owners[other.chain].contains(&Some(row));
                if !self.faults[own.position] && self.sole_owner(own.chain).is_some_and(is_foreign)
                {
                    self.faults[own.position] = match meet(a.ends, b.ends) {
                        Meeting::Apart => false,
                        Meeting::Touch(point) => {
                            !(a.ends.contains(&point) && b.ends.contains(&point))
                        }
                        Meeting::Cross | Meeting::Overlap(..) => true,
                    };
                }
            }
            Continue(())
        });
    }

    /// A run of segments that meets no other surface is wholly inside one, or wholly outside all.
    fn find_buried(&mut self, all: &[Geometry]) {
        let tree = BoxTree::new(&all.iter().map(|one| one.shape.bounds()).collect::<Vec<_>>());
        let prepared: Vec<OnceCell<Prepared>> = all.iter().map(|_| OnceCell::new()).collect();
        let mut clear = self.unmatched();
        clear.retain(|(_, segment)| !self.faults[segment.position]);
        for run in clear.chunk_by(|a, b| a.1.position + 1 == b.1.position) {
            interrupt::check();
            let (row, middle) = (run[0].0, run[0].1.bounds().centre());
            let search = tree.window(&Rect::at(middle), |other| {
                let surface = || prepared[other].get_or_init(|| Prepared::new(&all[other].shape));
                let is_inside = other != row && surface().locate(middle) == Location::Interior;
                if is_inside { Break(()) } else { Continue(()) }
            });
            run.iter().for_each(|(_, segment)| self.faults[segment.position] = search.is_break());
        }
    }

    fn find_gaps(&mut self, width: f64) {
        for (row, own) in self.unmatched() {
            interrupt::check();
            let search = self.index.window(&own.bounds().expanded(width), |other| {
                let is_foreign = self.sole_owner(other.chain).is_some_and(|owner| owner != row);
                if is_foreign && faces(own.ends, other.ends, width) {
                    Break(())
                } else {
                    Continue(())
                }
            });
            self.faults[own.position] |= search.is_break();
        }
    }
}

/// Does the second segment run back along the right of the first, nowhere farther than `width`?
fn faces([from, to]: [Xy; 2], other: [Xy; 2], width: f64) -> bool {
    /// Borders that part at more than about 27 degrees form a corner, not a gap.
    const STEEPEST: f64 = 0.5;
    let length = from.distance(to);
    let along = (to - from) * length.recip();
    // Measured along the first segment, and away from it to the right.
    let [far, near] = other.map(|end| Xy::new((end - from).dot(along), (end - from).cross(along)));
    let (overlap, slope) =
        ([near.x.max(0.0), far.x.min(length)], (far.y - near.y) / (far.x - near.x));
    let gaps = overlap.map(|x| near.y + slope * (x - near.x));
    overlap[0] < overlap[1]
        && slope.abs() <= STEEPEST
        && (0.0..=width).contains(&gaps[0].max(gaps[1]))
}
