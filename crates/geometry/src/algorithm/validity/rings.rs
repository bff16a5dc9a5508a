//! The rules for the rings of a polygon or multipolygon.
//!
//! One join of the segments shows that rings meet only at single points, without crossing. Each ring
//! then has the same surroundings all along, so one winding total tells whether it is rightly nested.

use std::collections::HashMap;
use std::ops::ControlFlow::{Break, Continue};

use super::arcs::Touches;
use super::simple::stray_meeting;
use super::{Fault, Flaw};
use crate::kernel::index::{Chains, Edge, Meeting, Winding, crossing_point};
use crate::kernel::prepared::{Neighbourhood, Prepared, turn_order};
use crate::{Xy, interrupt};

pub fn check(surfaces: &Prepared) -> Result<(), Flaw> {
    let chains = surfaces.index.chains();
    let is_short = |ring: &usize| {
        let mut positions = chains.range(*ring);
        positions.len() < 4 && positions.all(|position| chains.bend(position).is_none())
    };
    if let Some(short) = (0..chains.len()).find(is_short) {
        return Err(Fault::TooFewPoints.at(chains.chain(short)[0]));
    }
    let mut contacts = Contacts::new(chains.len());
    let mut touches = Touches::default();
    let mut judge_segments = |a: Edge, b: Edge| match stray_meeting(chains, &a, &b) {
        Meeting::Apart => Continue(()),
        Meeting::Cross => Break(Fault::SelfIntersection.at(crossing_point(a.ends, b.ends))),
        Meeting::Overlap(point, _) => Break(Fault::SelfIntersection.at(point)),
        Meeting::Touch(point) if a.chain == b.chain => Break(Fault::RingSelfIntersection.at(point)),
        // Each contact is judged once, from the segments that start there or pass through.
        Meeting::Touch(point) if point == a.ends[1] || point == b.ends[1] => Continue(()),
        // The arc has contacts of its own there.
        Meeting::Touch(point) if surfaces.tolerance_at(point).is_some() => Continue(()),
        Meeting::Touch(point) if rings_cross(chains, [&a, &b], point) => {
            Break(Fault::SelfIntersection.at(point))
        }
        Meeting::Touch(point) => {
            let part = surfaces.origins[a.chain].part;
            if part == surfaces.origins[b.chain].part {
                contacts.add(part, [a.chain, b.chain], point);
            }
            Continue(())
        }
    };
    let found = surfaces.index.self_join(|a, b| match chains.contacts(&a, chains, &b) {
        Some(contacts) => touches.add(chains, [&a, &b], &contacts),
        None => judge_segments(a, b),
    });
    found.break_value().map_or(Ok(()), Err)?;
    touches.check(surfaces, |part, rings, point| contacts.add(part, rings, point))?;
    check_nesting(surfaces)?;
    contacts.loop_closed_at.map_or(Ok(()), |place| Err(Fault::DisconnectedInterior.at(place)))
}

/// Does one ring pass from one side of the other to its other side at this point?
fn rings_cross(chains: &Chains, edges: [&Edge; 2], point: Xy) -> bool {
    let [fence, path] = edges.map(|edge| {
        let ring = chains.chain(edge.chain);
        chains.passage(edge, point).unwrap_or([ring[ring.len() - 2], ring[1]])
    });
    let is_between = |vertex: Xy| {
        let [first, second] = fence.map(|post| turn_order([point, post], [point, vertex]));
        first != second
    };
    is_between(path[0]) != is_between(path[1])
}

/// Outside a shell there must be no surface, and outside a hole just its own.
fn check_nesting(surfaces: &Prepared) -> Result<(), Flaw> {
    let (chains, mut neighbourhood) = (surfaces.index.chains(), Neighbourhood::default());
    for (ring, origin) in surfaces.origins.iter().enumerate() {
        interrupt::check();
        let weight = surfaces.winding.weight(ring);
        // The left side's total is the right side's plus the weight, and the lower one must be 0.
        if neighbourhood.depth_right_of(surfaces, ring) + weight.min(0) != 0 {
            let fault = match origin.is_hole {
                false => Fault::NestedShells,
                true if is_within_shell(surfaces, ring) => Fault::NestedHoles,
                true => Fault::HoleOutsideShell,
            };
            return Err(fault.at(chains.chain(ring)[0]));
        }
    }
    Ok(())
}

fn is_within_shell(surfaces: &Prepared, hole: usize) -> bool {
    let (chains, part) = (surfaces.index.chains(), surfaces.origins[hole].part);
    let shell = surfaces.origins.iter().position(|ring| ring.part == part && !ring.is_hole);
    shell.is_some_and(|shell| {
        let shell_alone =
            Winding::new((0..chains.len()).map(|ring| (ring == shell).into()).collect());
        let is_inside = |vertex: &Xy| {
            let mut is_on_shell = false;
            let depth =
                shell_alone.at(&surfaces.index, vertex, |edge| is_on_shell |= edge.chain == shell);
            (!is_on_shell).then_some(depth != 0)
        };
        chains.chain(hole).iter().find_map(is_inside) == Some(true)
    })
}

/// Rings of one polygon joined by the points where they touch. A loop of them cuts the interior.
struct Contacts {
    /// A forest over the rings, in which those that are joined have one root.
    parents: Vec<usize>,
    /// The rings at each point of each polygon.
    rings_at: HashMap<(u32, [u64; 2]), Vec<usize>>,
    loop_closed_at: Option<Xy>,
}

impl Contacts {
    fn new(rings: usize) -> Self {
        Self { parents: (0..rings).collect(), rings_at: HashMap::new(), loop_closed_at: None }
    }

    fn add(&mut self, part: u32, rings: [usize; 2], point: Xy) {
        let present = self.rings_at.entry((part, point.key())).or_default();
        for ring in rings {
            let Err(position) = present.binary_search(&ring) else { continue };
            if let Some(&other) = present.first() {
                let [root, other_root] = [ring, other].map(|ring| root(&mut self.parents, ring));
                if root == other_root {
                    self.loop_closed_at.get_or_insert(point);
                }
                self.parents[root] = other_root;
            }
            present.insert(position, ring);
        }
    }
}

fn root(parents: &mut [usize], mut ring: usize) -> usize {
    while parents[ring] != ring {
        parents[ring] = parents[parents[ring]];
        ring = parents[ring];
    }
    ring
}
