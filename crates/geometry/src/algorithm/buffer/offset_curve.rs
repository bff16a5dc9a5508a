//! The curve at a distance beside a line: what its raw offset curve adds to its buffer's boundary.
//!
//! The raw curve is marked in the arrangement of the buffer's outline, and kept where it has the
//! buffer on just one side. Loops at tight bends lie inside, and fall away.

use super::compass::Compass;
use super::offset::Pen;
use super::runs;
use super::style::{Cap, Side, Style};
use crate::algorithm::overlay::pieces::{Pieces, vertices};
use crate::kernel::arrangement::{Arrangement, Linework, Winding};
use crate::kernel::scale::Scale;
use crate::model::Part;
use crate::{Condition, Error, Geometry, Kind, Result, Shape, Xy, limits};

/// The offset to the left of each curve, or to its right for a negative distance, without Z and M.
///
/// It runs the same way as the curve, and is in pieces where another part of that comes too near.
pub fn offset_curve(geometry: &Geometry, distance: f64, style: Style) -> Result<Geometry> {
    style.check(distance)?;
    style.refuse_arcs("An offset curve")?;
    if style.caps != [Cap::Round; 2] || style.side != Side::Both {
        return Err(Error::new(
            Condition::InvalidArgument,
            "An offset curve has no endcap or side.",
        )
        .with_hint("Give a positive distance for the left, and a negative one for the right."));
    }
    if geometry.shape.parts().any(|part| part.dimension() != 1) {
        return Err(Error::new(Condition::InvalidArgument, "Only curves have an offset curve.")
            .with_hint("For a surface, use ST_Buffer, or take its ST_Boundary first."));
    }
    if distance == 0.0 {
        return Ok(geometry.clone());
    }
    let straight = super::straightened_for(geometry, distance, style)?;
    let scale = Scale::fitting([&straight.shape], distance);
    let compass = &Compass::new(style.quadrant_segments);
    let pen = Pen { compass, style, distance: distance.abs() * scale.factor };
    let (mut lines, mut count) = (Vec::new(), 0);
    let scaled = scale.apply(&straight.shape)?;
    for mut line in
        scaled.parts().flat_map(Part::curves).map(vertices).filter(|line| line.len() > 1)
    {
        if distance < 0.0 {
            line.reverse();
        }
        let mut beside = exposed_left(pen, &line)?;
        if distance > 0.0 {
            beside.reverse();
            beside.iter_mut().for_each(|piece| piece.reverse());
        }
        count += beside.iter().map(Vec::len).sum::<usize>();
        limits::check_vertices(count)?;
        lines.extend(beside);
    }
    let shape = match lines.is_empty() {
        true => Shape::empty(Kind::LineString),
        false => scale.revert(Pieces { lines, ..Pieces::default() }.into_shape()?)?,
    };
    Ok(Geometry::planar(geometry.srid, shape))
}

/// The pieces of a line's left side that lie on the boundary of its buffer. They run backwards.
fn exposed_left(pen: Pen, line: &[Xy]) -> Result<Vec<Vec<Xy>>> {
    // Nothing comes near the side of a lone segment, unless rounding has collapsed something.
    if let [from, to] = *line
        && let side = pen.beside(&[to, from])?
        && matches!(side[..], [start, end] if start != end && start != to && end != from)
    {
        return Ok(vec![side]);
    }
    Ok(exposed_lines(&match linework(pen, line)?.arrange_if_sparse() {
        Some(arrangement) => arrangement,
        None => merged(&runs::of(pen, line, true)?)?,
    }))
}

/// The outline of a line's buffer. Its left side, which runs backwards, is the second operand.
fn linework(pen: Pen, line: &[Xy]) -> Result<Linework> {
    let mut linework = Linework::default();
    if line.len() < 2 {
        return Ok(linework);
    }
    let back: Vec<Xy> = line.iter().rev().copied().collect();
    let [right, left] = [pen.beside(line)?, pen.beside(&back)?];
    // Added first, so that the result runs its way.
    linework.add_ring(1, &left);
    let segments = left.len() - 1;
    let mut rings = pen.enclose(line, [right, left]);
    if let Some(last) = rings.last_mut() {
        last.truncate(last.len() - segments);
    }
    rings.iter().for_each(|rest| linework.add_ring(0, rest));
    Ok(linework)
}

fn merged(runs: &[(Pen, Vec<Xy>)]) -> Result<Arrangement> {
    const FAN_IN: usize = 4;
    if let [(pen, run)] = runs {
        return linework(*pen, run)?.arrange();
    }
    let (mut linework, mut polygons) = (Linework::default(), Vec::new());
    for part in runs.chunks(runs.len().div_ceil(FAN_IN)) {
        let arrangement = merged(part)?;
        exposed_lines(&arrangement).iter().for_each(|line| linework.add_line(0, line));
        polygons.extend(arrangement.polygons(is_inside));
        limits::check_vertices(linework.vertex_count())?;
    }
    linework.add_polygons(0, &polygons);
    linework.arrange()
}

/// The two operands are parts of one outline, so only the sum of their windings means anything.
fn is_inside([first, second]: Winding) -> bool {
    first + second > 0
}

fn exposed_lines(arrangement: &Arrangement) -> Vec<Vec<Xy>> {
    arrangement.lines(|link| {
        (link.is_ring[1] || link.is_line[0]) && is_inside(link.sides[0]) != is_inside(link.sides[1])
    })
}
