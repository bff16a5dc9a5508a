//! Removes copies, which would cost the square of their number in noding, or cancel each other.

use std::cell::OnceCell;
use std::cmp::Ordering;
use std::convert::Infallible;
use std::ops::ControlFlow::Continue;

use crate::algorithm::relate::Predicate;
use crate::kernel::arrangement::Polygon;
use crate::kernel::edge::with_margin;
use crate::kernel::index::BoxTree;
use crate::kernel::prepared::Prepared;
use crate::{Rect, Shape, Xy, interrupt};

/// Keeps the first of each set of identical paths.
pub fn drop_repeated_paths<Path: PartialOrd>(paths: &mut Vec<Path>) {
    let mut is_repeat = repeats(paths.iter().collect()).into_iter();
    paths.retain(|_| is_repeat.next() == Some(false));
}

/// Keeps the first of each set of regions that are the same points, however they were drawn.
pub fn without_equal_regions(regions: Vec<Vec<Polygon>>) -> Vec<Vec<Polygon>> {
    let corner = |region: &Vec<Polygon>| {
        let bounds = region.iter().fold(Rect::EMPTY, |all, polygon| all.union(&polygon.bounds()));
        Rect::spanning(with_margin(&bounds).min, bounds.min)
    };
    let kept: Vec<OnceCell<Prepared>> = regions.iter().map(|_| OnceCell::new()).collect();
    let prepared = |number: usize| {
        let shapes = regions[number].iter().map(|polygon| polygon.to_shape(|_| false));
        kept[number].get_or_init(|| Prepared::new(&Shape::collect(shapes.collect())))
    };
    let mut is_repeat = vec![false; regions.len()];
    let corners = BoxTree::new(&regions.iter().map(corner).collect::<Vec<_>>());
    let Continue(()) = corners.self_join::<Infallible>(|a, b| {
        if !is_repeat[a] && !is_repeat[b] && Predicate::Equals.holds(prepared(a), prepared(b)) {
            is_repeat[a.max(b)] = true;
        }
        Continue(())
    });
    regions
        .into_iter()
        .zip(is_repeat)
        .filter(|(_, is_repeat)| !is_repeat)
        .map(|all| all.0)
        .collect()
}

/// The same lines without the segments that were passed before, in either direction.
pub fn without_repeated_segments(lines: Vec<Vec<Xy>>) -> Vec<Vec<Xy>> {
    let undirected =
        |ends: &[Xy]| if ends[0] < ends[1] { [ends[0], ends[1]] } else { [ends[1], ends[0]] };
    let is_repeat =
        repeats(lines.iter().flat_map(|line| line.windows(2).map(undirected)).collect());
    let (mut flags, mut kept) = (&is_repeat[..], Vec::new());
    for line in lines {
        interrupt::check();
        let (own, later) = flags.split_at(line.len() - 1);
        let mut first = 0;
        for run in own.chunk_by(|a, b| a == b) {
            kept.extend((!run[0]).then(|| line[first..=first + run.len()].to_vec()));
            first += run.len();
        }
        flags = later;
    }
    kept
}

/// For each item, whether an earlier one equals it.
fn repeats<T: PartialOrd>(items: Vec<T>) -> Vec<bool> {
    let mut numbered: Vec<(T, usize)> = items.into_iter().zip(0..).collect();
    interrupt::sort_by(&mut numbered, |a, b| a.partial_cmp(b).unwrap_or(Ordering::Equal));
    let mut is_repeat = vec![false; numbered.len()];
    for pair in numbered.windows(2) {
        is_repeat[pair[1].1] = pair[0].0 == pair[1].0;
    }
    is_repeat
}
