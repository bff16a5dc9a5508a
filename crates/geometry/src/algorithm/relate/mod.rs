//! The nine-intersection model, in which a collection stands for the union of its members.
//!
//! Together, the segments of two shapes cut the plane into nodes, edges and faces, each of which has
//! one location in either shape. Every edge and face touches a node, once each chain is given one at
//! its start. So the matrix is the sum of what can be seen around the nodes, and no graph is built.
//! A node is a vertex or the crossing of two segments, which is never rounded: every test is exact.
//! Arcs add the nodes at which they meet an edge, within their tolerance ([`crate::kernel::edge`]).
//!
//! Cells only rise as nodes are seen, so the search ends as soon as a pattern is settled.

mod boundary_rule;
mod matrix;
mod nodes;
mod points;
mod predicate;

pub use boundary_rule::BoundaryRule;
pub use matrix::{Matrix, Pattern};
pub use predicate::Predicate;

use crate::kernel::prepared::Prepared;

/// The intersection matrix.
///
/// ```
/// use sqlmm_geometry::kernel::prepared::Prepared;
/// use sqlmm_geometry::{Rect, Shape, algorithm::relate};
///
/// let square = |x| Prepared::new(&Shape::rectangle(&Rect::new(x, 0.0, x + 1.0, 1.0)));
/// assert_eq!(relate::relate(&square(0.0), &square(1.0)).to_string(), "FF2F11212");
/// ```
pub fn relate(a: &Prepared, b: &Prepared) -> Matrix {
    matrix_for(a, b, None)
}

/// Does the intersection matrix match the pattern?
pub fn matches(a: &Prepared, b: &Prepared, pattern: Pattern) -> bool {
    pattern.matches(&matrix_for(a, b, Some(pattern)))
}

/// The whole matrix, or as much of it as decides whether it matches a pattern.
fn matrix_for(a: &Prepared, b: &Prepared, goal: Option<Pattern>) -> Matrix {
    match (a.dimension(), b.dimension()) {
        (..=0, _) => points::matrix(a, b, goal),
        (_, ..=0) => points::matrix(b, a, goal.map(Pattern::transposed)).transposed(),
        _ => nodes::matrix([a, b], goal),
    }
}

#[cfg(test)]
mod tests;
