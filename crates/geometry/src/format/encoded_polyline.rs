//! Google's encoded polylines: latitudes and longitudes as rounded steps in printable ASCII.
//!
//! A step is written five bits to a character, the lowest first, and a sixth bit says that it goes on.

use super::storage::Builder;
use super::twkb::{unzigzag, zigzag};
use super::{position, structure, trim};
use crate::model::linearize::straightened;
use crate::{Condition, Coord, Dims, Error, Geometry, Kind, Result, Shape, interrupt, limits};

pub const SRID: i32 = 4326;

const ZERO: u8 = b'?';
const GOES_ON: u8 = 32;
const MOST_BITS: u32 = 45;

/// Writes a curve, or the points of a multipoint. The coordinates must be longitude and latitude.
pub fn write(geometry: &Geometry, decimals: i32) -> Result<String> {
    if !geometry.kind().is_a(Kind::Curve) && geometry.kind() != Kind::MultiPoint {
        let detail =
            format!("Expected a curve or a multipoint, found an ST_{}.", geometry.kind().name());
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Take the value apart with ST_Dump, or join its lines with ST_LineMerge."));
    }
    let (factor, mut text, mut last) = (factor(decimals)?, String::new(), [0; 2]);
    for coord in straightened(geometry)?.shape.coords() {
        interrupt::check();
        if !is_on_earth(coord) {
            return Err(Error::new(
                Condition::InvalidArgument,
                "A longitude or latitude is out of range.",
            )
            .with_hint("Check the SRID, and that X is the longitude."));
        }
        let next = [coord.y, coord.x].map(|degrees| (degrees * factor).round() as i64);
        for mut bits in [0, 1].map(|axis| zigzag(next[axis] - last[axis])) {
            while bits >= GOES_ON.into() {
                text.push(char::from(ZERO + GOES_ON + bits as u8 % GOES_ON));
                bits /= u64::from(GOES_ON);
            }
            text.push(char::from(ZERO + bits as u8));
        }
        last = next;
    }
    Ok(text)
}

pub fn read(text: &str, decimals: i32) -> Result<Geometry> {
    let mut coords = Vec::new();
    for_each_position(text, decimals, |coord| coords.push(coord))?;
    Ok(Geometry::planar(SRID, Shape::line(coords)))
}

/// The stored form of what [`read`] gives. `None` for an error, and for an empty line.
pub fn read_stored(text: &str, decimals: i32) -> Option<Vec<u8>> {
    let count = text.bytes().filter(|byte| byte.wrapping_sub(ZERO) < GOES_ON).count() / 2;
    limits::check_vertices(count).ok()?;
    let mut builder = Builder::new(Kind::LineString, Dims::XY, SRID, count);
    let fill = |ordinates: &mut [[u8; 8]]| {
        let mut slots = ordinates.as_chunks_mut().0.iter_mut();
        for_each_position(text, decimals, |Coord { x, y, .. }| {
            if let Some(slot) = slots.next() {
                *slot = [x.to_le_bytes(), y.to_le_bytes()];
            }
        })
    };
    builder.line(count, fill).ok()?;
    builder.finish()
}

fn for_each_position(text: &str, decimals: i32, mut visit: impl FnMut(Coord)) -> Result<()> {
    let (text, factor) = (trim(text), factor(decimals)?);
    let malformed = |cause: &str, offset| {
        structure::located(
            Error::new(Condition::InvalidText, cause),
            &position::describe(text, offset),
        )
    };
    let (mut count, mut sums, mut axis) = (0, [0; 2], 0);
    let (mut bits, mut shift) = (0, 0);
    for (offset, byte) in text.bytes().enumerate() {
        let digit = byte.wrapping_sub(ZERO);
        if digit >= 2 * GOES_ON || shift >= MOST_BITS {
            return Err(malformed("The text is not an encoded polyline", offset));
        }
        (bits, shift) = (bits | u64::from(digit % GOES_ON) << shift, shift + 5);
        if digit >= GOES_ON {
            continue;
        }
        sums[axis] += unzigzag(bits);
        (bits, shift, axis) = (0, 0, 1 - axis);
        if axis == 0 {
            count += 1;
            if count % 1024 == 0 {
                interrupt::check();
            }
            limits::check_vertices(count)?;
            let coord = Coord::new(sums[1] as f64 / factor, sums[0] as f64 / factor);
            if !is_on_earth(&coord) {
                return Err(malformed("A longitude or latitude is out of range", offset)
                    .with_hint(
                        "Give the precision that it was written with: some routers use 6.",
                    ));
            }
            visit(coord);
        }
    }
    if shift > 0 || axis > 0 {
        return Err(malformed("The last position is incomplete", text.len())
            .with_hint("If the text came from JSON, check that its backslashes are not doubled."));
    }
    Ok(())
}

/// A line across the Pacific may go on past 180 degrees.
fn is_on_earth(coord: &Coord) -> bool {
    coord.x.abs() <= 360.0 && coord.y.abs() <= 90.0
}

fn factor(decimals: i32) -> Result<f64> {
    match decimals {
        0..=10 => Ok(10_i64.pow(decimals as u32) as f64),
        _ => Err(Error::new(Condition::InvalidArgument, format!("The precision is {decimals}."))
            .with_hint("Use 0 to 10 decimals. Most programs use 5.")),
    }
}
