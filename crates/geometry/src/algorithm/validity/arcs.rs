//! The rules for curves and rings where an arc meets another edge.

use std::convert::Infallible;
use std::ops::ControlFlow::{self, Break, Continue};
use std::ops::Range;

use super::{Fault, Flaw};
use crate::kernel::edge::{Contact, Contacts, coincide};
use crate::kernel::index::{BoxTree, Chains, Edge};
use crate::kernel::prepared::{CurvedNode, Prepared};
use crate::{Rect, Xy, interrupt};

/// Do two edges meet only where one follows the other, or at the ends of two open curves?
pub fn are_simple(chains: &Chains, edges: [&Edge; 2], contacts: &Contacts) -> bool {
    let ends_at = |edge: &Edge, point: Xy| match *chains.chain(edge.chain) {
        [first, .., last] => {
            first != last
                && [first, last].iter().any(|end| coincide(*end, point, contacts.tolerance))
        }
        // A curve of no length is no curve.
        _ => true,
    };
    let has_no_length = edges.iter().any(|edge| edge.ends[0] == edge.ends[1]);
    let is_allowed = |point: Xy| {
        is_joint(chains, edges, point, contacts.tolerance)
            || edges.iter().all(|edge| ends_at(edge, point))
    };
    has_no_length || (!contacts.is_overlap && contacts.points().all(is_allowed))
}

/// Does the chain lead from one edge to the other, in either direction, without leaving this point?
/// Segments that are shorter than an arc's tolerance may lie between them.
fn is_joint(chains: &Chains, [earlier, later]: [&Edge; 2], point: Xy, tolerance: f64) -> bool {
    let (whole, vertices) = (chains.range(earlier.chain), chains.vertices());
    let stays = |positions: Range<usize>| {
        vertices[positions].iter().all(|vertex| coincide(*vertex, point, 2.0 * tolerance))
    };
    let closes = || {
        vertices[whole.start] == vertices[whole.end - 1]
            && stays(later.position + 1..whole.end)
            && stays(whole.start..earlier.position + 1)
    };
    earlier.chain == later.chain && (stays(earlier.position + 1..later.position + 1) || closes())
}

/// The points at which an arc of one ring meets another ring, each with its tolerance.
#[derive(Default)]
pub struct Touches(Vec<(Xy, f64)>);

impl Touches {
    /// Notes where two edges of rings touch, or finds at once that they may not meet as they do.
    pub fn add(&mut self, chains: &Chains, edges: [&Edge; 2], all: &Contacts) -> ControlFlow<Flaw> {
        for &contact in all.all() {
            let point = contact.point();
            if all.is_overlap || matches!(contact, Contact::Crossing(_)) {
                return Break(Fault::SelfIntersection.at(point));
            } else if edges[0].chain != edges[1].chain {
                self.0.push((point, all.tolerance));
            } else if !is_joint(chains, edges, point, all.tolerance) {
                return Break(Fault::RingSelfIntersection.at(point));
            }
        }
        Continue(())
    }

    /// Checks that no rings cross at these points, and tells `join` which rings of a part touch.
    pub fn check(
        self,
        surfaces: &Prepared,
        mut join: impl FnMut(u32, [usize; 2], Xy),
    ) -> Result<(), Flaw> {
        for (point, tolerance) in self.distinct() {
            // Rings that do not cross are nested around the point like brackets.
            let (mut open, mut rings) = (Vec::new(), Vec::new());
            for spoke in CurvedNode::new([surfaces], point, tolerance).spokes {
                let ring = spoke.tag.chain;
                if open.pop_if(|last| *last == ring).is_none() {
                    open.push(ring);
                    rings.push(ring);
                }
            }
            if !open.is_empty() {
                return Err(Fault::SelfIntersection.at(point));
            }
            rings.sort_unstable();
            for pair in rings.windows(2) {
                let [part, other] = [0, 1].map(|side| surfaces.origins[pair[side]].part);
                if part == other {
                    join(part, [pair[0], pair[1]], point);
                }
            }
        }
        Ok(())
    }

    /// One for each place, though several pairs of edges may each have rounded it in their own way.
    fn distinct(self) -> Vec<(Xy, f64)> {
        let Self(mut all) = self;
        if all.is_empty() {
            return all;
        }
        interrupt::sort_by(&mut all, |a, b| a.0.order(b.0).then(b.1.total_cmp(&a.1)));
        all.dedup_by_key(|touch| touch.0);
        let reach = |(point, tolerance): &(Xy, f64)| Rect::at(*point).expanded(2.0 * tolerance);
        let mut is_repeat = vec![false; all.len()];
        let tree = BoxTree::new(&all.iter().map(reach).collect::<Vec<_>>());
        let Continue(()) = tree.self_join::<Infallible>(|a, b| {
            is_repeat[a.max(b)] = true;
            Continue(())
        });
        all.into_iter()
            .zip(is_repeat)
            .filter(|(_, is_repeat)| !is_repeat)
            .map(|kept| kept.0)
            .collect()
    }
}

/// The points at which an arc of a valid surface touches another ring, each with its tolerance.
pub fn touches(surfaces: &Prepared) -> Vec<(Xy, f64)> {
    let (chains, mut touches) = (surfaces.index.chains(), Touches::default());
    let _ = surfaces.index.self_join(|a, b| match chains.contacts(&a, chains, &b) {
        Some(contacts) => touches.add(chains, [&a, &b], &contacts),
        None => Continue(()),
    });
    touches.distinct()
}
