//! `ST_Angle` (clause 11.1), and the ordering that `ST_Direction` shares with it.

use std::cmp::Ordering;

use pgrx::pg_sys::{self, Datum};
use sqlmm_geometry::format::storage::ANGLE_LENGTH;
use sqlmm_geometry::model::angle::{Angle, Direction, Sexagesimal, Unit};
use sqlmm_geometry::{Condition, Geometry};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use crate::bridge::{CText, FromDatum, Message, Output, Result, ResultType, SqlError, export};
use crate::spatial::position::{ends_of_line, from_to};
use crate::spatial::reference::{require_known_srids, transformed};

export!(angle_in, angle_out, angle_receive, angle_send, angle_from_text, angle_as_text);
export!(angle_from_radians, angle_from_unit, angle_from_minutes, angle_from_seconds);
export!(angle_at_point, angle_between_directions, angle_between_lines);
export!(angle_radians, angle_degrees, angle_gradians, angle_string);
export!(angle_set_radians, angle_set_degrees, angle_set_gradians, angle_set_string);
export!(angle_degree_component, angle_minute_component, angle_second_component);
export!(angle_add, angle_subtract, angle_negate, angle_multiply, angle_divide);
export!(angle_eq, angle_ne, angle_lt, angle_le, angle_gt, angle_ge, angle_cmp);
export!(angle_smaller, angle_larger, angle_hash, angle_hash_extended);

impl FromDatum for Angle {
    unsafe fn from_datum(datum: Datum) -> Result<Self> {
        // SAFETY: both types are passed as a pointer to that many bytes.
        Ok(Self::decode(unsafe { *datum.cast_mut_ptr::<[u8; ANGLE_LENGTH]>() })?)
    }
}

impl Output for Angle {
    fn into_datum(self, _: ResultType) -> Result<Option<Datum>> {
        // SAFETY: the allocation has the length of what is written.
        unsafe {
            let stored = pg_sys::palloc(ANGLE_LENGTH).cast::<[u8; ANGLE_LENGTH]>();
            stored.write(self.encode());
            Ok(Some(stored.into()))
        }
    }
}

fn angle_in(text: CText<&str>) -> Result<Angle> {
    angle_from_text(text.0)
}

fn angle_out(angle: Angle) -> Result<CText<String>> {
    angle_as_text(angle).map(CText)
}

/// The binary form is that of a `float8` of radians (clause 11.1.16).
pub(super) fn angle_receive(message: Message) -> Result<Angle> {
    let bytes = message.0.try_into().map_err(|_| {
        let detail = format!("The value has {} bytes, where a double has 8.", message.0.len());
        SqlError::spatial(Condition::InvalidBinary, detail)
    })?;
    angle_from_radians(f64::from_be_bytes(bytes))
}

fn angle_send(angle: Angle) -> Result<Vec<u8>> {
    Ok(angle.radians().to_be_bytes().to_vec())
}

/// A number arrives as text when it is quoted, or is a parameter without a type.
fn angle_from_text(text: &str) -> Result<Angle> {
    text.trim().parse().map_or_else(|_| Ok(text.parse()?), angle_from_radians)
}

fn angle_as_text(angle: Angle) -> Result<String> {
    Ok(angle.to_string())
}

pub(super) fn angle_from_radians(radians: f64) -> Result<Angle> {
    Ok(Angle::new(Unit::Radians, radians)?)
}

fn angle_from_unit(unit: &str, value: f64) -> Result<Angle> {
    match unit.trim().parse() {
        Ok(degrees) => angle_from_minutes(degrees, value),
        Err(_) => Ok(Angle::new(Unit::from_letter(unit)?, value)?),
    }
}

fn angle_from_minutes(degrees: i32, minutes: f64) -> Result<Angle> {
    Ok(Angle::from_sexagesimal(degrees.into(), minutes, 0.0)?)
}

fn angle_from_seconds(degrees: i32, minutes: i32, seconds: f64) -> Result<Angle> {
    Ok(Angle::from_sexagesimal(degrees.into(), minutes.into(), seconds)?)
}

fn angle_at_point(at: Geometry, a: Geometry, b: Geometry) -> Result<Angle> {
    Ok(Angle::between(from_to(&at, a)?, from_to(&at, b)?)?)
}

fn angle_between_directions(a: Direction, b: Direction) -> Result<Angle> {
    Ok(a.angle_to(b))
}

fn angle_between_lines(a: Geometry, b: Geometry) -> Result<Angle> {
    let first = ends_of_line(&a)?;
    require_known_srids(a.srid, b.srid)?;
    Ok(Angle::between(first, ends_of_line(&transformed(b, a.srid)?)?)?)
}

