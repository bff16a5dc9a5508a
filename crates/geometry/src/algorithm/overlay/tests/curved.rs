//! Laws for operands with arcs, which tie overlay to the relations and to validity.

use fastrand::Rng;

use super::curved_shapes::{UTM, blob, lattice, on_lattice, placed, placements, recut};
use super::valid_area;
use crate::algorithm::buffer::{Style, buffer};
use crate::algorithm::overlay::*;
use crate::algorithm::relate::{Predicate, relate};
use crate::algorithm::{boundary, distance, measure, validity};
use crate::format::wkt;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::Segment;
use crate::model::linearize::linearize;
use crate::{Curve, Dims, Geometry, Kind, Result, Xy};

const OVERLAYS: [fn(&Geometry, &Geometry) -> Result<Geometry>; 4] =
    [intersection, union, difference, sym_difference];

fn matrix(a: &Geometry, b: &Geometry) -> String {
    relate(&Prepared::new(&a.shape), &Prepared::new(&b.shape)).to_string()
}

fn holds(predicate: Predicate, a: &Geometry, b: &Geometry) -> bool {
    predicate.holds(&Prepared::new(&a.shape), &Prepared::new(&b.shape))
}

fn texts(a: &Geometry, b: &Geometry) -> String {
    format!("\n{}\n{}", wkt::write(a), wkt::write(b))
}

/// The areas of the four overlays, which must be valid and add up.
#[track_caller]
fn areas(a: &Geometry, b: &Geometry) -> [f64; 4] {
    let area = |result: Result<Geometry>| {
        let result = result.unwrap_or_else(|error| panic!("{error}{}", texts(a, b)));
        assert_eq!(
            validity::check(&result.shape),
            Ok(()),
            "{}{}",
            wkt::write(&result),
            texts(a, b)
        );
        measure::area(&result.shape)
    };
    let [both, either, only_a, one] = OVERLAYS.map(|overlay| area(overlay(a, b)));
    let [of_a, of_b] = [a, b].map(|operand| area(unary_union(operand)));
    for residue in [of_a - both - only_a, either - both - one, of_a + of_b - both - either] {
        assert!(residue.abs() <= 1e-9 * either.max(100.0), "{residue}{}", texts(a, b));
    }
    [both, either, only_a, one]
}

#[test]
fn overlay_agrees_with_the_relations() {
    const KINDS: [Kind; 6] = [
        Kind::CurvePolygon,
        Kind::CurvePolygon,
        Kind::CompoundCurve,
        Kind::CircularString,
        Kind::Polygon,
        Kind::MultiPoint,
    ];
    for seed in 0..150 {
        let mut random = lattice(seed);
        let shapes = [on_lattice(&mut random, &KINDS[..4]), on_lattice(&mut random, &KINDS)];
        for (turn, origin) in placements(&mut random.rng) {
            let [a, b] = shapes.each_ref().map(|shape| placed(shape, turn, origin));
            if !validity::is_valid(&a.shape) || !validity::is_valid(&b.shape) {
                continue;
            }
            areas(&a, &b);
            let (cells, common) = (matrix(&a, &b), intersection(&a, &b).unwrap());
            let shared =
                [0, 1, 3, 4].map(|cell| "F012".find(&cells[cell..=cell]).unwrap() as i16 - 1);
            let dimension = shared.into_iter().max();
            assert_eq!(
                holds(Predicate::Intersects, &a, &b),
                !common.is_empty(),
                "{}",
                texts(&a, &b)
            );
            // Segments that differ in their last digits leave slivers that no double can draw.
            if turn.x == 1.0 || !is_partly_straight(&a) || !is_partly_straight(&b) {
                assert_eq!(dimension, Some(common.shape.dimension()), "{cells}{}", texts(&a, &b));
                let is_covered = difference(&a, &b).unwrap().is_empty();
                assert_eq!(holds(Predicate::CoveredBy, &a, &b), is_covered, "{}", texts(&a, &b));
            }
        }
    }
}

fn is_partly_straight(geometry: &Geometry) -> bool {
    let curves = geometry.shape.parts().flat_map(|part| part.curves());
    let is_straight = |segment| matches!(segment, Segment::Straight(..));
    geometry.shape.dimension() == 0 || curves.flat_map(Curve::segments).any(is_straight)
}

#[test]
fn relations_survive_rounding_and_recutting() {
    const KINDS: [Kind; 3] = [Kind::CurvePolygon, Kind::CurvePolygon, Kind::CircularString];
    for seed in 0..150 {
        let mut random = lattice(seed);
        let mut any = || Geometry::planar(0, on_lattice(&mut random, &KINDS));
        let (first, second) = (any(), any());
        if is_partly_straight(&first) && is_partly_straight(&second) {
            continue;
        }
        let expected = matrix(&first, &second);
        for (turn, origin) in placements(&mut random.rng) {
            let [a, b] = [&first, &second].map(|given| placed(&given.shape, turn, origin));
            if !validity::is_valid(&a.shape) || !validity::is_valid(&b.shape) {
                assert!(is_partly_straight(&a) || is_partly_straight(&b), "{}", texts(&a, &b));
                continue;
            }
            let copy = recut(&mut random.rng, &a);
            assert_eq!(matrix(&a, &b), expected, "{}", texts(&a, &b));
            assert_eq!(matrix(&copy, &b), expected, "{}", texts(&copy, &b));
            assert!(holds(Predicate::Equals, &a, &copy), "{}", texts(&a, &copy));
            assert!(sym_difference(&a, &copy).unwrap().is_empty(), "{}", texts(&a, &copy));
            for (given, again) in areas(&a, &b).into_iter().zip(areas(&copy, &b)) {
                assert!((given - again).abs() <= 1e-8 * given.max(100.0), "{}", texts(&copy, &b));
            }
        }
    }
}

