//! The checks of the constructors that compare point sets.

use std::cell::OnceCell;
use std::ops::ControlFlow;

use crate::algorithm::relate::{self, Pattern, Predicate};
use crate::algorithm::validity::{self, Fault};
use crate::kernel::index::BoxTree;
use crate::kernel::prepared::Prepared;
use crate::{Condition, Error, Rect, Result, Shape, Surface, interrupt};

/// The interiors do not meet, and the boundaries meet in points or not at all.
const MEET_IN_POINTS: [Pattern; 2] = [Pattern::of(b"F***F****"), Pattern::of(b"F***0****")];

pub(super) fn are_equal(a: &Shape, b: &Shape) -> bool {
    interrupt::check();
    match (a, b) {
        (Shape::Point(Some(a)), Shape::Point(Some(b))) => a.xy() == b.xy(),
        _ => {
            a.bounds() == b.bounds()
                && Predicate::Equals.holds(&Prepared::new(a), &Prepared::new(b))
        }
    }
}

/// The standard asks for all that validity does, except that the interior be connected.
pub(super) fn checked_surface(surface: Surface) -> Result<Shape> {
    let refuse = |detail: String| {
        Err(Error::new(Condition::InvalidArgument, detail).with_hint(
            "ST_MakePolygon takes any closed rings, and ST_MakeValid repairs the result.",
        ))
    };
    if let Some(index) = surface.rings.iter().position(|ring| !validity::is_ring(ring)) {
        let which =
            if index == 0 { "The exterior ring".into() } else { format!("Interior ring {index}") };
        let fault = if surface.rings[index].is_closed() { "simple" } else { "closed" };
        return refuse(format!("{which} is not {fault}."));
    }
    match validity::check_surface(&surface) {
        Err(flaw) if flaw.fault != Fault::DisconnectedInterior => {
            refuse(format!("The rings do not bound a surface: {flaw}."))
        }
        _ => Ok(Shape::Surface(surface)),
    }
}

/// No two surfaces may share more than single points.
pub(super) fn check_apart(surfaces: &[Shape]) -> Result<()> {
    let boxes: Vec<Rect> = surfaces.iter().map(Shape::bounds).collect();
    let prepared: Vec<OnceCell<Prepared>> = surfaces.iter().map(|_| OnceCell::new()).collect();
    let prepared = |index: usize| prepared[index].get_or_init(|| Prepared::new(&surfaces[index]));
    let clash = BoxTree::new(&boxes).self_join(|a, b| {
        interrupt::check();
        let matrix = relate::relate(prepared(a), prepared(b));
        match MEET_IN_POINTS.iter().any(|pattern| pattern.matches(&matrix)) {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break((a.min(b) + 1, a.max(b) + 1)),
        }
    });
    let ControlFlow::Break((first, second)) = clash else { return Ok(()) };
    let detail = format!("Surfaces {first} and {second} share more than single points.");
    Err(Error::new(Condition::InvalidArgument, detail)
        .with_hint("Merge them with ST_Union, or keep them as they are with ST_Collect."))
}
