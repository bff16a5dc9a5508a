//! Drops vertices, and then the parts that have too few left.

use std::collections::HashMap;

use super::check_not_negative;
use crate::{Coord, Curve, Kind, Result, Shape, Xy, interrupt};

/// What a line string or circular string is to its geometry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Alone,
    Shell,
    Hole,
    Section,
}

/// Lets `rule` shorten each line and circular string. It must keep the ends, or leave under two.
pub(super) fn thin(shape: &mut Shape, rule: &mut dyn FnMut(&mut Curve, Role)) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => thin_curve(curve, Role::Alone, rule),
        Shape::Surface(surface) => {
            for (index, ring) in surface.rings.iter_mut().enumerate() {
                thin_curve(ring, if index == 0 { Role::Shell } else { Role::Hole }, rule);
            }
            if surface.rings.first().is_some_and(Curve::is_collapsed_ring) {
                surface.rings.clear();
            }
            surface.rings.retain(|ring| !ring.is_collapsed_ring());
        }
        Shape::Collection(collection) => {
            collection.members.iter_mut().for_each(|member| thin(member, rule));
            collection.members.retain(|member| !member.is_empty());
        }
    }
}

fn thin_curve(curve: &mut Curve, role: Role, rule: &mut dyn FnMut(&mut Curve, Role)) {
    interrupt::check();
    if let Curve::Compound(sections) = curve {
        sections.iter_mut().for_each(|section| thin_curve(section, Role::Section, rule));
        return sections.retain(|section| !section.is_empty());
    }
    rule(curve, role);
    if let Curve::Line(coords) | Curve::Circular(coords) = curve
        && coords.len() < 2
    {
        coords.clear();
    }
}

/// Cell sizes and an origin for each ordinate. A size of 0 leaves the ordinate alone.
#[derive(Clone, Copy, Debug)]
pub struct Grid {
    pub origin: Coord,
    pub size: Coord,
}

/// Moves vertices and control points to the grid, and drops what repeats or collapses.
pub fn snap_to_grid(shape: &mut Shape, grid: &Grid) -> Result<()> {
    let Grid { origin, size } = grid;
    [size.x, size.y, size.z, size.m]
        .into_iter()
        .try_for_each(|s| check_not_negative("cell size", s))?;
    let snap = |value: &mut f64, origin: f64, size: f64| {
        let cells = (*value - origin) / size;
        if cells.is_finite() {
            *value = cells.round_ties_even() * size + origin;
        }
    };
    shape.for_each_coord_mut(|coord| {
        snap(&mut coord.x, origin.x, size.x);
        snap(&mut coord.y, origin.y, size.y);
        snap(&mut coord.z, origin.z, size.z);
        snap(&mut coord.m, origin.m, size.m);
    });
    thin(shape, &mut |curve, _| match curve {
        Curve::Line(coords) => coords.dedup(),
        _ => drop_point_arcs(curve),
    });
    Ok(())
}

/// Drops each vertex within the tolerance of the one before it, and points of a multipoint within
/// it of an earlier one. No part collapses.
pub fn remove_repeated_points(shape: &mut Shape, tolerance: f64) -> Result<()> {
    check_not_negative("tolerance", tolerance)?;
    remove_repeats(shape, tolerance);
    Ok(())
}

fn remove_repeats(shape: &mut Shape, tolerance: f64) {
    match shape {
        Shape::Collection(all) if all.kind == Kind::MultiPoint => {
            let mut kept = Scatter { tolerance, cells: HashMap::new() };
            all.members.retain(|point| point.coords().all(|coord| kept.admit(coord.xy())));
        }
        Shape::Collection(all) => {
            all.members.iter_mut().for_each(|member| remove_repeats(member, tolerance));
        }
        Shape::Surface(surface) => {
            surface.rings.iter_mut().for_each(|ring| remove_from_curve(ring, tolerance, 4));
        }
        Shape::Curve(curve) => remove_from_curve(curve, tolerance, 2),
        Shape::Point(_) => {}
    }
}

fn remove_from_curve(curve: &mut Curve, tolerance: f64, least: usize) {
    thin_curve(curve, Role::Alone, &mut |section, role| match section {
        Curve::Line(coords) => {
            // Three points in each section leave a compound ring enough.
            let least = if role == Role::Section { least.min(3) } else { least };
            remove_from_line(coords, tolerance, least);
        }
        _ if section.coords().any(|coord| Some(coord) != section.start()) => {
            drop_point_arcs(section)
        }
        _ => {}
    });
}

fn remove_from_line(coords: &mut Vec<Coord>, tolerance: f64, least: usize) {
    let repeats = |a: &Coord, b: &Coord| match tolerance > 0.0 {
        true => a.xy().distance(b.xy()) <= tolerance,
        false => a == b,
    };
    let count = coords.len();
    let mut kept = 1;
    for next in 1..count {
        let can_spare = kept + (count - next) > least;
        if can_spare && repeats(&coords[kept - 1], &coords[next]) {
            if next + 1 < count {
                continue;
            }
            // The end point stays, in place of the vertex before it.
            kept -= 1;
        }
        coords[kept] = coords[next];
        kept += 1;
    }
    coords.truncate(kept);
}

/// Drops the arcs whose three control points are the same.
fn drop_point_arcs(curve: &mut Curve) {
    let (false, Curve::Circular(coords)) = (curve.lacks_a_point(), curve) else { return };
    let arcs = coords.windows(3).step_by(2).filter(|arc| arc[0] != arc[1] || arc[1] != arc[2]);
    *coords = coords.first().into_iter().chain(arcs.flat_map(|arc| &arc[1..])).copied().collect();
}

/// Points that are more than the tolerance apart, so that a cell of that size holds only a few.
struct Scatter {
    tolerance: f64,
    cells: HashMap<[u64; 2], Vec<Xy>>,
}

impl Scatter {
    fn admit(&mut self, point: Xy) -> bool {
        interrupt::check();
        // Where the quotient overflows, only equal ordinates are within the tolerance.
        let index = |value: f64| {
            Some((value / self.tolerance).floor()).filter(|i| i.is_finite()).unwrap_or(value)
        };
        let cell = Xy::new(index(point.x), index(point.y));
        let reach = i8::from(self.tolerance > 0.0);
        let steps = (-reach..=reach)
            .flat_map(|x| (-reach..=reach).map(move |y| Xy::new(x.into(), y.into())));
        let mut near = steps.filter_map(|step| self.cells.get(&(cell + step).key())).flatten();
        let is_new = near.all(|other| other.distance(point) > self.tolerance);
        if is_new {
            self.cells.entry(cell.key()).or_default().push(point);
        }
        is_new
    }
}
