//! `ST_Direction` (clause 11.2). It is stored as its north azimuth, so the routines of `ST_Angle`
//! that compare, hash and send serve it too.

use pgrx::pg_sys::Datum;
use sqlmm_geometry::earth::units::EarthModel;
use sqlmm_geometry::model::angle::{Angle, Direction, Notation, Pole};
use sqlmm_geometry::{Geometry, Xy};

use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, export};
use crate::spatial::position::{ends_of_line, from_to};
use crate::spatial::reference::{metric, system};
use crate::spatial::routines::angles::{angle_from_radians, angle_receive, mutated};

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
    match text.trim().parse() {
        Ok(radians) => direction_from_radians(radians),
        Err(_) => Ok(text.parse()?),
    }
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
    from_true_north(from.srid, from_to(&from, to)?)
}

fn direction_from_line(line: Geometry) -> Result<Direction> {
    from_true_north(line.srid, ends_of_line(&line)?)
}

/// In a geographic system, that of the geodesic at its start. Anywhere else, north is up the map.
fn from_true_north(srid: i32, [from, to]: [Xy; 2]) -> Result<Direction> {
    if srid != 0
        && system(srid)?.is_some_and(|system| system.is_geographic())
        && let EarthModel::Spheroid(spheroid) = &metric(srid, "METRE")?.model
    {
        let azimuth = spheroid.azimuth(spheroid.position(from)?, spheroid.position(to)?);
        let (east, north) = azimuth.map_or((0.0, 0.0), |degrees| degrees.to_radians().sin_cos());
        return Ok(Direction::along([Xy::default(), Xy::new(east, north)])?);
    }
    Ok(Direction::along([from, to])?)
}

/// PostGIS's `ST_Azimuth`, which is NULL where the standard's routine raises an error.
fn azimuth(from: Geometry, to: Geometry) -> Result<Option<f64>> {
    if from.is_empty() || to.is_empty() {
        return Ok(None);
    }
    let direction = Direction::along(from_to(&from, to)?).ok();
    Ok(direction.map(|direction| direction.north_azimuth().radians()))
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
