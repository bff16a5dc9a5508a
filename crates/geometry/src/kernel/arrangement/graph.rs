//! Noded paths as a planar graph.
//!
//! A link is the stretch of a path from one node to the next, so the graph stays small where little
//! meets. Each link has two halves, one for each direction, and a half stands for the face on its left.

use std::cmp::Ordering;
use std::ops::Range;

use super::noding::Noded;
use super::polygon::leftmost;
use super::{Label, Winding};
use crate::kernel::edge::fan::{self, Spoke};
use crate::kernel::edge::{Path, Span};
use crate::kernel::index::SegmentIndex;
use crate::model::orientation::side;
use crate::{Xy, interrupt};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Half(u32);

impl Half {
    pub fn new(link: usize, is_forward: bool) -> Self {
        Self(2 * link as u32 + u32::from(!is_forward))
    }

    pub fn twin(self) -> Self {
        Self(self.0 ^ 1)
    }

    /// Its position in a table with an entry for each half.
    pub fn number(self) -> usize {
        self.0 as usize
    }

    pub fn link(self) -> usize {
        self.number() / 2
    }

    pub fn is_forward(self) -> bool {
        self.0 & 1 == 0
    }
}

struct Link {
    first: u32,
    last: u32,
    label: Label,
    /// An earlier link runs the same way and has taken over the label.
    is_merged: bool,
}

/// Where a half starts: its node, and its position in [`Graph::spokes`].
#[derive(Clone, Copy, Default)]
struct Start {
    node: u32,
    slot: u32,
}

pub struct Graph {
    pub index: SegmentIndex,
    links: Vec<Link>,
    starts: Vec<Start>,
    /// The halves that leave each node, anticlockwise from just after straight down.
    spokes: Vec<Half>,
    /// Where the spokes of each node begin, then their total. Nodes are in (X, Y) order.
    stars: Vec<u32>,
}

impl Graph {
    pub(super) fn new(noded: Noded, labels: &[Label]) -> Self {
        let links = links(&noded, labels);
        let starts = vec![Start::default(); 2 * links.len()];
        let spokes = Vec::with_capacity(starts.len());
        let mut graph = Self { index: noded.index, links, starts, spokes, stars: vec![0] };
        let mut ends = Vec::with_capacity(graph.starts.len());
        ends.extend(graph.halves().map(|half| (graph.origin(half), half)));
        interrupt::sort_by(&mut ends, |a, b| a.0.order(b.0));
        let mut neighbourhood = Vec::new();
        for node in ends.chunk_by(|a, b| a.0 == b.0) {
            interrupt::check();
            if graph.has_arcs() && node.iter().any(|(_, half)| graph.first_span(*half).is_arc()) {
                graph.add_curved_node(node.iter().map(|(_, half)| *half));
                continue;
            }
            neighbourhood.clear();
            neighbourhood.extend(node.iter().map(|&(_, half)| (graph.second_vertex(half), half)));
            interrupt::sort_by(&mut neighbourhood, |a, b| {
                by_angle(node[0].0, a.0, b.0).then(a.1.cmp(&b.1))
            });
            for coincident in neighbourhood.chunk_by(|a, b| a.0 == b.0) {
                graph.add_spoke(coincident[0].1, coincident.iter().map(|(_, half)| *half));
            }
            graph.stars.push(graph.spokes.len() as u32);
        }
        graph
    }

    fn add_curved_node(&mut self, halves: impl Iterator<Item = Half>) {
        let mut spokes: Vec<_> =
            halves.map(|half| Spoke::new(self.first_span(half), half)).collect();
        // Copies lie in the opposite order at their other end, as they would if they were apart.
        fan::sort(&mut spokes, |a, b| {
            let is_rising = a.span.ends[0] < a.span.ends[1];
            a.order_at_end(b).then(if is_rising { a.tag.cmp(&b.tag) } else { b.tag.cmp(&a.tag) })
        });
        for coincident in spokes.chunk_by(|a, b| a.span.coincides_with(&b.span)) {
            let halves = coincident.iter().map(|spoke| spoke.tag);
            self.add_spoke(halves.clone().fold(coincident[0].tag, Half::min), halves);
        }
        self.stars.push(self.spokes.len() as u32);
    }

    /// Adds to the node that is being made the earliest of some halves that coincide.
    #[inline]
    fn add_spoke(&mut self, kept: Half, coincident: impl Iterator<Item = Half>) {
        // Both ends of a link see the same halves; one of them does the merging.
        if kept.is_forward() {
            coincident.filter(|half| *half != kept).for_each(|half| self.merge(half, kept.link()));
        }
        let node = self.node_count() as u32;
        self.starts[kept.number()] = Start { node, slot: self.spokes.len() as u32 };
        self.spokes.push(kept);
    }

    fn merge(&mut self, half: Half, into: usize) {
        let (step, merged) = (self.step(half), self.label(half));
        self.links[half.link()].is_merged = true;
        let label = &mut self.links[into].label;
        for (operand, step) in step.into_iter().enumerate() {
            label.step[operand] += step;
            label.is_ring[operand] |= merged.is_ring[operand];
            label.is_line[operand] |= merged.is_line[operand];
        }
    }

