//! Changes which ordinates a geometry has, and the order of ordinates and vertices.

use crate::model::linearize::linearize;
use crate::{Condition, Curve, Dims, Error, Geometry, Result, Shape};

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

pub fn shift_longitude(shape: &mut Shape) {
    shape.for_each_coord_mut(|coord| coord.x = shifted_longitude(coord.x));
}

/// Moves a longitude below 0 up by a full turn, and one above 180 down.
#[inline]
pub fn shifted_longitude(longitude: f64) -> f64 {
    match longitude {
        ..0.0 => longitude + 360.0,
        0.0..=180.0 => longitude,
        _ => longitude - 360.0,
    }
}

/// Exchanges two ordinates, named as in `xz`. Arcs whose plane would change are approximated.
pub fn swap(geometry: &mut Geometry, names: &str) -> Result<()> {
    let axes = names.trim().bytes().map(|name| "xyzm".find(name.to_ascii_lowercase() as char));
    let [Some(first), Some(second)] = axes.take(3).collect::<Vec<_>>()[..] else {
        return Err(Error::new(
            Condition::InvalidArgument,
            format!("The ordinates are {names:?}."),
        )
        .with_hint("Name two of x, y, z and m, such as 'xz'."));
    };
    for (axis, name, is_present) in [(2, "Z", geometry.dims.z), (3, "M", geometry.dims.m)] {
        if !is_present && (first == axis || second == axis) {
            return Err(lacks_ordinate(name));
        }
    }
    if (first < 2) != (second < 2) && geometry.shape.has_arcs() {
        geometry.shape = linearize(&geometry.shape, None)?;
    }
    geometry.shape.for_each_coord_mut(|coord| {
        let mut ordinates = [coord.x, coord.y, coord.z, coord.m];
        ordinates.swap(first, second);
        [coord.x, coord.y, coord.z, coord.m] = ordinates;
    });
    Ok(())
}

pub(super) fn lacks_ordinate(name: &str) -> Error {
    Error::new(Condition::InvalidArgument, format!("The geometry has no {name}."))
        .with_hint("Add it with ST_Force3DZ, ST_Force3DM or ST_AddMeasure.")
}
