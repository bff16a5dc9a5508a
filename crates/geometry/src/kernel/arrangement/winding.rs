//! Finds the winding of every face.
//!
//! Within a connected piece of the graph it follows from stepping over links. Pieces are taken from
//! left to right, and each learns what surrounds it from the nearest edge on its left.
//! Arcs have vertices at their extremes, so they too only rise or fall, and a piece begins at a node.

use std::cmp::Ordering::{Equal, Less};

use super::Winding;
use super::graph::{Graph, Half};
use crate::kernel::edge::Span;
use crate::{Rect, Xy, interrupt};

pub struct Faces {
    left: Vec<Winding>,
    /// Halves of different connected pieces that have the same face on their left.
    pub bridges: Vec<[Half; 2]>,
}

impl Faces {
    pub fn new(graph: &Graph) -> Self {
        if graph.halves().all(|half| graph.step(half) == [0; 2]) {
            return Self { left: vec![[0; 2]; graph.half_count()], bridges: Vec::new() };
        }
        Self::with_bridges(graph)
    }

    /// Finds the bridges even if no ring winds anywhere.
    pub fn with_bridges(graph: &Graph) -> Self {
        let mut faces = Self { left: vec![[0; 2]; graph.half_count()], bridges: Vec::new() };
        let (mut is_reached, mut pending) = (vec![false; graph.node_count()], Vec::new());
        for node in 0..graph.node_count() {
            let Some(&outer) = graph.neighbourhood(node).last().filter(|_| !is_reached[node])
            else {
                continue;
            };
            if let Some(facing) = half_on_the_left(graph, graph.origin(outer)) {
                faces.left[outer.number()] = faces.left(facing);
                faces.bridges.push([outer, facing]);
            }
            is_reached[node] = true;
            pending.push(outer);
            while let Some(known) = pending.pop() {
                faces.go_around(graph, known, |inward| {
                    if !std::mem::replace(&mut is_reached[graph.node(inward)], true) {
                        pending.push(inward);
                    }
                });
            }
        }
        faces
    }

    pub fn left(&self, half: Half) -> Winding {
        self.left[half.number()]
    }

    /// Labels both sides of every link at a node, and reports each half that leads to the node.
    fn go_around(&mut self, graph: &Graph, known: Half, mut report: impl FnMut(Half)) {
        interrupt::check();
        let (mut half, mut winding) = (known, self.left(known));
        loop {
            self.left[half.number()] = winding;
            let step = graph.step(half);
            winding = [winding[0] - step[0], winding[1] - step[1]];
            self.left[half.twin().number()] = winding;
            report(half.twin());
            half = graph.clockwise(half);
            if half == known {
                return;
            }
        }
    }
}

/// The half that a ray going left, from just above a point, meets first and from its left side.
fn half_on_the_left(graph: &Graph, point: Xy) -> Option<Half> {
    let mut nearest: Option<(Span, Half)> = None;
    let gap = |rect: &Rect| {
        let is_in_the_way = rect.min.y <= point.y && point.y < rect.max.y && rect.min.x < point.x;
        if is_in_the_way { (point.x - rect.max.x).max(0.0) } else { f64::INFINITY }
    };
    graph.index.nearest(f64::INFINITY, gap, |edge, least| {
        let [from, to] = edge.ends;
        let span = graph.index.chains().span(&edge);
        let rising = if from.y < to.y { span } else { span.reversed() };
        if (rising.ends[0].y..rising.ends[1].y).contains(&point.y)
            && rising.side_of(point) == Less
            && nearest.is_none_or(|(best, _)| is_right_of(rising, best))
            && let Some(link) = graph.link_at(edge.position)
        {
            nearest = Some((rising, Half::new(link, from.y > to.y)));
            // Only what lies wholly left of this segment is sure to be farther.
            return (point.x - from.x.min(to.x) + graph.index.chains().margin()).next_up();
        }
        least
    });
    nearest.map(|(_, half)| half)
}

/// Compares rising edges that do not cross and are side by side at some height.
fn is_right_of(a: Span, b: Span) -> bool {
    let by_end = |end: usize, is_within_b: bool| match is_within_b {
        true => b.side_of(a.ends[end]),
        false => a.side_of(b.ends[end]).reverse(),
    };
    let by_ends =
        by_end(0, a.ends[0].y >= b.ends[0].y).then_with(|| by_end(1, a.ends[1].y <= b.ends[1].y));
    by_ends == Less || (by_ends == Equal && a.curvature > b.curvature)
}
