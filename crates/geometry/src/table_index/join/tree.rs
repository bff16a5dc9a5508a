//! A packed R-tree whose searches can be paused after every row, as an executor needs.
//!
//! It is built from the top, by cutting the rows at the median of their longer axis, which leaves
//! siblings little overlap. A node keeps the boxes of its children in single precision, one array
//! for each side, so that a window is tested against all of them in a few vector instructions.

use super::occupancy::{Occupancy, Sides};
use crate::{Rect, interrupt, memory};

const FANOUT: usize = 8;
/// Enough levels for any number of rows that a `u32` can count.
const MAX_HEIGHT: usize = 11;

#[derive(Default)]
pub struct RowTree {
    /// The leaves, then each higher level, ending with the root.
    nodes: Vec<Node>,
    leaf_count: usize,
    /// The rows in the order of the leaves.
    rows: Vec<u32>,
    occupancy: Occupancy,
}

/// The sides of a child that is absent are NaN, and so meet nothing.
struct Node {
    sides: [[f32; FANOUT]; 4],
    first_child: u32,
}

/// A child of a node.
#[derive(Clone, Copy)]
pub enum Child {
    Node(u32),
    Row(u32),
}

/// Rounding to the nearest keeps the order of any two numbers, so boxes that meet still do.
#[inline]
fn sides_of(rect: &Rect) -> Sides {
    [rect.min.x as f32, rect.min.y as f32, rect.max.x as f32, rect.max.y as f32]
}

impl RowTree {
    /// About what a row costs, also while the tree is being built.
    pub const BYTES_PER_ROW: usize = 44 + Occupancy::BYTES_PER_ROW;

    /// Takes rows by number, with boxes that are not empty.
    pub fn new(rows: impl Iterator<Item = (u32, Rect)>) -> Self {
        let mut entries = Vec::new();
        for (row, bounds) in rows {
            memory::push(&mut entries, (sides_of(&bounds.rounded_to_single()), row));
        }
        arrange(&mut entries);
        let leaf_count = entries.len().div_ceil(FANOUT);
        let mut nodes = memory::with_capacity(leaf_count + leaf_count / (FANOUT - 1) + MAX_HEIGHT);
        for (first, rows) in (0..).step_by(FANOUT).zip(entries.chunks(FANOUT)) {
            nodes.push(Node::new(first, rows.iter().map(|row| row.0)));
        }
        let mut level = 0..nodes.len();
        while level.len() > 1 {
            for first in level.clone().step_by(FANOUT) {
                let children = &nodes[first..level.end.min(first + FANOUT)];
                nodes.push(Node::new(first, children.iter().map(Node::bounds)));
            }
            level = level.end..nodes.len();
        }
        let boxes = entries.iter().map(|entry| entry.0);
        let occupancy = nodes.last().map(|root| Occupancy::new(&root.bounds(), boxes));
        let rows = memory::collect(entries.iter().map(|entry| entry.1));
        Self { nodes, leaf_count, rows, occupancy: occupancy.unwrap_or_default() }
    }

    pub fn root(&self) -> Option<u32> {
        (self.nodes.len() as u32).checked_sub(1)
    }

    #[inline]
    pub fn children(&self, node: u32) -> impl Iterator<Item = (Child, Rect)> {
        let parent = &self.nodes[node as usize];
        let lanes = (0..FANOUT).take_while(|&lane| !parent.sides[0][lane].is_nan());
        lanes.map(move |lane| (self.child(node, lane), parent.child_bounds(lane)))
    }

    #[inline]
    fn child(&self, node: u32, lane: usize) -> Child {
        let position = self.nodes[node as usize].first_child as usize + lane;
        match (node as usize) < self.leaf_count {
            true => Child::Row(self.rows[position]),
            false => Child::Node(position as u32),
        }
    }
}

