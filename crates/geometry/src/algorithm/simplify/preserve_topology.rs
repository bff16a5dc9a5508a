//! Simplification that adds no crossing and moves no part to the other side of another.
//!
//! A stretch and its shortcut enclose a pocket. If no other vertex of the input lies in the pocket
//! or on its edge, nothing is swept over when the one replaces the other. Two such shortcuts cannot
//! cross either: closed curves cross an even number of times, and every other pair of their sides
//! does. So one fixed index of the input answers for all shortcuts.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use super::{Stretch, reduce};
use crate::kernel::closest_point::distance_to_segment;
use crate::kernel::index::{Chains, SegmentIndex};
use crate::limits::check_not_negative;
use crate::model::linearize::linearize;
use crate::model::orientation::on_segment;
use crate::{Coord, Curve, Rect, Result, Shape, Xy};

/// Valid input gives a valid result with all of its parts. Arcs are approximated first.
pub fn simplify_preserving_topology(shape: &Shape, tolerance: f64) -> Result<Shape> {
    check_not_negative("tolerance", tolerance)?;
    let mut shape = linearize(shape, None)?;
    let mut chains = Chains::default();
    for_each_chain(&mut shape, &mut |coords| chains.push(coords.iter().map(Coord::xy)));
    let mut guard = Guard { index: SegmentIndex::new(chains), shortcuts: HashSet::new() };
    let mut offset = 0;
    for_each_chain(&mut shape, &mut |coords| {
        let count = coords.len();
        let is_ring = count > 0 && coords[0].xy() == coords[count - 1].xy();
        let kept =
            reduce(coords, tolerance, |&Stretch { first, last, deviation, depth, .. }| {
                let deviation = deviation.length();
                let flattens_ring = is_ring && (depth == 0 || (depth == 1 && deviation > 0.0));
                !flattens_ring && guard.claim(offset + first, offset + last, deviation)
            });
        coords.truncate(kept);
        offset += count;
    });
    Ok(shape)
}

fn for_each_chain(shape: &mut Shape, visit: &mut dyn FnMut(&mut Vec<Coord>)) {
    let curves = match shape {
        Shape::Point(point) => return visit(&mut point.iter().copied().collect()),
        Shape::Curve(curve) => std::slice::from_mut(curve),
        Shape::Surface(surface) => &mut surface.rings,
        Shape::Collection(all) => {
            return all.members.iter_mut().for_each(|member| for_each_chain(member, visit));
        }
    };
    for curve in curves {
        if let Curve::Line(coords) = curve {
            visit(coords);
        }
    }
}

struct Guard {
    index: SegmentIndex,
    /// The ends of the shortcuts taken, so that no two lie on each other.
    shortcuts: HashSet<[[u64; 2]; 2]>,
}

impl Guard {
    /// Takes the shortcut between two positions of the index, if it is safe.
    fn claim(&mut self, first: usize, last: usize, deviation: f64) -> bool {
        let stretch = &self.index.chains().vertices()[first..=last];
        let (start, end) = (stretch[0], stretch[last - first]);
        if stretch.iter().all(|vertex| on_segment([start, end], *vertex)) {
            return true;
        }
        let bounds = Rect::around(stretch.iter().copied());
        let reach = deviation * 1.001 + 1e-14 * (start.length() + end.length());
        let is_near = |rect: &Rect| {
            let half_diagonal = rect.min.distance(rect.max) / 2.0;
            rect.intersects(&bounds)
                && distance_to_segment([start, end], rect.centre()) <= reach + half_diagonal
        };
        let obstacle = self.index.search(is_near, |edge| {
            let is_swept = |vertex: Xy| {
                vertex != start
                    && vertex != end
                    && is_near(&Rect::at(vertex))
                    && self.is_in_pocket(first, last, &bounds, vertex)
            };
            let obstructs = !(first..last).contains(&edge.position)
                && (edge.ends.into_iter().any(is_swept)
                    || (on_segment(edge.ends, start) && on_segment(edge.ends, end)));
            if obstructs { Break(()) } else { Continue(()) }
        });
        let (a, b) = (start.key(), end.key());
        start != end && obstacle.is_continue() && self.shortcuts.insert([a.min(b), a.max(b)])
    }

    /// Counts crossings along a ray that leaves the stretch's box by its short side.
    fn is_in_pocket(&self, first: usize, last: usize, bounds: &Rect, point: Xy) -> bool {
        let is_wide = bounds.width() > bounds.height();
        let turned = |p: Xy| if is_wide { Xy::new(p.y, p.x) } else { p };
        let ray_end = turned(Xy::new(turned(bounds.max).x, turned(point).y));
        let mut is_inside = false;
        let mut cross = |ends: [Xy; 2]| {
            let ([a, b], p) = (ends.map(turned), turned(point));
            is_inside ^= (a.y > p.y) != (b.y > p.y) && (Xy::orient(a, b, p) > 0.0) == (b.y > a.y);
            if on_segment(ends, point) { Break(()) } else { Continue(()) }
        };
        let vertices = self.index.chains().vertices();
        let on_shortcut = cross([vertices[last], vertices[first]]);
        let on_stretch = self.index.window(&Rect::spanning(point, ray_end), |edge| {
            if (first..last).contains(&edge.position) { cross(edge.ends) } else { Continue(()) }
        });
        on_shortcut.is_break() || on_stretch.is_break() || is_inside
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Geometry;
    use crate::algorithm::overlay::make_valid;
    use crate::algorithm::validity;

    #[test]
    fn tangled_polygons_stay_valid_and_keep_their_rings() {
        let mut random = fastrand::Rng::with_seed(1);
        let rings = |shape: &Shape| shape.sequences().count();
        for _ in 0..300 {
            // Scattered unit squares give holes, islands and rings that touch at corners.
            let cells = (0..196).filter(|_| random.u8(..5) < 3).map(|cell| {
                let (x, y) = (f64::from(cell % 14), f64::from(cell / 14));
                Shape::rectangle(&Rect::new(x, y, x + 1.0, y + 1.0))
            });
            let shape =
                make_valid(&Geometry::planar(0, Shape::collect(cells.collect()))).unwrap().shape;
            let simpler = simplify_preserving_topology(&shape, random.f64() * 6.0).unwrap();
            assert!(validity::is_valid(&simpler));
            assert_eq!(rings(&simpler), rings(&shape));
            assert!(simpler.vertex_count() <= shape.vertex_count());
        }
    }
}
