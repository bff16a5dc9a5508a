//! Seeded comparisons with brute force, over the whole spheroid.

use fastrand::Rng;

use super::spheroid::Course;
use super::*;
use crate::earth::reference::Space;
use crate::earth::units::{Metric, Origin};
use crate::format::wkt;
use crate::{Coord, Rect, Shape, Xy};

const WGS84: Space = Space::Geographic {
    equatorial_radius: 6_378_137.0,
    flattening: 1.0 / 298.257_223_563,
    degrees_per_unit: 1.0,
};

/// The area of the WGS 84 ellipsoid, from its authalic radius.
const EARTH: f64 = 4.0 * std::f64::consts::PI * 6_371_007.180_918_5 * 6_371_007.180_918_5;

pub(super) fn earth() -> Spheroid {
    Spheroid::new(6_378_137.0, 1.0 / 298.257_223_563, 1.0).unwrap()
}

pub(super) fn shape(text: &str) -> Shape {
    wkt::read(text).unwrap().shape
}

pub(super) fn distance(a: &Shape, b: &Shape) -> f64 {
    let spheroid = earth();
    GeodesicShape::new(&spheroid, a)
        .unwrap()
        .distance(&spheroid, &GeodesicShape::new(&spheroid, b).unwrap())
}

/// Often at a pole, on the equator or by the antimeridian, and sometimes a turn off the map.
pub(super) fn anywhere(rng: &mut Rng) -> Xy {
    let x = [rng.f64() * 360.0 - 180.0, 180.0, 179.0 + 2.0 * rng.f64(), rng.f64() * 900.0 - 450.0];
    let y = [rng.f64() * 90.0, rng.f64() * 90.0, rng.f64() * 90.0, 0.0, 90.0, 90.0 - rng.f64()];
    Xy::new(x[rng.usize(..4)], y[rng.usize(..6)] * if rng.bool() { 1.0 } else { -1.0 })
}

/// A point, line or triangle within `size` metres of a centre.
pub(super) fn shape_near(rng: &mut Rng, centre: Xy, size: f64) -> Shape {
    let turn = [0.0, 0.0, 360.0][rng.usize(..3)];
    let [a, b, c] = [(); 3].map(|()| {
        let course = Course { length: size * rng.f64(), azimuth: 360.0 * rng.f64() };
        Coord::from(earth().travel(centre, course).0 + Xy::new(turn, 0.0))
    });
    match rng.u8(..4) {
        0 => Shape::point(centre),
        1 => Shape::line(vec![a, b]),
        2 => Shape::line(vec![centre.into(), b, c]),
        _ => Shape::polygon([vec![a, b, c, a]]),
    }
}

/// Two shapes of any size from a metre to a hemisphere, and as often near each other as not.
fn pair(rng: &mut Rng) -> [Shape; 2] {
    let (centre, size) = (anywhere(rng), 10_f64.powf(7.0 * rng.f64().sqrt()));
    let nearby = Course { length: size * rng.f64(), azimuth: 360.0 * rng.f64() };
    let other = if rng.bool() { anywhere(rng) } else { earth().travel(centre, nearby).0 };
    [centre, other].map(|centre| shape_near(rng, centre, size))
}

/// The least distance from a position to an edge, by sampling and then by ternary search.
fn sampled(target: Xy, from: Xy, to: Xy) -> f64 {
    let (spheroid, steps) = (earth(), 16.0);
    let course = spheroid.course(from, to);
    let at = |share: f64| {
        let length = course.length * share.clamp(0.0, 1.0);
        spheroid.distance(spheroid.travel(from, Course { length, ..course }).0, target)
    };
    let shares = (0..=steps as u32).map(|step| f64::from(step) / steps);
    let best = shares.min_by(|a, b| at(*a).total_cmp(&at(*b))).unwrap();
    let (mut low, mut high) = ((best - 1.0 / steps).max(0.0), (best + 1.0 / steps).min(1.0));
    for _ in 0..70 {
        let third = (high - low) / 3.0;
        if at(low + third) < at(high - third) { high -= third } else { low += third }
    }
    at(low)
}

