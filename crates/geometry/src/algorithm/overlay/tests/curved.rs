//! Laws for operands with arcs, which tie overlay to the relations and to validity.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::valid_area;
use crate::algorithm::buffer::{Style, buffer};
use crate::algorithm::overlay::*;
use crate::algorithm::relate::{Predicate, relate};
use crate::algorithm::{boundary, distance, measure, validity};
use crate::format::wkt;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::Segment;
use crate::model::linearize::linearize;
use crate::random::{Generator, Numbers};
use crate::{Coord, Curve, Dims, Geometry, Kind, Result, Shape, Surface, Xy};

const OVERLAYS: [fn(&Geometry, &Geometry) -> Result<Geometry>; 4] =
    [intersection, union, difference, sym_difference];

const UTM: Xy = Xy::new(412_000.0, 5_634_000.0);

fn rounds(usual: u64) -> std::ops::Range<u64> {
    let number = |name| std::env::var(name).map_or(1, |text: String| text.parse::<u64>().unwrap());
    number("FROM")..number("FROM") + usual * number("TIMES")
}

/// Turned, scaled and moved, so that what was exact holds only within rounding.
fn placed(shape: &Shape, turn: Xy, origin: Xy) -> Geometry {
    let mut shape = shape.clone();
    shape.for_each_coord_mut(|at| {
        *at = (origin + (turn * at.x + Xy::new(-turn.y, turn.x) * at.y)).into();
    });
    Geometry::planar(0, shape)
}

fn placements(rng: &mut Rng) -> [(Xy, Xy); 4] {
    let (sine, cosine) = (rng.f64() * TAU).sin_cos();
    let (upright, turned) = (Xy::new(1.0, 0.0), Xy::new(cosine, sine) * 7.3);
    [(upright, Xy::default()), (turned, Xy::default()), (upright * 10.1, UTM), (turned, UTM)]
}

/// A valid shape through whole numbers, so that tangents and common circles are frequent.
fn on_lattice(random: &mut Generator, kinds: &[Kind]) -> Shape {
    let kind = kinds[random.rng.usize(..kinds.len())];
    // Rounding would make a huge arc of three points in a line.
    let is_plain = |shape: &Shape| {
        let sections = shape.parts().flat_map(|part| part.curves()).flat_map(Curve::sections);
        let mut segments = sections.filter(|section| section.has_arcs()).flat_map(Curve::segments);
        segments.all(|segment| matches!(segment, Segment::Circular(_)))
    };
    let mut shapes = std::iter::repeat_with(|| random.shape(kind, Dims::XY));
    shapes.find(|shape| is_plain(shape) && validity::is_valid(shape)).unwrap()
}

fn lattice(seed: u64) -> Generator {
    Generator { empties: false, ..Generator::new(seed, Numbers::Grid(3 + seed as i32 % 3)) }
}

/// The same shape with each arc in up to three pieces, through other control points.
fn recut(rng: &mut Rng, geometry: &Geometry) -> Geometry {
    let mut recut_curve = |curve: &Curve| {
        let section = |segment| match segment {
            Segment::Straight(start, end) => Curve::Line(vec![start, end]),
            Segment::Circular(arc) => {
                let steps = 2 * rng.u32(1 + u32::from(arc.sweep.abs() > 4.0)..4);
                let share = |step| (f64::from(step) + 0.6 * rng.f64() - 0.3) / f64::from(steps);
                let between = (1..steps).map(share).map(|share| arc.coord_at(share * arc.sweep));
                Curve::Circular([arc.start].into_iter().chain(between).chain([arc.end]).collect())
            }
        };
        Curve::Compound(curve.segments().map(section).collect())
    };
    geometry.with_shape(match &geometry.shape {
        Shape::Curve(curve) => Shape::Curve(recut_curve(curve)),
        Shape::Surface(surface) => {
            Shape::Surface(Surface::new(true, surface.rings.iter().map(recut_curve).collect()))
        }
        other => other.clone(),
    })
}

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
    for seed in rounds(150) {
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
    for seed in rounds(150) {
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
    for seed in rounds(100) {
        let mut random = lattice(seed);
        let shapes = [(); 2].map(|()| random.shape(Kind::Geometry, Dims::XY));
        let [a, b] = shapes.map(|shape| placed(&shape, Xy::new(8.0, 0.0), UTM * (seed % 2) as f64));
        areas(&a, &b);
        valid_area(make_valid(&a));
    }
}

/// A valid ring of arcs and segments around a centre, with bulges from nearly none to a third.
fn blob(rng: &mut Rng, centre: Xy) -> Geometry {
    let count = rng.u32(3..9);
    let corner = |number| {
        let (sine, cosine) =
            ((f64::from(number) + 0.5 * rng.f64()) * TAU / f64::from(count)).sin_cos();
        centre + Xy::new(cosine, sine) * (20.0 + 20.0 * rng.f64())
    };
    let corners: Vec<Xy> = (0..count).map(corner).collect();
    let side = |(&from, &to): (&Xy, &Xy)| {
        let bulge = (rng.f64() - 0.5) * [0.0, 0.6, 0.6, 1e-4, 1e-9][rng.usize(..5)];
        let middle = from + (to - from) * 0.5 + Xy::new(from.y - to.y, to.x - from.x) * bulge;
        match bulge == 0.0 {
            true => Curve::Line([from, to].map(Coord::from).to_vec()),
            false => Curve::Circular([from, middle, to].map(Coord::from).to_vec()),
        }
    };
    let ring =
        Curve::Compound(corners.iter().zip(corners.iter().cycle().skip(1)).map(side).collect());
    let blob = Shape::Surface(Surface::new(true, vec![ring]));
    if validity::is_valid(&blob) { Geometry::planar(0, blob) } else { self::blob(rng, centre) }
}

#[test]
fn results_match_those_of_fine_approximations() {
    for seed in rounds(30) {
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
    for seed in rounds(100) {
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
    for seed in rounds(60) {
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
