//! Removes exact copies, which would cost the square of their number in noding.

use std::cmp::Ordering;

use crate::{Xy, interrupt};

/// Keeps the first of each set of identical paths.
pub fn drop_repeated_paths(paths: &mut Vec<Vec<Xy>>) {
    let mut is_repeat = repeats(paths.iter().collect()).into_iter();
    paths.retain(|_| is_repeat.next() == Some(false));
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
