//! The least distance by which a vertex could move onto another vertex, or onto another segment.

use crate::algorithm::convex_hull::distinct_vertices;
use crate::algorithm::distance::Link;
use crate::kernel::closest_point::{distance_to_segment, foot};
use crate::kernel::index::{Chains, SegmentIndex};
use crate::model::linearize::straightened;
use crate::{Coord, Geometry, Result};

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
