use super::*;
use crate::model::linearize::linearize;
use crate::random::{Generator, Numbers, shape};
use crate::{Dims, Kind};

fn assert_distance(a: &str, b: &str, expected: f64) {
    let [first, second] = [a, b].map(|text| Prepared::new(&shape(text)));
    for got in [distance(&first, &second), distance(&second, &first)].map(Option::unwrap) {
        assert!((got - expected).abs() <= 1e-14 * expected, "{a} to {b} is {got}, not {expected}");
    }
}

#[test]
fn repeated_vertices_change_nothing() {
    assert_distance("LINESTRING(0 0,0 0,4 0,4 0)", "LINESTRING(7 4,7 4)", 5.0);
    assert_distance("POLYGON((0 0,4 0,4 0,4 4,0 4,0 0,0 0))", "LINESTRING(6 1,6 1,9 1)", 2.0);
}

#[test]
fn a_hole_is_outside() {
    let holed = "POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,7 7,2 7,2 2))";
    assert_distance(holed, "LINESTRING(4 3,5 4)", 1.0);
    assert_distance(holed, "LINESTRING(1 1,1 2)", 0.0);
}

#[test]
fn arcs_are_exact() {
    let (arc, circle) = ("CIRCULARSTRING(-5 0,3 4,5 0)", "CIRCULARSTRING(-5 0,5 0,-5 0)");
    assert_distance(arc, "POINT(0 0)", 5.0);
    assert_distance(arc, "POINT(8 -4)", 5.0);
    assert_distance(arc, "LINESTRING(-9 7,9 7)", 2.0);
    assert_distance(arc, "LINESTRING(-9 5,9 5)", 0.0);
    assert_distance(arc, "LINESTRING(-1 0,0 3)", 2.0);
    assert_distance(arc, "CIRCULARSTRING(-3 0,0 3,3 0)", 2.0);
    assert_distance(circle, "CIRCULARSTRING(7 12,11 12,7 12)", 8.0);
    assert_distance(circle, "CIRCULARSTRING(1 -2,1 2,1 -2)", 2.0);
    assert_distance(circle, "CIRCULARSTRING(6 3,6 13,6 3)", 0.0);
    assert_distance("CIRCULARSTRING(0 0,1 1e-12,2 0)", "POINT(1 3e-12)", 2e-12);
    assert_distance("CIRCULARSTRING(0 0,1 1e-12,2 0)", "LINESTRING(-1 3e-12,3 3e-12)", 2e-12);
}

#[test]
fn extreme_magnitudes_do_not_overflow() {
    assert_distance("LINESTRING(-1e308 0,1e308 0)", "POINT(5 3)", 3.0);
    assert_distance("LINESTRING(0 0,4e-300 0)", "POINT(1e-300 3e-300)", 3e-300);
}

#[test]
fn links_agree_with_fine_approximations() {
    let mut random = Generator::new(7, Numbers::Grid(7));
    random.empties = false;
    for _ in 0..400 {
        let a = random.shape(Kind::Curve, Dims::XY);
        let (mut b, shift) = (random.shape(Kind::Curve, Dims::XY), 2.0 * random.number());
        b.for_each_coord_mut(|vertex| vertex.x += shift);
        let fine = [&a, &b].map(|curve| Prepared::new(&linearize(curve, Some(1e-3)).unwrap()));
        let exact = [&a, &b].map(Prepared::new);
        let Link { distance: gap, points } = link(&exact[0], &exact[1], None).unwrap();
        assert!((gap - distance(&fine[0], &fine[1]).unwrap()).abs() <= 2e-3, "{a:?} {b:?}");
        assert!((points[0].distance(points[1]) - gap).abs() < 1e-12);
        for (point, curve) in points.into_iter().zip(&exact) {
            assert!(link_from(point, curve, Some(1e-12)).is_some(), "{point:?} {a:?} {b:?}");
        }
        assert!(link(&exact[0], &exact[1], Some(gap)).is_some());
        assert!(link(&exact[0], &exact[1], Some(gap * 0.999 - 1e-9)).is_none());
    }
}
