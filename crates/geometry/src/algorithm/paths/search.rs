//! Dijkstra's search.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Link, Links};
use crate::{Condition, Error, Result, interrupt};

/// Sums that differ by less than this factor tie, since their order of addition differs.
const TIE_FACTOR: f64 = 1.0 + 1e-12;

/// The distance to `end`, and the reverse of each link that a shortest path may use.
pub(super) fn ways_back(links: &Links, start: u32, end: u32) -> Result<Option<(f64, Links)>> {
    let mut distances = vec![f64::INFINITY; links.junctions()];
    distances[start as usize] = 0.0;
    // Doubles that are not negative sort as their bits do.
    let mut queue = BinaryHeap::from([Reverse((0_u64, start))]);
    let mut overflowed = false;
    while let Some(Reverse((bits, junction))) = queue.pop() {
        interrupt::check();
        let distance = f64::from_bits(bits);
        if distance > distances[end as usize] * TIE_FACTOR {
            break;
        }
        if distance > distances[junction as usize] {
            continue;
        }
        for link in links.leaving(junction) {
            let onward = distance + link.weight;
            overflowed |= onward.is_infinite();
            if onward < distances[link.to as usize] {
                distances[link.to as usize] = onward;
                queue.push(Reverse((onward.to_bits(), link.to)));
            }
        }
    }
    let total = distances[end as usize];
    if total.is_infinite() {
        let too_heavy =
            Error::new(Condition::OutOfRange, "The total weight does not fit a double.");
        return if overflowed { Err(too_heavy) } else { Ok(None) };
    }
    let is_tight = |link: &&Link| {
        let arrival = distances[link.from as usize] + link.weight;
        arrival / TIE_FACTOR <= distances[link.to as usize].min(total)
    };
    let tight = links.links.iter().filter(is_tight).map(|link| link.reversed());
    Ok(Some((total, Links::new(links.junctions(), tight))))
}
