//! Puts geometries of one reference system together, leaving their vertices as they are.

use crate::model::Part;
use crate::{Condition, Coord, Curve, Dims, Error, Geometry, Result, Shape, interrupt, memory};

/// The narrowest collection with these members, or `None` if there are none.
pub fn collect(members: Vec<Geometry>) -> Result<Option<Geometry>> {
    let Some((srid, dims)) = shared_frame(&members)? else { return Ok(None) };
    let shapes = memory::collect(members.into_iter().map(|member| member.shape));
    Ok(Some(Geometry::new(srid, dims, Shape::collect(shapes))))
}

/// The line string through points and along line strings, or `None` if there are no geometries.
///
/// A line string that starts where the line has got to does not repeat that vertex. A lone point is
/// given twice, as a line string cannot have just one.
pub fn make_line(stages: Vec<Geometry>) -> Result<Option<Geometry>> {
    let Some((srid, dims)) = shared_frame(&stages)? else { return Ok(None) };
    let vertices = stages.iter().map(|stage| stage.shape.vertex_count()).sum();
    let mut line: Vec<Coord> = memory::with_capacity(vertices);
    for part in stages.iter().flat_map(|stage| stage.shape.parts()) {
        interrupt::check();
        match part {
            Part::Point(coord) => line.push(*coord),
            Part::Curve(Curve::Line(coords)) => {
                line.extend(&coords[usize::from(line.last() == coords.first())..]);
            }
            _ => {
                let kind = part.to_shape().kind().name();
                let detail =
                    format!("A line is made of points and line strings, not an ST_{kind}.");
                return Err(Error::new(Condition::InvalidElementType, detail)
                    .with_hint("Use ST_CurveToLine on a curve, or ST_Boundary on a surface."));
            }
        }
    }
    if let [only] = line[..] {
        line.push(only);
    }
    Ok(Some(Geometry::new(srid, dims, Shape::line(line))))
}

/// The first SRID, and the coordinate dimensions of all that are not empty.
fn shared_frame(all: &[Geometry]) -> Result<Option<(i32, Dims)>> {
    let Some(first) = all.first() else { return Ok(None) };
    let mut present = all.iter().filter(|geometry| !geometry.is_empty()).map(|g| g.dims);
    let dims = present.next().unwrap_or(first.dims);
    if let Some(other) = present.find(|other| *other != dims) {
        let detail = format!("Both XY{} and XY{} geometries occur.", dims.suffix(), other.suffix());
        return Err(Error::new(Condition::MixedDimensions, detail)
            .with_hint("Give them the same ordinates, for example with ST_Force2D."));
    }
    Ok(Some((first.srid, dims)))
}
