//! Changes which ordinates a geometry has, and the order of ordinates and vertices.

use crate::{Curve, Dims, Geometry, Shape};

/// Drops or adds Z and M. An ordinate that is added takes the given value.
pub fn force_dims(geometry: &mut Geometry, dims: Dims, z: f64, m: f64) {
    let had = std::mem::replace(&mut geometry.dims, dims);
    let forced = |had: bool, has: bool, old: f64, new: f64| match (had, has) {
        (_, false) => 0.0,
        (true, true) => old,
        (false, true) => new,
    };
    geometry.shape.for_each_coord_mut(|coord| {
        coord.z = forced(had.z, dims.z, coord.z, z);
        coord.m = forced(had.m, dims.m, coord.m, m);
    });
}

/// Exchanges X and Y.
pub fn flip(shape: &mut Shape) {
    shape.for_each_coord_mut(|coord| std::mem::swap(&mut coord.x, &mut coord.y));
}

/// Reverses every curve and ring. Members keep their order.
pub fn reverse(shape: &mut Shape) {
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(curve) => curve.reverse(),
        Shape::Surface(surface) => surface.rings.iter_mut().for_each(Curve::reverse),
        Shape::Collection(collection) => collection.members.iter_mut().for_each(reverse),
    }
}
