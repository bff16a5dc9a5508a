//! One spelling for shapes that differ only in the direction, start and order of their parts.
//!
//! Vertices are ordered by X and then Y. A closed curve starts at its least vertex and runs
//! clockwise, but for a hole. An open one starts at its lesser end. Holes and members descend.

use std::cmp::Ordering;

use crate::algorithm::edit_vertices::{segment_starts, start_at};
use crate::algorithm::orient::{Winding, orient, orient_ring};
use crate::{Coord, Curve, Kind, Shape, interrupt};

pub fn normalize(shape: &mut Shape) {
    interrupt::check();
    match shape {
        Shape::Point(_) => {}
        Shape::Curve(ring) if ring.is_closed() => {
            orient_ring(ring, Winding::Clockwise);
            start_at_least(ring);
        }
        Shape::Curve(curve) => {
            if curve.coords().map(Coord::xy).gt(curve.coords().rev().map(Coord::xy)) {
                curve.reverse();
            }
        }
        Shape::Surface(_) => {
            orient(shape, Winding::Clockwise);
            if let Shape::Surface(surface) = shape {
                surface.rings.iter_mut().for_each(start_at_least);
                let holes = surface.rings.get_mut(1..).unwrap_or_default();
                interrupt::sort_by(holes, |a, b| curve_order(b, a));
            }
        }
        Shape::Collection(all) => {
            all.members.iter_mut().for_each(normalize);
            interrupt::sort_by(&mut all.members, |a, b| shape_order(b, a));
        }
    }
}

fn start_at_least(ring: &mut Curve) {
    if let Some((place, _)) = segment_starts(ring).min_by(|a, b| a.1.xy().order(b.1.xy())) {
        start_at(ring, place);
    }
}

fn shape_order(a: &Shape, b: &Shape) -> Ordering {
    let by_parts = || match (a, b) {
        (Shape::Point(a), Shape::Point(b)) => vertex_order(a.iter(), b.iter()),
        (Shape::Curve(a), Shape::Curve(b)) => curve_order(a, b),
        (Shape::Surface(a), Shape::Surface(b)) => list_order(&a.rings, &b.rings, curve_order),
        (Shape::Collection(a), Shape::Collection(b)) => {
            list_order(&a.members, &b.members, shape_order)
        }
        _ => Ordering::Equal,
    };
    rank(a.kind()).cmp(&rank(b.kind())).then_with(by_parts)
}

fn rank(kind: Kind) -> (Option<usize>, u8) {
    use Kind::{Curve, GeomCollection, MultiCurve, MultiPoint, MultiSurface, Point, Surface};
    let families = [Point, MultiPoint, Curve, MultiCurve, Surface, MultiSurface, GeomCollection];
    (families.into_iter().position(|family| kind.is_a(family)), kind as u8)
}

fn curve_order(a: &Curve, b: &Curve) -> Ordering {
    let size = |curve: &Curve| curve.sections().iter().map(|s| s.own_coords().len()).sum::<usize>();
    size(a).cmp(&size(b)).then_with(|| vertex_order(a.coords(), b.coords()))
}

/// Z and M decide only between lists that are the same in the plane.
fn vertex_order<'a>(
    a: impl Iterator<Item = &'a Coord>,
    b: impl Iterator<Item = &'a Coord>,
) -> Ordering {
    let (mut a, mut b, mut tie_break) = (a, b, Ordering::Equal);
    loop {
        let (p, q) = match (a.next(), b.next()) {
            (Some(p), Some(q)) => (p, q),
            (p, q) => return p.is_some().cmp(&q.is_some()).then(tie_break),
        };
        match p.xy().order(q.xy()) {
            Ordering::Equal => {
                tie_break = tie_break.then(p.z.total_cmp(&q.z)).then(p.m.total_cmp(&q.m));
            }
            decided => return decided,
        }
    }
}

fn list_order<T>(a: &[T], b: &[T], order: fn(&T, &T) -> Ordering) -> Ordering {
    let difference = a.iter().zip(b).map(|(a, b)| order(a, b)).find(|order| order.is_ne());
    difference.unwrap_or_else(|| a.len().cmp(&b.len()))
}