#[test]
fn the_distance_to_an_edge_is_the_least_along_it() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..1500 {
        let [line, point] = pair(&mut rng).map(|shape| shape.coords().copied().collect::<Vec<_>>());
        let (from, to) = (line[0], *line.get(1).unwrap_or(&anywhere(&mut rng).into()));
        if earth().distance(from.xy(), to.xy()) > 19.9e6 {
            continue;
        }
        let got = distance(&Shape::point(point[0]), &Shape::line(vec![from, to]));
        let expected = sampled(point[0].xy(), from.xy(), to.xy());
        assert!((got - expected).abs() < 1e-6, "{got} {expected} {point:?} {from:?} {to:?}");
    }
}

#[test]
fn a_triangle_holds_what_lies_on_the_same_side_of_all_its_edges() {
    let (spheroid, mut rng, mut held) = (earth(), Rng::with_seed(2), 0);
    for _ in 0..6000 {
        let (centre, size) = (anywhere(&mut rng), 10_f64.powf(1.0 + 5.8 * rng.f64()));
        let [a, b, c, point] = [1.0, 1.0, 1.0, 0.4].map(|share| {
            spheroid.travel(centre, Course { length: size * share, azimuth: 360.0 * rng.f64() }).0
        });
        let is_left = |from: Xy, to: Xy| {
            let turn = spheroid.course(from, point).azimuth - spheroid.course(from, to).azimuth;
            turn.to_radians().sin() < 0.0
        };
        let is_inside = is_left(a, b) == is_left(b, c) && is_left(b, c) == is_left(c, a);
        let triangle = Shape::polygon([[a, b, c, a].map(Coord::from).to_vec()]);
        let got = distance(&triangle, &Shape::point(point));
        assert_eq!(got == 0.0, is_inside, "{got} {triangle:?} {point:?}");
        held += usize::from(is_inside);
    }
    assert!(held > 500);
}

#[test]
fn within_agrees_with_distance_to_the_last_bit() {
    let (spheroid, mut rng) = (earth(), Rng::with_seed(3));
    for _ in 0..3000 {
        let shapes = pair(&mut rng);
        let [a, b] = shapes.each_ref().map(|shape| GeodesicShape::new(&spheroid, shape).unwrap());
        let apart = a.distance(&spheroid, &b);
        assert!((apart - b.distance(&spheroid, &a)).abs() < 1e-7, "{shapes:?}");
        assert!(a.is_within(&spheroid, &b, apart), "{shapes:?}");
        assert!(apart == 0.0 || !a.is_within(&spheroid, &b, apart.next_down()), "{shapes:?}");

        let [from, to] = shapes.map(|shape| shape.coords().next().unwrap().xy());
        let apart = spheroid.distance(from, to);
        for factor in [0.5, 1.0 - 1e-5, 1.0 - 1e-9, 1.0, 1.0 + 1e-9, 1.0 + 1e-5, 2.0] {
            assert_eq!(spheroid.is_within(from, to, apart * factor), apart <= apart * factor);
        }
    }
}

#[test]
fn the_quick_bounds_on_a_distance_hold_at_every_scale_and_flattening() {
    let mut rng = Rng::with_seed(7);
    for flattening in [0.0, 1.0 / 298.0, Spheroid::MAX_FLATTENING] {
        let spheroid = Spheroid::new(6e6, flattening, 1.0).unwrap();
        for _ in 0..20_000 {
            let (from, reach) = (anywhere(&mut rng), 400.0 * 0.5_f64.powi(rng.i32(0..36)));
            let Xy { x, y } = from + Xy::new(rng.f64() - 0.5, rng.f64() - 0.5) * reach;
            let to = Xy::new(x, y.clamp(-90.0, 90.0));
            let apart = spheroid.distance(from, to);
            assert!(spheroid.is_within(from, to, apart), "{from:?} {to:?}");
            assert!(!spheroid.is_within(from, to, apart.next_down()), "{from:?} {to:?}");
        }
    }
}

#[test]
fn boxes_never_rule_out_a_point_that_is_covered() {
    let (spheroid, mut rng, mut counts) = (earth(), Rng::with_seed(8), [0; 2]);
    for _ in 0..6000 {
        let [whole, other] = pair(&mut rng);
        let vertices: Vec<Xy> = whole.coords().map(Coord::xy).collect();
        let course = spheroid.course(vertices[0], vertices[vertices.len().min(2) - 1]);
        let on_edge =
            spheroid.travel(vertices[0], Course { length: course.length * rng.f64(), ..course });
        for point in [on_edge.0, other.coords().next().unwrap().xy()] {
            let is_covered = distance(&whole, &Shape::point(point)) <= GeodesicShape::TOUCHING;
            let may_cover = spheroid.may_cover(&whole.bounds(), false, &Rect::at(point));
            assert!(may_cover || !is_covered, "{whole:?} {point:?}");
            counts[0] += usize::from(is_covered);
            counts[1] += usize::from(!may_cover);
        }
    }
    assert!(counts.iter().all(|count| *count > 2000), "{counts:?}");
}

