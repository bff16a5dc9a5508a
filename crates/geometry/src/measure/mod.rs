//! Planar measures, in coordinate units and exact on arcs.
//!
//! A collection's measure is the sum of its members'. A result too large for a double is not finite.

mod bulge;
mod centroid;
mod interior;

pub use centroid::centroid;
pub use interior::point_on_surface;

use crate::model::{Part, Segment};
use crate::{Coord, Curve, Shape, Surface, interrupt};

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

/// The area inside a closed curve, positive when it runs anticlockwise.
pub fn signed_area(ring: &Curve) -> f64 {
    // Measuring from a vertex keeps the digits that a distant origin would cancel.
    let Some(origin) = ring.start().map(|start| start.xy()) else { return 0.0 };
    let triangle = |a: &Coord, b: &Coord| 0.5 * (a.xy() - origin).cross(b.xy() - a.xy());
    total(ring.sections().iter().map(|section| match section {
        Curve::Line(coords) => total(coords.windows(2).map(|s| triangle(&s[0], &s[1]))),
        _ => total(section.segments().map(|segment| match segment {
            Segment::Straight(start, end) => triangle(&start, &end),
            Segment::Circular(arc) => {
                triangle(&arc.start, &arc.end) + bulge::area(arc.length(), arc.sweep)
            }
        })),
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

/// A sum that can be cancelled, and is 0 rather than -0 when there is nothing to add.
#[inline]
fn total(terms: impl Iterator<Item = f64>) -> f64 {
    terms.enumerate().fold(0.0, |sum, (count, term)| {
        if count % 1024 == 0 {
            interrupt::check();
        }
        sum + term
    })
}

#[cfg(test)]
mod tests;
