//! Shortest paths through a network of curves (clause 12.2).
//!
//! Curves join where their ends have the same X and Y. Dijkstra's search gives each junction its
//! distance from the start. The links that keep to those distances form the shortest paths, which
//! are then listed backwards from the end.

mod network;
mod search;
mod ties;

pub use network::{MAX_ROWS, Network, Row};
pub use ties::{MAX_LISTED_IDS, MAX_TIED_PATHS};

/// The shortest paths between two points, all of one weight.
#[derive(Debug, Default, PartialEq)]
pub struct ShortestPaths {
    /// The identifiers along each path, with the paths in ascending order.
    pub paths: Vec<Vec<i32>>,
    pub weight: f64,
    /// True when a limit left tied paths out.
    pub is_cut: bool,
}

/// A way from one junction to another.
#[derive(Clone, Copy, Debug, Default)]
struct Link {
    id: i32,
    from: u32,
    to: u32,
    weight: f64,
}

/// Links grouped by the junction that they leave.
struct Links {
    starts: Vec<u32>,
    links: Vec<Link>,
}

impl Link {
    fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }
}

impl Links {
    fn new(junctions: usize, links: impl Iterator<Item = Link> + Clone) -> Self {
        let links = links.inspect(|_| crate::interrupt::check());
        let mut starts = vec![0_u32; junctions + 1];
        links.clone().for_each(|link| starts[link.from as usize] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        // Each group fills from its end, which leaves its start behind.
        let mut grouped = vec![Link::default(); total as usize];
        for link in links {
            starts[link.from as usize] -= 1;
            grouped[starts[link.from as usize] as usize] = link;
        }
        Self { starts, links: grouped }
    }

    fn junctions(&self) -> usize {
        self.starts.len() - 1
    }

    fn leaving(&self, junction: u32) -> &[Link] {
        let junction = junction as usize;
        &self.links[self.starts[junction] as usize..self.starts[junction + 1] as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Coord, Curve, Xy};

    type Edge = (u8, u8, u8);

    /// Every simple path, by trying them all.
    fn all_paths(edges: &[Edge], visited: &[u8], end: u8) -> Vec<(u32, Vec<i32>)> {
        let here = visited[visited.len() - 1];
        if here == end {
            return vec![(0, Vec::new())];
        }
        let onward = (0..).zip(edges).filter(|(_, e)| e.0 == here && !visited.contains(&e.1));
        let via = |(id, edge): (i32, &Edge)| {
            let weight = u32::from(edge.2);
            let rests = all_paths(edges, &[visited, &[edge.1]].concat(), end).into_iter();
            rests.map(move |(rest, ids)| (weight + rest, [vec![id], ids].concat()))
        };
        onward.flat_map(via).collect()
    }

    #[test]
    fn ties_agree_with_exhaustive_search_also_around_free_cycles() {
        let mut random = fastrand::Rng::with_seed(1);
        let at = |junction: u8| Xy::new(junction.into(), 0.0);
        for _ in 0..500 {
            let mut edges = vec![(0, 1, 1), (5, 6, 1)];
            edges.extend((0..16).map(|_| (random.u8(..7), random.u8(..7), random.u8(..5) / 3)));
            let mut network = Network::default();
            for (id, &(from, to, weight)) in (0..).zip(&edges) {
                let curve = Curve::Line(vec![Coord::from(at(from)), at(to).into()]);
                let (start, weight) = (Some(at(from)), Some(weight.into()));
                network.add(id, Some(Row { curve: &curve, start, weight })).unwrap();
            }
            let all = all_paths(&edges, &[0], 6);
            let least = all.iter().map(|path| path.0).min();
            let tied = all.into_iter().filter(|path| Some(path.0) == least);
            let found = network.shortest_paths(at(0), at(6)).unwrap();
            assert_eq!(found.paths, tied.map(|path| path.1).collect::<Vec<_>>());
            assert_eq!(found.weight, f64::from(least.unwrap_or(0)));
        }
    }
}
