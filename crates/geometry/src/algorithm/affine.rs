//! Affine maps of X, Y and Z.

use crate::model::linearize::linearize;
use crate::{Coord, Geometry, Result, Shape, Xy};

/// Moves every vertex. An offset in a dimension that the geometry lacks is not stored.
pub fn translate(shape: &mut Shape, [dx, dy, dz]: [f64; 3]) {
    shape.for_each_coord_mut(|coord| {
        coord.x += dx;
        coord.y += dy;
        coord.z += dz;
    });
}

/// The rows that give the new X, Y and Z: three factors, then an offset.
#[derive(Clone, Copy, Debug)]
pub struct Affine(pub [[f64; 4]; 3]);

impl Affine {
    /// Anticlockwise about a point of the plane.
    pub fn rotation(radians: f64, Xy { x, y }: Xy) -> Self {
        let (sin, cos) = radians.sin_cos();
        Self([
            [cos, -sin, 0.0, x - cos * x + sin * y],
            [sin, cos, 0.0, y - sin * x - cos * y],
            [0.0, 0.0, 1.0, 0.0],
        ])
    }

    /// Scales X, Y and Z, each by its own factor, keeping `origin` in place.
    pub fn scaling(factors: Coord, origin: Coord) -> Self {
        let offset = |factor: f64, origin: f64| origin - factor * origin;
        Self([
            [factors.x, 0.0, 0.0, offset(factors.x, origin.x)],
            [0.0, factors.y, 0.0, offset(factors.y, origin.y)],
            [0.0, 0.0, factors.z, offset(factors.z, origin.z)],
        ])
    }

    /// Applies the map. Arcs that it would turn into ellipses are approximated first.
    pub fn apply(&self, mut geometry: Geometry) -> Result<Geometry> {
        if geometry.shape.has_arcs() && !self.keeps_circles(geometry.dims.z) {
            geometry.shape = linearize(&geometry.shape, None)?;
        }
        geometry.shape.for_each_coord_mut(|coord| *coord = self.moved(*coord));
        Ok(geometry)
    }

    #[inline]
    pub fn moved(&self, from: Coord) -> Coord {
        // A missing Z must not spread to the ordinates that do not depend on it.
        let [x, y, z] = self.0.map(|[x, y, z, offset]| {
            x * from.x + y * from.y + if z == 0.0 { 0.0 } else { z * from.z } + offset
        });
        Coord { x, y, z, m: from.m }
    }

    fn keeps_circles(&self, has_z: bool) -> bool {
        let [[a, b, from_z, _], [d, e, also_from_z, _], _] = self.0;
        let slack = 1e-12 * a.hypot(b);
        let is_zero = |value: f64| value.abs() <= slack;
        let turns = is_zero(a - e) && is_zero(b + d);
        let mirrors = is_zero(a + e) && is_zero(b - d);
        (turns || mirrors) && (!has_z || (is_zero(from_z) && is_zero(also_from_z)))
    }
}

/// As [`Affine::scaling`], for M too.
pub fn scale_about(geometry: Geometry, factors: Coord, origin: Coord) -> Result<Geometry> {
    let mut scaled = Affine::scaling(factors, origin).apply(geometry)?;
    scaled.shape.for_each_coord_mut(|coord| coord.m = origin.m + (coord.m - origin.m) * factors.m);
    Ok(scaled)
}
