//! Noding: cuts paths until segments share only their ends, or coincide.
//!
//! The method is iterated noding. A self-join of the segment index finds the pairs that meet, exact
//! orientation tests classify each, and both segments are cut there. A rounded crossing bends both
//! segments, which may then cross others, so the pieces are examined again until nothing is left to
//! cut. Input vertices never move, every cut lies in the boxes of both segments, and a closed path
//! stays closed.
//!
//! This ends, because a segment is only ever replaced by a monotone path within its own box, and a
//! box holds finitely many doubles. It ends soon, because a crossing that bending caused lies near
//! some vertex, which then serves instead of a new one.
//!
//! Most segments cross so plainly that their pieces need no second look ([`super::clearance`]).
//!
//! Paths with arcs take the same rounds, with the additions in [`snapping`].

use std::ops::ControlFlow::{self, Break, Continue};

use super::clearance::{Clearance, Pair};
use super::{Rounding, snapping};
use crate::kernel::index::{Chains, Edge, Meeting, SegmentIndex, meet};
use crate::{Xy, interrupt};

/// How much noding may do before it gives up.
#[derive(Clone, Copy)]
pub struct Allowance {
    pub cuts: usize,
    /// Pairs of segments examined in any one round.
    pub tests: usize,
    /// The cuts that rounding may cause, as a multiple of those of the first round.
    pub regrowth: usize,
}

impl Allowance {
    pub(super) fn spend(&mut self, cuts: usize, earlier_rounds: usize) {
        self.cuts = self.cuts.saturating_sub(cuts);
        if earlier_rounds == 0 {
            self.cuts = self.cuts.min(self.regrowth.saturating_mul(cuts + 100));
        }
    }
}

/// Why noding gave up.
#[derive(Clone, Copy, PartialEq)]
pub enum Excess {
    Work,
    Regrowth,
}

pub struct Noded {
    pub index: SegmentIndex,
    /// For each vertex, whether anything but its two neighbours meets it.
    pub is_node: Vec<bool>,
}

pub fn node(paths: Chains, rounding: Rounding, mut allowance: Allowance) -> Result<Noded, Excess> {
    if paths.has_arcs() {
        return snapping::node(&paths, rounding, allowance);
    }
    let count = paths.vertices().len();
    let mut state = Paths { paths, is_node: vec![false; count], is_new: vec![true; count] };
    let (mut rounds, mut excess) = (0, Excess::Work);
    loop {
        let Paths { paths, is_node, is_new } = state;
        let index = SegmentIndex::new(paths);
        let mut round = Round::new(is_node, allowance);
        let is_first_to_nearest = rounds == 0 && matches!(rounding, Rounding::Nearest);
        let mut clearance = is_first_to_nearest.then(|| Clearance::new(&index)).flatten();
        let search = match &mut clearance {
            Some(clearance) => index.self_join(|a, b| round.examine_with(clearance, a, b)),
            None => pairs_with_new_segments(&index, &is_new, |a, b| round.examine(a, b)),
        };
        if search.is_break() {
            return Err(excess);
        }
        round.cut_at_crossings(index.chains().vertices(), |a, b| rounding.node(a, b, rounds));
        if round.cuts.is_empty() {
            return Ok(Noded { index, is_node: round.is_node });
        }
        allowance.spend(round.cuts.len(), rounds);
        excess = Excess::Regrowth;
        state = Paths::cut(index.chains(), &round.is_node, round.cuts, clearance.as_ref());
        rounds += 1;
    }
}

pub(super) fn pairs_with_new_segments(
    index: &SegmentIndex,
    is_new: &[bool],
    mut visit: impl FnMut(Edge, Edge) -> ControlFlow<()>,
) -> ControlFlow<()> {
    if index.is_crowded() || is_new.iter().filter(|new| **new).count() > is_new.len() / 5 {
        return index.self_join(|a, b| match is_new[a.position] || is_new[b.position] {
            true => visit(a, b),
            false => Continue(()),
        });
    }
    let (paths, vertices) = (index.chains(), index.chains().vertices());
    for chain in 0..paths.len() {
        for position in paths.range(chain).filter(|position| is_new[*position]) {
            let new = Edge { chain, position, ends: ends_at(vertices, position) };
            index.window(&new.bounds(), |other| match other.position {
                later if later > position => visit(new, other),
                earlier if !is_new[earlier] => visit(other, new),
                _ => Continue(()),
            })?;
        }
    }
    Continue(())
}

fn ends_at(vertices: &[Xy], position: usize) -> [Xy; 2] {
    [vertices[position], vertices[position + 1]]
}

/// A new vertex for the segment that starts at `position`.
pub(super) struct Cut {
    pub position: usize,
    pub point: Xy,
}

/// What one examination of the segments finds.
pub(super) struct Round {
    pub is_node: Vec<bool>,
    pub cuts: Vec<Cut>,
    /// Only noted at first, so that too many are refused quickly.
    crossings: Vec<[u32; 2]>,
    pub allowance: Allowance,
}