fn angle_radians(angle: Angle) -> Result<f64> {
    Ok(angle.radians())
}

fn angle_degrees(angle: Angle) -> Result<f64> {
    Ok(angle.in_unit(Unit::Degrees)?)
}

fn angle_gradians(angle: Angle) -> Result<f64> {
    Ok(angle.in_unit(Unit::Gradians)?)
}

fn angle_string(angle: Angle, places: Option<i32>) -> Result<String> {
    Ok(Sexagesimal::of(angle)?.format(places.unwrap_or(2))?)
}

/// A mutator refuses a NULL value, even when the angle itself is NULL and so is the result.
pub(super) fn mutated<T, Value>(
    old: Option<T>,
    value: Option<Value>,
    make: impl FnOnce(Value) -> sqlmm_geometry::Result<T>,
) -> Result<Option<T>> {
    let null = || SqlError::spatial(Condition::NullArgument, "The new value is NULL.");
    let value = value.ok_or_else(null)?;
    Ok(old.map(|_| make(value)).transpose()?)
}

fn angle_set_radians(angle: Option<Angle>, radians: Option<f64>) -> Result<Option<Angle>> {
    mutated(angle, radians, |value| Angle::new(Unit::Radians, value))
}

fn angle_set_degrees(angle: Option<Angle>, degrees: Option<f64>) -> Result<Option<Angle>> {
    mutated(angle, degrees, |value| Angle::new(Unit::Degrees, value))
}

fn angle_set_gradians(angle: Option<Angle>, gradians: Option<f64>) -> Result<Option<Angle>> {
    mutated(angle, gradians, |value| Angle::new(Unit::Gradians, value))
}

fn angle_set_string(angle: Option<Angle>, text: Option<&str>) -> Result<Option<Angle>> {
    mutated(angle, text, Angle::parse_sexagesimal)
}

fn angle_degree_component(angle: Angle) -> Result<i32> {
    i32::try_from(Sexagesimal::of(angle)?.degrees() as i64).map_err(|_| {
        SqlError::spatial(Condition::OutOfRange, "The degrees do not fit an integer.")
            .with_hint("Use ST_Degrees.")
    })
}

fn angle_minute_component(angle: Angle) -> Result<i32> {
    Ok(Sexagesimal::of(angle)?.minutes())
}

fn angle_second_component(angle: Angle) -> Result<f64> {
    Ok(Sexagesimal::of(angle)?.seconds())
}

fn angle_add(a: Angle, b: Angle) -> Result<Angle> {
    Ok(a.plus(b)?)
}

fn angle_subtract(a: Angle, b: Angle) -> Result<Angle> {
    Ok(a.plus(b.negated())?)
}

fn angle_negate(angle: Angle) -> Result<Angle> {
    Ok(angle.negated())
}

fn angle_multiply(angle: Angle, factor: f64) -> Result<Angle> {
    Ok(angle.times(factor)?)
}

fn angle_divide(angle: Angle, divisor: f64) -> Result<Angle> {
    Ok(angle.divided_by(divisor)?)
}

fn angle_eq(a: Angle, b: Angle) -> Result<bool> {
    Ok(a == b)
}

fn angle_ne(a: Angle, b: Angle) -> Result<bool> {
    Ok(a != b)
}

fn angle_lt(a: Angle, b: Angle) -> Result<bool> {
    Ok(a < b)
}

fn angle_le(a: Angle, b: Angle) -> Result<bool> {
    Ok(a <= b)
}

fn angle_gt(a: Angle, b: Angle) -> Result<bool> {
    Ok(a > b)
}

fn angle_ge(a: Angle, b: Angle) -> Result<bool> {
    Ok(a >= b)
}

fn angle_cmp(a: Angle, b: Angle) -> Result<i32> {
    Ok(a.partial_cmp(&b).unwrap_or(Ordering::Equal) as i32)
}

fn angle_smaller(a: Angle, b: Angle) -> Result<Angle> {
    Ok(if b < a { b } else { a })
}

fn angle_larger(a: Angle, b: Angle) -> Result<Angle> {
    Ok(if b > a { b } else { a })
}

fn angle_hash(angle: Angle) -> Result<i32> {
    Ok(angle_hash_extended(angle, 0)? as i32)
}

/// Hash indexes and hash partitions store this, so it must never change.
fn angle_hash_extended(angle: Angle, seed: i64) -> Result<i64> {
    Ok(xxh3_64_with_seed(&angle.radians().to_le_bytes(), seed as u64) as i64)
}
