use std::f64::consts::TAU;

use super::*;
use crate::algorithm::{distance, measure, validity};
use crate::format::wkt;
use crate::kernel::prepared::Prepared;
use crate::model::linearize::{Division, linearize};
use crate::random::{Generator, Numbers, shape};
use crate::{Coord, Dims, Geometry, Kind, Result};

/// Valid shapes whose rings touch their arcs, or come closer to them than a chord strays.
const TIGHT: [&str; 5] = [
    "CURVEPOLYGON(CIRCULARSTRING(0 0,100 0,0 0),(80 40,70 20,60 30,80 40))",
    "CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0),CIRCULARSTRING(3 4,0 0,3 4))",
    "CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0),CIRCULARSTRING(2.99997 3.99996,-2.99997 -3.99996,2.99997 3.99996))",
    "CURVEPOLYGON((0 0,9 0,9 9,0 9,0 0),CIRCULARSTRING(1 3,7 3,1 3))",
    "MULTISURFACE(CURVEPOLYGON((-9 -9,9 -9,9 9,-9 9,-9 -9),CIRCULARSTRING(-5 0,5 0,-5 0)),((3 4,0 0,1 0,3 4)))",
];

fn valid_surfaces() -> impl Iterator<Item = Shape> {
    let mut random = Generator { empties: false, ..Generator::new(3, Numbers::Grid(5)) };
    let drawn = (0..6000).map(move |_| random.shape(Kind::CurvePolygon, Dims::XY));
    let tight = TIGHT.into_iter().map(shape);
    tight.chain(drawn.filter(|drawn| drawn.has_arcs() && validity::is_valid(drawn)))
}

fn text(shape: Shape) -> String {
    wkt::write(&Geometry::planar(0, shape))
}

#[test]
fn an_approximation_of_a_valid_shape_is_valid() {
    let mut mended = 0;
    for surface in valid_surfaces() {
        for tolerance in [None, Some(0.3), Some(9.0)] {
            let straight = curve_to_line(&surface, Division::within(tolerance)).unwrap();
            assert_eq!(validity::check(&straight), Ok(()), "{tolerance:?} {}", text(surface));
            mended += usize::from(straight != linearize(&surface, tolerance).unwrap());
        }
    }
    assert!(mended > 10);
}

#[test]
fn arcs_are_found_again_in_their_approximations() {
    for given in [
        "CIRCULARSTRING(-5 0,0 5,5 0)",
        "CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))",
        "COMPOUNDCURVE((-9 5,0 5),CIRCULARSTRING(0 5,5 0,0 -5),(0 -5,-9 -5,-9 -9))",
        "MULTICURVE(CIRCULARSTRING(0 0,1 1,2 0,3 -1,4 0),(0 0,1 1))",
        "POLYGON((0 0,3 0,4 1,4 4,0 4,0 0))",
        "LINESTRING(0 0,0.1 0.1,0.2 0.2,0.3 0.3,0.4 0.4)",
    ] {
        assert_eq!(text(line_to_curve(&linearize(&shape(given), None).unwrap())), given);
    }
    for surface in valid_surfaces().take(60) {
        let again = line_to_curve(&linearize(&surface, Some(1e-4)).unwrap());
        let (area, expected) = (measure::area(&again), measure::area(&surface));
        assert!((area - expected).abs() < 1e-6 * expected, "{}", text(surface));
    }
}

/// Stretches, shears and bends.
fn warp(at: Coord) -> Result<Coord> {
    Ok(Coord { x: 1.6 * at.x + 0.1 * at.y, y: at.y + 1e-9 * at.x * at.x, ..at })
}

#[test]
fn a_projected_arc_stays_near_the_true_image() {
    let circle = shape("CIRCULARSTRING(-50 0,50 0,-50 0)");
    let image = project(&circle, warp).unwrap();
    assert_eq!(image.kind(), Kind::CircularString);
    let (prepared, limit) = (Prepared::new(&image), STRAY * measure::length(&image));
    for (sine, cosine) in (0..1000).map(|step| (f64::from(step) * TAU / 1000.0).sin_cos()) {
        let point = warp(Coord::new(50.0 * cosine, 50.0 * sine)).unwrap().xy();
        assert!(distance::link_from(point, &prepared, None).unwrap().distance <= limit);
    }
    assert_eq!(project(&circle, Ok), Ok(circle));
}

#[test]
fn neighbours_get_the_same_projected_arcs() {
    let [there, back] = ["CIRCULARSTRING(0 0,3 4,9 1)", "CIRCULARSTRING(9 1,3 4,0 0)"]
        .map(|arc| project(&shape(arc), warp).unwrap().into_curve().unwrap());
    assert_eq!(there, back.reversed());
}

#[test]
fn a_projected_valid_shape_is_valid() {
    let stretch = |at: Coord| Ok(Coord::new(2.0 * at.x + 0.25 * at.y, at.y));
    for surface in valid_surfaces().take(150) {
        let image = project(&surface, stretch).unwrap();
        assert_eq!(
            (image.kind(), validity::check(&image)),
            (surface.kind(), Ok(())),
            "{}",
            text(surface)
        );
    }
}
