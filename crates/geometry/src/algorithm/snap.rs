//! Pulls a geometry onto the nearby vertices of another.
//!
//! Each point, curve and ring is snapped alone. First every target attracts the vertex nearest to
//! it. The targets that are left over are then inserted into their nearest segments.

use std::ops::ControlFlow::Continue;

use crate::algorithm::convex_hull::distinct_vertices;
use crate::kernel::closest_point::{distance_to_segment, foot};
use crate::kernel::index::{BoxTree, Chains, SegmentIndex};
use crate::model::linearize::straightened;
use crate::{Coord, Curve, Geometry, Rect, Result, Shape, Xy, interrupt, limits};

/// Moves and adds vertices by less than the tolerance. They keep the first geometry's Z and M.
pub fn snap(geometry: &Geometry, reference: &Geometry, tolerance: f64) -> Result<Geometry> {
    limits::check_not_negative("tolerance", tolerance)?;
    let targets = distinct_vertices(&straightened(reference)?.shape);
    let boxes: Vec<Rect> = targets.iter().map(|target| Rect::at(target.xy())).collect();
    let mut snapper = Snapper { tree: BoxTree::new(&boxes), targets, tolerance, vertices: 0 };
    let mut snapped = straightened(geometry)?.into_owned();
    snapper.snap(&mut snapped.shape)?;
    Ok(snapped)
}

struct Snapper {
    targets: Vec<Coord>,
    tree: BoxTree,
    tolerance: f64,
    /// How many vertices the result has so far.
    vertices: usize,
}

impl Snapper {
    fn snap(&mut self, shape: &mut Shape) -> Result<()> {
        interrupt::check();
        match shape {
            Shape::Point(None) => Ok(()),
            Shape::Point(Some(coord)) => {
                let point = coord.xy();
                self.tree.nearest(
                    self.tolerance,
                    |rect| rect.distance(&Rect::at(point)),
                    |target, least| {
                        let target = self.targets[target].xy();
                        if target.distance(point) < least {
                            *coord = coord.moved_to(target);
                        }
                        target.distance(point)
                    },
                );
                Ok(())
            }
            Shape::Curve(curve) => self.snap_curve(curve),
            Shape::Surface(surface) => {
                surface.rings.iter_mut().try_for_each(|ring| self.snap_curve(ring))
            }
            Shape::Collection(all) => {
                all.members.iter_mut().try_for_each(|member| self.snap(member))
            }
        }
    }

    fn snap_curve(&mut self, curve: &mut Curve) -> Result<()> {
        let (window, mut near) = (curve.bounds().expanded(self.tolerance), Vec::new());
        let Curve::Line(coords) = curve else { return Ok(()) };
        let _ = self.tree.window::<()>(&window, |target| {
            near.push(self.targets[target].xy());
            Continue(())
        });
        if !near.is_empty() && coords.len() > 1 {
            let left_over = self.move_vertices(coords, near);
            self.insert_vertices(coords, &left_over);
        }
        self.vertices += coords.len();
        limits::check_vertices(self.vertices)
    }

    /// Returns the targets that got no vertex.
    fn move_vertices(&self, coords: &mut [Coord], targets: Vec<Xy>) -> Vec<Xy> {
        /// So many vertices are scanned faster than they are indexed.
        const FEW: usize = 64;
        let (index, last) = ((coords.len() > FEW).then(|| indexed(coords)), coords.len() - 1);
        let is_closed = coords[0].xy() == coords[last].xy();
        let (mut claims, mut left_over) = (vec![None; coords.len()], Vec::new());
        for target in targets {
            interrupt::check();
            let (nearest, distance) = self.nearest_vertex(coords, index.as_ref(), target);
            let claim = nearest.map(|at| &mut claims[if is_closed && at == last { 0 } else { at }]);
            match claim {
                Some(claim) if claim.is_none_or(|(other, _)| distance < other) => {
                    left_over.extend(claim.replace((distance, target)).map(|(_, loser)| loser));
                }
                _ => left_over.push(target),
            }
        }
        if is_closed {
            claims[last] = claims[0];
        }
        for (coord, claim) in coords.iter_mut().zip(claims) {
            *coord = claim.map_or(*coord, |(_, target)| coord.moved_to(target));
        }
        left_over
    }

    /// The position of the nearest vertex within the tolerance, and its distance.
    fn nearest_vertex(
        &self,
        coords: &[Coord],
        index: Option<&SegmentIndex>,
        target: Xy,
    ) -> (Option<usize>, f64) {
        let mut best = (None, self.tolerance);
        let mut try_vertex = |position: usize| {
            let offset = coords[position].xy() - target;
            if offset.x.abs() < best.1 && offset.length() < best.1 {
                best = (Some(position), offset.length());
            }
            best.1
        };
        match index {
            Some(index) => {
                index.closest(target, self.tolerance, |edge, _| {
                    try_vertex(edge.position);
                    try_vertex(edge.position + 1)
                });
            }
            None => (0..coords.len()).for_each(|position| _ = try_vertex(position)),
        }
        best
    }

    fn insert_vertices(&self, coords: &mut Vec<Coord>, targets: &[Xy]) {
        if targets.is_empty() {
            return;
        }
        let (index, last) = (indexed(coords), coords.len() - 1);
        let is_open = coords[0].xy() != coords[last].xy();
        // Each new vertex, with the number of old ones before it and its progress along the segment.
        let mut added: Vec<(usize, f64, Coord)> = Vec::new();
        for &target in targets {
            interrupt::check();
            let mut nearest = None;
            index.closest(target, self.tolerance, |edge, least| {
                let distance = distance_to_segment(edge.ends, target);
                nearest = if distance < least { Some(edge) } else { nearest };
                distance
            });
            let Some(edge) = nearest else { continue };
            let ([from, to], first) = (edge.ends, edge.position);
            let beside = foot(edge.ends, target);
            let (slot, source) = match beside {
                _ if beside == from => (first + usize::from(!is_open || first > 0), coords[first]),
                _ if beside == to => {
                    (first + 1 + usize::from(is_open && first + 1 == last), coords[first + 1])
                }
                _ => {
                    let share = from.distance(beside) / from.distance(to);
                    (first + 1, coords[first].towards(&coords[first + 1], share))
                }
            };
            added.push((slot, (target - from).dot(to - from), source.moved_to(target)));
        }
        interrupt::sort_by(&mut added, |a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (mut merged, mut copied) = (Vec::with_capacity(coords.len() + added.len()), 0);
        for (slot, _, vertex) in added {
            merged.extend_from_slice(&coords[copied..slot]);
            merged.push(vertex);
            copied = slot;
        }
        merged.extend_from_slice(&coords[copied..]);
        *coords = merged;
    }
}

fn indexed(coords: &[Coord]) -> SegmentIndex {
    SegmentIndex::new(Chains::from_iter([coords.iter().map(Coord::xy)]))
}
