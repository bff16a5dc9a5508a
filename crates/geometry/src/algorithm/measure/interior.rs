//! A point that certainly lies on a shape, and well inside it where it can.

use super::{centroid, surfaces};
use crate::algorithm::brute_force;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::{Part, Segment};
use crate::{Coord, Curve, Rect, Shape, Surface, Xy, interrupt};

/// The middle of the widest stretch of a surface at about half its height. Without any area, the
/// vertex nearest to the centroid, preferring one that is not an end. `None` for the empty set.
pub fn point_on_surface(shape: &Shape) -> Option<Xy> {
    let stretches = surfaces(shape).filter_map(widest_stretch);
    let widest =
        stretches.reduce(|best, next| if next.width() > best.width() { next } else { best });
    let middle = widest.map(|stretch| Xy::new(stretch.centre().x, stretch.min.y));
    // The middle is rounded, and so may miss a sliver.
    let rings = || surfaces(shape).flat_map(|surface| &surface.rings).map(Curve::own_coords);
    let is_straight = surfaces(shape).all(|surface| !surface.curved);
    let is_on_shape = |point: &Xy| {
        (is_straight && brute_force::rings_cover(rings(), *point) == Ok(true))
            || Prepared::new(shape).locate(*point) != Location::Exterior
    };
    middle.filter(is_on_shape).or_else(|| central_vertex(shape))
}

fn widest_stretch(surface: &Surface) -> Option<Rect> {
    let level = scan_level(surface)?;
    let mut crossings = Vec::new();
    for section in surface.rings.iter().flat_map(Curve::sections) {
        interrupt::check();
        let mut push = |segment| push_crossings(&segment, level, &mut crossings);
        match section {
            Curve::Line(coords) => {
                coords.windows(2).for_each(|s| push(Segment::Straight(s[0], s[1])))
            }
            _ => section.segments().for_each(push),
        }
    }
    interrupt::sort_by(&mut crossings, f64::total_cmp);
    let stretches = crossings.chunks_exact(2).map(|x| Rect::new(x[0], level, x[1], level));
    let stretches = stretches.filter(|stretch| stretch.width() > 0.0);
    stretches.rev().max_by(|a, b| a.width().total_cmp(&b.width()))
}

/// A height near the middle, halfway between the vertices next above and below.
fn scan_level(surface: &Surface) -> Option<f64> {
    let bounds = surface.rings.first()?.bounds();
    let middle = bounds.centre().y;
    let heights = surface.rings.iter().flat_map(Curve::coords).map(|vertex| vertex.y);
    let (below, above) = heights.fold((bounds.min.y, bounds.max.y), |(below, above), y| {
        (
            if y <= middle && y > below { y } else { below },
            if y > middle && y < above { y } else { above },
        )
    });
    Some(below.midpoint(above))
}

#[inline(always)]
fn push_crossings(segment: &Segment, level: f64, crossings: &mut Vec<f64>) {
    match segment {
        Segment::Straight(a, b) if (a.y > level) != (b.y > level) => {
            let share = (level / 2.0 - a.y / 2.0) / (b.y / 2.0 - a.y / 2.0);
            crossings.push(2.0 * (a.x / 2.0 + (b.x / 2.0 - a.x / 2.0) * share));
        }
        Segment::Straight(..) => {}
        Segment::Circular(arc) => {
            let cuts = arc.cuts(Xy::new(0.0, level - arc.start.y), Xy::new(1.0, 0.0));
            let cuts = cuts.filter(|[entry, exit]| entry != exit).into_iter().flatten();
            crossings.extend(cuts.filter(|cut| arc.faces(*cut)).map(|cut| cut.x));
        }
    }
}

fn central_vertex(shape: &Shape) -> Option<Xy> {
    let (centre, dimension) = (centroid(shape)?, shape.dimension());
    let parts = || shape.parts().filter(|part| part.dimension() == dimension);
    let curves = || parts().flat_map(Part::curves);
    let points = parts().filter_map(|part| match part {
        Part::Point(coord) => Some(coord),
        _ => None,
    });
    let ends = curves().flat_map(|curve| [curve.start(), curve.end()]).flatten();
    let inner = match shape {
        Shape::Curve(Curve::Line(coords)) if coords.len() > 2 => {
            nearest(centre, coords[1..coords.len() - 1].iter().map(Coord::xy))
        }
        _ => nearest(centre, curves().flat_map(inner_vertices)),
    };
    inner.or_else(|| nearest(centre, points.chain(ends).map(Coord::xy)))
}

fn nearest(centre: Xy, vertices: impl Iterator<Item = Xy>) -> Option<Xy> {
    let measured = vertices.map(|vertex| (vertex.distance(centre), vertex));
    measured.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, vertex)| vertex)
}

/// The vertices between a curve's ends. The middle point of a collinear arc may lie off the curve.
fn inner_vertices(curve: &Curve) -> impl Iterator<Item = Xy> {
    let vertices = curve.segments().flat_map(|segment| match segment {
        Segment::Straight(start, _) => [Some(start.xy()), None],
        Segment::Circular(arc) => [Some(arc.start.xy()), Some(arc.middle.xy())],
    });
    vertices.flatten().skip(1)
}
