//! Whether a shape avoids passing through any point twice.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use super::arcs;
use crate::kernel::index::{Chains, Edge, Meeting, meet};
use crate::kernel::prepared::Prepared;
use crate::model::Part;
use crate::model::orientation::side;
use crate::{Curve, Kind, Shape, interrupt};

/// Points must differ, curves may meet only at the ends of both, and each ring must be simple.
pub fn is_simple(shape: &Shape) -> bool {
    match shape {
        Shape::Point(_) => true,
        Shape::Surface(surface) => surface.rings.iter().all(is_simple_curve),
        Shape::Collection(all) if all.kind == Kind::MultiPoint => {
            let mut seen = HashSet::new();
            shape
                .coords()
                .inspect(|_| interrupt::check())
                .all(|point| seen.insert(point.xy().key()))
        }
        Shape::Collection(all) if !all.kind.is_a(Kind::MultiCurve) => {
            all.members.iter().all(is_simple)
        }
        _ => are_simple(&Prepared::new(shape)),
    }
}

/// Is it closed and simple?
pub fn is_ring(curve: &Curve) -> bool {
    curve.is_closed() && is_simple_curve(curve)
}

fn is_simple_curve(curve: &Curve) -> bool {
    are_simple(&Prepared::of_part(Part::Curve(curve)))
}

fn are_simple(curves: &Prepared) -> bool {
    let index = &curves.index;
    let chains = index.chains();
    let ends_at = |edge: &Edge, point| {
        let chain = chains.chain(edge.chain);
        chains.passage(edge, point).is_none() && chain.first() != chain.last()
    };
    let are_allowed_segments = |a: &Edge, b: &Edge| match stray_meeting(chains, a, b) {
        Meeting::Apart => true,
        // A curve of no length is no curve.
        _ if a.ends[0] == a.ends[1] || b.ends[0] == b.ends[1] => true,
        Meeting::Touch(point) => ends_at(a, point) && ends_at(b, point),
        _ => false,
    };
    let is_allowed = |a: &Edge, b: &Edge| match chains.contacts(a, chains, b) {
        Some(contacts) => arcs::are_simple(chains, [a, b], &contacts),
        None => are_allowed_segments(a, b),
    };
    index.self_join(|a, b| if is_allowed(&a, &b) { Continue(()) } else { Break(()) }).is_continue()
}

/// How two segments meet, apart from the joint of neighbours in a chain or across a ring's start.
#[inline]
pub(super) fn stray_meeting(chains: &Chains, earlier: &Edge, later: &Edge) -> Meeting {
    let is_same_chain = earlier.chain == later.chain;
    let follows = is_same_chain && earlier.position + 1 == later.position;
    if follows && side(earlier.ends[0], earlier.ends[1], later.ends[1]).is_ne() {
        return Meeting::Apart;
    }
    let closes = || {
        is_same_chain
            && earlier.ends[0] == later.ends[1]
            && chains.range(earlier.chain) == (earlier.position..later.position + 2)
    };
    match meet(earlier.ends, later.ends) {
        Meeting::Touch(_) if follows || closes() => Meeting::Apart,
        meeting => meeting,
    }
}
