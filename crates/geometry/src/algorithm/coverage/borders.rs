//! The edges that a set of rings consists of.

use std::collections::HashMap;
use std::ops::Range;

use crate::kernel::index::Chains;
use crate::{Xy, interrupt};

/// A stretch of border between two nodes, or a whole ring that has none.
pub struct Edge {
    /// How many rings run along it forwards, and how many backwards.
    pub uses: [u32; 2],
}

/// An edge as part of a ring.
pub struct Use {
    pub edge: usize,
    pub is_forward: bool,
    /// The position in the ring at which it starts, not counting repeated vertices.
    start: usize,
}

#[derive(Default)]
pub struct Borders {
    pub edges: Vec<Edge>,
    /// The vertices of each edge.
    pub paths: Chains,
    uses: Vec<Use>,
    /// For each ring, its range in `uses` and the number of its segments.
    rings: Vec<(Range<usize>, usize)>,
}

/// The first two neighbours that a vertex was seen with. It is a node if it has any others.
struct Vertex {
    position: Xy,
    neighbours: Option<[u32; 2]>,
    is_node: bool,
}

impl Borders {
    /// Takes closed rings. One of fewer than three segments gets no edges.
    pub fn new(rings: impl Iterator<Item = impl Iterator<Item = Xy>>) -> Self {
        let (vertices, rings) = numbered(rings);
        let mut borders = Self::default();
        // Each edge in each direction, by its first segment.
        let mut known: HashMap<[u32; 2], (usize, bool)> = HashMap::new();
        for ring in rings {
            let (count, first_use) = (ring.len(), borders.uses.len());
            let mut nodes: Vec<usize> =
                (0..count).filter(|at| vertices[ring[*at] as usize].is_node).collect();
            if nodes.is_empty() {
                nodes.extend((0..count).min_by_key(|at| ring[*at]));
            }
            nodes.extend(nodes.first().map(|first| first + count));
            let at =
                |position: usize| ring[if position < count { position } else { position - count }];
            for &[start, end] in nodes.array_windows() {
                interrupt::check();
                let fresh = borders.edges.len();
                let (edge, is_forward) =
                    *known.entry([at(start), at(start + 1)]).or_insert((fresh, true));
                if edge == fresh {
                    known.entry([at(end), at(end - 1)]).or_insert((fresh, false));
                    borders
                        .paths
                        .push((start..=end).map(|own| vertices[at(own) as usize].position));
                    borders.edges.push(Edge { uses: [0; 2] });
                }
                borders.edges[edge].uses[usize::from(!is_forward)] += 1;
                borders.uses.push(Use { edge, is_forward, start });
            }
            borders.rings.push((first_use..borders.uses.len(), count));
        }
        borders
    }

    pub fn uses_of(&self, ring: usize) -> &[Use] {
        &self.uses[self.rings[ring].0.clone()]
    }

    /// Each segment of a ring: its position in the ring, and those of its ends in [`Self::paths`].
    pub fn segments_of(&self, ring: usize) -> impl Iterator<Item = (usize, [usize; 2])> {
        let count = self.rings[ring].1;
        self.uses_of(ring).iter().flat_map(move |&Use { edge, is_forward, start }| {
            let range = self.paths.range(edge);
            (0..range.len() - 1).map(move |step| {
                let at = |step| if is_forward { range.start + step } else { range.end - 1 - step };
                ((start + step) % count, [at(step), at(step + 1)])
            })
        })
    }
}

/// The distinct vertices, and each ring as their numbers, without its closing one.
fn numbered(rings: impl Iterator<Item = impl Iterator<Item = Xy>>) -> (Vec<Vertex>, Vec<Vec<u32>>) {
    let mut numbers: HashMap<[u64; 2], u32> = HashMap::new();
    let mut vertices: Vec<Vertex> = Vec::new();
    let rings = rings.map(|ring| {
        let ring = ring.map(|position| {
            interrupt::check();
            *numbers.entry(position.key()).or_insert_with(|| {
                vertices.push(Vertex { position, neighbours: None, is_node: false });
                vertices.len() as u32 - 1
            })
        });
        let mut ring: Vec<u32> = ring.collect();
        ring.dedup();
        ring.truncate(if ring.len() > 3 { ring.len() - 1 } else { 0 });
        for (at, &own) in ring.iter().enumerate() {
            let before = ring[at.checked_sub(1).unwrap_or(ring.len() - 1)];
            let after = *ring.get(at + 1).unwrap_or(&ring[0]);
            let (vertex, pair) =
                (&mut vertices[own as usize], [before.min(after), before.max(after)]);
            vertex.is_node |= *vertex.neighbours.get_or_insert(pair) != pair || before == after;
        }
        ring
    });
    let rings = rings.collect();
    (vertices, rings)
}
