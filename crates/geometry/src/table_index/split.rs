//! Where an R-tree puts a new key, and how it divides a full page.

use super::Key;
use crate::Rect;

/// The least share of a page that each side of a split gets, in percent.
const MIN_SHARE: usize = 35;

/// The cost of adding a key beneath a node. It is finite and never negative.
pub fn insertion_penalty(node: &Key, added: &Key) -> f32 {
    let grown = node.bounds.union(&added.bounds);
    let (area_growth, margin_growth) =
        (area(&grown) - area(&node.bounds), margin(&grown) - margin(&node.bounds));
    let new_system = node.srid.is_some() && node.srid != added.srid;
    let (rank, amount) = if new_system || node.bounds.is_empty() != added.bounds.is_empty() {
        (3, 0.0)
    } else if area_growth > 0.0 {
        (2, area_growth)
    } else if margin_growth > 0.0 {
        (1, margin_growth)
    } else {
        (0, margin(&grown))
    };
    // Positive floats order as their bits do, so the rank decides and the amount breaks ties.
    f32::from_bits(rank << 29 | (amount as f32).abs().to_bits() >> 2)
}

/// Divides two or more keys into two groups, given as positions in `keys`.
///
/// A bulk load gives the keys that it wants on a page, and each group is then a whole number of
/// pages. Otherwise the cut may leave the middle to avoid overlap.
pub fn split(keys: &[Key], page: Option<usize>) -> [Vec<usize>; 2] {
    let group = |key: &Key| (key.srid, key.bounds.is_empty());
    let (alike, others): (Vec<usize>, Vec<usize>) =
        if keys.iter().all(|key| group(key) == group(&keys[0])) {
            Default::default()
        } else {
            let mut groups: Vec<_> = keys.iter().map(group).collect();
            let commonest = *groups.select_nth_unstable(keys.len() / 2).1;
            (0..keys.len()).partition(|&position| group(&keys[position]) == commonest)
        };
    // A few strays are not worth a page of their own.
    if alike.len().min(others.len()) > keys.len() / 10 {
        return [alike, others];
    }
    let by_x = Cut::best(keys, |bounds| bounds.centre().x, page);
    let by_y = Cut::best(keys, |bounds| bounds.centre().y, page);
    let Cut { mut order, at, .. } = if by_y.cost < by_x.cost { by_y } else { by_x };
    let upper = order.split_off(at);
    [order, upper]
}

struct Cut {
    order: Vec<usize>,
    at: usize,
    cost: f64,
}

impl Cut {
    fn best(keys: &[Key], along: impl Fn(&Rect) -> f64, page: Option<usize>) -> Self {
        let count = keys.len();
        let mut placed: Vec<(f64, usize)> =
            keys.iter().map(|k| along(&k.bounds)).zip(0..).collect();
        let by_place = |a: &(f64, usize), b: &(f64, usize)| a.0.total_cmp(&b.0);
        let least = if let Some(page) = page {
            let pages = count.div_ceil(page).max(2);
            placed.select_nth_unstable_by(pages / 2 * count / pages, by_place).0.len()
        } else {
            placed.sort_unstable_by(by_place);
            (count * MIN_SHARE / 100).max(1)
        };
        let order: Vec<usize> = placed.into_iter().map(|(_, position)| position).collect();
        let grow = |bounds: &mut Rect, position: &usize| {
            *bounds = bounds.union(&keys[*position].bounds);
            Some(*bounds)
        };
        let candidates = if page.is_some() { 1 } else { count - 2 * least + 1 };
        let lower = order.iter().scan(Rect::EMPTY, grow).skip(least - 1).take(candidates);
        let after_last = count - (least + candidates - 1);
        let upper: Vec<Rect> = order
            .iter()
            .rev()
            .scan(Rect::EMPTY, grow)
            .skip(after_last - 1)
            .take(candidates)
            .collect();
        let costs = lower.zip(upper.iter().rev()).map(|(lower, upper)| cost(&lower, upper));
        let (cost, at) = costs
            .zip(least..)
            .min_by(|a, b| {
                a.0.total_cmp(&b.0).then(a.1.abs_diff(count / 2).cmp(&b.1.abs_diff(count / 2)))
            })
            .unwrap_or((0.0, least));
        Self { order, at, cost }
    }
}

/// Small, square boxes that overlap little are met by the fewest queries.
fn cost(lower: &Rect, upper: &Rect) -> f64 {
    margin(lower) + margin(upper) + 2.0 * area(&lower.intersection(upper)).sqrt()
}

fn area(bounds: &Rect) -> f64 {
    if bounds.is_empty() { 0.0 } else { bounds.width().min(1e100) * bounds.height().min(1e100) }
}

fn margin(bounds: &Rect) -> f64 {
    if bounds.is_empty() { 0.0 } else { (bounds.width() + bounds.height()).min(1e100) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(bounds: Rect) -> Key {
        Key { bounds, srid: Some(4326), has_empty: bounds.is_empty(), only_points: false }
    }

    fn point(x: usize) -> Key {
        key(Rect::new(x as f64, 0.0, x as f64, 0.0))
    }

    #[test]
    fn the_cut_falls_in_the_gap_between_clusters() {
        let keys: Vec<Key> = (0..40).chain(1000..1060).map(point).collect();
        assert_eq!(split(&keys, None)[0], (0..40).collect::<Vec<_>>());
        assert_eq!(split(&keys, Some(20)).map(|side| side.len()), [40, 60]);
    }

    #[test]
    fn equal_keys_are_halved() {
        for same in [point(1), key(Rect::EMPTY), key(Rect::EVERYTHING)] {
            for count in [2, 3, 100] {
                assert_eq!(split(&vec![same; count], None)[0].len(), count / 2);
            }
        }
    }

    #[test]
    fn reference_systems_are_kept_apart() {
        let keys: Vec<Key> =
            (0..99).map(|x| Key { srid: Some(x as i32 % 2), ..point(x) }).collect();
        for side in split(&keys, None) {
            assert!(side.iter().all(|position| position % 2 == side[0] % 2));
        }
    }

    #[test]
    fn penalties_prefer_the_smallest_node_that_need_not_grow() {
        let nodes = [
            key(Rect::new(4.0, -1.0, 6.0, 1.0)),
            key(Rect::EVERYTHING),
            key(Rect::new(0.0, 0.0, 1.0, 0.0)),
            key(Rect::new(0.0, 0.0, 1.0, 1.0)),
            Key { srid: Some(3857), ..point(5) },
        ];
        let penalties = nodes.map(|node| insertion_penalty(&node, &point(5)));
        assert!(penalties.is_sorted_by(|a, b| a < b) && penalties[4].is_finite(), "{penalties:?}");
    }
}