impl Round {
    pub fn new(is_node: Vec<bool>, allowance: Allowance) -> Self {
        Self { is_node, cuts: Vec::new(), crossings: Vec::new(), allowance }
    }

    #[inline]
    pub fn examine(&mut self, a: Edge, b: Edge) -> ControlFlow<()> {
        let are_neighbours = b.position == a.position + 1;
        if are_neighbours && (a.ends[1] - a.ends[0]).dot(b.ends[1] - b.ends[0]) > 0.0 {
            return Continue(());
        }
        match meet(a.ends, b.ends) {
            Meeting::Apart => {}
            Meeting::Cross => self.crossings.push([a.position as u32, b.position as u32]),
            Meeting::Touch(_) if are_neighbours => {}
            Meeting::Touch(point) => self.join(a, b, point),
            Meeting::Overlap(from, to) => {
                self.join(a, b, from);
                self.join(a, b, to);
            }
        }
        self.count_test()
    }

    #[inline(always)]
    fn examine_with(&mut self, clearance: &mut Clearance, a: Edge, b: Edge) -> ControlFlow<()> {
        match clearance.judge(&a, &b) {
            Pair::Joined => return Continue(()),
            Pair::Apart => {}
            Pair::Crossing => self.crossings.push([a.position as u32, b.position as u32]),
            Pair::Doubtful => return self.examine(a, b),
        }
        self.count_test()
    }

    #[inline]
    pub fn count_test(&mut self) -> ControlFlow<()> {
        let cuts = self.cuts.len() + 2 * self.crossings.len();
        if self.allowance.tests == 0 || cuts > self.allowance.cuts {
            return Break(());
        }
        self.allowance.tests -= 1;
        Continue(())
    }

    fn join(&mut self, a: Edge, b: Edge, point: Xy) {
        self.put_node(a.position, a.ends, point);
        self.put_node(b.position, b.ends, point);
    }

    pub fn put_node(&mut self, position: usize, ends: [Xy; 2], point: Xy) {
        match ends.iter().position(|end| *end == point) {
            Some(end) => self.is_node[position + end] = true,
            None => self.cuts.push(Cut { position, point }),
        }
    }

    pub fn cut_at_crossings(&mut self, vertices: &[Xy], place: impl Fn([Xy; 2], [Xy; 2]) -> Xy) {
        for pair in std::mem::take(&mut self.crossings) {
            interrupt::check();
            let [a, b] = pair.map(|position| position as usize);
            let (a_ends, b_ends) = (ends_at(vertices, a), ends_at(vertices, b));
            let point = place(a_ends, b_ends);
            self.put_node(a, a_ends, point);
            self.put_node(b, b_ends, point);
        }
    }
}

/// Paths, with two flags for each vertex.
pub(super) struct Paths {
    pub paths: Chains,
    pub is_node: Vec<bool>,
    /// The segment that starts here has not been examined.
    pub is_new: Vec<bool>,
}

impl Paths {
    fn cut(
        paths: &Chains,
        is_node: &[bool],
        mut cuts: Vec<Cut>,
        clearance: Option<&Clearance>,
    ) -> Self {
        let vertices = paths.vertices();
        let progress = |position: usize, point: Xy| {
            let along = vertices[position + 1] - vertices[position];
            Xy::new(point.x * along.x.signum(), point.y * along.y.signum())
        };
        interrupt::sort_by(&mut cuts, |a, b| {
            let along = || progress(a.position, a.point).order(progress(b.position, b.point));
            a.position.cmp(&b.position).then_with(along)
        });
        let count = vertices.len() + cuts.len();
        let mut result = Self {
            paths: Chains::with_capacity(count),
            is_node: Vec::with_capacity(count),
            is_new: Vec::with_capacity(count),
        };
        let (mut cuts, mut path) = (cuts.iter().peekable(), Vec::new());
        for range in (0..paths.len()).map(|number| paths.range(number)) {
            for position in range {
                let mut last = vertices[position];
                path.push(last);
                result.is_node.push(is_node[position]);
                let (first_cut, mut count) = (path.len(), 0);
                while let Some(&Cut { point, .. }) = cuts.next_if(|cut| cut.position == position) {
                    count += 1;
                    // A cut that would turn back is left for the next round to find again.
                    if point != last && progress(position, point).y >= progress(position, last).y {
                        last = point;
                        path.push(point);
                        result.is_node.push(true);
                    }
                }
                let made = &path[first_cut..];
                let is_clear =
                    |clearance: &Clearance| made.len() == count && clearance.allows(position, made);
                let is_new = count > 0 && !clearance.is_some_and(is_clear);
                result.is_new.resize(result.is_node.len(), is_new);
            }
            result.paths.push(path.drain(..));
        }
        result
    }
}
