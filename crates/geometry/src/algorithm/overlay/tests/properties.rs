use std::collections::HashSet;
use std::f64::consts::TAU;

use fastrand::Rng;

use super::{polygon, valid_area};
use crate::algorithm::measure;
use crate::algorithm::overlay::combine::Operation;
use crate::algorithm::overlay::*;
use crate::format::wkt;
use crate::kernel::prepared::{Location, Prepared};
use crate::random::{Generator, Numbers};
use crate::{Condition, Coord, Geometry, Result, Shape, Xy};

type Overlay = fn(&Geometry, &Geometry) -> Result<Geometry>;

const OVERLAYS: [(Operation, Overlay); 4] = [
    (Operation::Intersection, intersection),
    (Operation::Union, union),
    (Operation::Difference, difference),
    (Operation::SymDifference, sym_difference),
];

/// A valid polygon of size 1 to 2.
fn star(rng: &mut Rng, centre: Xy) -> Geometry {
    let count = rng.u32(4..24);
    polygon((0..count).map(|corner| {
        let angle = (f64::from(corner) + 0.9 * rng.f64()) * TAU / f64::from(count);
        let radius = 0.2 + 0.8 * rng.f64();
        (centre.x + radius * angle.cos(), centre.y + radius * angle.sin())
    }))
}

/// The same polygon with extra vertices on its sides, and all moved in their last bits.
fn near_copy(rng: &mut Rng, original: &Geometry) -> Geometry {
    let ring: Vec<Coord> = original.shape.coords().copied().collect();
    let mut vertices = Vec::new();
    for side in ring.windows(2) {
        vertices.push(side[0]);
        vertices.extend(rng.bool().then(|| side[0].towards(&side[1], 0.1 + 0.8 * rng.f64())));
    }
    let mut nudged = |x: f64| f64::from_bits(x.to_bits().wrapping_add_signed(rng.i64(-2..=2)));
    polygon(vertices.into_iter().map(|vertex| (nudged(vertex.x), nudged(vertex.y))))
}

fn assert_areas_add_up(a: &Geometry, b: &Geometry, tolerance: f64) {
    let [both, either, only_a, one] = OVERLAYS.map(|(_, overlay)| valid_area(overlay(a, b)));
    let [of_a, of_b] = [a, b].map(|operand| valid_area(unary_union(operand)));
    for residue in [of_a - both - only_a, either - both - one, of_a + of_b - both - either] {
        assert!(residue.abs() <= tolerance, "{residue}: {} {}", wkt::write(a), wkt::write(b));
    }
}

#[test]
fn areas_add_up_near_and_far_from_the_origin() {
    let mut rng = Rng::with_seed(1);
    for (centre, tolerance) in [(Xy::new(0.0, 0.0), 1e-13), (Xy::new(5e5, 5.7e6), 1e-7)] {
        for _ in 0..300 {
            let (a, b) = (star(&mut rng, centre), star(&mut rng, centre));
            assert_areas_add_up(&a, &b, tolerance);
            assert_areas_add_up(&a, &near_copy(&mut rng, &a), tolerance);
        }
    }
}

#[test]
fn results_can_be_overlaid_with_their_operands() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..100 {
        let (a, b) = (star(&mut rng, Xy::new(3.0, 0.0)), star(&mut rng, Xy::new(3.3, 0.0)));
        for (_, overlay) in OVERLAYS {
            assert_areas_add_up(&overlay(&a, &b).unwrap(), &a, 1e-13);
        }
    }
}

#[test]
fn many_near_copies_unite_to_the_original() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..20 {
        let original = star(&mut rng, Xy::new(0.5, 20.0));
        let copies: Vec<_> = (0..30).map(|_| near_copy(&mut rng, &original)).collect();
        let area = valid_area(union_all(copies).map(Option::unwrap));
        assert!((area - measure::area(&original.shape)).abs() < 1e-12);
    }
}

#[test]
fn near_copies_of_a_line_are_welded_into_one() {
    let mut rng = Rng::with_seed(9);
    for _ in 0..20 {
        let original = star(&mut rng, Xy::new(0.5, 20.0));
        let outline = |copy: Geometry| Shape::line(copy.shape.coords().copied().collect());
        let outlines = (0..30).map(|_| outline(near_copy(&mut rng, &original))).collect();
        let united = unary_union(&Geometry::planar(0, Shape::collect(outlines))).unwrap();
        assert!(
            (measure::length(&united.shape) - measure::perimeter(&original.shape)).abs() < 1e-9
        );
    }
}

