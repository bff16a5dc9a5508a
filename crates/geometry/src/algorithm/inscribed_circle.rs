//! The largest circle inside surfaces, or else between the parts of a shape.
//!
//! This is a search for the pole of inaccessibility, after Garcia-Castellanos and Lombardo. No place
//! in a square is farther from the outline than its centre is, plus half its diagonal. The square
//! with the greatest such bound is quartered, until none promises enough.

use std::collections::BinaryHeap;

use crate::algorithm::convex_hull::convex_hull;
use crate::algorithm::distance::{Link, link_from};
use crate::algorithm::measure::point_on_surface;
use crate::algorithm::overlay::unary_union;
use crate::algorithm::structure::extract;
use crate::kernel::prepared::{Location, Prepared};
use crate::kernel::scale::Scale;
use crate::model::Part;
use crate::{Geometry, Kind, Result, Shape, Xy, interrupt};

/// The radius may fall short by this share of the shape's width or height, whichever is greater.
const PRECISION: f64 = 1e-3;

/// The link from the centre to the nearest point of the shape's outline, unless it is empty.
/// For anything but surfaces, the centre may be anywhere within the convex hull.
pub fn inscribed_circle(geometry: &Geometry) -> Result<Option<Link>> {
    // The edges between patches are no part of the outline, and nor are upright patches.
    let is_patched = matches!(geometry.kind(), Kind::Tin | Kind::PolyhedralSurface);
    let united = is_patched.then(|| unary_union(geometry)).transpose()?;
    let surfaces = united.map(|united| extract(&united.shape, Some(2)));
    let shape = surfaces.as_ref().filter(|found| !found.is_empty()).unwrap_or(&geometry.shape);
    let scale = Scale::fitting([shape], 0.0);
    let shape = scale.apply(shape)?;
    let points = shape.parts().filter(|part| part.dimension() == 0).map(Part::to_shape);
    let curves = shape.parts().flat_map(Part::curves).cloned().map(Shape::Curve);
    let outline = Prepared::new(&Shape::collect(points.chain(curves).collect()));
    let found = match shape.parts().all(|part| part.dimension() == 2) {
        true => search(&shape, &outline, true),
        false => search(&convex_hull(&Geometry::planar(0, Shape::clone(&shape)))?, &outline, false),
    };
    let ends = found.map(|link| link.points.map(|end| end * scale.factor.recip()));
    Ok(ends.map(|[centre, nearest]| Link::between(centre, nearest)))
}

/// A square that is still to be quartered. The bound is positive, so its bits sort as it does.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Square {
    bound: u64,
    centre: [u64; 2],
    level: i32,
    is_all_inside: bool,
}

/// `is_border` says that the obstacles are the region's own rings.
fn search(region: &Shape, obstacles: &Prepared, is_border: bool) -> Option<Link> {
    let mut best = link_from(point_on_surface(region)?, obstacles, None)?;
    if region.dimension() < 2 {
        return Some(best);
    }
    let (bounds, region) = (region.bounds(), Prepared::new(region));
    let size = bounds.width().max(bounds.height());
    let tolerance = size * PRECISION;
    let mut assess = |centre: Xy, level: i32, is_known_inside: bool| {
        interrupt::check();
        let half_diagonal = size * 0.5_f64.powi(level) * std::f64::consts::FRAC_1_SQRT_2;
        let link = link_from(centre, obstacles, None)?;
        let is_inside = is_known_inside || region.locate(centre) != Location::Exterior;
        let bound = match is_inside {
            true => link.distance + half_diagonal,
            false if is_border => half_diagonal - link.distance,
            false => {
                link_from(centre, &region, Some(half_diagonal)).map(|_| link.distance)?
                    + half_diagonal
            }
        };
        if is_inside && link.distance > best.distance {
            best = link;
        }
        let is_all_inside =
            is_known_inside || (is_border && is_inside && link.distance > half_diagonal);
        let square = Square { bound: bound.to_bits(), centre: centre.key(), level, is_all_inside };
        let enough = best.distance + tolerance;
        Some(((bound > enough && half_diagonal > tolerance / 4.0).then_some(square), enough))
    };
    let (first, mut enough) = assess(bounds.centre(), 0, false)?;
    let mut queue = BinaryHeap::from_iter(first);
    while let Some(square) = queue.pop().filter(|square| f64::from_bits(square.bound) > enough) {
        let [x, y] = square.centre.map(f64::from_bits);
        let step = size * 0.5_f64.powi(square.level + 2);
        for (dx, dy) in [(-step, -step), (step, -step), (-step, step), (step, step)] {
            let quarter = assess(Xy::new(x + dx, y + dy), square.level + 1, square.is_all_inside);
            if let Some((promising, now_enough)) = quarter {
                queue.extend(promising);
                enough = now_enough;
            }
        }
    }
    Some(best)
}