/// Orders entries so that each aligned run of a power of [`FANOUT`] is compact.
fn arrange(entries: &mut [(Sides, u32)]) {
    if entries.len() <= FANOUT {
        return;
    }
    interrupt::check();
    let centre = |sides: &Sides, axis: usize| sides[axis] * 0.5 + sides[axis + 2] * 0.5;
    let spread = |axis| {
        let sample = entries.iter().step_by(entries.len().div_ceil(32));
        let centres = sample.map(|entry| centre(&entry.0, axis));
        centres.clone().fold(f32::MIN, f32::max) - centres.fold(f32::MAX, f32::min)
    };
    let axis = usize::from(spread(1) > spread(0));
    let subtree = FANOUT.pow((entries.len() - 1).ilog(FANOUT));
    let middle = entries.len().div_ceil(subtree) / 2 * subtree;
    entries
        .select_nth_unstable_by(middle, |a, b| centre(&a.0, axis).total_cmp(&centre(&b.0, axis)));
    let (lower, upper) = entries.split_at_mut(middle);
    arrange(lower);
    arrange(upper);
}

impl Node {
    fn new(first_child: usize, children: impl Iterator<Item = Sides>) -> Self {
        let mut sides = [[f32::NAN; FANOUT]; 4];
        for (lane, child) in children.enumerate() {
            (0..4).for_each(|side| sides[side][lane] = child[side]);
        }
        Self { sides, first_child: first_child as u32 }
    }

    fn bounds(&self) -> Sides {
        let extreme = |side: usize| if side < 2 { f32::min } else { f32::max };
        std::array::from_fn(|side| self.sides[side].into_iter().fold(f32::NAN, extreme(side)))
    }

    #[inline]
    fn child_bounds(&self, lane: usize) -> Rect {
        let side = |side: usize| f64::from(self.sides[side][lane]).clamp(f64::MIN, f64::MAX);
        Rect::new(side(0), side(1), side(2), side(3))
    }

    /// A bit for each child whose box meets the window.
    #[inline]
    fn meeting(&self, window: &Sides) -> u32 {
        let [min_x, min_y, max_x, max_y] = &self.sides;
        let bits: [u32; FANOUT] = std::array::from_fn(|lane| {
            let meets = (min_x[lane] <= window[2])
                & (min_y[lane] <= window[3])
                & (max_x[lane] >= window[0])
                & (max_y[lane] >= window[1]);
            u32::from(meets).wrapping_neg() & 1 << lane
        });
        bits.into_iter().fold(0, |all, bit| all | bit)
    }
}

/// A depth-first search for the rows whose boxes meet a window. The default one finds nothing.
#[derive(Default)]
pub struct Cursor {
    window: Sides,
    /// The open nodes, each with a bit for every child that is still to be visited.
    path: [(u32, u32); MAX_HEIGHT],
    depth: usize,
}

impl Cursor {
    #[inline]
    pub fn start(&mut self, tree: &RowTree, window: &Rect) {
        (self.window, self.depth) = (sides_of(window), 0);
        if let Some(root) = tree.root().filter(|_| tree.occupancy.may_meet(&self.window)) {
            self.open(tree, root);
        }
    }

    #[inline]
    pub fn stop(&mut self) {
        self.depth = 0;
    }

    /// `accepts`, if given, may rule out more. It is told whether the box is that of a single row.
    #[inline]
    pub fn next(
        &mut self,
        tree: &RowTree,
        accepts: Option<impl Fn(&Rect, bool) -> bool>,
    ) -> Option<u32> {
        loop {
            let (node, pending) = &mut self.path[self.depth.checked_sub(1)?];
            let (node, lane) = (*node, pending.trailing_zeros() as usize % FANOUT);
            *pending &= *pending - 1;
            self.depth -= usize::from(*pending == 0);
            let child = tree.child(node, lane);
            if let Some(accepts) = &accepts {
                let bounds = tree.nodes[node as usize].child_bounds(lane);
                if !accepts(&bounds, matches!(child, Child::Row(_))) {
                    continue;
                }
            }
            match child {
                Child::Row(row) => return Some(row),
                Child::Node(node) => self.open(tree, node),
            }
        }
    }

    #[inline]
    fn open(&mut self, tree: &RowTree, node: u32) {
        let pending = tree.nodes[node as usize].meeting(&self.window);
        self.path[self.depth] = (node, pending);
        self.depth += usize::from(pending != 0);
    }
}
