use fastrand::Rng;

use super::*;
use crate::algorithm::validity::is_valid;
use crate::earth::geodesy::spheroid::Course;
use crate::earth::geodesy::tests::{anywhere, distance, earth, shape, shape_near};
use crate::earth::geodesy::{GeodesicShape, area};
use crate::kernel::prepared::{Location, Prepared};

fn buffered(shape: &Shape, metres: f64) -> Shape {
    buffer(&earth(), &Geometry::planar(4326, shape.clone()), metres, Style::default())
        .unwrap()
        .shape
}

/// Read with straight edges or with geodesic ones, a buffer holds what is near and nothing else.
#[test]
fn a_buffer_holds_what_is_within_its_distance() {
    let (spheroid, mut rng) = (earth(), Rng::with_seed(1));
    for _ in 0..120 {
        let (centre, size) = (anywhere(&mut rng), 10_f64.powf(2.0 + 4.6 * rng.f64().sqrt()));
        let source = shape_near(&mut rng, centre, size);
        let metres = size * 10_f64.powf(2.0 * rng.f64() - 1.7);
        let result = buffered(&source, metres);
        assert!(is_valid(&result), "{source:?} {metres}");
        let (on_map, on_spheroid) =
            (Prepared::new(&result), GeodesicShape::new(&spheroid, &result).unwrap());
        let vertices: Vec<Xy> = source.coords().map(Coord::xy).collect();
        for _ in 0..40 {
            let length = [metres * (0.97 + 0.06 * rng.f64()), size * rng.f64()][rng.usize(..2)];
            let course = Course { length, azimuth: 360.0 * rng.f64() };
            let probe = spheroid.travel(vertices[rng.usize(..vertices.len())], course).0;
            let share = distance(&source, &Shape::point(probe)) / metres;
            if (0.993..1.002).contains(&share) {
                continue;
            }
            let point = GeodesicShape::new(&spheroid, &Shape::point(probe)).unwrap();
            let on_either_map = [probe, probe + Xy::new(360.0, 0.0)];
            let held = [
                on_either_map.iter().any(|probe| on_map.locate(*probe) != Location::Exterior),
                on_spheroid.is_within(&spheroid, &point, 0.0),
            ];
            assert_eq!(held, [share < 1.0; 2], "{source:?} {metres} {probe:?} {share}");
        }
    }
}

#[test]
fn a_negative_buffer_keeps_what_is_that_deep_inside() {
    for (surface, metres, deep, shallow) in [
        ("POLYGON((0 0,1 0,1 1,0 1,0 0))", -11e3, "POINT(0.5 0.1)", "POINT(0.5 0.099)"),
        ("POLYGON((170 0,-170 0,180 20,170 0))", -110e3, "POINT(-179 1)", "POINT(179 0.99)"),
        ("POLYGON((0 70,120 70,240 70,0 70))", -1e6, "POINT(0 89)", "POINT(60 88)"),
    ] {
        let core = buffered(&shape(surface), metres);
        assert!(distance(&core, &shape(deep)) == 0.0 && distance(&core, &shape(shallow)) > 0.0);
    }
    assert!(buffered(&shape("LINESTRING(0 0,50 50)"), -1.0).is_empty());
}

#[test]
fn a_buffer_may_hold_both_poles_or_the_world() {
    let share = |metres: f64| {
        let area = area(&earth(), &buffered(&shape("POINT(20 5)"), metres)).unwrap();
        area / earth().geodesic.area()
    };
    // On a sphere, a cap of three quarters of the way has this share of the area.
    assert!((share(15e6) - (1.0 - (0.75 * PI).cos()) / 2.0).abs() < 0.005);
    assert!((0.999..=1.0 + 1e-12).contains(&share(20e6)));
    assert!((share(1e300) - 1.0).abs() < 1e-12);
}

#[test]
fn a_style_holds_along_a_line_that_needs_many_projections() {
    let line = Geometry::planar(4326, shape("LINESTRING(0 0,20 0,20 20)"));
    for (style, inside, outside) in [
        ("endcap=flat join=mitre", "POINT(20.85 -0.85)", "POINT(-0.01 0)"),
        ("endcap=square join=bevel", "POINT(-0.85 0.85)", "POINT(20.5 -0.5)"),
        ("side=left", "POINT(10 0.85)", "POINT(10 -0.01)"),
        ("side=right", "POINT(20.6 -0.6)", "POINT(19.99 10)"),
    ] {
        let result = buffer(&earth(), &line, 1e5, Style::parse(style).unwrap()).unwrap().shape;
        assert_eq!(result.sequences().count(), 1, "{style}");
        assert!(distance(&result, &shape(inside)) == 0.0, "{style}");
        assert!(distance(&result, &shape(outside)) > 0.0, "{style}");
    }
}
