use super::*;
use crate::format::storage::{View, encode};
use crate::random::{Generator, Numbers, shape};
use crate::{Coord, Dims, Geometry, Kind, Shape};

fn mesh(shape: &Shape) -> Mesh {
    Mesh::new(shape.clone()).unwrap()
}

fn distance(a: &Shape, b: &Shape) -> f64 {
    nearest(&mesh(a), &mesh(b), None).unwrap().distance()
}

#[test]
fn the_trees_find_what_trying_every_pair_finds() {
    let mut random = Generator::new(5, Numbers::Within(100.0));
    (random.curves, random.empties) = (false, false);
    for round in 0..40 {
        let [a, b] = [0.0, f64::from(round) * 4.0].map(|shift| {
            let part = |number: usize| {
                let mut part = random
                    .shape([Kind::Point, Kind::LineString, Kind::Triangle][number % 3], Dims::XYZ);
                let centre = random.coord(Dims::XYZ);
                part.for_each_coord_mut(|c| {
                    *c = Coord { z: c.z + shift, ..centre.towards(c, 0.1) }
                });
                part
            };
            (0..20).map(part).collect::<Vec<_>>()
        });
        let least =
            a.iter().flat_map(|a| b.iter().map(|b| distance(a, b))).fold(f64::MAX, f64::min);
        let [a, b] = [a, b].map(Shape::collect);
        let spans = a
            .coords()
            .flat_map(|a| b.coords().map(|b| Link([(*a).into(), (*b).into()]).distance()));
        let greatest = spans.fold(0.0, f64::max);
        let [a, b] = [&a, &b].map(mesh);
        assert_eq!(nearest(&a, &b, None).unwrap().distance(), least);
        assert!(nearest(&a, &b, Some(least)).is_some());
        assert!(least == 0.0 || nearest(&a, &b, Some(least.next_down())).is_none());
        assert_eq!(farthest(&a, &b, None).unwrap().distance(), greatest);
        assert!(farthest(&a, &b, Some(greatest)).is_none());
        assert!(farthest(&a, &b, Some(greatest.next_down())).is_some());
    }
}

#[test]
fn a_new_mesh_of_stored_bytes_answers_as_a_much_used_one_does() {
    for numbers in [Numbers::Grid(4), Numbers::Grid(40), Numbers::Within(9.0)] {
        let mut random = Generator::new(6, numbers);
        random.curves = false;
        for kind in [Kind::Polygon, Kind::Geometry].repeat(60) {
            let shape = random.shape(kind, Dims::XYZ);
            let used = mesh(&shape);
            let bytes = encode(&Geometry::new(0, Dims::XYZ, shape)).unwrap();
            for kind in [Kind::Point, Kind::LineString].repeat(40) {
                let other = mesh(&random.shape(kind, Dims::XYZ));
                let new = Mesh::of_stored(&View::new(&bytes).unwrap()).unwrap();
                for search in [nearest, farthest] {
                    let ends = |mesh| search(mesh, &other, None).map(|link| link.0);
                    assert_eq!(ends(&new), ends(&used));
                }
            }
        }
    }
}

#[test]
fn one_pass_from_a_point_finds_what_the_meshes_do() {
    let mut answers = 0;
    for numbers in [Numbers::Grid(4), Numbers::Grid(40), Numbers::Within(9.0)] {
        let mut random = Generator::new(7, numbers);
        random.curves = false;
        for kind in [Kind::Polygon, Kind::Geometry].repeat(1000) {
            let (shape, point) = (random.shape(kind, Dims::XYZ), random.coord(Dims::XYZ));
            let bytes = encode(&Geometry::new(0, Dims::XYZ, shape.clone())).unwrap();
            if let Some(link) = nearest_in_place(point.into(), &View::new(&bytes).unwrap()) {
                let expected = distance(&Shape::point(point), &shape);
                assert!((link.distance() - expected).abs() < 1e-13, "{point:?} {shape:?}");
                assert_eq!(link.distance() == 0.0, expected == 0.0);
                answers += 1;
            }
        }
    }
    assert!(answers > 4000, "{answers}");
}

#[test]
fn no_segment_slips_between_the_faces_of_a_closed_surface() {
    let tetrahedron = shape(
        "TIN Z (((0 0 0,9 1 0,2 7 1,0 0 0)),((0 0 0,3 2 11,9 1 0,0 0 0)),
                ((9 1 0,3 2 11,2 7 1,9 1 0)),((2 7 1,3 2 11,0 0 0,2 7 1)))",
    );
    assert!(is_closed_surface(&tetrahedron));
    let inside = Coord { x: 3.1, y: 2.3, z: 2.7, m: 0.0 };
    for edge in tetrahedron.sequences().flat_map(|ring| ring.windows(2)) {
        for step in 0..=97 {
            let outside = inside.towards(&edge[0].towards(&edge[1], f64::from(step) / 97.0), 3.0);
            assert_eq!(distance(&tetrahedron, &Shape::line(vec![inside, outside])), 0.0);
        }
    }
}

#[test]
fn segments_that_cross_at_a_point_that_no_double_can_hold_meet() {
    let first = shape("LINESTRING Z (0 0 0,7 3 10)");
    assert_eq!(distance(&first, &shape("LINESTRING Z (0 2 2,11 0 11)")), 0.0);
    assert!(distance(&first, &shape("LINESTRING Z (0 2 2,11 0 11.000000001)")) > 0.0);
}

#[test]
fn a_hole_is_no_part_of_a_wall() {
    let wall =
        shape("POLYGON Z ((0 0 0,0 10 0,0 10 10,0 0 10,0 0 0),(0 2 2,0 8 2,0 8 8,0 2 8,0 2 2))");
    assert_eq!(distance(&wall, &shape("POINT Z (4 5 5)")), 5.0);
    assert_eq!(distance(&wall, &shape("POINT Z (4 1 5)")), 4.0);
    assert_eq!(distance(&wall, &shape("LINESTRING Z (-1 5 5,1 5 5)")), 3.0);
    assert_eq!(distance(&wall, &shape("LINESTRING Z (-1 1 5,1 1 5)")), 0.0);
}
