//! The convex hull (clause 5.1.16), by a monotone chain with exact orientation tests.

use crate::model::linearize::straightened;
use crate::{Coord, Geometry, Result, Shape, Xy, interrupt};

/// A clockwise polygon from the lowest vertex, or a line or point where the hull has no area.
pub fn convex_hull(geometry: &Geometry) -> Result<Shape> {
    let vertices = distinct_vertices(&straightened(geometry)?.shape);
    let mut ring = left_chain(vertices.iter());
    if ring.len() < 2 {
        return Ok(Shape::Point(ring.pop()));
    }
    ring.extend(&left_chain(vertices.iter().rev())[1..]);
    Ok(match ring[..] {
        [start, end, _] => Shape::line(vec![start, end]),
        _ => Shape::polygon([ring]),
    })
}

/// One vertex for each position, ordered by Y and then X.
pub(super) fn distinct_vertices(shape: &Shape) -> Vec<Coord> {
    let mut vertices: Vec<Coord> = shape.coords().copied().collect();
    interrupt::sort_by(&mut vertices, |a, b| {
        (a.y, a.x).partial_cmp(&(b.y, b.x)).unwrap_or(std::cmp::Ordering::Equal)
    });
    vertices.dedup_by_key(|vertex| vertex.xy());
    vertices
}

/// The vertices that have all others on their right, from the first to the last.
fn left_chain<'a>(sorted: impl Iterator<Item = &'a Coord>) -> Vec<Coord> {
    let mut chain: Vec<Coord> = Vec::new();
    for next in sorted {
        interrupt::check();
        while let [.., a, b] = chain[..]
            && Xy::orient(a.xy(), b.xy(), next.xy()) >= 0.0
        {
            chain.pop();
        }
        chain.push(*next);
    }
    chain
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_hull_is_strictly_convex_and_covers_every_vertex() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let mut ordinate = || f64::from(random.i8(-6..6));
            let points: Vec<Coord> = (0..30).map(|_| Coord::new(ordinate(), ordinate())).collect();
            let hull = convex_hull(&Geometry::planar(0, Shape::line(points.clone()))).unwrap();
            let ring: Vec<Xy> = hull.coords().map(Coord::xy).collect();
            assert!(ring.windows(3).all(|turn| Xy::orient(turn[0], turn[1], turn[2]) < 0.0));
            for edge in ring.windows(2) {
                assert!(points.iter().all(|p| Xy::orient(edge[0], edge[1], p.xy()) <= 0.0));
            }
        }
    }
}
