//! A simpler polygon that covers the original, or that the original covers.
//!
//! An outer hull fills in concave corners, and an inner one cuts off convex corners, the smallest
//! first. A corner stays while another vertex lies in its triangle: any edge that the shortcut would
//! cross has an end there. So rings never come to cross or touch.
//!
//! Most triangles are small, and few vertices lie between their corners in the order of X or of Y.
//! Those few are tried one by one. A tree is built only for the triangles that have many.

use std::cell::OnceCell;
use std::ops::ControlFlow::{Break, Continue};

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::algorithm::corner_queue::CornerQueue;
use crate::kernel::index::BoxTree;
use crate::model::linearize::linearize;
use crate::model::orientation::side;
use crate::model::signed_area::signed_area;
use crate::{Condition, Coord, Curve, Error, Rect, Result, Shape, Xy, interrupt};

/// Trying this many vertices costs about as much as a search of the tree.
const NARROW: usize = 256;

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
    orders: [Order; 2],
    tree: OnceCell<BoxTree>,
}

/// The vertices by one of their ordinates.
struct Order {
    sorted: Vec<u32>,
    /// For each vertex, where those with the same ordinate start and end in `sorted`.
    ranks: Vec<[u32; 2]>,
}

impl Order {
    fn new(positions: &[Xy], ordinate: impl Fn(Xy) -> f64) -> Self {
        let key = |vertex: &u32| ordinate(positions[*vertex as usize]);
        let mut sorted = Vec::from_iter(0..positions.len() as u32);
        interrupt::sort_by(&mut sorted, |a, b| key(a).total_cmp(&key(b)));
        let (mut ranks, mut start) = (vec![[0; 2]; sorted.len()], 0);
        for equals in sorted.chunk_by(|a, b| key(a) == key(b)) {
            let end = start + equals.len() as u32;
            equals.iter().for_each(|vertex| ranks[*vertex as usize] = [start, end]);
            start = end;
        }
        Self { sorted, ranks }
    }

    #[inline]
    fn between(&self, [a, b, c]: [usize; 3]) -> &[u32] {
        let (a, b, c) = (self.ranks[a], self.ranks[b], self.ranks[c]);
        &self.sorted[a[0].min(b[0]).min(c[0]) as usize..a[1].max(b[1]).max(c[1]) as usize]
    }
}

impl Vertices {
    fn new(positions: Vec<Xy>) -> Self {
        let orders = [Order::new(&positions, |at| at.x), Order::new(&positions, |at| at.y)];
        Self { is_removed: vec![false; positions.len()], positions, orders, tree: OnceCell::new() }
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
            if self.is_clear(corner.map(|index| first + index), NARROW) {
                self.is_removed[first + corner[1]] = true;
                queue.remove(corner[1], cost);
                left -= 1;
            }
        }
    }

    fn is_clear(&self, corner: [usize; 3], narrow: usize) -> bool {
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
        let is_other = |vertex: usize| {
            !self.is_removed[vertex]
                & (vertex != corner[0])
                & (vertex != corner[1])
                & (vertex != corner[2])
        };
        let [across, along] = &self.orders;
        let strip = std::cmp::min_by_key(across.between(corner), along.between(corner), |strip| {
            strip.len()
        });
        if strip.len() <= narrow {
            return !strip.iter().map(|vertex| *vertex as usize).any(|vertex| {
                let position = self.positions[vertex];
                is_other(vertex) & window.covers_point(position) && may_meet(&Rect::at(position))
            });
        }
        let boxes = || Vec::from_iter(self.positions.iter().copied().map(Rect::at));
        let blocks = |vertex| if is_other(vertex) { Break(()) } else { Continue(()) };
        self.tree.get_or_init(|| BoxTree::new(&boxes())).search(may_meet, blocks).is_continue()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strip_holds_whatever_the_tree_finds() {
        let mut random = fastrand::Rng::with_seed(1);
        for size in 1..100 {
            let position = |_| Xy::new(random.u8(..=size).into(), random.u8(..=size).into());
            let mut vertices = Vertices::new((0..30).map(position).collect());
            vertices.is_removed.fill_with(|| random.bool());
            for _ in 0..100 {
                let corner = [(); 3].map(|()| random.usize(..30));
                assert_eq!(vertices.is_clear(corner, NARROW), vertices.is_clear(corner, 0));
            }
        }
    }
}
