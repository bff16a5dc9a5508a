//! PostGIS's `BOX3D(1 2 3,4 5 6)`, as a rectangle that rises from its west edge to its east edge.

use super::number;
use super::scanner::Scanner;
use crate::{Coord, Dims, Geometry, Result, Shape};

/// The corners may come in any order, and without Z, as GDAL writes them.
pub fn read(text: &str) -> Result<Geometry> {
    let mut scanner = Scanner::new(text);
    if !{ scanner }.take(u8::is_ascii_alphanumeric).eq_ignore_ascii_case("BOX3D") {
        return Err(scanner.expected("BOX3D"));
    }
    scanner.take(u8::is_ascii_alphanumeric);
    let mut corners = Vec::new();
    for (punctuation, wanted) in [(b'(', "\"(\""), (b',', "\",\"")] {
        scanner.expect(punctuation, wanted)?;
        let position = Coord::new(scanner.number()?, scanner.number()?);
        let z = if scanner.at_end_of_vertex() { 0.0 } else { scanner.number()? };
        corners.push(Coord { z, ..position });
    }
    scanner.expect(b')', "\")\"")?;
    match scanner.peek() {
        None => Ok(around(&Geometry::new(0, Dims::XYZ, Shape::line(corners)))),
        Some(_) => Err(scanner.expected("nothing after the box")),
    }
}

/// As [`read`], after an optional `SRID=n;`.
pub fn read_extended(text: &str) -> Result<Geometry> {
    let (srid, text) = super::wkt::split_srid(text)?;
    Ok(Geometry { srid: srid.unwrap_or(0), ..read(text)? })
}

/// The box of a geometry that is not empty. It has Z unless all of it lies at 0.
pub fn around(geometry: &Geometry) -> Geometry {
    let [low, high] = corners(geometry);
    let ring = [low, Coord { y: high.y, ..low }, high, Coord { y: low.y, ..high }, low];
    let dims = Dims { z: low.z != 0.0 || high.z != 0.0, m: false };
    Geometry::new(0, dims, Shape::polygon([ring.to_vec()]))
}

pub fn write(rectangle: &Geometry) -> String {
    let mut text = "BOX3D".to_owned();
    for (punctuation, corner) in ['(', ','].into_iter().zip(corners(rectangle)) {
        text.push(punctuation);
        number::push_all(&mut text, corner.ordinates(Dims::XYZ), ' ');
    }
    text + ")"
}

/// The least and the greatest X, Y and Z.
pub(super) fn corners(geometry: &Geometry) -> [Coord; 2] {
    let bounds = geometry.shape.bounds();
    let z = |extreme: fn(f64, f64) -> f64| {
        geometry
            .shape
            .coords()
            .map(|coord| coord.z)
            .filter(|z| z.is_finite())
            .reduce(extreme)
            .unwrap_or(0.0)
    };
    [Coord { z: z(f64::min), ..bounds.min.into() }, Coord { z: z(f64::max), ..bounds.max.into() }]
}
