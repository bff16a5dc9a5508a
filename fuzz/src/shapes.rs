//! Relate and overlay must agree with themselves and each other on any two shapes.

use sqlmm_geometry::algorithm::buffer::Style;
use sqlmm_geometry::algorithm::relate::{self as matrix, Predicate};
use sqlmm_geometry::algorithm::{buffer, distance, measure, overlay as sets, validity};
use sqlmm_geometry::kernel::prepared::Prepared;
use sqlmm_geometry::{Coord, Curve, Geometry, Shape, Surface};

pub fn relate(data: &[u8]) {
    let shapes = two_shapes(data);
    let [a, b] = shapes.each_ref().map(Prepared::new);
    let (there, back) = (matrix::relate(&a, &b), matrix::relate(&b, &a));
    let (meet, apart) = (Predicate::Intersects.holds(&a, &b), distance::distance(&a, &b));
    if shapes.iter().all(validity::is_valid) {
        assert_eq!(there.to_string(), back.transposed().to_string(), "{shapes:?}");
        let cells = there.to_string().into_bytes();
        assert_eq!(meet, [0, 1, 3, 4].iter().any(|&cell| cells[cell] != b'F'), "{shapes:?}");
        assert!(!meet || apart == Some(0.0), "{shapes:?}");
        assert!(Predicate::Equals.holds(&a, &Prepared::new(&shapes[0])), "{shapes:?}");
    }
}

pub fn overlay(data: &[u8]) {
    let [a, b] = two_shapes(data).map(|shape| Geometry::planar(0, shape));
    let area_of = |result: sqlmm_geometry::Result<Geometry>| {
        let shape = result.unwrap_or_else(|error| panic!("{error}: {a:?} {b:?}")).shape;
        assert!(validity::is_valid(&shape), "{a:?} {b:?}");
        measure::area(&shape)
    };
    area_of(sets::make_valid(&a));
    let style = Style { has_arcs: data.len() % 4 < 2, ..Style::round(2) };
    // Three points that are nearly in line can make a circle that segments take long to follow.
    if style.has_arcs || measure::length(&b.shape) + measure::perimeter(&b.shape) < 1e4 {
        area_of(buffer::buffer(&b, if data.len().is_multiple_of(2) { 0.5 } else { -0.5 }, style));
    }
    let [both, either, only_a, just_one] =
        [sets::intersection, sets::union, sets::difference, sets::sym_difference]
            .map(|operation| area_of(operation(&a, &b)));
    let slack = 1e-6 * (1.0 + either);
    assert!((both + just_one - either).abs() <= slack, "{a:?} {b:?}");
    assert!((both + only_a - area_of(sets::unary_union(&a))).abs() <= slack, "{a:?} {b:?}");
    if [&a, &b].iter().all(|operand| validity::is_valid(&operand.shape)) {
        let [first, second] = [&a, &b].map(|operand| Prepared::new(&operand.shape));
        let is_empty = sets::intersection(&a, &b).unwrap().is_empty();
        assert_eq!(Predicate::Disjoint.holds(&first, &second), is_empty, "{a:?} {b:?}");
        assert!(sets::difference(&a, &a).unwrap().is_empty(), "{a:?}");
    }
}

/// A byte is a vertex of a 16 × 16 grid, so that edges often touch, overlap and run through nodes.
fn two_shapes(data: &[u8]) -> [Shape; 2] {
    const MAX_BYTES: usize = 96;
    let mut bytes = data.iter().copied().take(MAX_BYTES);
    let mut next = || bytes.next().unwrap_or(0);
    // Tenths are inexact, and far from the origin they keep few bits.
    let (step, offset) = [(1.0, 0.0), (0.1, 0.0), (0.1, 5e6)][usize::from(next() % 3)];
    let place = |cell: u8| offset + step * f64::from(cell);
    [(); 2].map(|()| {
        let parts = (0..=next() % 3).map(|_| {
            let (kind, length) = (next() % 12, 2 + next() % 6);
            let mut path = |length: u8, closed: bool| {
                let cells: Vec<u8> = (0..length).map(|_| next()).collect();
                let cells = cells.iter().chain(cells.first().filter(|_| closed));
                cells.map(|cell| Coord::new(place(cell >> 4), place(cell & 15))).collect::<Vec<_>>()
            };
            match kind {
                0 => Shape::point(path(1, false)[0]),
                1 | 2 => Shape::line(path(length, kind == 2)),
                3 => Shape::polygon([path(length + 1, true), path(3, true)]),
                4 => Shape::Surface(Surface::new(true, vec![Curve::Circular(path(2, true))])),
                8 => Shape::Curve(Curve::Circular(path(length | 1, false))),
                9 => Shape::Surface(Surface::new(
                    true,
                    vec![Curve::Circular(path(length & 6, true))],
                )),
                10 | 11 => {
                    let corners = path(length + 1, true);
                    let sections = [
                        Curve::Circular(corners[..3].to_vec()),
                        Curve::Line(corners[2..].to_vec()),
                    ];
                    let mut rings = vec![Curve::Compound(sections.into())];
                    rings.extend((kind == 11).then(|| Curve::Circular(path(2, true))));
                    Shape::Surface(Surface::new(true, rings))
                }
                _ => Shape::polygon([path(length + 1, true)]),
            }
        });
        Shape::simplest(parts.collect())
    })
}
