//! Traces the lines and points that a rule selects from the links and nodes.

use super::graph::Half;
use super::{Arrangement, Winding};
use crate::kernel::edge::Path;
use crate::{Xy, interrupt};

/// What is known of a link.
pub struct Stretch {
    /// The windings on its two sides.
    pub sides: [Winding; 2],
    /// For each operand, whether a ring runs along it.
    pub is_ring: [bool; 2],
    /// For each operand, whether a line runs along it.
    pub is_line: [bool; 2],
}

impl Arrangement {
    /// The accepted links, joined wherever just two meet. A line runs the way of its earliest input.
    pub fn paths(&self, accepts: impl Fn(&Stretch) -> bool) -> Vec<Path> {
        let graph = &self.graph;
        let mut is_pending = vec![false; graph.half_count() / 2];
        for half in graph.halves().filter(|half| half.is_forward()) {
            interrupt::check();
            is_pending[half.link()] = accepts(&self.stretch(half));
        }
        if !is_pending.contains(&true) {
            return Vec::new();
        }
        let successors = self.successors(&is_pending);
        let onward =
            |half: Half| std::iter::successors(Some(half), |half| successors[half.number()]);
        let (mut lines, mut halves) = (Vec::new(), Vec::new());
        for seed in graph.halves() {
            let mut claim = |half: &Half| std::mem::take(&mut is_pending[half.link()]);
            halves.clear();
            halves.extend(onward(seed).take_while(&mut claim));
            if !halves.is_empty() {
                interrupt::check();
                halves.reverse();
                halves.extend(onward(seed.twin()).skip(1).take_while(claim).map(Half::twin));
                halves.reverse();
                lines.push(graph.path(&halves));
            }
        }
        lines
    }

    /// As [`Self::paths`], where there are no arcs.
    pub fn lines(&self, accepts: impl Fn(&Stretch) -> bool) -> Vec<Vec<Xy>> {
        self.paths(accepts).into_iter().map(Path::into_vertices).collect()
    }

    /// For each chosen half, the only other one that goes on from its end.
    fn successors(&self, is_chosen: &[bool]) -> Vec<Option<Half>> {
        let mut successors = vec![None; self.graph.half_count()];
        for node in 0..self.graph.node_count() {
            interrupt::check();
            let mut chosen =
                self.graph.neighbourhood(node).iter().filter(|half| is_chosen[half.link()]);
            if let (Some(&a), Some(&b), None) = (chosen.next(), chosen.next(), chosen.next()) {
                successors[a.twin().number()] = Some(b);
                successors[b.twin().number()] = Some(a);
            }
        }
        successors
    }

    /// The nodes that are accepted for the links that meet there.
    pub fn points(&self, accepts: impl Fn(&[Stretch]) -> bool) -> Vec<Xy> {
        let mut stretches = Vec::new();
        let stars = (0..self.graph.node_count()).map(|node| self.graph.neighbourhood(node));
        let accepted = stars.filter(|neighbourhood| {
            interrupt::check();
            stretches.clear();
            stretches.extend(neighbourhood.iter().map(|half| self.stretch(*half)));
            accepts(&stretches)
        });
        accepted.map(|neighbourhood| self.graph.origin(neighbourhood[0])).collect()
    }

    fn stretch(&self, half: Half) -> Stretch {
        let label = self.graph.label(half);
        let sides = [self.faces.left(half), self.faces.left(half.twin())];
        Stretch { sides, is_ring: label.is_ring, is_line: label.is_line }
    }
}
