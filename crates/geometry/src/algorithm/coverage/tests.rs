use super::*;
use crate::algorithm::overlay::tests::{read, valid_area};
use crate::algorithm::{measure, structure};
use crate::format::wkt;
use crate::{Rect, Xy};

/// Squares shared out at random among a few owners: ragged, with holes, islands and touching corners.
fn patchwork(rng: &mut fastrand::Rng) -> Vec<Geometry> {
    let mut owned = vec![Vec::new(); 4];
    for cell in 0..196 {
        let corner = Xy::new(f64::from(cell % 14), f64::from(cell / 14));
        let owner = if rng.bool() { cell as usize / 50 } else { rng.usize(..4) };
        owned[owner].push(Shape::rectangle(&Rect::spanning(corner, corner + Xy::new(1.0, 1.0))));
    }
    let united = |cells| overlay::unary_union(&Geometry::planar(0, Shape::collect(cells))).unwrap();
    owned.into_iter().skip(rng.usize(..2)).map(united).collect()
}

fn faults(all: &[Geometry], gap_width: f64) -> Vec<String> {
    let found = invalid_edges(&all.iter().collect::<Vec<_>>(), gap_width).unwrap();
    found.iter().map(|lines| lines.as_ref().map(wkt::write).unwrap_or_default()).collect()
}

#[test]
fn a_simplified_coverage_is_still_one() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..60 {
        let (before, simplifies_outline) = (patchwork(&mut rng), round % 2 == 0);
        let after =
            simplify(&before.iter().collect::<Vec<_>>(), 4.0 * rng.f64(), simplifies_outline)
                .unwrap();
        assert_eq!(faults(&before, 0.0).concat() + &faults(&after, 0.0).concat(), "");
        let area: f64 = after.iter().map(|one| valid_area(Ok(one.clone()))).sum();
        let [old, new] = [&before, &after].map(|all| union(all.clone()).unwrap().unwrap());
        assert!((measure::area(&new.shape) - area).abs() < 1e-9);
        assert_eq!(old.shape.sequences().count(), new.shape.sequences().count());
        assert!(simplifies_outline || overlay::sym_difference(&old, &new).unwrap().is_empty());
        assert!(after[0].shape.vertex_count() < before[0].shape.vertex_count());
    }
}

#[test]
fn the_union_is_right_for_what_is_no_coverage() {
    let mut generator = crate::random::Generator::new(2, crate::random::Numbers::Grid(6));
    for _ in 0..200 {
        let all = Geometry::planar(0, generator.shape(Kind::MultiPolygon, crate::Dims::XY));
        let members =
            structure::members(all.shape.clone()).into_iter().map(|one| all.with_shape(one));
        let area = union(members.collect()).unwrap().map_or(0.0, |united| valid_area(Ok(united)));
        assert!((area - valid_area(overlay::unary_union(&all))).abs() < 1e-10);
    }
}

#[test]
fn each_kind_of_fault_is_found() {
    let square = "POLYGON((0 0,4 0,4 4,0 4,0 0))";
    for (other, gap_width, expected) in [
        ("POLYGON((4 0,4 4,8 2,4 0))", 1.0, ["", ""]),
        ("POLYGON((1 1,2 1,2 2,1 1))", 0.0, ["", "LINESTRING(1 1,2 1,2 2,1 1)"]),
        ("POLYGON((4 0,8 2,4 4,4 2,4 0))", 0.0, ["LINESTRING(4 0,4 4)", "LINESTRING(4 4,4 2,4 0)"]),
        ("POLYGON((4 0,4.1 2,4 4,8 2,4 0))", 0.0, ["", ""]),
        (
            "POLYGON((4 0,4.1 2,4 4,8 2,4 0))",
            0.2,
            ["LINESTRING(4 0,4 4)", "LINESTRING(4 0,4.1 2,4 4)"],
        ),
        ("POLYGON((3 2,8 1,8 3,3 2))", 0.0, ["LINESTRING(4 0,4 4)", "LINESTRING(8 3,3 2,8 1)"]),
        (square, 0.0, ["LINESTRING(0 0,4 0,4 4,0 4,0 0)"; 2]),
    ] {
        assert_eq!(faults(&[read(square), read(other)], gap_width), expected, "{other}");
    }
}
