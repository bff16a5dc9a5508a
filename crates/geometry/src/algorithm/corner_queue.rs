//! The vertices of a ring or line, in the order of what it costs to remove them.
//!
//! The vertices form a doubly linked ring. Their costs are the leaves of a tournament tree, so that
//! a cost changes in place and the least is at the root. Of equal costs, the first vertex wins.

use crate::interrupt;

/// A cost that is not negative sorts as its bits do, so the vertex can go in the same number.
type Entry = u128;

const ABSENT: Entry = Entry::MAX;

pub(super) struct CornerQueue {
    /// The vertices before and after each.
    neighbours: Vec<[u32; 2]>,
    /// Node `n` holds the lesser of nodes `2n` and `2n + 1`. The second half are the leaves.
    tree: Vec<Entry>,
}

impl CornerQueue {
    /// `cost` is given a vertex between its neighbours. `None` keeps it out of the queue.
    pub fn new(count: usize, cost: impl Fn([usize; 3]) -> Option<f64>) -> Self {
        let last = count as u32 - 1;
        let around = |v: u32| [v.checked_sub(1).unwrap_or(last), if v < last { v + 1 } else { 0 }];
        let neighbours = (0..=last).map(around).collect();
        let mut queue = Self { neighbours, tree: vec![ABSENT; 2 * count] };
        for vertex in 0..count {
            queue.tree[count + vertex] = entry(vertex, cost(queue.corner(vertex)));
        }
        for node in (1..count).rev() {
            queue.tree[node] = queue.tree[2 * node].min(queue.tree[2 * node + 1]);
        }
        queue
    }

    /// Takes the cheapest vertex out of the queue, though not yet out of the ring.
    #[inline]
    pub fn pop(&mut self) -> Option<(f64, [usize; 3])> {
        interrupt::check();
        let least = Some(self.tree[1]).filter(|least| *least != ABSENT)?;
        let vertex = least as u32 as usize;
        self.set(vertex, None);
        Some((f64::from_bits((least >> 64) as u64), self.corner(vertex)))
    }

    /// Takes a popped vertex out of the ring, and asks again what its neighbours cost.
    #[inline]
    pub fn remove(&mut self, vertex: usize, cost: impl Fn([usize; 3]) -> Option<f64>) {
        let [before, _, after] = self.corner(vertex);
        (self.neighbours[before][1], self.neighbours[after][0]) = (after as u32, before as u32);
        for neighbour in [before, after] {
            self.set(neighbour, cost(self.corner(neighbour)));
        }
    }

    #[inline]
    fn corner(&self, vertex: usize) -> [usize; 3] {
        let [before, after] = self.neighbours[vertex];
        [before as usize, vertex, after as usize]
    }

    #[inline]
    fn set(&mut self, vertex: usize, cost: Option<f64>) {
        let (mut node, mut least) = (self.neighbours.len() + vertex, entry(vertex, cost));
        while node > 0 && self.tree[node] != least {
            self.tree[node] = least;
            least = least.min(self.tree[node ^ 1]);
            node /= 2;
        }
    }
}

#[inline]
fn entry(vertex: usize, cost: Option<f64>) -> Entry {
    cost.map_or(ABSENT, |cost| Entry::from(cost.to_bits()) << 64 | vertex as Entry)
}
