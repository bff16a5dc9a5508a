//! The vertices of a ring or line, in the order of what it costs to remove them.
//!
//! The vertices form a doubly linked ring. The least cost of each group of them is a leaf of a
//! tournament tree, so that a cost changes in place and the least of all is at the root. Of equal
//! costs, the first vertex wins.

use std::hint::select_unpredictable;

use crate::interrupt;

/// A cost that is not negative sorts as its bits do, so the vertex can go in the same number.
type Entry = u128;

const ABSENT: u64 = u64::MAX;

/// As many costs as fill a line of the processor's cache.
const GROUP: usize = 8;

pub(super) struct CornerQueue {
    /// The vertices before and after each.
    neighbours: Vec<[u32; 2]>,
    costs: Vec<[u64; GROUP]>,
    /// Node `n` holds the lesser of nodes `2n` and `2n + 1`. The second half are the leaves.
    tree: Vec<Entry>,
}

impl CornerQueue {
    /// `cost` is given a vertex between its neighbours. `None` keeps it out of the queue.
    pub fn new(count: usize, cost: impl Fn([usize; 3]) -> Option<f64>) -> Self {
        let last = count as u32 - 1;
        let around = |v: u32| [v.checked_sub(1).unwrap_or(last), if v < last { v + 1 } else { 0 }];
        let neighbours = (0..=last).map(around).collect();
        let groups = count.div_ceil(GROUP);
        let mut queue = Self {
            neighbours,
            costs: vec![[ABSENT; GROUP]; groups],
            tree: vec![Entry::MAX; 2 * groups],
        };
        for vertex in 0..count {
            queue.costs.as_flattened_mut()[vertex] =
                cost(queue.corner(vertex)).map_or(ABSENT, f64::to_bits);
        }
        for group in 0..groups {
            queue.tree[groups + group] = queue.least_of(group);
        }
        for node in (1..groups).rev() {
            queue.tree[node] = queue.tree[2 * node].min(queue.tree[2 * node + 1]);
        }
        queue
    }

    /// Takes the cheapest vertex out of the queue, though not yet out of the ring.
    #[inline]
    pub fn pop(&mut self) -> Option<(f64, [usize; 3])> {
        interrupt::check();
        let cost = Some((self.tree[1] >> 64) as u64).filter(|cost| *cost != ABSENT)?;
        let vertex = self.tree[1] as u32 as usize;
        self.set(vertex, None);
        Some((f64::from_bits(cost), self.corner(vertex)))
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
        self.costs.as_flattened_mut()[vertex] = cost.map_or(ABSENT, f64::to_bits);
        let (mut node, mut least) =
            (self.costs.len() + vertex / GROUP, self.least_of(vertex / GROUP));
        while node > 0 && self.tree[node] != least {
            self.tree[node] = least;
            least = least.min(self.tree[node ^ 1]);
            node /= 2;
        }
    }

    #[inline]
    fn least_of(&self, group: usize) -> Entry {
        let mut least = (ABSENT, 0);
        for (place, &cost) in self.costs[group].iter().enumerate() {
            least = select_unpredictable(cost < least.0, (cost, place), least);
        }
        Entry::from(least.0) << 64 | (group * GROUP + least.1) as Entry
    }
}
