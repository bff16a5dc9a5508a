//! Where two geometries come nearest, and how far they stray from each other.

use sqlmm_geometry::{Geometry, Shape, Xy, linear};

use super::Stored;
use super::distance::link;
use super::operand::with_operands;
use super::reference::aligned;
use crate::bridge::{Call, Result, export};

export!(closest_point, shortest_line, hausdorff_distance);

fn closest_point(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    from_nearest_points(call, [a, b], |[on_a, _]| Shape::point(on_a))
}

fn shortest_line(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    from_nearest_points(call, [a, b], |ends| Shape::line(ends.map(Into::into).to_vec()))
}

fn from_nearest_points(
    call: Call,
    operands: [Stored; 2],
    make: fn([Xy; 2]) -> Shape,
) -> Result<Option<Geometry>> {
    with_operands(call, operands, |a, b| {
        Ok(link(a, b, None)?.map(|link| Geometry::planar(a.header.srid, make(link.points))))
    })
}

fn hausdorff_distance(a: Geometry, b: Geometry, densify: Option<f64>) -> Result<Option<f64>> {
    let b = aligned(b, a.srid)?;
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    Ok(Some(linear::hausdorff_distance(&a.shape, &b.shape, densify)?))
}
