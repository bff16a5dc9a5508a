//! The distance from a point to a stored shape. One pass over its vertices costs less than a mesh.

use super::face::{Plane, SHORT_RING, ring_covers};
use super::mesh::LARGEST_ORDINATE;
use super::segments::nearest_points;
use super::xyz::Cuboid;
use super::{Link, Xyz};
use crate::algorithm::brute_force::survey_paths;
use crate::format::storage::{Role, Vertices, View};
use crate::interrupt;
use crate::kernel::prepared::Location;

/// The link that [`super::nearest`] finds, or one as short. `None` if it takes a mesh to tell.
pub fn nearest_in_place(point: Xyz, shape: &View) -> Option<Link> {
    let is_usable = |Xyz([x, y, z]): Xyz| {
        (x.abs() <= LARGEST_ORDINATE)
            & (y.abs() <= LARGEST_ORDINATE)
            & (z.abs() <= LARGEST_ORDINATE)
    };
    let (mut least, mut link, mut rings) = (f64::INFINITY, None, Vec::new());
    let mut sequences = shape.sequences().peekable();
    let own = is_usable(point).then_some(Cuboid { min: point, max: point })?;
    while let Some((role, path)) = sequences.next() {
        interrupt::check();
        let mut from = vertex(&path, 0);
        // The first segment has no length, and stands for a lone point.
        for to in (0..path.len()).map(|position| vertex(&path, position)) {
            let ends = [std::mem::replace(&mut from, to), to];
            if !is_usable(to) {
                return None;
            } else if Cuboid::around(ends).squared_gap(&own) < least {
                offer(nearest_points([point; 2], ends), &mut least, &mut link);
            }
        }
        if matches!(role, Role::Shell | Role::Hole) {
            rings.push(path);
        }
        if !rings.is_empty() && !matches!(sequences.peek(), Some((Role::Hole, _))) {
            let shell = rings[0];
            if let Some(plane) = Plane::of(
                shell.len(),
                #[inline(always)]
                move |at| vertex(&shell, at),
            ) && let Some(foot) = plane.foot(point, plane.height(point), least)
                && covers(&rings, plane.axis, foot)?
            {
                offer([point, foot], &mut least, &mut link);
            }
            rings.clear();
        }
    }
    link
}

#[inline(always)]
fn vertex(path: &Vertices, position: usize) -> Xyz {
    path.coord(position).into()
}

#[inline]
fn offer(points: [Xyz; 2], least: &mut f64, link: &mut Option<Link>) {
    let squared = (points[0] - points[1]).squared();
    if squared < *least {
        (*least, *link) = (squared, Some(Link(points)));
    }
}

fn covers<'a>(rings: &[Vertices<'a>], axis: usize, point: Xyz) -> Option<bool> {
    let edges = |ring: Vertices<'a>| {
        let mut from = vertex(&ring, 0).seen_along(axis);
        let ends = (1..ring.len()).map(move |position| vertex(&ring, position).seen_along(axis));
        ends.map(move |to| [std::mem::replace(&mut from, to), to])
    };
    let is_closed =
        |ring: &Vertices| ring.len() > 1 && vertex(ring, 0) == vertex(ring, ring.len() - 1);
    match rings {
        [only] if only.len() <= SHORT_RING => {
            Some(ring_covers(edges(*only), point.seen_along(axis)))
        }
        _ if rings.iter().all(is_closed) => {
            let survey = |rings: &[Vertices<'a>]| {
                let paths = rings.iter().map(|ring| (true, edges(*ring)));
                Some(survey_paths(point.seen_along(axis), paths).ok()? != Location::Exterior)
            };
            // A hole may stray outside the exterior ring, where a mesh does not look.
            survey(rings)
                .filter(|&is_in| !is_in || rings.len() == 1 || survey(&rings[..1]) == Some(true))
        }
        _ => None,
    }
}
