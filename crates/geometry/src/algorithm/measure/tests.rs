use std::f64::consts::PI;

use super::*;
use crate::algorithm::validity;
use crate::kernel::prepared::{Location, Prepared};
use crate::model::linearize::linearize;
use crate::random::{Generator, Numbers, shape};
use crate::{Dims, Kind, Xy};

fn assert_near(got: f64, expected: f64, tolerance: f64) {
    assert!((got - expected).abs() <= tolerance * expected.abs(), "{got} is not {expected}");
}

#[test]
fn an_area_far_from_the_origin_keeps_its_digits() {
    let far = shape("POLYGON((1e15 1e15,1000000000000003 1e15,1e15 1000000000000001,1e15 1e15))");
    assert_eq!(area(&far), 1.5);
    assert_eq!(centroid(&far).unwrap().x, 1e15 + 1.0);
}

#[test]
fn the_winding_of_rings_does_not_matter() {
    let parts = shape("MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)),((4 0,4 2,6 2,6 0,4 0)))");
    assert_eq!((area(&parts), centroid(&parts)), (8.0, Some(Xy::new(3.0, 1.0))));
    for hole in ["0 0,2 0,2 4,0 4,0 0", "0 0,0 4,2 4,2 0,0 0"] {
        let holed = shape(&format!("POLYGON((0 0,4 0,4 4,0 4,0 0),({hole}))"));
        assert_eq!((area(&holed), centroid(&holed)), (8.0, Some(Xy::new(3.0, 2.0))));
    }
}

#[test]
fn circles_and_long_arcs_are_exact() {
    let annulus = shape("CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0),CIRCULARSTRING(0 0,2 0,0 0))");
    assert_near(area(&annulus), 24.0 * PI, 1e-15);
    assert_near(perimeter(&annulus), 12.0 * PI, 1e-15);
    assert_near(centroid(&annulus).unwrap().x, -1.0 / 24.0, 1e-13);
    let pie = shape("CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(-5 0,3 4,0 -5),(0 -5,0 0,-5 0)))");
    assert_near(area(&pie), 18.75 * PI, 1e-15);
    assert_near(centroid(&pie).unwrap().x, 20.0 / (9.0 * PI), 1e-14);
    assert_near(centroid(&shape("CIRCULARSTRING(-1 0,0 1,1 0)")).unwrap().y, 2.0 / PI, 1e-15);
}

#[test]
fn a_nearly_straight_arc_is_a_parabola() {
    let sliver = shape("CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 1e-9,2 0),(2 0,0 0)))");
    assert_near(area(&sliver), 4e-9 / 3.0, 1e-14);
    assert_near(centroid(&sliver).unwrap().y, 0.4e-9, 1e-14);
    let inside = point_on_surface(&sliver).unwrap();
    assert_eq!(Prepared::new(&sliver).locate(inside), Location::Interior);
    assert_eq!(length(&shape("CIRCULARSTRING(0 0,9 12,3 4)")), 5.0);
}

#[test]
fn a_centroid_does_not_overflow() {
    for size in [1e308, 1e-300] {
        let square = Shape::rectangle(&crate::Rect::new(-size, 0.0, size, size));
        assert_near(centroid(&square).unwrap().y, size / 2.0, 1e-15);
        assert_eq!(point_on_surface(&square), Some(Xy::new(0.0, size / 2.0)));
    }
}

#[test]
fn arcs_measure_as_their_fine_approximations_do() {
    let mut random = Generator::new(3, Numbers::Grid(9));
    for kind in [Kind::CurvePolygon, Kind::MultiCurve].repeat(150) {
        let curved = random.shape(kind, Dims::XY);
        if curved.is_empty() || !validity::is_valid(&curved) {
            continue;
        }
        let size = curved.bounds().width() + curved.bounds().height();
        let fine = linearize(&curved, Some(1e-7 * size)).unwrap();
        for measure in [area, length, perimeter] {
            assert_near(measure(&fine), measure(&curved), 1e-4);
        }
        assert!(centroid(&fine).unwrap().distance(centroid(&curved).unwrap()) < 1e-4 * size);
    }
}

#[test]
fn a_point_on_surface_always_lies_on_the_shape() {
    for numbers in [Numbers::Grid(4), Numbers::Within(1e-3), Numbers::Extreme] {
        let mut random = Generator::new(4, numbers);
        for _ in 0..400 {
            let any = random.shape(Kind::Geometry, Dims::XY);
            let location = point_on_surface(&any).map(|point| Prepared::new(&any).locate(point));
            assert_eq!(location.is_none(), any.is_empty());
            assert_ne!(location, Some(Location::Exterior), "{any:?}");
        }
    }
}
