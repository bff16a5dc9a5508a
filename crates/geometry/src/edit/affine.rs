//! Affine maps of X, Y and Z.

use crate::linearize::linearize;
use crate::{Geometry, Result, Shape};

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
    /// Applies the map. Arcs that it would turn into ellipses are approximated first.
    pub fn apply(&self, mut geometry: Geometry) -> Result<Geometry> {
        if !self.keeps_circles(geometry.dims.z) && geometry.shape.has_arcs() {
            geometry.shape = linearize(&geometry.shape, None)?;
        }
        geometry.shape.for_each_coord_mut(|coord| {
            let row =
                |[x, y, z, offset]: [f64; 4]| x * coord.x + y * coord.y + z * coord.z + offset;
            [coord.x, coord.y, coord.z] = self.0.map(row);
        });
        Ok(geometry)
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
