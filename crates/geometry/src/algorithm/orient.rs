//! The direction in which the rings of surfaces run. Holes run against their exterior ring.

use crate::model::Part;
use crate::model::signed_area::signed_area;
use crate::{Coord, Curve, Shape, Xy};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Winding {
    Clockwise,
    Anticlockwise,
}

impl Winding {
    /// A ring that encloses nothing has none.
    fn of(ring: &Curve) -> Option<Self> {
        let area = signed_area(ring);
        (area.abs() > 0.0).then_some(if area > 0.0 { Self::Anticlockwise } else { Self::Clockwise })
    }

    fn for_ring(self, index: usize) -> Self {
        match (self, index) {
            (_, 0) => self,
            (Self::Clockwise, _) => Self::Anticlockwise,
            (Self::Anticlockwise, _) => Self::Clockwise,
        }
    }
}

/// True too of a shape without surfaces.
pub fn is_oriented(shape: &Shape, exterior: Winding) -> bool {
    let surfaces = shape.parts().filter(|part| part.dimension() == 2).map(Part::curves);
    let mut rings = surfaces.flat_map(|rings| rings.iter().enumerate());
    rings
        .all(|(index, ring)| ring.is_empty() || Winding::of(ring) == Some(exterior.for_ring(index)))
}

pub fn orient(shape: &mut Shape, exterior: Winding) {
    match shape {
        Shape::Surface(surface) => {
            for (index, ring) in surface.rings.iter_mut().enumerate() {
                orient_ring(ring, exterior.for_ring(index));
            }
        }
        Shape::Collection(all) => {
            all.members.iter_mut().for_each(|member| orient(member, exterior))
        }
        Shape::Point(_) | Shape::Curve(_) => {}
    }
}

pub(super) fn orient_ring(ring: &mut Curve, winding: Winding) {
    if Winding::of(ring).is_some_and(|found| found != winding) {
        halve_circle(ring);
        ring.reverse();
    }
}

/// A circle of one arc runs anticlockwise whichever way it is written. One of two arcs can turn.
fn halve_circle(ring: &mut Curve) {
    match ring {
        Curve::Compound(sections) => sections.iter_mut().for_each(halve_circle),
        Curve::Circular(coords) => {
            if let [start, opposite, end] = coords[..]
                && start.xy() == end.xy()
            {
                let quarter = |from: Coord, to: Coord| {
                    let (centre, radius) = (from.towards(&to, 0.5), (to.xy() - from.xy()) * 0.5);
                    centre.moved_to(centre.xy() + Xy::new(radius.y, -radius.x))
                };
                *coords =
                    vec![start, quarter(start, opposite), opposite, quarter(opposite, end), end];
            }
        }
        Curve::Line(_) => {}
    }
}
