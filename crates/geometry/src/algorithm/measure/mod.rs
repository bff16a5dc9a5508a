//! Planar measures, in coordinate units and exact on arcs.
//!
//! A collection's measure is the sum of its members'. A result too large for a double is not finite.

mod centroid;
pub mod in_place;
mod interior;

pub use centroid::centroid;
pub use interior::point_on_surface;

pub use crate::model::signed_area::signed_area;

use crate::model::Part;
use crate::model::signed_area::total;
use crate::{Curve, Shape, Surface};

/// The area of the surfaces, whichever way their rings are wound.
pub fn area(shape: &Shape) -> f64 {
    total(surfaces(shape).map(surface_area))
}

/// The length of the curves. Rings of surfaces count in [`perimeter`] instead.
pub fn length(shape: &Shape) -> f64 {
    let curves = shape.parts().filter(|part| part.dimension() == 1).flat_map(Part::curves);
    total(curves.map(curve_length))
}

/// The length of all rings of the surfaces.
pub fn perimeter(shape: &Shape) -> f64 {
    total(surfaces(shape).flat_map(|surface| &surface.rings).map(curve_length))
}

pub fn curve_length(curve: &Curve) -> f64 {
    total(curve.sections().iter().map(|section| match section {
        Curve::Line(coords) => total(coords.windows(2).map(|s| s[0].xy().distance(s[1].xy()))),
        _ => total(section.segments().map(|segment| segment.length())),
    }))
}

fn surface_area(surface: &Surface) -> f64 {
    let mut rings = surface.rings.iter().map(|ring| signed_area(ring).abs());
    rings.next().unwrap_or(0.0) - total(rings)
}

fn surfaces(shape: &Shape) -> impl Iterator<Item = &Surface> {
    shape.parts().filter_map(|part| match part {
        Part::Surface(surface) => Some(surface),
        _ => None,
    })
}

#[cfg(test)]
mod tests;
