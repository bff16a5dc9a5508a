//! Noding of paths with arcs.
//!
//! The rounds are those of [`super::noding`], and two segments meet exactly as they do there. An arc
//! is cut at its [`Contacts`] with other edges, which may lie a tolerance away from it. The pieces
//! keep their curvature, and are examined again. A point that coincides with an end of the other
//! edge is not cut in: the two become one vertex, which is the only way that a given vertex moves.
//!
//! When nothing is left to do, edges meet only at common ends, and every other end is more than a
//! tolerance from an arc. That distance is what lets the graph order edges safely.

use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;

use super::Rounding;
use super::noding::{Allowance, Cut, Excess, Noded, Paths, Round, pairs_with_new_segments};
use crate::kernel::edge::{Contacts, Path, coincide};
use crate::kernel::index::{Chains, Edge, SegmentIndex};
use crate::{Xy, interrupt};

/// Snapping has no proof of ending, as exact noding has. Ordinary data takes two or three rounds.
const MOST_ROUNDS: usize = 24;

pub fn node(given: &Chains, rounding: Rounding, mut allowance: Allowance) -> Result<Noded, Excess> {
    let count = given.vertices().len();
    let mut state =
        Paths { paths: given.clone(), is_node: vec![false; count], is_new: vec![true; count] };
    for rounds in 0..MOST_ROUNDS {
        let Paths { paths, is_node, is_new } = state;
        let index = SegmentIndex::new(paths);
        let (paths, mut round, mut twins) =
            (index.chains(), Round::new(is_node, allowance), Vec::new());
        let examine = |a: Edge, b: Edge| match paths.contacts(&a, paths, &b) {
            Some(contacts) => note(&mut round, &mut twins, [a, b], &contacts),
            None => round.examine(a, b),
        };
        if pairs_with_new_segments(&index, &is_new, examine).is_break() {
            return Err(if rounds == 0 { Excess::Work } else { Excess::Regrowth });
        }
        round.cut_at_crossings(paths.vertices(), |a, b| rounding.node(a, b, rounds));
        if round.cuts.is_empty() && twins.is_empty() {
            return Ok(Noded { index, is_node: round.is_node });
        }
        allowance.spend(round.cuts.len() + twins.len(), rounds);
        state = cut(paths, round, &Moves::joining(&twins, given));
    }
    Err(Excess::Regrowth)
}

/// `twins` collects the pairs of points that are to become one.
fn note(
    round: &mut Round,
    twins: &mut Vec<[Xy; 2]>,
    edges: [Edge; 2],
    contacts: &Contacts,
) -> ControlFlow<()> {
    let is_only_joint = edges[0].position + 1 == edges[1].position && contacts.all().len() == 1;
    for point in contacts.points().filter(|_| !is_only_joint) {
        for Edge { position, ends, .. } in edges {
            match ends.into_iter().find(|end| coincide(*end, point, contacts.tolerance)) {
                Some(end) if !ends.contains(&point) => twins.push([end, point]),
                _ => round.put_node(position, ends, point),
            }
        }
    }
    if twins.len() > round.allowance.cuts { ControlFlow::Break(()) } else { round.count_test() }
}

/// Sets of points that become one, as a forest whose roots stay in place.
#[derive(Default)]
struct Moves(HashMap<[u64; 2], Xy>);

impl Moves {
    /// A given vertex stays rather than a computed one, and otherwise the least.
    fn joining(twins: &[[Xy; 2]], given: &Chains) -> Self {
        let mut moves = Self::default();
        if twins.is_empty() {
            return moves;
        }
        let mut computed: HashSet<_> = twins.as_flattened().iter().map(|twin| twin.key()).collect();
        for (position, vertex) in given.vertices().iter().enumerate() {
            interrupt::check();
            if given.bend(position).is_none_or(|bend| bend.source.contains(vertex)) {
                computed.remove(&vertex.key());
            }
        }
        let rank = |point: Xy| (computed.contains(&point.key()), point);
        for pair in twins {
            interrupt::check();
            let [a, b] = pair.map(|point| moves.place(point));
            let (stays, goes) = if rank(a) <= rank(b) { (a, b) } else { (b, a) };
            for point in [goes, pair[0], pair[1]].into_iter().filter(|point| *point != stays) {
                moves.0.insert(point.key(), stays);
            }
        }
        moves
    }

    fn place(&self, mut point: Xy) -> Xy {
        while let Some(next) = self.0.get(&point.key()) {
            point = *next;
        }
        point
    }
}

/// The paths with the cuts and moves of a round. A path that shrinks to a point is left empty.
fn cut(paths: &Chains, Round { is_node, mut cuts, .. }: Round, moves: &Moves) -> Paths {
    let vertices = paths.vertices();
    interrupt::sort_by(&mut cuts, |a, b| {
        let along = || progress(paths, a).order(progress(paths, b));
        a.position.cmp(&b.position).then_with(along)
    });
    let mut result = Paths { paths: Chains::default(), is_node: Vec::new(), is_new: Vec::new() };
    let mut cuts = cuts.iter().peekable();
    for range in (0..paths.len()).map(|number| paths.range(number)) {
        // For each vertex, whether it is a node, and whether it has just come or moved.
        let (mut path, mut flags) = (Path::default(), Vec::<(bool, bool)>::new());
        let mut push = |point: Xy, bend, is_node: bool, is_cut: bool| {
            let place = moves.place(point);
            path.push(place, bend);
            flags.resize(path.len(), (false, false));
            let last = &mut flags[path.len() - 1];
            *last = (last.0 || is_node, last.1 || is_cut || place != point);
        };
        let mut bend = None;
        for position in range {
            push(vertices[position], bend, is_node[position], false);
            bend = paths.bend(position).copied();
            while let Some(cut) = cuts.next_if(|cut| cut.position == position) {
                push(cut.point, bend, true, true);
            }
        }
        if path.len() > 1 {
            result.is_node.extend(flags.iter().map(|flags| flags.0));
            result
                .is_new
                .extend(flags.windows(2).map(|ends| ends[0].1 || ends[1].1).chain([false]));
            result.paths.push_path(&path);
        } else {
            result.paths.push([]);
        }
    }
    result
}

/// How far along its edge a cut is. On a segment that is exact, by the axis that it follows most.
fn progress(paths: &Chains, cut: &Cut) -> Xy {
    let [from, to] = [0, 1].map(|end| paths.vertices()[cut.position + end]);
    let along = to - from;
    if paths.bend(cut.position).is_some() {
        return Xy::new((cut.point - from).dot(along), cut.point.x);
    }
    let (x, y) = (cut.point.x * along.x.signum(), cut.point.y * along.y.signum());
    if along.x.abs() >= along.y.abs() { Xy::new(x, y) } else { Xy::new(y, x) }
}
