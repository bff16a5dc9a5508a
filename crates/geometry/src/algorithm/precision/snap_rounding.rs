//! Snap rounding, after Greene and Hobby, on the grid of whole numbers.
//!
//! A cell is hot if it holds a vertex or a crossing. Each segment is led through the centres of all
//! the hot cells that it passes. Paths may then coincide, but none has moved across another's
//! vertex, or farther than half a cell along either axis.

use std::ops::ControlFlow::{Break, Continue};

use crate::kernel::index::{Chains, Meeting, SegmentIndex, crossing_point, meet};
use crate::model::orientation::side;
use crate::{Rect, Result, Xy, interrupt, limits};

/// Halves go up, so that every cell has the same shape.
pub fn centre_of_cell(point: Xy) -> Xy {
    let round = |ordinate: f64| ordinate.floor() + f64::from(ordinate - ordinate.floor() >= 0.5);
    Xy::new(round(point.x), round(point.y))
}

/// The rounded paths, in the same order and with no vertex twice in a row.
pub fn snap_round(paths: Chains) -> Result<Chains> {
    let index = SegmentIndex::new(paths);
    let (paths, vertices) = (index.chains(), index.chains().vertices());
    let centres: Vec<Xy> = vertices.iter().copied().map(centre_of_cell).collect();
    let mut passages: Vec<(usize, Xy)> = Vec::new();
    for centre in hot_cells(&index, &centres)? {
        interrupt::check();
        let cell = Rect::at(centre).expanded(0.5);
        let _ = index.window::<()>(&cell, |edge| {
            let mut ends = centres[edge.position..].iter().take(2);
            if ends.all(|end| *end != centre) && passes(edge.ends, &cell) {
                passages.push((edge.position, centre));
            }
            Continue(())
        });
        limits::check_vertices(passages.len())?;
    }
    let progress = |&(position, centre): &(usize, Xy)| {
        let along = vertices[position + 1] - vertices[position];
        centre.x * along.x.signum() + centre.y * along.y.signum()
    };
    interrupt::sort_by(&mut passages, |a, b| {
        a.0.cmp(&b.0).then_with(|| progress(a).total_cmp(&progress(b)))
    });
    let mut rounded = Chains::with_capacity(vertices.len() + passages.len());
    let (mut passages, mut path) = (passages.into_iter().peekable(), Vec::new());
    for chain in 0..paths.len() {
        for position in paths.range(chain) {
            path.push(centres[position]);
            while let Some((_, centre)) = passages.next_if(|passage| passage.0 == position) {
                path.push(centre);
            }
        }
        rounded.push_distinct(path.drain(..));
    }
    Ok(rounded)
}

fn hot_cells(index: &SegmentIndex, of_vertices: &[Xy]) -> Result<Vec<Xy>> {
    let mut cells = of_vertices.to_vec();
    let search = index.self_join(|a, b| {
        if a.ends[1] != b.ends[0] && meet(a.ends, b.ends) == Meeting::Cross {
            cells.push(centre_of_cell(crossing_point(a.ends, b.ends)));
        }
        if cells.len() - of_vertices.len() > limits::MAX_CROSSINGS {
            Break(())
        } else {
            Continue(())
        }
    });
    if search.is_break() {
        return Err(limits::too_many_crossings());
    }
    cells.dedup();
    interrupt::sort_by(&mut cells, |a, b| a.order(*b));
    cells.dedup();
    Ok(cells)
}

/// A cell lacks its top and right sides. Grazing a corner does not count, so that a diagonal between
/// two points of the grid stays as it is.
fn passes([from, to]: [Xy; 2], cell: &Rect) -> bool {
    let bounds = Rect::spanning(from, to);
    if !bounds.intersects(cell) || bounds.min.x == cell.max.x || bounds.min.y == cell.max.y {
        return false;
    }
    if from.x == to.x || from.y == to.y {
        return true;
    }
    let sides = cell.corners().map(|corner| side(from, to, corner));
    sides.iter().any(|side| side.is_gt()) && sides.iter().any(|side| side.is_lt())
}
