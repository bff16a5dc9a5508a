//! Finds the nodes of two shapes, and sums what is seen around them.

use std::collections::HashSet;
use std::ops::ControlFlow::{self, Break, Continue};

use super::{Matrix, Pattern};
use crate::kernel::edge::Contact;
use crate::kernel::index::{Chains, Crossing, Edge, ExactPoint, Meeting, meet};
use crate::kernel::prepared::{Neighbourhood, Prepared, Role};
use crate::{Rect, Xy};

pub fn matrix(shapes: [&Prepared; 2], goal: Option<Pattern>) -> Matrix {
    let mut survey = Survey {
        shapes,
        goal,
        crossing_yield: crossing_yield(shapes),
        matrix: Matrix::LEAST,
        neighbourhood: Neighbourhood::default(),
        hubs: HashSet::new(),
    };
    let _ = survey.run();
    survey.matrix
}

/// All that a crossing can show of two shapes that are each only curves or only surfaces. Whatever
/// else happens there is also seen from a vertex, or from a node within one of the shapes.
fn crossing_yield(shapes: [&Prepared; 2]) -> Option<Pattern> {
    Some(match shapes.map(|shape| shape.part_counts) {
        [[0, _, 0], [0, _, 0]] => Pattern::of(b"0*1***1**"),
        [[0, _, 0], [0, 0, _]] => Pattern::of(b"101***21*"),
        [[0, 0, _], [0, _, 0]] => Pattern::of(b"1*20*11**"),
        [[0, 0, _], [0, 0, _]] => Pattern::of(b"21210121*"),
        _ => return None,
    })
}

struct Survey<'a> {
    shapes: [&'a Prepared; 2],
    goal: Option<Pattern>,
    crossing_yield: Option<Pattern>,
    matrix: Matrix,
    neighbourhood: Neighbourhood,
    /// The vertices seen so far on arcs or where many segments meet. Each pair of edges would lead there.
    hubs: HashSet<[u64; 2]>,
}

impl Survey<'_> {
    fn run(&mut self) -> ControlFlow<()> {
        let [a, b] = self.shapes;
        a.index
            .join(&b.index, |first, second| self.visit_meeting([a, b], [first, second], true))?;
        let looks_outside = |shape| self.goal.is_none_or(|goal| goal.looks_outside(shape));
        let zone = |shape, other: &Prepared| match looks_outside(shape) {
            true => Rect::EVERYTHING,
            false => other.bounds(),
        };
        let zones = [(a, zone(0, b)), (b, zone(1, a))];
        for (shape, zone) in &zones {
            shape.landmarks(zone, |point| self.visit_vertex(point))?;
        }
        zones.iter().try_for_each(|(shape, zone)| self.visit_inner_nodes(shape, zone))
    }

    /// Where one member of a collection meets a surface of it, the union's boundary may change course.
    fn visit_inner_nodes(&mut self, shape: &Prepared, zone: &Rect) -> ControlFlow<()> {
        let [_, curves, surfaces] = shape.part_counts;
        if surfaces == 0 || curves + surfaces == 1 {
            return Continue(());
        }
        let wanted = |first: usize, second: usize| {
            let (first, second) = (shape.origins[first], shape.origins[second]);
            first.part < second.part && (first.role == Role::Ring || second.role == Role::Ring)
        };
        shape.index.join_chains(zone, wanted, |a, b| self.visit_meeting([shape; 2], [a, b], false))
    }

    #[inline]
    fn visit_meeting(
        &mut self,
        owners: [&Prepared; 2],
        edges: [Edge; 2],
        is_mutual: bool,
    ) -> ControlFlow<()> {
        let [first, second] = owners.map(|owner| owner.index.chains());
        if let Some(contacts) = first.contacts(&edges[0], second, &edges[1]) {
            return contacts.all().iter().try_for_each(|contact| match *contact {
                // The next edge may be a segment, which would miss a contact within the tolerance.
                Contact::End(point) => self.visit_unless_common([first, second], &edges, point),
                Contact::Crossing(_) if is_mutual && self.knows_crossings() => Continue(()),
                Contact::Crossing(point) | Contact::Tangency(point) => self.visit(&point),
            });
        }
        match meet(edges[0].ends, edges[1].ends) {
            Meeting::Apart => Continue(()),
            Meeting::Cross if is_mutual && self.knows_crossings() => Continue(()),
            Meeting::Cross => self.visit(&Crossing::new(edges[0].ends, edges[1].ends)),
            Meeting::Touch(point) => self.visit_contact(owners, &edges, point),
            Meeting::Overlap(from, to) => {
                self.visit_contact(owners, &edges, from)?;
                self.visit_contact(owners, &edges, to)
            }
        }
    }

    /// Has all been seen that a crossing of the two shapes could show?
    #[inline]
    fn knows_crossings(&self) -> bool {
        self.crossing_yield.is_some_and(|all| all.is_reached_by(&self.matrix))
    }

    fn visit_contact(
        &mut self,
        owners: [&Prepared; 2],
        edges: &[Edge; 2],
        point: Xy,
    ) -> ControlFlow<()> {
        let chains = owners.map(|owner| owner.index.chains());
        if !(chains[0].owns(&edges[0], point) && chains[1].owns(&edges[1], point)) {
            return Continue(());
        }
        self.visit_unless_common(chains, edges, point)
    }

    /// Nothing changes along a common border, which is most of what neighbours have in common.
    #[inline]
    fn visit_unless_common(
        &mut self,
        chains: [&Chains; 2],
        edges: &[Edge; 2],
        point: Xy,
    ) -> ControlFlow<()> {
        let curvatures = |side: usize| chains[side].curvatures(&edges[side], point);
        let are_straight = !chains[0].has_arcs() && !chains[1].has_arcs();
        let is_common = match [0, 1].map(|side| chains[side].passage(&edges[side], point)) {
            [Some(own), Some(other)] if other == own => {
                are_straight || curvatures(0) == curvatures(1)
            }
            [Some([from, to]), Some(other)] if other == [to, from] => {
                are_straight || curvatures(0) == [-curvatures(1)[1], -curvatures(1)[0]]
            }
            _ => false,
        };
        if is_common { Continue(()) } else { self.visit_vertex(point) }
    }

    fn visit_vertex(&mut self, vertex: Xy) -> ControlFlow<()> {
        if self.hubs.contains(&vertex.key()) {
            return Continue(());
        }
        self.visit(&vertex)?;
        if self.neighbourhood.was_costly() {
            self.hubs.insert(vertex.key());
        }
        Continue(())
    }

    fn visit(&mut self, exact_point: &impl ExactPoint) -> ControlFlow<()> {
        let matrix = &mut self.matrix;
        let centre = self
            .neighbourhood
            .survey(self.shapes, exact_point, |seen, dimension| matrix.raise(seen, dimension));
        matrix.raise(centre, 0);
        if self.goal.is_some_and(|goal| goal.is_settled_by(matrix)) {
            Break(())
        } else {
            Continue(())
        }
    }
}
