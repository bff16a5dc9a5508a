//! The stretches that two sets of curves have in common.

use std::ops::ControlFlow::{Break, Continue};

use crate::kernel::index::{Meeting, SegmentIndex, meet};
use crate::model::linearize::straightened;
use crate::{Collection, Condition, Coord, Error, Geometry, Kind, Result, Shape, Xy};
use crate::{interrupt, limits};

/// A stretch of the first operand's segment at `position`.
#[derive(PartialEq, PartialOrd)]
struct Overlap {
    position: usize,
    /// How far it starts from the start of the segment.
    offset: f64,
    ends: [Xy; 2],
    is_opposed: bool,
}

/// Two multi-line strings: where the curves run the same way, and where they run against each other.
///
/// Each shared segment is a line of its own, with the direction, Z and M of the first operand.
pub fn shared_paths(first: &Geometry, second: &Geometry) -> Result<Geometry> {
    if first.shape.parts().chain(second.shape.parts()).any(|part| part.dimension() != 1) {
        return Err(Error::new(Condition::InvalidArgument, "Only curves can share paths.")
            .with_hint("For a surface, take its ST_Boundary first."));
    }
    let straight = [straightened(first)?, straightened(second)?];
    let [a, b] = straight.each_ref().map(|operand| {
        SegmentIndex::new(operand.shape.sequences().map(|run| run.iter().map(Coord::xy)).collect())
    });
    let mut overlaps = Vec::new();
    let search = a.join(&b, |a, b| {
        if let Meeting::Overlap(low, high) = meet(a.ends, b.ends) {
            let [a_rises, b_rises] = [a, b].map(|edge| edge.ends[0] < edge.ends[1]);
            let ends = if a_rises { [low, high] } else { [high, low] };
            let (offset, is_opposed) = (a.ends[0].distance(ends[0]), a_rises != b_rises);
            overlaps.push(Overlap { position: a.position, offset, ends, is_opposed });
        }
        if overlaps.len() > limits::MAX_CROSSINGS { Break(()) } else { Continue(()) }
    });
    if search.is_break() {
        return Err(limits::too_many_crossings());
    }
    interrupt::sort_by(&mut overlaps, |a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    overlaps.dedup();
    let coords: Vec<&Coord> = straight[0].shape.coords().collect();
    let mut lines = [Vec::new(), Vec::new()];
    for Overlap { position, ends, is_opposed, .. } in overlaps {
        let (from, to) = (coords[position], coords[position + 1]);
        let vertex = |point: Xy| match point {
            _ if point == from.xy() => *from,
            _ if point == to.xy() => *to,
            _ => from
                .towards(to, from.xy().distance(point) / from.xy().distance(to.xy()))
                .moved_to(point),
        };
        lines[usize::from(is_opposed)].push(Shape::line(ends.map(vertex).to_vec()));
    }
    let collection = |kind, members| Shape::Collection(Collection { kind, members });
    let members = lines.map(|lines| collection(Kind::MultiLineString, lines)).into();
    Ok(first.with_shape(collection(Kind::GeomCollection, members)))
}
