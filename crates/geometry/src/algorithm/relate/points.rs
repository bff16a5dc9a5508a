//! The matrix of a set of points and any shape, for which locating points is enough.

use std::ops::ControlFlow::{Break, Continue};

use super::{Matrix, Pattern};
use crate::Xy;
use crate::kernel::prepared::Location::{Boundary, Exterior, Interior};
use crate::kernel::prepared::Prepared;

pub fn matrix(points: &Prepared, other: &Prepared, goal: Option<Pattern>) -> Matrix {
    let mut matrix = Matrix::LEAST;
    let is_missed = |point: Xy| points.locate(point) == Exterior;
    let chains = other.index.chains();
    if other.dimension() == 2 {
        matrix.raise([Exterior, Interior], 2);
        matrix.raise([Exterior, Boundary], 1);
    } else if chains.vertices().len() > chains.len() {
        matrix.raise([Exterior, Interior], 1);
        if other.line_ends.iter().copied().any(is_missed) {
            matrix.raise([Exterior, Boundary], 0);
        }
    } else if chains.vertices().iter().copied().any(is_missed) {
        matrix.raise([Exterior, Interior], 0);
    }
    let zone = other.bounds();
    if points.dimension() == 0 && !zone.covers(&points.bounds()) {
        matrix.raise([Interior, Exterior], 0);
    }
    let _ = points.landmarks(&zone, |point| {
        matrix.raise([Interior, other.locate(point)], 0);
        if goal.is_some_and(|goal| goal.is_settled_by(&matrix)) { Break(()) } else { Continue(()) }
    });
    matrix
}
