//! Drops vertices, and then the parts that have too few left.

use crate::{Curve, Shape, interrupt};

/// What a line string or circular string is to its geometry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Alone,
    Shell,
    Hole,
    Section,
}

/// Lets `rule` shorten each line and circular string. It must keep the ends, or leave under two.
pub fn remove_vertices(shape: &mut Shape, rule: &mut dyn FnMut(&mut Curve, Role)) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => remove_curve_vertices(curve, Role::Alone, rule),
        Shape::Surface(surface) => {
            for (index, ring) in surface.rings.iter_mut().enumerate() {
                remove_curve_vertices(
                    ring,
                    if index == 0 { Role::Shell } else { Role::Hole },
                    rule,
                );
            }
            if surface.rings.first().is_some_and(Curve::is_collapsed_ring) {
                surface.rings.clear();
            }
            surface.rings.retain(|ring| !ring.is_collapsed_ring());
        }
        Shape::Collection(collection) => {
            collection.members.iter_mut().for_each(|member| remove_vertices(member, rule));
            collection.members.retain(|member| !member.is_empty());
        }
    }
}

pub fn remove_curve_vertices(
    curve: &mut Curve,
    role: Role,
    rule: &mut dyn FnMut(&mut Curve, Role),
) {
    interrupt::check();
    if let Curve::Compound(sections) = curve {
        sections.iter_mut().for_each(|section| remove_curve_vertices(section, Role::Section, rule));
        return sections.retain(|section| !section.is_empty());
    }
    rule(curve, role);
    if let Curve::Line(coords) | Curve::Circular(coords) = curve
        && coords.len() < 2
    {
        coords.clear();
    }
}

/// Drops the arcs whose three control points are the same.
pub fn drop_point_arcs(curve: &mut Curve) {
    let (false, Curve::Circular(coords)) = (curve.lacks_a_point(), curve) else { return };
    let arcs = coords.windows(3).step_by(2).filter(|arc| arc[0] != arc[1] || arc[1] != arc[2]);
    *coords = coords.first().into_iter().chain(arcs.flat_map(|arc| &arc[1..])).copied().collect();
}
