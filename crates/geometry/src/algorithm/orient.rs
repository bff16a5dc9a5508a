//! The direction in which the rings of surfaces run. Holes run against their exterior ring.

use crate::algorithm::measure::in_place;
use crate::format::storage::editor::Editor;
use crate::format::storage::{Role, Vertices, View};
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
        Self::of_area(signed_area(ring))
    }

    fn of_area(area: f64) -> Option<Self> {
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

/// As [`is_oriented`], where the vertices are stored. `None` if an area overflows.
pub fn is_stored_oriented(view: &View, exterior: Winding) -> Option<bool> {
    for (wanted, area) in view.sequences().filter_map(|ring| wanted_and_area(ring, exterior)) {
        area.is_finite().then_some(())?;
        if Winding::of_area(area) != Some(wanted) {
            return Some(false);
        }
    }
    Some(true)
}

/// As [`orient`], where the vertices are stored.
pub fn orient_stored(editor: &mut Editor, exterior: Winding) -> Option<()> {
    let mut are_areas_finite = true;
    editor.reverse(|role, ring| {
        wanted_and_area((role, ring), exterior).is_some_and(|(wanted, area)| {
            are_areas_finite &= area.is_finite();
            Winding::of_area(area).is_some_and(|found| found != wanted)
        })
    })?;
    are_areas_finite.then_some(())
}

/// The winding that a ring should have, and its signed area. Points and lines have neither.
#[inline]
fn wanted_and_area((role, ring): (Role, Vertices), exterior: Winding) -> Option<(Winding, f64)> {
    let index = [Role::Shell, Role::Hole].iter().position(|of_ring| role == *of_ring)?;
    Some((exterior.for_ring(index), in_place::signed_area(ring)))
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
