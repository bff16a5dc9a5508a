//! Nearest searches among segments, by any cost or by distance in the plane.

use super::oriented_box::OrientedBox;
use super::{Edge, SegmentIndex};
use crate::{Rect, Xy};

impl SegmentIndex {
    /// The least cost of a segment, as in [`super::BoxTree::nearest`].
    pub fn nearest(
        &self,
        limit: f64,
        bound: impl Fn(&Rect) -> f64,
        cost: impl FnMut(Edge, f64) -> f64,
    ) -> f64 {
        self.nearest_with(limit, &bound, |node| bound(self.tree.rect(node)), cost)
    }

    /// [`Self::nearest`] for a cost that is the distance from a point.
    pub fn closest(&self, point: Xy, limit: f64, cost: impl FnMut(Edge, f64) -> f64) -> f64 {
        let bound = |rect: &Rect| rect.distance(&Rect::at(point));
        if !self.is_crowded() {
            return self.nearest(limit, bound, cost);
        }
        let upright = OrientedBox::upright(&Rect::at(point));
        let of_node =
            |node| bound(self.tree.rect(node)).max(self.oriented_box(node).separation(&upright));
        self.nearest_with(limit, bound, of_node, cost)
    }

    /// As [`super::BoxTree::nearest_pair`], for a cost that is the distance between two segments.
    pub fn closest_pair(
        &self,
        other: &Self,
        limit: f64,
        cost: impl FnMut(Edge, Edge, f64) -> f64,
    ) -> f64 {
        // Upright boxes cannot tell apart the near ties between two long curves side by side.
        const LONG: usize = 64;
        let are_long = self.runs.len().min(other.runs.len()) > LONG;
        let gains = are_long || self.is_crowded() || other.is_crowded();
        let upright = |a, b| self.tree.rect(a).distance(other.tree.rect(b));
        if !(gains && self.can_orient() && other.can_orient()) {
            return self.nearest_pair_with(other, limit, upright, cost);
        }
        let of_nodes =
            |a, b| upright(a, b).max(self.oriented_box(a).separation(&other.oriented_box(b)));
        self.nearest_pair_with(other, limit, of_nodes, cost)
    }

    #[inline]
    fn nearest_with(
        &self,
        limit: f64,
        bound: impl Fn(&Rect) -> f64,
        of_node: impl Fn(usize) -> f64,
        mut cost: impl FnMut(Edge, f64) -> f64,
    ) -> f64 {
        self.tree.nearest_by_node(limit, of_node, |leaf, limit| {
            self.edges(leaf).fold(limit, |least, edge| {
                match bound(&self.edge_bounds(&edge)) < least {
                    true => least.min(cost(edge, least)),
                    false => least,
                }
            })
        })
    }

    fn nearest_pair_with(
        &self,
        other: &Self,
        limit: f64,
        of_nodes: impl Fn(usize, usize) -> f64,
        mut cost: impl FnMut(Edge, Edge, f64) -> f64,
    ) -> f64 {
        self.tree.nearest_pair_by_node(
            &other.tree,
            limit,
            of_nodes,
            |leaf, other_leaf, mut least| {
                for a in self.edges(leaf) {
                    let near = self.edge_bounds(&a);
                    if near.distance(other.tree.rect(other_leaf)) < least {
                        for b in other.edges(other_leaf) {
                            if near.distance(&other.edge_bounds(&b)) < least {
                                least = least.min(cost(a, b, least));
                            }
                        }
                    }
                }
                least
            },
        )
    }
}