    /// The length of a table with an entry for each half.
    pub fn half_count(&self) -> usize {
        self.starts.len()
    }

    pub fn node_count(&self) -> usize {
        self.stars.len() - 1
    }

    /// Every half, in the order of the input.
    pub fn halves(&self) -> impl Iterator<Item = Half> {
        let all = (0..self.half_count() as u32).map(Half);
        all.filter(|half| !self.links[half.link()].is_merged)
    }

    /// The node that a half leaves.
    pub fn node(&self, half: Half) -> usize {
        self.starts[half.number()].node as usize
    }

    /// The halves that leave a node, anticlockwise.
    pub fn neighbourhood(&self, node: usize) -> &[Half] {
        &self.spokes[self.slots(node)]
    }

    fn slots(&self, node: usize) -> Range<usize> {
        self.stars[node] as usize..self.stars[node + 1] as usize
    }

    /// The next half clockwise around the node that this one leaves.
    pub fn clockwise(&self, half: Half) -> Half {
        let (slots, slot) = (self.slots(self.node(half)), self.starts[half.number()].slot as usize);
        self.spokes[if slot == slots.start { slots.end } else { slot } - 1]
    }

    pub(super) fn label(&self, half: Half) -> Label {
        self.links[half.link()].label
    }

    /// The winding on a half's left less that on its right.
    pub fn step(&self, half: Half) -> Winding {
        self.label(half).step.map(|step| if half.is_forward() { step } else { -step })
    }

    /// The link that holds the segment at a position, unless it was merged into another.
    pub fn link_at(&self, position: usize) -> Option<usize> {
        let link = self.links.partition_point(|link| link.last as usize <= position);
        (!self.links[link].is_merged).then_some(link)
    }

    pub fn origin(&self, half: Half) -> Xy {
        let vertices = self.vertices(half);
        vertices[if half.is_forward() { 0 } else { vertices.len() - 1 }]
    }

    fn second_vertex(&self, half: Half) -> Xy {
        let vertices = self.vertices(half);
        vertices[if half.is_forward() { 1 } else { vertices.len() - 2 }]
    }

    fn has_arcs(&self) -> bool {
        self.index.chains().has_arcs()
    }

    fn first_span(&self, half: Half) -> Span {
        let link = &self.links[half.link()];
        let position = if half.is_forward() { link.first } else { link.last - 1 } as usize;
        let paths = self.index.chains();
        let span =
            Span::new([0, 1].map(|end| paths.vertices()[position + end]), paths.bend(position));
        if half.is_forward() { span } else { span.reversed() }
    }

    fn vertices(&self, half: Half) -> &[Xy] {
        let link = &self.links[half.link()];
        &self.index.chains().vertices()[link.first as usize..=link.last as usize]
    }

    /// The way along halves that follow one another.
    pub fn path(&self, halves: &[Half]) -> Path {
        if self.has_arcs() {
            return self.curved_path(halves);
        }
        let segments: usize = halves.iter().map(|half| self.vertices(*half).len() - 1).sum();
        let mut path = Vec::with_capacity(segments + 1);
        for &half in halves {
            path.pop();
            match half.is_forward() {
                true => path.extend(self.vertices(half)),
                false => path.extend(self.vertices(half).iter().rev()),
            }
        }
        path.into()
    }

    fn curved_path(&self, halves: &[Half]) -> Path {
        let (paths, mut path) = (self.index.chains(), Path::from(vec![self.origin(halves[0])]));
        for half in halves {
            let Link { first, last, .. } = self.links[half.link()];
            let (positions, vertices) = (first as usize..last as usize, paths.vertices());
            match half.is_forward() {
                true => {
                    positions.for_each(|at| path.push(vertices[at + 1], paths.bend(at).copied()))
                }
                false => positions.rev().for_each(|at| {
                    path.push(vertices[at], paths.bend(at).map(|bend| bend.reversed()));
                }),
            }
        }
        path
    }
}

/// Each path's leftmost vertex is made a node too, so that every connected piece starts at one.
fn links(noded: &Noded, labels: &[Label]) -> Vec<Link> {
    let (paths, mut links) = (noded.index.chains(), Vec::new());
    for (path, &label) in labels.iter().enumerate() {
        interrupt::check();
        let range = paths.range(path);
        let (mut first, corner) = (range.start, range.start + leftmost(paths.chain(path)));
        for last in range.start + 1..range.end {
            if noded.is_node[last] || last == corner || last + 1 == range.end {
                links.push(Link {
                    first: first as u32,
                    last: last as u32,
                    label,
                    is_merged: false,
                });
                first = last;
            }
        }
    }
    links
}

fn by_angle(centre: Xy, a: Xy, b: Xy) -> Ordering {
    if a == b {
        return Ordering::Equal;
    }
    (a < centre).cmp(&(b < centre)).then_with(|| side(centre, b, a))
}
