//! Whether a shape is valid and whether it is simple (clauses 4.1.4 to 4.1.16).
//!
//! Repeated vertices and empty parts are allowed. The members of a plain collection are judged one
//! by one.

mod arcs;
mod convex;
mod flaw;
mod rings;
mod simple;

pub(crate) use arcs::touches;
pub use flaw::{Fault, Flaw};
pub use simple::{is_ring, is_simple};

use crate::kernel::prepared::Prepared;
use crate::model::{Part, Segment};
use crate::{Curve, Kind, Shape, Surface, interrupt};

pub fn is_valid(shape: &Shape) -> bool {
    check(shape).is_ok()
}

/// Finds the first flaw.
pub fn check(shape: &Shape) -> Result<(), Flaw> {
    interrupt::check();
    match shape {
        Shape::Point(_) => Ok(()),
        Shape::Curve(curve) => check_curve(curve),
        Shape::Surface(surface) if convex::is_strictly_convex(surface) => Ok(()),
        Shape::Collection(all) if !all.kind.is_a(Kind::MultiSurface) => {
            all.members.iter().try_for_each(check)
        }
        _ => {
            shape.parts().flat_map(Part::curves).try_for_each(check_point_count)?;
            rings::check(&Prepared::new(shape))
        }
    }
}

pub fn check_surface(surface: &Surface) -> Result<(), Flaw> {
    rings::check(&Prepared::of_part(Part::Surface(surface)))
}

fn check_curve(curve: &Curve) -> Result<(), Flaw> {
    let moves = |segment| !matches!(segment, Segment::Straight(from, to) if from.xy() == to.xy());
    match curve.start() {
        Some(start) if !curve.segments().any(moves) => Err(Fault::TooFewPoints.at(start.xy())),
        _ => check_point_count(curve),
    }
}

fn check_point_count(curve: &Curve) -> Result<(), Flaw> {
    let short = curve.sections().iter().find(|section| section.lacks_a_point());
    short.and_then(Curve::end).map_or(Ok(()), |end| Err(Fault::TooFewPoints.at(end.xy())))
}

#[cfg(test)]
mod tests;
