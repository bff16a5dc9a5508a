//! Takes a geometry apart, one piece at a time, each with the positions that lead to it.

use crate::{Coord, Curve, Shape, Surface};

/// A path of positions from the outside in, and the piece at its end.
pub type Dumped = (Vec<i32>, Shape);

type Pieces = Box<dyn Iterator<Item = Dumped>>;

/// The members that are not collections, and the sections of compound curves. The empty set has none.
pub fn dump(shape: Shape) -> impl Iterator<Item = Dumped> {
    (!shape.is_empty()).then(|| members(Vec::new(), shape)).into_iter().flatten()
}

/// Every vertex. Its path ends with its ring, its section and its own position, as they apply.
pub fn dump_points(shape: Shape) -> impl Iterator<Item = Dumped> {
    dump(shape).flat_map(|(path, member)| match member {
        Shape::Curve(curve) => curve_points(path, curve),
        Shape::Surface(surface) => Box::new(
            numbered(path, surface.rings).flat_map(|(path, ring)| curve_points(path, ring)),
        ),
        Shape::Point(point) => points(path, point.into_iter().collect()),
        Shape::Collection(_) => points(path, Vec::new()),
    })
}

/// Every segment and arc. Its path ends with its ring, its section and its own position.
pub fn dump_segments(shape: Shape) -> impl Iterator<Item = Dumped> {
    dump(shape).flat_map(|(path, member)| match member {
        Shape::Curve(curve) => segments(path, curve),
        Shape::Surface(surface) => {
            Box::new(numbered(path, surface.rings).flat_map(|(path, ring)| segments(path, ring)))
        }
        Shape::Point(_) | Shape::Collection(_) => Box::new(std::iter::empty()),
    })
}

/// Each ring as a surface. The exterior ring is number 0.
pub fn dump_rings(shape: Shape) -> impl Iterator<Item = Dumped> {
    let Surface { curved, rings, .. } = match shape {
        Shape::Surface(surface) => surface,
        _ => Surface::polygon([]),
    };
    let as_surface = move |ring| Shape::Surface(Surface::new(curved, vec![ring]));
    (0..).zip(rings).map(move |(position, ring)| (vec![position], as_surface(ring)))
}

fn members(path: Vec<i32>, shape: Shape) -> Pieces {
    match shape {
        Shape::Collection(all) => {
            Box::new(numbered(path, all.members).flat_map(|(path, member)| members(path, member)))
        }
        Shape::Curve(Curve::Compound(sections)) => {
            Box::new(numbered(path, sections).map(|(path, section)| (path, Shape::Curve(section))))
        }
        _ => Box::new(std::iter::once((path, shape))),
    }
}

fn curve_points(path: Vec<i32>, curve: Curve) -> Pieces {
    match curve {
        Curve::Line(coords) | Curve::Circular(coords) => points(path, coords),
        Curve::Compound(sections) => {
            Box::new(numbered(path, sections).flat_map(|(path, part)| curve_points(path, part)))
        }
    }
}

fn segments(path: Vec<i32>, curve: Curve) -> Pieces {
    let (coords, step, like_curve): (_, usize, fn(Vec<Coord>) -> Curve) = match curve {
        Curve::Line(coords) => (coords, 1, Curve::Line),
        Curve::Circular(coords) => (coords, 2, Curve::Circular),
        Curve::Compound(sections) => {
            return Box::new(
                numbered(path, sections).flat_map(|(path, part)| segments(path, part)),
            );
        }
    };
    let starts: Vec<usize> = (0..coords.len().saturating_sub(step)).step_by(step).collect();
    Box::new(numbered(path, starts).map(move |(path, start)| {
        (path, Shape::Curve(like_curve(coords[start..=start + step].to_vec())))
    }))
}

fn points(path: Vec<i32>, coords: Vec<Coord>) -> Pieces {
    Box::new(numbered(path, coords).map(|(path, coord)| (path, Shape::point(coord))))
}

fn numbered<T>(path: Vec<i32>, items: Vec<T>) -> impl Iterator<Item = (Vec<i32>, T)> {
    (1..).zip(items).map(move |(position, item)| ([&path[..], &[position]].concat(), item))
}
