use std::f64::consts::{PI, TAU};

use super::*;
use crate::algorithm::overlay::make_valid;
use crate::algorithm::overlay::tests::{polygon, read, valid_area};
use crate::kernel::prepared::{Location, Prepared};
use crate::random::{Generator, Numbers};
use crate::{Coord, Curve};

/// The area of the regular polygon that stands for a unit circle.
fn disc() -> f64 {
    16.0 * (PI / 16.0).sin()
}

fn area(text: &str, distance: f64) -> f64 {
    valid_area(buffer(&read(text), distance, QUADRANT_SEGMENTS))
}

#[test]
fn areas_follow_from_the_perimeter() {
    let frame = "POLYGON((0 0,10 0,10 10,0 10,0 0),(3 3,7 3,7 7,3 7,3 3))";
    for (shape, distance, expected) in [
        ("POINT(5 5)", 2.0, 4.0 * disc()),
        ("LINESTRING(0 0,4 0,4 0,9 0)", 1.0, 18.0 + disc()),
        ("LINESTRING(0 0,10 0,10 10,0 10,0 0)", 1.0, 140.0 + disc() - 64.0),
        ("LINESTRING(0 0,9 0)", 0.0, 0.0),
        (frame, 1.0, 140.0 + disc() - 4.0),
        (frame, 2.0, 180.0 + 4.0 * disc()),
        (frame, 0.0, 84.0),
        (frame, -1.0, 64.0 - 32.0 - disc()),
        (frame, -2.0, 0.0),
    ] {
        assert!((area(shape, distance) - expected).abs() < 1e-12, "{shape} {distance}");
    }
}

#[test]
fn a_ring_shrunk_past_its_centre_does_not_reappear() {
    for distance in [-3.0, -3.5, -4.0, -4.9] {
        assert_eq!(area("POLYGON((0 0,10 0,5 10,0 0))", distance - 0.1), 0.0);
    }
}

fn distance_to_outline(shape: &Shape, point: Xy) -> f64 {
    let to_segment = |from: Xy, to: Xy| {
        let share = (point - from).dot(to - from) / (to - from).dot(to - from);
        point.distance(from + (to - from) * if share > 0.0 { share.min(1.0) } else { 0.0 })
    };
    let pairs =
        shape.sequences().flat_map(|all| all.iter().zip(all.iter().skip(1).chain(all.last())));
    pairs.map(|(from, to)| to_segment(from.xy(), to.xy())).fold(f64::INFINITY, f64::min)
}

fn assert_covers_what_is_near(geometry: &Geometry, distance: f64, rng: &mut fastrand::Rng) {
    let result = buffer(geometry, distance, QUADRANT_SEGMENTS).unwrap();
    let (source, buffered) = (Prepared::new(&geometry.shape), Prepared::new(&result.shape));
    let around = geometry.shape.bounds().expanded(distance.abs());
    for _ in 0..100 {
        let point = around.min + Xy::new(rng.f64() * around.width(), rng.f64() * around.height());
        let sign = if source.locate(point) == Location::Exterior { 1.0 } else { -1.0 };
        let excess = sign * distance_to_outline(&geometry.shape, point) - distance;
        if excess.abs() > 0.01 * distance.abs() {
            assert_eq!(buffered.locate(point) == Location::Exterior, excess > 0.0);
        }
    }
    valid_area(Ok(result));
}

#[test]
fn a_point_is_in_the_buffer_if_it_is_near() {
    for numbers in [Numbers::Grid(8), Numbers::Within(8.0)] {
        let mut generator = Generator::new(1, numbers);
        (generator.curves, generator.empties) = (false, false);
        for _ in 0..300 {
            let (geometry, distance) = (generator.geometry(), 4.0 * generator.rng.f64().powi(2));
            let valid = make_valid(&geometry).unwrap();
            assert_covers_what_is_near(&valid, distance, &mut generator.rng);
            let surfaces = buffer(&geometry, 0.0, QUADRANT_SEGMENTS).unwrap();
            if !surfaces.is_empty() {
                assert_covers_what_is_near(&surfaces, -distance / 4.0, &mut generator.rng);
            }
        }
    }
}

#[test]
fn a_distance_far_greater_than_the_segments_is_handled_run_by_run() {
    let mut rng = fastrand::Rng::with_seed(2);
    let rough = polygon((0..1000).map(|corner| {
        let (angle, radius) = (f64::from(corner) * TAU / 1000.0, 1.0 + 0.03 * rng.f64());
        (radius * angle.cos(), radius * angle.sin())
    }));
    let outline = Curve::Line(rough.shape.coords().copied().skip(100).collect());
    assert_covers_what_is_near(&rough, 0.5, &mut rng);
    assert_covers_what_is_near(&rough, -0.5, &mut rng);
    assert_covers_what_is_near(&rough.with_shape(Shape::Curve(outline)), 0.5, &mut rng);
}

#[test]
fn extreme_numbers_give_a_finite_result_or_a_range_error() {
    let mut generator = Generator::new(3, Numbers::Extreme);
    for _ in 0..1000 {
        match buffer(&generator.geometry(), generator.number(), 2) {
            Ok(result) => assert!(result.shape.coords().all(Coord::is_finite)),
            Err(error) => assert_eq!(error.condition, Condition::OutOfRange),
        }
    }
}
