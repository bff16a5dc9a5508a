//! `ST_Direction` (clause 11.2). It is stored as its north azimuth, so the routines of `ST_Angle`
//! that compare, hash and send serve it too.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::angle::{Angle, Direction, Notation, Pole};
use sqlmm_geometry::{Condition, Geometry, Kind, Shape, Xy};

use super::angle::{angle_from_radians, angle_receive, mutated};
use super::reference::aligned;
use super::require_kind;
use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, SqlError, export};

export!(direction_in, direction_out, direction_receive, direction_from_text, direction_as_text);
export!(direction_from_radians, direction_from_bearing, direction_from_azimuth);
export!(direction_from_points, direction_from_line, direction_azimuth, direction_set_azimuth);
export!(direction_add_angle, direction_subtract_angle, azimuth);
export!(radian_bearing, degrees_bearing, dms_bearing);
export!(radian_n_azimuth, degrees_n_azimuth, dms_n_azimuth);
export!(radian_s_azimuth, degrees_s_azimuth, dms_s_azimuth);

impl FromDatum for Direction {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: the datum points to a stored direction, whose length is fixed.
        Ok(Self::decode(unsafe { *datum.cast_mut_ptr() })?)
    }
}

impl Output for Direction {
    fn into_datum(self, result_type: ResultType) -> Result<Option<Datum>> {
        self.north_azimuth().into_datum(result_type)
    }
}

fn direction_in(text: CText<&str>) -> Result<Direction> {
    direction_from_text(text.0)
}

fn direction_out(direction: Direction) -> Result<CText<String>> {
    direction_as_text(direction).map(CText)
}

fn direction_receive(message: Message) -> Result<Direction> {
    Ok(Direction::from_azimuth(Pole::North, angle_receive(message)?)?)
}

fn direction_from_text(text: &str) -> Result<Direction> {
    Ok(text.parse()?)
}

fn direction_as_text(direction: Direction) -> Result<String> {
    Ok(direction.to_string())
}

fn direction_from_radians(radians: f64) -> Result<Direction> {
    Ok(Direction::from_azimuth(Pole::North, angle_from_radians(radians)?)?)
}

fn direction_from_bearing(pole: &str, angle: Angle, side: &str) -> Result<Direction> {
    Ok(Direction::from_bearing(Pole::from_letter(pole)?, angle, side)?)
}

fn direction_from_azimuth(pole: &str, azimuth: Angle) -> Result<Direction> {
    Ok(Direction::from_azimuth(Pole::from_letter(pole)?, azimuth)?)
}

fn direction_from_points(from: Geometry, to: Geometry) -> Result<Direction> {
    Ok(Direction::along(from_to(&from, to)?)?)
}

fn direction_from_line(line: Geometry) -> Result<Direction> {
    Ok(Direction::along(ends_of_line(&line)?)?)
}

/// PostGIS's `ST_Azimuth`, which is NULL where the standard's routine raises an error.
fn azimuth(from: Geometry, to: Geometry) -> Result<Option<f64>> {
    if from.is_empty() || to.is_empty() {
        return Ok(None);
    }
    let direction = Direction::along(from_to(&from, to)?).ok();
    Ok(direction.map(|direction| direction.north_azimuth().radians()))
}

/// The positions of two points, in the reference system of the first.
pub(super) fn from_to(from: &Geometry, to: Geometry) -> Result<[Xy; 2]> {
    Ok([position(from)?, position(&aligned(to, from.srid)?)?])
}

pub(super) fn position(point: &Geometry) -> Result<Xy> {
    require_kind(point.kind(), Kind::Point)?;
    match point.shape {
        Shape::Point(Some(coord)) => Ok(coord.xy()),
        _ => Err(SqlError::spatial(Condition::EmptyPoint, "An empty point has no position.")),
    }
}

pub(super) fn ends_of_line(line: &Geometry) -> Result<[Xy; 2]> {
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

fn direction_azimuth(direction: Direction) -> Result<Angle> {
    Ok(direction.north_azimuth())
}

fn direction_set_azimuth(old: Option<Direction>, new: Option<Angle>) -> Result<Option<Direction>> {
    mutated(old, new, |azimuth| Direction::from_azimuth(Pole::North, azimuth))
}

fn direction_add_angle(direction: Direction, angle: Angle) -> Result<Direction> {
    Ok(direction.turned(angle))
}

fn direction_subtract_angle(direction: Direction, angle: Angle) -> Result<Direction> {
    Ok(direction.turned(angle.negated()))
}

macro_rules! strings {
    ($($name:ident: $method:ident($($argument:expr),+);)*) => {$(
        fn $name(direction: Direction, places: i32) -> Result<String> {
            Ok(direction.$method($($argument),+, places)?)
        }
    )*};
}

strings! {
    radian_bearing: bearing(Notation::Radians);
    degrees_bearing: bearing(Notation::Degrees);
    dms_bearing: bearing(Notation::Sexagesimal);
    radian_n_azimuth: azimuth(Pole::North, Notation::Radians);
    degrees_n_azimuth: azimuth(Pole::North, Notation::Degrees);
    dms_n_azimuth: azimuth(Pole::North, Notation::Sexagesimal);
    radian_s_azimuth: azimuth(Pole::South, Notation::Radians);
    degrees_s_azimuth: azimuth(Pole::South, Notation::Degrees);
    dms_s_azimuth: azimuth(Pole::South, Notation::Sexagesimal);
}
