//! Points and lines that stand for plain positions or lists of numbers.

use sqlmm_geometry::{Condition, Coord, Geometry, Kind, Shape, Xy};

use crate::bridge::{Result, SqlError};
use crate::spatial::reference::aligned;
use crate::spatial::require_kind;

/// The positions of two points, in the reference system of the first.
pub fn from_to(from: &Geometry, to: Geometry) -> Result<[Xy; 2]> {
    Ok([position(from)?, position(&aligned(to, from.srid)?)?])
}

pub fn position(point: &Geometry) -> Result<Xy> {
    require_kind(point.kind(), Kind::Point)?;
    match point.shape {
        Shape::Point(Some(coord)) => Ok(coord.xy()),
        _ => Err(SqlError::spatial(Condition::EmptyPoint, "An empty point has no position.")),
    }
}

pub fn ends_of_line(line: &Geometry) -> Result<[Xy; 2]> {
    require_kind(line.kind(), Kind::LineString)?;
    match line.shape.sequences().next().unwrap_or_default() {
        [start, end] if start.xy() != end.xy() => Ok([start.xy(), end.xy()]),
        [_, _] => {
            Err(SqlError::spatial(Condition::DegenerateLine, "The line ends where it starts."))
        }
        points => {
            let detail = format!("The line string has {} points; a line has two.", points.len());
            Err(SqlError::spatial(Condition::NotALine, detail)
                .with_hint("Pass its start and end point instead."))
        }
    }
}

/// A point that stands for a list of numbers, whatever its SRID, with a default for those it lacks.
pub fn ordinates_of(point: &Geometry, default: f64) -> Result<Coord> {
    position(point)?;
    let Shape::Point(Some(given)) = point.shape else { return Ok(Coord::default()) };
    let unless_lacking = |has: bool, ordinate: f64| if has { ordinate } else { default };
    let (z, m) = (unless_lacking(point.dims.z, given.z), unless_lacking(point.dims.m, given.m));
    Ok(Coord { z, m, ..given })
}

pub fn require_finite(numbers: impl IntoIterator<Item = f64>) -> Result<()> {
    let Some(number) = numbers.into_iter().find(|number| !number.is_finite()) else {
        return Ok(());
    };
    Err(SqlError::spatial(Condition::InvalidArgument, format!("A coordinate is {number}."))
        .with_hint("Use finite numbers, and NULL or an empty geometry for an unknown position."))
}
