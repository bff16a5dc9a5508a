//! The curve at a distance beside a line: what its raw offset curve adds to its buffer's boundary.
//!
//! The raw curve goes into the arrangement twice, as a line and as part of the buffer's outline, and
//! is kept where it has the buffer on just one side. Loops at tight bends lie inside, and fall away.

use super::compass::Compass;
use super::offset::Pen;
use super::runs;
use super::style::{Cap, Side, Style};
use crate::algorithm::overlay::pieces::{Pieces, vertices};
use crate::kernel::arrangement::{Arrangement, Linework};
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
    let pen = Pen { compass, style, distance: distance * scale.factor };
    let (mut lines, mut count) = (Vec::new(), 0);
    let scaled = scale.apply(&straight.shape)?;
    for line in scaled.parts().flat_map(Part::curves).map(vertices).filter(|line| line.len() > 1) {
        let beside = match linework(pen, &line)?.arrange_if_sparse() {
            Some(arrangement) => exposed_lines(&arrangement),
            None => exposed_lines(&merged(&runs::of(pen, &line, true)?)?),
        };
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

fn linework(pen: Pen, line: &[Xy]) -> Result<Linework> {
    let mut linework = Linework::default();
    if line.len() < 2 {
        return Ok(linework);
    }
    let (is_left, pen) = (pen.distance > 0.0, Pen { distance: pen.distance.abs(), ..pen });
    let reversed = |path: &[Xy]| path.iter().rev().copied().collect::<Vec<_>>();
    let [right, left] = [pen.beside(line)?, pen.beside(&reversed(line))?];
    // Added first, so that the result runs its way.
    linework.add_line(0, &if is_left { reversed(&left) } else { right.clone() });
    pen.enclose(line, [right, left]).iter().for_each(|ring| linework.add_ring(0, ring));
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
        polygons.extend(arrangement.area());
        limits::check_vertices(linework.vertex_count())?;
    }
    linework.add_polygons(0, &polygons);
    linework.arrange()
}

fn exposed_lines(arrangement: &Arrangement) -> Vec<Vec<Xy>> {
    arrangement.lines(|link| link.is_line[0] && (link.sides[0][0] > 0) != (link.sides[1][0] > 0))
}
