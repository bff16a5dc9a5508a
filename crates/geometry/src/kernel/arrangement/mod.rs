//! The planar graph that a set of rings and lines forms, from which overlay and buffer read results.
//!
//! 1. [`noding`] cuts segments until they meet only at their ends, by exact tests. Input vertices
//!    never move; only crossings are rounded. Arcs are cut too, within their tolerance ([`snapping`]).
//! 2. [`graph`] joins the stretches between nodes, merging those that coincide.
//! 3. [`winding`] counts, for each side of each stretch, the rings of each operand around it.
//! 4. [`rings`] and [`lines`] trace whatever a rule on those counts selects.
//!
//! A ring stays closed however it is cut, so the counts are consistent whatever was rounded, and
//! what is traced from an exactly noded graph is valid by construction.
//!
//! Ordinates must be in the range that [`crate::kernel::scale`] establishes.

mod clearance;
mod graph;
mod lines;
mod noding;
mod polygon;
mod rings;
mod rounding;
mod snapping;
mod winding;

pub use lines::Stretch;
pub use polygon::Polygon;
pub use rounding::Rounding;

use crate::kernel::edge::Path;
use crate::kernel::index::Chains;
use crate::{Result, Xy, limits};
use graph::Graph;
use noding::{Allowance, Excess, Noded};
use winding::Faces;

const LIMIT: Allowance =
    Allowance { cuts: 2 * limits::MAX_CROSSINGS, tests: usize::MAX, regrowth: 8 };

/// For each operand, how often its rings wind anticlockwise around a place.
pub type Winding = [i32; 2];

/// What runs along a path, for each operand.
#[derive(Clone, Copy, Debug, Default)]
struct Label {
    /// The winding on the left less that on the right.
    step: Winding,
    is_ring: [bool; 2],
    is_line: [bool; 2],
}

impl Label {
    fn of_ring(operand: usize) -> Self {
        let mut label = Self::default();
        (label.step[operand], label.is_ring[operand]) = (1, true);
        label
    }

    fn of_line(operand: usize) -> Self {
        let mut label = Self::default();
        label.is_line[operand] = true;
        label
    }
}

/// The rings and lines of two operands, numbered 0 and 1.
#[derive(Default)]
pub struct Linework {
    paths: Chains,
    labels: Vec<Label>,
    rounding: Rounding,
}

pub struct Arrangement {
    graph: Graph,
    faces: Faces,
}

impl Linework {
    /// For paths through whole numbers, whose crossings are to be rounded to whole numbers too.
    pub fn on_grid() -> Self {
        Self { rounding: Rounding::Whole, ..Self::default() }
    }

    /// Adds a closed ring, with no vertex twice in a row.
    pub fn add_ring(&mut self, operand: usize, ring: &[Xy]) {
        self.add(ring, Label::of_ring(operand));
    }

    /// Adds a line, with no vertex twice in a row.
    pub fn add_line(&mut self, operand: usize, line: &[Xy]) {
        self.add(line, Label::of_line(operand));
    }

    /// Adds a closed ring that may have arcs, which a grid does not allow.
    pub fn add_curved_ring(&mut self, operand: usize, ring: &Path) {
        self.add_path(ring, Label::of_ring(operand));
    }

    /// Likewise for a line.
    pub fn add_curve(&mut self, operand: usize, curve: &Path) {
        self.add_path(curve, Label::of_line(operand));
    }

    pub fn add_polygons<'a>(&mut self, operand: usize, all: impl IntoIterator<Item = &'a Polygon>) {
        for ring in all.into_iter().flat_map(Polygon::rings) {
            self.add_curved_ring(operand, ring);
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.paths.vertices().len()
    }

    fn add(&mut self, path: &[Xy], label: Label) {
        if path.len() > 1 {
            self.paths.push(path.iter().copied());
            self.labels.push(label);
        }
    }

    fn add_path(&mut self, path: &Path, label: Label) {
        if path.len() > 1 {
            self.paths.push_path(path);
            self.labels.push(label);
        }
    }

    /// Where very many segments nearly meet in one point, rounding can make crossings faster than it
    /// resolves them. Noding then starts again with a few bits less, which merges them, and with
    /// as many more in the tolerance of arcs.
    pub fn arrange(mut self) -> Result<Arrangement> {
        if matches!(self.rounding, Rounding::Nearest) {
            for rounding in [Rounding::Nearest, Rounding::Bits(48), Rounding::Bits(44)] {
                match noding::node(self.paths.clone(), rounding, LIMIT) {
                    Ok(noded) => return Ok(Arrangement::new(noded, &self.labels)),
                    Err(Excess::Work) => return Err(limits::too_many_crossings()),
                    Err(Excess::Regrowth) => self.paths.loosen(16.0),
                }
            }
        }
        let rounding = match self.rounding {
            Rounding::Nearest => Rounding::Bits(40),
            given => given,
        };
        let allowance = Allowance { regrowth: usize::MAX, ..LIMIT };
        Self { rounding, ..self }
            .arrange_within(allowance)
            .map_err(|_| limits::too_many_crossings())
    }

    /// Gives up if segments run so close together that rounding one crossing makes another.
    pub fn arrange_unless_braided(self) -> Result<Option<Arrangement>> {
        match self.arrange_within(Allowance { regrowth: 0, ..LIMIT }) {
            Err(Excess::Work) => Err(limits::too_many_crossings()),
            outcome => Ok(outcome.ok()),
        }
    }

    /// Gives up early if the segments cross so often that the work is far from linear.
    pub fn arrange_if_sparse(self) -> Option<Arrangement> {
        let size = self.vertex_count() + 100;
        let cuts = LIMIT.cuts.min(3 * size);
        self.arrange_within(Allowance { cuts, tests: 24 * size, ..LIMIT }).ok()
    }

    fn arrange_within(self, allowance: Allowance) -> std::result::Result<Arrangement, Excess> {
        Ok(Arrangement::new(noding::node(self.paths, self.rounding, allowance)?, &self.labels))
    }
}

impl Arrangement {
    fn new(noded: Noded, labels: &[Label]) -> Self {
        let graph = Graph::new(noded, labels);
        Self { faces: Faces::new(&graph), graph }
    }
}
