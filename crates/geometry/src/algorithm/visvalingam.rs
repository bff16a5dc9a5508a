//! Visvalingam and Whyatt's simplification.
//!
//! The vertex that makes the least triangle with its neighbours goes first, and theirs are measured
//! again. A vertex's *effective area* is that of its triangle when it goes, or of an earlier one if
//! that was greater. So one threshold on these areas gives the line at any stage.

use crate::algorithm::collapse::{Role, remove_vertices};
use crate::algorithm::corner_queue::CornerQueue;
use crate::{Condition, Coord, Curve, Error, Geometry, Result};

/// The effective area of a vertex that always stays. Other tools look for this number.
const PERMANENT: f64 = f32::MAX as f64;

/// Drops the vertices whose effective area is below the threshold. An exterior ring keeps four,
/// and a hole that has fewer goes. Arcs stay. With `sets_m`, each vertex gets its area as M.
pub fn simplify(geometry: &mut Geometry, threshold: f64, sets_m: bool) -> Result<()> {
    if threshold.is_nan() {
        return Err(Error::new(Condition::InvalidArgument, "The area is not a number.")
            .with_hint("Give an area in square coordinate units."));
    }
    if sets_m {
        geometry.dims.m = true;
        geometry.shape.for_each_coord_mut(|vertex| vertex.m = PERMANENT);
    }
    let has_z = geometry.dims.z;
    remove_vertices(&mut geometry.shape, &mut |curve, role| {
        let Curve::Line(coords) = curve else { return };
        let is_loop = role == Role::Section && coords.first() == coords.last();
        let fewest = if role == Role::Shell || is_loop { 4 } else { 2 };
        let enough = if sets_m { f64::INFINITY } else { threshold };
        let mut areas = effective_areas(coords, has_z, fewest, enough).into_iter();
        coords.retain_mut(|vertex| {
            let area = areas.next().unwrap_or(f64::INFINITY);
            if sets_m && area.is_finite() {
                vertex.m = area;
            }
            area >= threshold
        });
    });
    Ok(())
}

/// Infinite for the last `fewest` vertices, and for those whose area is `enough`.
fn effective_areas(line: &[Coord], has_z: bool, fewest: usize, enough: f64) -> Vec<f64> {
    let mut areas = vec![f64::INFINITY; line.len()];
    if line.len() <= fewest {
        return areas;
    }
    let cost = |corner: [usize; 3]| {
        let is_end = corner[1] == 0 || corner[1] == line.len() - 1;
        let area = triangle_area(corner.map(|index| &line[index]), has_z);
        (!is_end && area < enough).then_some(area)
    };
    let mut queue = CornerQueue::new(line.len(), cost);
    for _ in fewest..line.len() {
        let Some((area, [_, vertex, _])) = queue.pop() else { break };
        areas[vertex] = area;
        queue.remove(vertex, |corner| cost(corner).map(|next| next.max(area)));
    }
    areas
}

#[inline]
fn triangle_area([a, b, c]: [&Coord; 3], has_z: bool) -> f64 {
    let (back, ahead) = (a.xy() - b.xy(), c.xy() - b.xy());
    let flat = back.cross(ahead).abs();
    if !has_z {
        return flat / 2.0;
    }
    let upright = (back * (c.z - b.z) - ahead * (a.z - b.z)).length();
    // An unknown Z leaves the area in the plane.
    flat.hypot(upright.max(0.0)) / 2.0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_queue_gives_what_a_search_of_all_triangles_does() {
        let mut random = fastrand::Rng::with_seed(1);
        for count in 3..60 {
            let line: Vec<Coord> =
                (0..count).map(|_| Coord::new(random.f64(), random.f64())).collect();
            let (mut left, mut expected) = (Vec::from_iter(0..count), vec![f64::INFINITY; count]);
            let area = |at: &[usize]| triangle_area([0, 1, 2].map(|n| &line[at[n]]), false);
            let mut greatest = 0.0;
            while left.len() > 2 {
                let corners = left.windows(3).map(|at| (area(at).max(greatest), at[1]));
                let (least, vertex) = corners.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
                (greatest, expected[vertex]) = (least, least);
                left.retain(|other| *other != vertex);
            }
            assert_eq!(effective_areas(&line, false, 2, f64::INFINITY), expected);
        }
    }
}
