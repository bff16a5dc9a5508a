//! What the keys of both search indexes are: boxes in many dimensions, grouped as in an R*-tree.

pub trait Bounds: Clone + PartialEq {
    /// The box around nothing.
    const NOTHING: Self;

    /// A page is split along one of so many first axes.
    const SPLIT_AXES: usize;

    fn union(&self, other: &Self) -> Self;

    /// The weighted sum of the sides. A volume would mean little in so many dimensions.
    fn margin(&self) -> f32;

    /// The sum of the least and the greatest coordinate.
    fn middle(&self, axis: usize) -> i32;

    /// The cost of putting another key under this one: its growth, and a little for its size.
    fn penalty(&self, added: &Self) -> f32 {
        let (before, after) = (self.margin(), self.union(added).margin());
        (after - before).max(0.0) + after / 8.0
    }

    /// Divides two or more keys into two groups, as positions. Of the orders along each axis and
    /// the cuts that leave each group a third, it takes the one with the least margins.
    fn split(keys: &[Self]) -> [Vec<usize>; 2] {
        let count = keys.len();
        let (mut order, mut best): (Vec<usize>, _) =
            ((0..count).collect(), (f32::INFINITY, 0, Vec::new()));
        for axis in 0..Self::SPLIT_AXES {
            order.sort_by_key(|&n| keys[n].middle(axis));
            let grow = |so_far: &mut Self, &n: &usize| {
                *so_far = so_far.union(&keys[n]);
                Some(so_far.margin())
            };
            let before: Vec<_> = order.iter().scan(Self::NOTHING, grow).collect();
            let after: Vec<_> = order.iter().rev().scan(Self::NOTHING, grow).collect();
            for cut in count.div_ceil(3)..=count - count.div_ceil(3) {
                let rest = count - cut;
                // The last term halves a page of equal keys.
                let cost = before[cut - 1] * cut as f32
                    + after[rest - 1] * rest as f32
                    + cut.abs_diff(rest) as f32;
                if cost < best.0 {
                    best = (cost, cut, order.clone());
                }
            }
        }
        let (_, cut, mut first) = best;
        let second = first.split_off(cut);
        [first, second]
    }
}