#[test]
fn lines_through_nearly_one_point_keep_their_length() {
    let mut rng = Rng::with_seed(10);
    let lines = (0..120).map(|_| {
        let (centre, (sine, cosine)) = (Xy::new(0.0, 0.3), (rng.f64() * TAU).sin_cos());
        let ends = [rng.f64(), -rng.f64()].map(|reach| centre + Xy::new(cosine, sine) * reach);
        Shape::line(ends.map(Coord::from).to_vec())
    });
    let fan = Geometry::planar(0, Shape::collect(lines.collect()));
    let united = unary_union(&fan).unwrap();
    assert!((measure::length(&united.shape) - measure::length(&fan.shape)).abs() < 1e-8);
    assert!(crate::algorithm::validity::is_simple(&united.shape));
}

#[test]
fn vertices_outside_the_other_operand_stay_bit_for_bit() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let (a, b) = (star(&mut rng, Xy::new(0.1, 0.1)), star(&mut rng, Xy::new(0.7, 0.3)));
        let (rest, other) = (difference(&a, &b).unwrap(), Prepared::new(&b.shape));
        let kept: HashSet<_> = rest.shape.coords().map(|coord| coord.xy().key()).collect();
        for vertex in a.shape.coords().map(Coord::xy) {
            assert_eq!(kept.contains(&vertex.key()), other.locate(vertex) == Location::Exterior);
        }
    }
}

/// Random shapes on a small grid are mostly invalid, and touch and overlap in every way.
#[test]
fn a_point_is_in_the_result_as_the_operation_says() {
    let mut generator = Generator::new(5, Numbers::Grid(8));
    generator.curves = false;
    for _ in 0..1500 {
        let [a, b] = [generator.geometry(), generator.geometry()];
        let valid = [&a, &b].map(|operand| make_valid(operand).unwrap());
        let operands = valid.each_ref().map(|operand| Prepared::new(&operand.shape));
        assert_areas_add_up(&a, &b, 1e-11);
        for (operation, overlay) in OVERLAYS {
            let result = overlay(&a, &b).unwrap();
            let prepared = Prepared::new(&result.shape);
            for _ in 0..20 {
                let point = Xy::new(generator.rng.f64(), generator.rng.f64()) * 8.0;
                let covers = |shape: &Prepared| shape.locate(point) != Location::Exterior;
                assert_eq!(covers(&prepared), operation.keeps(operands.each_ref().map(covers)));
            }
        }
    }
}

#[test]
fn a_line_is_shared_between_intersection_and_difference() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..300 {
        let area = star(&mut rng, Xy::new(0.5, 0.5));
        let path = (0..12).map(|_| Coord::new(rng.f64(), rng.f64()));
        let line = Geometry::planar(0, Shape::line(path.collect()));
        let length = |overlay: Overlay| measure::length(&overlay(&line, &area).unwrap().shape);
        let residue = measure::length(&line.shape) - length(intersection) - length(difference);
        assert!(residue.abs() < 1e-12);
    }
}

#[test]
fn polygons_on_the_grid_are_valid_and_whole() {
    let mut generator = Generator::new(7, Numbers::Within(12.0));
    for _ in 0..500 {
        let rounded = polygons_on_grid(&generator.geometry()).unwrap();
        assert!(
            rounded.shape.coords().all(|coord| coord.x.fract() == 0.0 && coord.y.fract() == 0.0)
        );
        valid_area(Ok(rounded));
    }
}

#[test]
fn extreme_numbers_give_a_finite_result_or_a_range_error() {
    let mut generator = Generator::new(8, Numbers::Extreme);
    for _ in 0..1000 {
        let [a, b] = [generator.geometry(), generator.geometry()];
        for result in OVERLAYS.map(|(_, overlay)| overlay(&a, &b)) {
            match result {
                Ok(result) => assert!(result.shape.coords().all(Coord::is_finite)),
                Err(error) => assert_eq!(error.condition, Condition::OutOfRange),
            }
        }
    }
}
