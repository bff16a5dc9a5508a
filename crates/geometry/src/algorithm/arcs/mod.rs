//! Arcs into segments, segments into arcs, and arcs through a transform that bends them.

mod curve_to_line;
mod line_to_curve;
mod projection;
#[cfg(test)]
mod tests;

pub use curve_to_line::{before_cast, curve_to_line};
pub use line_to_curve::line_to_curve;
pub use projection::{STRAY, project};

use crate::{Curve, Shape};

/// Every curve and ring in order, empty ones included.
fn curves_mut(shape: &mut Shape) -> Vec<&mut Curve> {
    match shape {
        Shape::Point(_) => Vec::new(),
        Shape::Curve(curve) => vec![curve],
        Shape::Surface(surface) => surface.rings.iter_mut().collect(),
        Shape::Collection(all) => all.members.iter_mut().flat_map(curves_mut).collect(),
    }
}
