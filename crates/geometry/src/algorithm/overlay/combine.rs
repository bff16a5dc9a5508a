//! The four set operations on two sets of pieces.
//!
//! Polygons and lines go through one arrangement. Points stay out of it, and are located in
//! the operands as they were given.

use std::borrow::Cow;

use super::pieces::Pieces;
use super::repeats::without_repeated_segments;
use super::weld::weld;
use crate::kernel::arrangement::{Arrangement, Linework, Polygon, Stretch, Winding};
use crate::kernel::edge::Path;
use crate::kernel::prepared::{Location, Prepared};
use crate::{Rect, Result, Shape, Xy, interrupt};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Intersection,
    Union,
    Difference,
    SymDifference,
}

impl Operation {
    /// Is a place in the result, given whether it is in each operand?
    pub fn keeps(self, [first, second]: [bool; 2]) -> bool {
        match self {
            Self::Intersection => first && second,
            Self::Union => first || second,
            Self::Difference => first && !second,
            Self::SymDifference => first != second,
        }
    }

    /// Can the result have segments, given whether each operand has?
    fn may_keep_segments(self, [first, second]: [bool; 2]) -> bool {
        if self == Self::Intersection { first && second } else { first || second }
    }

    fn keeps_face(self, winding: Winding) -> bool {
        self.keeps(winding.map(|count| count > 0))
    }

    fn keeps_as_line(self, link: &Stretch) -> bool {
        // Only an intersection makes lines out of rings. In the others, they went with their area.
        let is_line = self == Self::Intersection || link.is_line.contains(&true);
        is_line
            && self.keeps(coverage(link))
            && (self != Self::Difference || link.is_line[0])
            && !link.sides.iter().any(|side| self.keeps_face(*side))
    }
}

/// Whether a link is in each operand, boundaries included.
fn coverage(link: &Stretch) -> [bool; 2] {
    [0, 1]
        .map(|operand| link.is_line[operand] || link.is_ring[operand] || link.sides[0][operand] > 0)
}

/// Do the operands meet at this node, and nowhere around it?
fn is_lone_contact(links: &[Stretch]) -> bool {
    let has = |covered: [bool; 2]| links.iter().any(|link| coverage(link) == covered);
    !has([true, true]) && has([true, false]) && has([false, true])
}

pub fn combine(operation: Operation, operands: [&Pieces; 2]) -> Result<Pieces> {
    let points = distinct_points(operation, operands);
    if !operation.may_keep_segments(operands.map(Pieces::has_segments)) {
        return Ok(Pieces { points, ..Pieces::default() });
    }
    Ok(selected(operation, &arrange(operation, operands)?, points))
}

/// What an operation keeps of its operands' arrangement, together with some points.
pub fn selected(operation: Operation, arrangement: &Arrangement, points: Vec<Xy>) -> Pieces {
    let mut result = Pieces { points, ..Pieces::default() };
    result.polygons = arrangement.polygons(|winding| operation.keeps_face(winding));
    for path in arrangement.paths(|link| operation.keeps_as_line(link)) {
        result.add_path(path);
    }
    if operation == Operation::Intersection {
        result.points.extend(arrangement.points(is_lone_contact));
    }
    result
}

fn arrange(operation: Operation, operands: [&Pieces; 2]) -> Result<Arrangement> {
    let linework = linework(operation, operands);
    if operation != Operation::Union || operands.iter().all(|pieces| pieces.lines.is_empty()) {
        return linework.arrange();
    }
    linework.arrange_unless_braided()?.map_or_else(|| welded_linework(operands)?.arrange(), Ok)
}

