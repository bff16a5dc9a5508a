//! Cases with known answers, and laws that hold for any operands.

mod cases;
mod curved;
mod curved_shapes;
mod properties;

use crate::algorithm::{measure, validity};
use crate::format::wkt;
use crate::{Coord, Geometry, Shape};

pub fn read(text: &str) -> Geometry {
    wkt::read(text).unwrap()
}

pub fn polygon(vertices: impl IntoIterator<Item = (f64, f64)>) -> Geometry {
    let mut ring: Vec<Coord> = vertices.into_iter().map(|(x, y)| Coord::new(x, y)).collect();
    ring.push(ring[0]);
    Geometry::planar(0, Shape::polygon([ring]))
}

/// The area of a result, which must be valid.
#[track_caller]
pub fn valid_area(result: crate::Result<Geometry>) -> f64 {
    let result = result.unwrap();
    assert!(validity::is_valid(&result.shape), "invalid: {}", wkt::write(&result));
    measure::area(&result.shape)
}
