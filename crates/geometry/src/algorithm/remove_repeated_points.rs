//! Drops vertices that lie within a tolerance of their neighbours.

use std::collections::HashMap;

use crate::algorithm::collapse::{Role, drop_point_arcs, remove_curve_vertices};
use crate::format::storage::editor::{Editor, Vertex};
use crate::limits::check_not_negative;
use crate::{Coord, Curve, Dims, Kind, Result, Shape, Xy, interrupt};

/// So many points are quicker to compare pair by pair than to put on a grid.
const FEW: usize = 32;

/// Drops each vertex within the tolerance of the one before it, and points of a multipoint within
/// it of an earlier one. No part collapses.
pub fn remove_repeated_points(shape: &mut Shape, tolerance: f64) -> Result<()> {
    check_not_negative("tolerance", tolerance)?;
    remove_repeats(shape, tolerance);
    Ok(())
}

/// As [`remove_repeated_points`], where the vertices of a value without Z and M are stored.
pub fn remove_stored_repeats(editor: &mut Editor, tolerance: f64) -> Option<()> {
    check_not_negative("tolerance", tolerance).ok()?;
    let header = editor.header();
    (header.dims == Dims::XY && header.kind != Kind::MultiPoint).then_some(())?;
    let mut is_well_formed = true;
    editor.shorten(|role, ordinates, _| {
        let vertices = ordinates.as_chunks_mut::<2>().0;
        is_well_formed &= vertices.len() >= role.least_vertices();
        remove_from_line(vertices, tolerance, role.least_vertices(), |a, b| a.xy() == b.xy())
    })?;
    is_well_formed.then_some(())
}

fn remove_repeats(shape: &mut Shape, tolerance: f64) {
    match shape {
        Shape::Collection(all) if all.kind == Kind::MultiPoint && all.members.len() <= FEW => {
            let mut kept: Vec<Xy> = Vec::with_capacity(FEW);
            all.members.retain(|point| {
                let Shape::Point(Some(point)) = point else { return true };
                let is_new = kept.iter().all(|other| other.distance(point.xy()) > tolerance);
                kept.extend(is_new.then(|| point.xy()));
                is_new
            });
        }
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
    remove_curve_vertices(curve, Role::Alone, &mut |section, role| match section {
        Curve::Line(coords) => {
            // Three points in each section leave a compound ring enough.
            let least = if role == Role::Section { least.min(3) } else { least };
            let kept = remove_from_line(coords, tolerance, least, Coord::eq);
            coords.truncate(kept);
        }
        _ if section.coords().any(|coord| Some(coord) != section.start()) => {
            drop_point_arcs(section)
        }
        _ => {}
    });
}

/// Moves the vertices that stay to the front, and counts them.
#[inline]
fn remove_from_line<V: Vertex>(
    coords: &mut [V],
    tolerance: f64,
    least: usize,
    are_same: impl Fn(&V, &V) -> bool,
) -> usize {
    let repeats = |a: &V, b: &V| match tolerance > 0.0 {
        true => a.xy().distance(b.xy()) <= tolerance,
        false => are_same(a, b),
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
    kept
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
