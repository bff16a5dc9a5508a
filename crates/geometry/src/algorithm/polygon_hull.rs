//! A simpler polygon that covers the original, or that the original covers.
//!
//! An outer hull fills in concave corners, and an inner one cuts off convex corners, the smallest
//! first. A corner stays while another vertex lies in its triangle: any edge that the shortcut would
//! cross has an end there. So rings never come to cross or touch.

use std::ops::ControlFlow::{Break, Continue};

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::algorithm::corner_queue::CornerQueue;
use crate::kernel::index::BoxTree;
use crate::model::linearize::linearize;
use crate::model::orientation::side;
use crate::model::signed_area::signed_area;
use crate::{Condition, Coord, Curve, Error, Rect, Result, Shape, Xy};

/// Each ring keeps `fraction` of its vertices, or as many more as it must. Arcs are approximated.
pub fn polygon_hull(surfaces: &Shape, fraction: f64, is_outer: bool) -> Result<Shape> {
    if fraction.is_nan() || fraction < 0.0 {
        return Err(Error::new(Condition::InvalidArgument, format!("The fraction is {fraction}."))
            .with_hint("Give the share of the vertices to keep, from 0 to 1."));
    }
    let mut hull = linearize(surfaces, None)?;
    if fraction >= 1.0 {
        return Ok(hull);
    }
    remove_vertices(&mut hull, &mut |ring, _| {
        if let Curve::Line(coords) = ring {
            coords.dedup_by_key(|vertex| vertex.xy());
        }
    });
    let positions = hull.sequences().flat_map(|ring| &ring[..ring.len() - 1]).map(Coord::xy);
    let mut vertices = Vertices::new(positions.collect());
    let mut first = 0;
    remove_vertices(&mut hull, &mut |ring, role| {
        let grows = is_outer == (role == Role::Shell);
        let removable_turn = if grows == (signed_area(ring) > 0.0) { -1.0 } else { 1.0 };
        let Curve::Line(coords) = ring else { return };
        let Some(_) = coords.pop() else { return };
        let count = coords.len();
        // As in PostGIS, the vertex that closes the ring comes out of the share.
        let target = ((fraction * count as f64).ceil() as usize).max(4) - 1;
        vertices.reduce_ring(first, count, target, removable_turn);
        let mut is_removed = vertices.is_removed[first..].iter();
        coords.retain(|_| is_removed.next() == Some(&false));
        coords.extend(coords.first().copied());
        first += count;
    });
    Ok(hull)
}

/// The vertices of all rings, without those that close them.
struct Vertices {
    positions: Vec<Xy>,
    is_removed: Vec<bool>,
    tree: BoxTree,
}

impl Vertices {
    fn new(positions: Vec<Xy>) -> Self {
        let tree = BoxTree::new(&positions.iter().copied().map(Rect::at).collect::<Vec<_>>());
        Self { is_removed: vec![false; positions.len()], positions, tree }
    }

    fn reduce_ring(&mut self, first: usize, count: usize, target: usize, removable_turn: f64) {
        if count <= target {
            return;
        }
        let ring = &self.positions[first..first + count];
        let cost = |corner: [usize; 3]| {
            let turn = Xy::orient(ring[corner[0]], ring[corner[1]], ring[corner[2]]);
            (turn * removable_turn >= 0.0).then_some(turn.abs())
        };
        let (mut queue, mut left) = (CornerQueue::new(count, cost), count);
        while left > target
            && let Some((_, corner)) = queue.pop()
        {
            if self.is_clear(corner.map(|index| first + index)) {
                self.is_removed[first + corner[1]] = true;
                queue.remove(corner[1], cost);
                left -= 1;
            }
        }
    }

    fn is_clear(&self, corner: [usize; 3]) -> bool {
        let [a, b, c] = corner.map(|index| self.positions[index]);
        let (window, outside) = (Rect::around([a, b, c]), side(a, b, c).reverse());
        // For a single position this is exact. A triangle without area holds what is in line.
        let may_meet = |rect: &Rect| {
            let is_beyond = |from, to| {
                let first = side(from, to, rect.min);
                let corners = &rect.corners()[1..];
                first.is_ne()
                    && (first == outside || outside.is_eq())
                    && (rect.min == rect.max || corners.iter().all(|p| side(from, to, *p) == first))
            };
            rect.intersects(&window) && !(is_beyond(c, a) || is_beyond(a, b) || is_beyond(b, c))
        };
        let blocks = |vertex| match self.is_removed[vertex] || corner.contains(&vertex) {
            true => Continue(()),
            false => Break(()),
        };
        self.tree.search(may_meet, blocks).is_continue()
    }
}