#[test]
fn invalid_operands_give_valid_results() {
    for seed in 0..100 {
        let mut random = lattice(seed);
        let shapes = [(); 2].map(|()| random.shape(Kind::Geometry, Dims::XY));
        let [a, b] = shapes.map(|shape| placed(&shape, Xy::new(8.0, 0.0), UTM * (seed % 2) as f64));
        areas(&a, &b);
        valid_area(make_valid(&a));
    }
}

#[test]
fn results_match_those_of_fine_approximations() {
    for seed in 0..30 {
        let (mut rng, centre) = (Rng::with_seed(seed), UTM * (seed % 2) as f64);
        let (a, b) =
            (blob(&mut rng, centre), blob(&mut rng, centre + Xy::new(seed as f64 % 70.0, 9.0)));
        let [fine_a, fine_b] =
            [&a, &b].map(|all| all.with_shape(linearize(&all.shape, Some(1e-4)).unwrap()));
        assert_eq!(matrix(&a, &b), matrix(&fine_a, &fine_b), "{}", texts(&a, &b));
        let slack = 1e-4 * (measure::perimeter(&a.shape) + measure::perimeter(&b.shape));
        for (overlay, area) in OVERLAYS.into_iter().zip(areas(&a, &b)) {
            let fine = measure::area(&overlay(&fine_a, &fine_b).unwrap().shape);
            assert!((area - fine).abs() <= slack, "{}", texts(&a, &b));
        }
    }
}

#[test]
fn the_parts_of_a_cut_shape_fit_together_again() {
    for seed in 0..100 {
        let (mut rng, centre) = (Rng::with_seed(seed), UTM * (seed % 2) as f64);
        let (a, b) = (blob(&mut rng, centre), blob(&mut rng, centre + Xy::new(15.0, 9.0)));
        let parts = [intersection(&a, &b).unwrap(), difference(&a, &b).unwrap()];
        areas(&parts[0], &parts[1]);
        areas(&parts[1], &a);
        if !is_partly_straight(&a) && parts.iter().all(|part| !part.is_empty()) {
            let context = texts(&a, &b);
            assert!(holds(Predicate::Touches, &parts[0], &parts[1]), "{context}");
            assert!(holds(Predicate::Within, &parts[0], &a), "{context}");
            assert!(
                holds(Predicate::Equals, &union(&parts[0], &parts[1]).unwrap(), &a),
                "{context}"
            );
        }
    }
}

#[test]
fn a_buffer_holds_what_is_within_its_distance() {
    const KINDS: [Kind; 4] =
        [Kind::CurvePolygon, Kind::CompoundCurve, Kind::LineString, Kind::MultiPoint];
    for seed in 0..60 {
        let mut random = lattice(seed);
        let (turn, origin) = placements(&mut random.rng)[seed as usize % 4];
        let given = placed(&on_lattice(&mut random, &KINDS), turn, origin);
        if !validity::is_valid(&given.shape) {
            continue;
        }
        let reach = turn.length() * [0.5, 1.0, 0.01, 2.5, -0.5, -0.07][random.rng.usize(..6)];
        let source = Prepared::new(&given.shape);
        let border = Prepared::new(&boundary::boundary(&given).unwrap());
        for (style, error) in [("arcs=true", 1e-7), ("quad_segs=8", 0.009)] {
            let result = buffer(&given, reach, Style::parse(style).unwrap()).unwrap();
            let context = format!("{style} {reach}{}", texts(&given, &result));
            assert_eq!(validity::check(&result.shape), Ok(()), "{context}");
            assert!(reach < 0.0 || holds(Predicate::Covers, &result, &given), "{context}");
            let (inside, window) =
                (Prepared::new(&result.shape), source.bounds().expanded(reach.abs()));
            for _ in 0..100 {
                let point = window.min
                    + Xy::new(
                        window.width() * random.rng.f64(),
                        window.height() * random.rng.f64(),
                    );
                let to = |shape| {
                    distance::link_from(point, shape, None).map_or(0.0, |link| link.distance)
                };
                let depth = if to(&source) > 0.0 { to(&source) } else { -to(&border) };
                if (depth - reach).abs() > error * reach.abs() {
                    let is_inside = inside.locate(point) != Location::Exterior;
                    assert_eq!(is_inside, depth < reach, "{point:?} {context}");
                }
            }
        }
    }
}

#[test]
fn arcs_that_differ_by_about_their_tolerance_give_valid_results() {
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let circle = "CURVEPOLYGON(CIRCULARSTRING(-18 24,18 -24,-18 24))";
        let given = placed(&crate::random::shape(circle), Xy::new(1.0, 0.0), UTM);
        let noise = [1e-8, 1e-7, 3e-7, 1e-3][seed as usize % 4];
        let [a, b] = [(); 2].map(|()| {
            let mut copy = recut(&mut rng, &given);
            let shift = Xy::new(rng.f64(), rng.f64()) * noise;
            copy.shape.for_each_coord_mut(|at| *at = (at.xy() + shift * (at.x * 9.0).sin()).into());
            copy
        });
        let [both, either, _, one] = OVERLAYS.map(|overlay| valid_area(overlay(&a, &b)));
        assert!((both + one - either).abs() <= 1e-8 * either, "{}", texts(&a, &b));
    }
}
