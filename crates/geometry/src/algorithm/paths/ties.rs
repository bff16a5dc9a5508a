//! Lists the tied paths.
//!
//! Links of no weight can form cycles, in which a plain depth-first search would meet
//! exponentially many dead ends. So, as in Johnson's listing of circuits, a junction that led
//! nowhere stays blocked until one of its neighbours is freed.

use std::collections::{HashMap, HashSet};

use super::{Links, ShortestPaths};
use crate::interrupt;

/// The most tied paths that are returned.
pub const MAX_TIED_PATHS: usize = 10_000;

/// No further path is returned once the paths hold this many identifiers together.
pub const MAX_LISTED_IDS: usize = 4_000_000;

/// A junction on the path being tried.
struct Step {
    junction: u32,
    links_tried: usize,
    led_to_start: bool,
}

pub(super) fn list(ways_back: &Links, start: u32, end: u32, weight: f64) -> ShortestPaths {
    let mut found = ShortestPaths { paths: Vec::new(), weight, is_cut: false };
    if start == end {
        found.paths.push(Vec::new());
        return found;
    }
    let mut blocks =
        Blocks { is_blocked: vec![false; ways_back.junctions()], waiting: HashMap::new() };
    let mut steps = vec![blocks.enter(end)];
    let (mut ids, mut listed_ids) = (Vec::new(), 0);
    while let Some(step) = steps.last_mut() {
        interrupt::check();
        let Some(link) = ways_back.leaving(step.junction).get(step.links_tried) else {
            let led_to_start = step.led_to_start;
            blocks.leave(step, ways_back);
            steps.pop();
            ids.pop();
            if let Some(previous) = steps.last_mut() {
                previous.led_to_start |= led_to_start;
            }
            continue;
        };
        step.links_tried += 1;
        if link.to == start {
            if found.paths.len() == MAX_TIED_PATHS || listed_ids >= MAX_LISTED_IDS {
                found.is_cut = true;
                break;
            }
            step.led_to_start = true;
            listed_ids += ids.len() + 1;
            found.paths.push([link.id].into_iter().chain(ids.iter().rev().copied()).collect());
        } else if !blocks.is_blocked[link.to as usize] {
            ids.push(link.id);
            steps.push(blocks.enter(link.to));
        }
    }
    found.paths.sort_unstable();
    found
}

struct Blocks {
    is_blocked: Vec<bool>,
    /// For a junction, the dead ends that are worth another try once it is freed.
    waiting: HashMap<u32, HashSet<u32>>,
}

impl Blocks {
    fn enter(&mut self, junction: u32) -> Step {
        self.is_blocked[junction as usize] = true;
        Step { junction, links_tried: 0, led_to_start: false }
    }

    fn leave(&mut self, step: &Step, ways_back: &Links) {
        if !step.led_to_start {
            for link in ways_back.leaving(step.junction) {
                self.waiting.entry(link.to).or_default().insert(step.junction);
            }
            return;
        }
        let mut freed = vec![step.junction];
        while let Some(junction) = freed.pop() {
            interrupt::check();
            if std::mem::take(&mut self.is_blocked[junction as usize]) {
                freed.extend(self.waiting.remove(&junction).into_iter().flatten());
            }
        }
    }
}
