use super::Location::{Boundary, Exterior, Interior};
use super::*;
use crate::algorithm::{distance, validity};
use crate::model::linearize::linearize;
use crate::random::{Generator, Numbers, shape};
use crate::{Dims, Kind, Shape};

fn assert_locations(text: &str, expected: &[(f64, f64, Location)]) {
    let prepared = Prepared::new(&shape(text));
    for &(x, y, location) in expected {
        assert_eq!(prepared.locate(Xy::new(x, y)), location, "({x} {y}) in {text}");
    }
}

#[test]
fn a_point_level_with_a_vertex_is_located_rightly() {
    let level =
        [(-1.0, 0.0, Exterior), (1.0, 0.0, Exterior), (2.0, 0.0, Boundary), (3.0, 0.0, Exterior)];
    assert_locations("POLYGON((2 0,4 2,2 4,0 2,2 0))", &level);
    assert_locations(
        "POLYGON((2 0,4 2,2 4,0 2,2 0))",
        &[(1.0, 2.0, Interior), (1.0, 4.0, Exterior)],
    );
    let beside_hole = [(1.0, 2.0, Interior), (4.0, 2.0, Boundary), (4.0, 3.0, Exterior)];
    assert_locations("POLYGON((0 0,9 0,9 9,0 9,0 0),(4 2,6 5,2 5,4 2))", &beside_hole);
}

#[test]
fn arcs_are_exact_but_for_their_tolerance() {
    let (under, over) = (4.0 - 1e-13, 4.0 + 1e-13);
    let rim =
        [(3.0, under, Interior), (3.0, 4.0, Boundary), (3.0, over, Exterior), (0.0, 0.0, Interior)];
    for ring in ["-5 0,5 0,-5 0", "-5 0,0 5,5 0,0 -5,-5 0", "0 5,-4 3,4 -3,5 0,0 5"] {
        assert_locations(&format!("CURVEPOLYGON(CIRCULARSTRING({ring}))"), &rim);
    }
    assert_locations(
        "CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))",
        &[(3.0, 4f64.next_up(), Boundary)],
    );
    let along =
        [(3.0, 4.0, Interior), (3.0, -4.0, Exterior), (5.0, 0.0, Boundary), (0.0, 0.0, Exterior)];
    assert_locations("CIRCULARSTRING(-5 0,0 5,5 0)", &along);
}

#[test]
fn a_collection_is_the_union_of_its_members() {
    let halves = "POLYGON((0 0,2 0,2 2,0 2,0 0)),POLYGON((2 0,4 0,4 2,2 2,2 0))";
    let expected =
        [(2.0, 1.0, Interior), (2.0, 2.0, Boundary), (1.0, 1.0, Interior), (9.0, 9.0, Boundary)];
    assert_locations(&format!("GEOMETRYCOLLECTION({halves},LINESTRING(1 1,9 9))"), &expected);
    let (disc, frame) = ("CIRCULARSTRING(-5 0,5 0,-5 0)", "(-9 -9,9 -9,9 9,-9 9,-9 -9)");
    let filled = format!(
        "MULTISURFACE(CURVEPOLYGON({disc}),CURVEPOLYGON({frame},CIRCULARSTRING(0 5,0 -5,0 5)))"
    );
    assert_locations(&filled, &[(3.0, 4.0, Interior), (5.0, 0.0, Interior)]);
    let covered = format!("MULTISURFACE(CURVEPOLYGON({disc}),((0 0,9 0,9 9,0 9,0 0)))");
    assert_locations(&covered, &[(3.0, 4.0, Interior), (-3.0, 4.0, Boundary)]);
    let kissing =
        format!("MULTISURFACE(CURVEPOLYGON({disc}),CURVEPOLYGON(CIRCULARSTRING(6 3,6 13,6 3)))");
    assert_locations(&kissing, &[(3.0, 4.0, Boundary)]);
}

#[test]
fn curved_surfaces_agree_with_fine_approximations() {
    let mut random = Generator::new(5, Numbers::Grid(6));
    for _ in 0..300 {
        let curved = random.shape(Kind::CurvePolygon, Dims::XY);
        if !validity::is_valid(&curved) {
            continue;
        }
        let fine = linearize(&curved, Some(1e-4)).unwrap();
        let rim = Shape::collect(fine.sequences().map(|ring| Shape::line(ring.to_vec())).collect());
        let [exact, fine, rim] = [&curved, &fine, &rim].map(Prepared::new);
        for point in (0..169).map(|cell| Xy::new(f64::from(cell % 13), f64::from(cell / 13)) * 0.5)
        {
            if distance::link_from(point, &rim, Some(1e-3)).is_none() {
                assert_eq!(exact.locate(point), fine.locate(point), "{point:?} in {curved:?}");
            }
        }
    }
}

#[test]
fn a_box_is_ruled_out_exactly_when_it_is_disjoint() {
    let mut random = Generator::new(6, Numbers::Grid(12));
    for _ in 0..1000 {
        let any = random.shape(Kind::Geometry, Dims::XY);
        let corner = random.coord(Dims::XY).xy();
        let rect = Rect::spanning(corner, corner + random.coord(Dims::XY).xy() * 0.25);
        let [prepared, window] = [&any, &Shape::rectangle(&rect)].map(Prepared::new);
        let meets = distance::common_point(&prepared, &window).is_some();
        assert!(
            prepared.may_meet(&rect) == meets || (any.has_arcs() && !meets),
            "{rect:?} {any:?}"
        );
    }
}