#[test]
fn no_box_is_said_to_be_farther_than_what_it_holds() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..10_000 {
        let [from, to] = pair(&mut rng);
        let origin = Origin::new(Metric::new(WGS84, 1000.0).unwrap(), &from).unwrap();
        let (apart, only_points) = (distance(&from, &to) / 1000.0, to.dimension() == 0);
        let wider = to.bounds().union(&Rect::at(anywhere(&mut rng)));
        for bounds in [to.bounds(), wider] {
            assert!(
                origin.lower_bound(&bounds, only_points) <= apart,
                "{from:?} {to:?} {bounds:?}"
            );
            assert!(origin.radius_filter(apart).may_match(&bounds, only_points), "{from:?} {to:?}");
        }
    }
}

#[test]
fn an_estimate_is_within_its_stated_error() {
    let mut rng = Rng::with_seed(6);
    for flattening in [0.0, 1e-5, 1.0 / 298.0, Spheroid::MAX_FLATTENING] {
        let spheroid = Spheroid::new(1e6, flattening, 1.0).unwrap();
        for _ in 0..20_000 {
            let (from, to) = (anywhere(&mut rng), anywhere(&mut rng));
            if let Some((rough, error)) = spheroid.estimate(from, to) {
                let off = (rough - spheroid.distance(from, to)).abs();
                assert!(off <= 0.75 * error + 1e-8, "{from:?} {to:?} {flattening} {off} {error}");
            }
        }
    }
}

#[test]
fn bounds_between_points_are_tight() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..2000 {
        let (from, to) = (anywhere(&mut rng), anywhere(&mut rng));
        let origin = Origin::new(Metric::new(WGS84, 1.0).unwrap(), &Shape::point(from)).unwrap();
        assert!(
            origin.lower_bound(&Rect::at(to), true) > earth().distance(from, to) * 0.9999 - 1e-5
        );
    }
    let fiji =
        Origin::new(Metric::new(WGS84, 1000.0).unwrap(), &shape("POINT(179.9 -17)")).unwrap();
    let radius_filter = fiji.radius_filter(50.0);
    assert_eq!(radius_filter.boxes().len(), 2);
    assert!(radius_filter.boxes().iter().all(|part| part.width() < 0.6 && part.height() < 1.0));
    assert!(radius_filter.may_match(&Rect::new(-179.7, -17.0, -179.0, -16.0), false));
    assert!(!radius_filter.may_match(&Rect::new(-179.5, -17.0, -179.0, -16.0), false));
}

#[test]
fn rings_may_be_drawn_as_on_a_map() {
    for (text, share) in [
        ("POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))", 1.0),
        ("POLYGON((0 0,90 0,0 90,0 0))", 0.125),
        ("POLYGON((170 0,-100 0,30 -90,170 0))", 0.125),
        ("POLYGON((0 0,120 0,-120 0,0 0))", 0.5),
        ("POLYGON((-180 0,-60 0,60 0,180 0,180 -90,-180 -90,-180 0))", 0.5),
        ("POLYGON((0 -90,270 -90,270 0,270 90,0 90,0 0,0 -90))", 0.75),
        ("POLYGON((0 0,90 0,180 0,0 0))", 0.25),
    ] {
        let got = area(&earth(), &shape(text)).unwrap();
        assert!((got / EARTH - share).abs() < 1e-12, "{text} {}", got / EARTH);
    }
    let inside = |surface: &str, point: &str| distance(&shape(surface), &shape(point)) == 0.0;
    let world = "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))";
    assert!(inside(world, "POINT(10 50)"));
    let belt = "POLYGON((0 -10,120 -10,240 -10,0 -10),(0 30,120 30,240 30,0 30))";
    assert!(
        inside(belt, "POINT(5 5)") && !inside(belt, "POINT(5 80)") && !inside(belt, "POINT(5 -80)")
    );
}
