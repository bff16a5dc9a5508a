//! Builds a constrained Delaunay triangulation vertex by vertex, so that it can be cancelled.

use spade::handles::{DirectedEdgeHandle, FixedDirectedEdgeHandle, FixedVertexHandle};
use spade::{CdtEdge, ConstrainedDelaunayTriangulation, HasPosition, Point2, Triangulation};

use crate::kernel::index::hilbert_order;
use crate::{Condition, Coord, Error, Rect, Result, Xy, interrupt};

/// The most distinct vertices that are triangulated.
const MAX_VERTICES: usize = 5_000_000;

pub struct Site {
    pub vertex: Coord,
    /// The position, scaled to the range that the triangulation accepts.
    scaled: Point2<f64>,
}

impl HasPosition for Site {
    type Scalar = f64;

    fn position(&self) -> Point2<f64> {
        self.scaled
    }
}

pub type Mesh = ConstrainedDelaunayTriangulation<Site>;
pub type Side<'a> = DirectedEdgeHandle<'a, Site, (), CdtEdge<()>, ()>;

pub struct Mesher {
    pub mesh: Mesh,
    /// Positions are multiplied by this power of two, twice, since its square may be out of range.
    root: f64,
}

impl Mesher {
    /// Insertion is slow for as long as all vertices are in line, so a triangle comes `first`.
    pub fn new(first: [Coord; 3], vertices: &[Coord]) -> Result<Self> {
        if vertices.len() > MAX_VERTICES {
            let detail = format!("A triangulation takes at most {MAX_VERTICES} vertices.");
            return Err(Error::new(Condition::LimitExceeded, detail)
                .with_hint("Thin the input with ST_SnapToGrid or ST_Simplify."));
        }
        // Rounds that double in size keep insertion from being quadratic on a curve or a grid, and
        // the Hilbert order within a round keeps each vertex near the last.
        let boxes: Vec<Rect> = vertices.iter().map(|vertex| Rect::at(vertex.xy())).collect();
        let mut rounds = vec![Vec::new(); 33];
        let mut scrambled = 0_u32;
        for position in hilbert_order(&boxes) {
            scrambled = scrambled.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            rounds[scrambled.leading_zeros() as usize].push(&vertices[position as usize]);
        }
        drop(boxes);
        let sizes = first.iter().chain(vertices).map(|vertex| vertex.x.abs().max(vertex.y.abs()));
        let root = 2f64.powi(-(sizes.fold(0.0, f64::max).log2() / 2.0) as i32);
        let mut mesher = Self { mesh: Mesh::new(), root };
        for vertex in first.iter().chain(rounds.into_iter().rev().flatten()) {
            mesher.insert(*vertex)?;
        }
        Ok(mesher)
    }

    fn insert(&mut self, vertex: Coord) -> Result<FixedVertexHandle> {
        interrupt::check();
        let Xy { x, y } = vertex.xy() * self.root * self.root;
        let site = Site { vertex, scaled: spade::mitigate_underflow(Point2::new(x, y)) };
        self.mesh
            .insert(site)
            .map_err(|error| Error::new(Condition::OutOfRange, format!("{error}.")))
    }

    /// Makes the segments of a path sides of triangles, and returns those sides.
    ///
    /// A segment that crosses an earlier one is left out.
    pub fn constrain(
        &mut self,
        path: impl IntoIterator<Item = Coord>,
    ) -> Result<Vec<FixedDirectedEdgeHandle>> {
        let (mut sides, mut previous) = (Vec::new(), None);
        for vertex in path {
            let to = self.insert(vertex)?;
            if let Some(from) = previous.replace(to) {
                sides.extend(self.mesh.try_add_constraint(from, to));
            }
        }
        Ok(sides)
    }
}
