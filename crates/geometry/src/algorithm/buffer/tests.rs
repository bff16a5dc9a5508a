use std::f64::consts::{PI, TAU};

use super::*;
use crate::algorithm::measure;
use crate::algorithm::overlay::make_valid;
use crate::algorithm::overlay::tests::{polygon, read, valid_area};
use crate::kernel::prepared::{Location, Prepared};
use crate::random::{Generator, Numbers};
use crate::{Condition, Coord, Curve};

/// The area of the regular polygon that stands for a unit circle.
fn disc() -> f64 {
    16.0 * (PI / 16.0).sin()
}

fn area(text: &str, distance: f64) -> f64 {
    valid_area(buffer(&read(text), distance, Style::default()))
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
    let result = buffer(geometry, distance, Style::default()).unwrap();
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
            let surfaces = buffer(&geometry, 0.0, Style::default()).unwrap();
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
        let text = ["", "join=mitre mitre_limit=1e99 endcap=square", "side=left"];
        let style = Style { quadrant_segments: 2, ..style(text[generator.rng.usize(..3)]) };
        match buffer(&generator.geometry(), generator.number(), style) {
            Ok(result) => assert!(result.shape.coords().all(Coord::is_finite)),
            Err(error) => assert_eq!(error.condition, Condition::OutOfRange),
        }
    }
}

fn style(text: &str) -> Style {
    Style::parse(text).unwrap()
}

#[test]
fn caps_joins_and_sides_have_their_areas() {
    let (corner, square) = ("LINESTRING(0 0,10 0,10 10)", "POLYGON((0 0,9 0,9 9,0 9,0 0))");
    let cut_tip = (2_f64.sqrt() - 1.2).powi(2);
    for (shape, distance, text, expected) in [
        (corner, 1.0, "endcap=flat join=mitre", 40.0),
        (corner, 1.0, "endcap=flat join=bevel", 39.5),
        (corner, 1.0, "endcap=flat join=mitre mitre_limit=0", 39.5),
        (corner, 1.0, "endcap=square join=mitre mitre_limit=1.2", 44.0 - cut_tip),
        (corner, 1.0, "endcap=square", 43.0 + disc() / 4.0),
        (corner, 1.0, "side=left", 19.0),
        (corner, -1.0, "side=right", 19.0),
        (corner, 1.0, "side=right join=mitre", 21.0),
        ("LINESTRING(0 0,9 0,9 9,0 9,0 0)", 1.0, "side=right join=mitre", 40.0),
        ("POINT(1 1)", 1.0, "endcap=square", 4.0),
        ("POINT(1 1)", 1.0, "endcap=flat", 0.0),
        (square, 1.0, "join=mitre", 121.0),
        (square, 1.0, "side=right", 49.0),
        (
            "POLYGON((0 0,8 0,8 4,4 4,4 8,0 8,0 0))",
            -1.0,
            "join=mitre mitre_limit=1.2",
            20.0 + cut_tip,
        ),
    ] {
        let area = valid_area(buffer(&read(shape), distance, style(text)));
        assert!((area - expected).abs() < 1e-12, "{shape} {distance} {text}: {area}");
    }
}

fn wandering_line(rng: &mut fastrand::Rng, count: usize) -> Vec<Xy> {
    let (mut heading, mut position) = (0.0_f64, Xy::default());
    let step = |_| {
        heading += 2.0 * rng.f64() - 1.0;
        position = position + Xy::new(heading.cos(), heading.sin()) * (0.2 + rng.f64());
        position
    };
    (0..count).map(step).collect()
}

#[test]
fn runs_give_the_same_buffer_as_the_whole_line() {
    let (mut rng, compass) = (fastrand::Rng::with_seed(4), &Compass::new(8));
    let area =
        |all| valid_area(Pieces::from_polygons(all).into_shape().map(|s| Geometry::planar(0, s)));
    for text in ["endcap=flat join=bevel", "endcap=square join=mitre", "side=left", "join=mitre"] {
        for count in 2..30 {
            let mut line = wandering_line(&mut rng, count);
            line.extend(line.first().copied().filter(|_| count % 3 == 0));
            let (pen, mut grown) =
                (Pen { compass, style: style(text), distance: 1.5 }, Grown::default());
            add_runs(pen, &line, &mut grown).unwrap();
            let whole = area(around_run(pen, &line).unwrap());
            let in_runs = area(dissolve::polygons(grown.polygons).unwrap());
            assert!((in_runs / whole - 1.0).abs() < 1e-3, "{text} {count}: {in_runs} {whole}");
        }
    }
}

#[test]
fn the_two_offset_curves_are_the_boundary_of_the_buffer_but_for_its_caps() {
    let mut rng = fastrand::Rng::with_seed(5);
    for (count, distance) in [(2, 1.0), (30, 0.1), (30, 2.0), (100, 1.0), (600, 40.0)] {
        let line = wandering_line(&mut rng, count).into_iter().map(Coord::from).collect();
        let line = Geometry::planar(0, Shape::line(line));
        let sides =
            [distance, -distance].map(|d| offset_curve(&line, d, Style::default()).unwrap());
        for vertex in sides.iter().flat_map(|side| side.shape.coords()) {
            assert!((distance_to_outline(&line.shape, vertex.xy()) / distance - 1.0).abs() < 0.007);
        }
        let length: f64 = sides.iter().map(|side| measure::length(&side.shape)).sum();
        let around = measure::perimeter(&buffer(&line, distance, Style::default()).unwrap().shape);
        assert!(length < 1.01 * around && length > 0.99 * around - TAU * distance, "{count}");
    }
}
