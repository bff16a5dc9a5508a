//! Joins curves wherever exactly two of them end.

use std::collections::{HashMap, VecDeque};

use crate::model::Part;
use crate::{Curve, Kind, Shape, interrupt};

/// The longest curves that the shape's curves make. Points and surfaces are left out.
///
/// A result runs the way that most of its pieces do. If `directed`, no piece is turned.
pub fn merge_lines(shape: &Shape, directed: bool) -> Shape {
    let has_length = |curve: &&Curve| curve.bounds().min != curve.bounds().max;
    let curves = shape.parts().filter(|part| part.dimension() == 1).flat_map(Part::curves);
    let curves: Vec<&Curve> = curves.filter(has_length).collect();
    let partners = partners(&curves, directed);
    let mut is_used = vec![false; curves.len()];
    let mut merged = Vec::new();
    for seed in 0..curves.len() {
        if std::mem::replace(&mut is_used[seed], true) {
            continue;
        }
        // Each piece is named by the end at which it is entered.
        let mut entries = VecDeque::from([2 * seed]);
        let mut next_from = |end: usize| {
            partners[end].filter(|partner| !std::mem::replace(&mut is_used[partner / 2], true))
        };
        while let Some(entry) = next_from(entries[entries.len() - 1] ^ 1) {
            entries.push_back(entry);
        }
        while let Some(exit) = next_from(entries[0]) {
            entries.push_front(exit ^ 1);
        }
        merged.push(Shape::Curve(assemble(&curves, &entries)));
    }
    if merged.is_empty() { Shape::empty(Kind::GeomCollection) } else { Shape::simplest(merged) }
}

/// For each end, the other one that it joins. Curve `n` starts at end `2n` and stops at `2n + 1`.
fn partners(curves: &[&Curve], directed: bool) -> Vec<Option<usize>> {
    let mut meetings: HashMap<[u64; 2], (usize, usize, usize)> = HashMap::new();
    let ends = curves.iter().flat_map(|curve| curve.start().into_iter().chain(curve.end()));
    for (end, vertex) in ends.enumerate() {
        interrupt::check();
        let (_, latest, count) = meetings.entry(vertex.xy().key()).or_insert((end, end, 0));
        (*latest, *count) = (end, *count + 1);
    }
    let mut partners = vec![None; 2 * curves.len()];
    for (a, b, count) in meetings.into_values() {
        if count == 2 && (!directed || a % 2 != b % 2) {
            (partners[a], partners[b]) = (Some(b), Some(a));
        }
    }
    partners
}

fn assemble(curves: &[&Curve], entries: &VecDeque<usize>) -> Curve {
    let mut sections = Vec::new();
    for entry in entries {
        interrupt::check();
        let mut piece = curves[entry / 2].clone();
        if entry % 2 == 1 {
            piece.reverse();
        }
        append(&mut sections, piece);
    }
    let mut whole = joined(sections);
    if 2 * entries.iter().filter(|entry| *entry % 2 == 1).count() > entries.len() {
        whole.reverse();
    }
    whole
}

/// Adds a curve that starts where the sections end, lengthening the last one if it is alike.
pub(crate) fn append(sections: &mut Vec<Curve>, piece: Curve) {
    match (sections.last_mut().filter(|last| !last.lacks_a_point()), piece) {
        (_, piece) if piece.is_empty() => {}
        (_, Curve::Compound(pieces)) => {
            pieces.into_iter().for_each(|piece| append(sections, piece))
        }
        (Some(Curve::Line(last)), Curve::Line(more))
        | (Some(Curve::Circular(last)), Curve::Circular(more)) => last.extend(&more[1..]),
        (_, piece) => sections.push(piece),
    }
}

pub(crate) fn joined(sections: Vec<Curve>) -> Curve {
    <[Curve; 1]>::try_from(sections).map_or_else(Curve::Compound, |[only]| only)
}