/// An operand that matters only inside the other is cut short outside the other's box. Just one may
/// be, since the short cuts of both could enclose something together.
fn linework(operation: Operation, operands: [&Pieces; 2]) -> Linework {
    let shortened = match operation {
        Operation::Intersection if operands[0].vertex_count() > operands[1].vertex_count() => {
            Some(0)
        }
        Operation::Intersection | Operation::Difference => Some(1),
        Operation::Union | Operation::SymDifference => None,
    };
    let mut linework = Linework::default();
    for (operand, pieces) in operands.into_iter().enumerate() {
        let window = (shortened == Some(operand)).then(|| segment_bounds(operands[1 - operand]));
        for ring in pieces.polygons.iter().flat_map(Polygon::rings) {
            match ring.has_arcs() {
                true => linework.add_curved_ring(operand, ring),
                false => linework.add_ring(operand, &short_outside(ring, window)),
            }
        }
        for line in &pieces.lines {
            linework.add_line(operand, &short_outside(line, window));
        }
        pieces.curves.iter().for_each(|curve| linework.add_curve(operand, curve));
    }
    linework
}

/// Only a union may weld its lines, as only there it does not matter which operand a line is from.
fn welded_linework(operands: [&Pieces; 2]) -> Result<Linework> {
    let mut linework = Linework::default();
    for (operand, pieces) in operands.into_iter().enumerate() {
        linework.add_polygons(operand, &pieces.polygons);
        pieces.curves.iter().for_each(|curve| linework.add_curve(0, curve));
    }
    let lines: Vec<&[Xy]> = operands.iter().flat_map(|all| &all.lines).map(Vec::as_slice).collect();
    // A line shorter than the tolerance must not vanish.
    let unless_lost = |(welded, original): (Vec<Xy>, &[Xy])| match welded.len() {
        1 => original.to_vec(),
        _ => welded,
    };
    let welded = weld(&lines)?.into_iter().zip(lines).map(unless_lost).collect();
    for line in without_repeated_segments(welded) {
        linework.add_line(0, &line);
    }
    Ok(linework)
}

pub fn segment_bounds(pieces: &Pieces) -> Rect {
    let of_lines = Rect::around(pieces.lines.iter().flatten().copied());
    let others =
        pieces.polygons.iter().map(Polygon::bounds).chain(pieces.curves.iter().map(Path::bounds));
    others.fold(of_lines, |all, bounds| all.union(&bounds))
}

/// Replaces each run of vertices beyond one side of the window by its two ends. Inside the window,
/// segments and windings stay exactly as they were.
pub fn short_outside(path: &[Xy], window: Option<Rect>) -> Cow<'_, [Xy]> {
    let Some(Rect { min, max }) = window else { return Cow::Borrowed(path) };
    let beyond = |Xy { x, y }: Xy| {
        u8::from(x < min.x)
            | u8::from(x > max.x) << 1
            | u8::from(y < min.y) << 2
            | u8::from(y > max.y) << 3
    };
    let mut kept: Vec<Xy> = Vec::new();
    for &vertex in path {
        if let [.., before, last] = kept[..]
            && beyond(before) & beyond(last) & beyond(vertex) != 0
        {
            kept.pop();
        }
        kept.push(vertex);
    }
    kept.dedup();
    Cow::Owned(kept)
}

/// The operands' points that are in the result and on none of its lines and polygons, each once.
pub fn distinct_points(operation: Operation, operands: [&Pieces; 2]) -> Vec<Xy> {
    let owned =
        |operand: usize| operands[operand].points.iter().map(move |point| (*point, operand));
    let mut points: Vec<(Xy, usize)> = owned(0).chain(owned(1)).collect();
    if points.is_empty() {
        return Vec::new();
    }
    interrupt::sort_by(&mut points, |a, b| a.0.order(b.0));
    let prepared = operands.map(|pieces| {
        let shape = || Shape::collect(pieces.shapes_with_segments().collect());
        pieces.has_segments().then(|| Box::new(Prepared::new(&shape())))
    });
    let kept = points.chunk_by(|a, b| a.0 == b.0).filter(|copies| {
        interrupt::check();
        let holds = |segments: &Prepared| segments.locate(copies[0].0) != Location::Exterior;
        let on_segments = prepared.each_ref().map(|side| side.as_deref().is_some_and(holds));
        let covered = [0, 1].map(|side| on_segments[side] || copies.iter().any(|p| p.1 == side));
        operation.keeps(covered) && !operation.keeps(on_segments)
    });
    kept.map(|copies| copies[0].0).collect()
}
