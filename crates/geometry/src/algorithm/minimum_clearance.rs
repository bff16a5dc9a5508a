//! The least distance by which a vertex could move onto another vertex, or onto another segment.

use std::ops::ControlFlow::{Break, Continue};

use crate::algorithm::convex_hull::distinct_vertices;
use crate::algorithm::distance::Link;
use crate::kernel::closest_point::{distance_to_segment, foot};
use crate::kernel::index::{Chains, Edge, SegmentIndex};
use crate::model::linearize::straightened;
use crate::{Coord, Geometry, Rect, Result};

/// From that vertex to where it would move. `None` without two distinct vertices.
/// Arcs are approximated.
pub fn minimum_clearance(geometry: &Geometry) -> Result<Option<Link>> {
    let straight = straightened(geometry)?;
    let mut chains = Chains::with_capacity(straight.shape.vertex_count());
    straight.shape.sequences().for_each(|run| chains.push_distinct(run.iter().map(Coord::xy)));
    let index = SegmentIndex::new(chains);
    // The shortest segment bounds the answer, so that most searches end near their own leaf.
    let chains = index.chains();
    let segments = (0..chains.len()).flat_map(|chain| chains.chain(chain).windows(2));
    let lengths = segments.map(|ends| Link::between(ends[0], ends[1]));
    let mut least = lengths.reduce(|a, b| if b.distance < a.distance { b } else { a });
    for vertex in distinct_vertices(&straight.shape).iter().map(Coord::xy) {
        let limit = least.map_or(f64::INFINITY, |link| link.distance);
        // Few vertices better the limit, and a window shows that more cheaply than a nearest search.
        let is_nearer = |edge: Edge| {
            !edge.ends.contains(&vertex) && distance_to_segment(edge.ends, vertex) < limit
        };
        let stop_if_nearer = |edge| if is_nearer(edge) { Break(()) } else { Continue(()) };
        if limit == 0.0
            || index.window(&Rect::at(vertex).expanded(limit), stop_if_nearer).is_continue()
        {
            continue;
        }
        index.closest(vertex, limit, |edge, limit| {
            if edge.ends.contains(&vertex) {
                return limit;
            }
            let distance = distance_to_segment(edge.ends, vertex);
            if distance < limit {
                least = Some(Link { distance, points: [vertex, foot(edge.ends, vertex)] });
            }
            distance
        });
    }
    Ok(least)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::{Generator, Numbers};

    #[test]
    fn it_is_the_least_over_all_vertices_and_segments() {
        for numbers in [Numbers::Grid(30), Numbers::Within(9.0)] {
            let mut random = Generator::new(1, numbers);
            random.curves = false;
            for geometry in (0..500).map(|_| random.geometry()) {
                let vertices = || geometry.shape.coords().map(Coord::xy);
                let pairs = geometry.shape.sequences().flat_map(|run| run.windows(2));
                let segments = pairs.map(|ends| [ends[0].xy(), ends[1].xy()]);
                let distances =
                    segments.chain(vertices().map(|vertex| [vertex; 2])).flat_map(|ends| {
                        let others = vertices().filter(move |vertex| !ends.contains(vertex));
                        others.map(move |vertex| distance_to_segment(ends, vertex))
                    });
                let least = distances.reduce(f64::min).unwrap_or(-1.0);
                let found =
                    minimum_clearance(&geometry).unwrap().map_or(-1.0, |link| link.distance);
                assert!((found - least).abs() < 1e-12, "{geometry:?}");
            }
        }
    }
}
