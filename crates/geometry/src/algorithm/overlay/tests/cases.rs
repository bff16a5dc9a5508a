use super::{polygon, read, valid_area};
use crate::algorithm::overlay::*;
use crate::format::wkt;
use crate::{Condition, Geometry, Rect, Result};

const SQUARE: &str = "POLYGON((0 0,4 0,4 4,0 4,0 0))";
const FRAME: &str = "POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,1 3,3 3,3 1,1 1))";
const PANE: &str = "POLYGON((1 1,3 1,3 3,1 3,1 1))";
const BOW_TIE: &str = "POLYGON((0 0,2 2,2 0,0 2,0 0))";

fn text(result: Result<Geometry>) -> String {
    wkt::write(&result.unwrap())
}

#[test]
fn a_polygon_fills_a_hole_exactly() {
    let (frame, pane) = (read(FRAME), read(PANE));
    assert_eq!(text(union(&frame, &pane)), SQUARE);
    assert_eq!(text(difference(&frame, &pane)), FRAME);
    assert_eq!(text(intersection(&frame, &pane)), "LINESTRING(1 1,1 3,3 3,3 1,1 1)");
}

#[test]
fn an_intersection_keeps_every_dimension() {
    let others = "MULTIPOLYGON(((4 4,5 4,5 5,4 4)),((4 1,5 1,4 2,4 1)),((1 1,2 1,2 2,1 1)))";
    assert_eq!(
        text(intersection(&read(SQUARE), &read(others))),
        "GEOMETRYCOLLECTION(POLYGON((1 1,2 1,2 2,1 1)),LINESTRING(4 1,4 2),POINT(4 4))"
    );
}

#[test]
fn a_line_keeps_its_direction_and_stays_in_one_piece() {
    let line = read("LINESTRING(3 1,1 2,3 3,4 3,3 4,3 9)");
    assert_eq!(text(intersection(&read(SQUARE), &line)), "LINESTRING(3 1,1 2,3 3,4 3,3 4)");
}

#[test]
fn a_hole_that_touches_its_shell_is_a_ring_of_its_own() {
    let result = difference(&read(SQUARE), &read("POLYGON((0 0,1 2,2 1,0 0))"));
    assert_eq!(text(result), "POLYGON((0 0,4 0,4 4,0 4,0 0),(0 0,1 2,2 1,0 0))");
}

#[test]
fn nested_holes_go_to_their_own_shells() {
    let square = |r: f64| polygon([(-r, -r), (r, -r), (r, r), (-r, r)]);
    let nested = (1..=8).map(|r| square(r.into())).reduce(|a, b| sym_difference(&a, &b).unwrap());
    assert_eq!(
        valid_area(Ok(nested.unwrap())),
        4.0 * f64::from(64 - 49 + 36 - 25 + 16 - 9 + 4 - 1)
    );
}

#[test]
fn z_and_m_are_kept_and_interpolated() {
    let line = read("LINESTRING ZM (-4 1 0 8,2 1 6 2,6 1 10 0)");
    assert_eq!(text(intersection(&read(SQUARE), &line)), "LINESTRING ZM (0 1 4 4,2 1 6 2,4 1 8 1)");
    assert_eq!(
        text(union(&read("POINT Z (1 1 1)"), &read("POINT(2 2)"))),
        "MULTIPOINT((1 1),(2 2))"
    );
}

#[test]
fn repair_loses_nothing() {
    for (invalid, area) in [
        (BOW_TIE, 2.0),
        ("POLYGON((0 0,1 0,1 1,0 1,0 0),(5 5,7 5,7 7,5 7,5 5))", 5.0),
        ("POLYGON((0 0,4 0,4 4,0 4,0 0),(1 1,3 1,3 3,1 3,1 1),(1 1,3 1,3 3,1 3,1 1))", 12.0),
        ("POLYGON((0 0,4 0,4 4,0 0),(0 0,4 4,4 0,0 0))", 8.0),
        ("POLYGON((0 0,4 0,4 4,0 0),(4 4,2 2,0 0,4 0,4 4))", 8.0),
        ("POLYGON((0 0,1 0,1 1,0 1,0 0,1 0,1 1,0 1,0 0))", 1.0),
        ("MULTIPOLYGON(((0 0,2 0,2 2,0 2,0 0)),((1 1,1 3,3 3,3 1,1 1)))", 7.0),
        ("MULTIPOLYGON(((0 0,2 2,2 0,0 2,0 0)),((0 0,4 0,4 4,0 4,0 0)))", 16.0),
    ] {
        assert_eq!(valid_area(make_valid(&read(invalid))), area, "{invalid}");
        assert_eq!(valid_area(unary_union(&read(invalid))), area, "{invalid}");
    }
    assert_eq!(text(make_valid(&read("POLYGON((0 0,1 1,0 0,0 0))"))), "LINESTRING(0 0,1 1)");
    let tiled = read("POLYGON((0 0,4 0,4 3,0 3,0 0),(0 0,4 0,4 3,0 0),(0 0,4 3,0 3,0 0))");
    assert_eq!(crate::algorithm::measure::length(&make_valid(&tiled).unwrap().shape), 19.0);
    assert_eq!(text(make_valid(&read("LINESTRING(1 1,1 1)"))), "POINT(1 1)");
}

#[test]
fn clipping_drops_what_only_touches() {
    assert_eq!(text(clip(&read(SQUARE), &Rect::new(4.0, 0.0, 9.0, 9.0))), "POINT EMPTY");
    assert_eq!(text(clip(&read(FRAME), &Rect::EVERYTHING)), FRAME);
    assert_eq!(valid_area(clip(&read(BOW_TIE), &Rect::new(0.0, 0.0, 9.0, 1.0))), 1.0);
}

#[test]
fn huge_and_tiny_data_gives_the_same_answer_scaled() {
    let scaled = |text: &str, factor: f64| {
        let mut geometry = read(text);
        geometry.shape.for_each_coord_mut(|coord| *coord = (coord.xy() * factor).into());
        geometry
    };
    for factor in [2_f64.powi(1020), 2_f64.powi(-1020)] {
        let line = scaled("LINESTRING(-2 -1,6 3)", factor);
        let inside = intersection(&scaled(SQUARE, factor), &line);
        assert_eq!(inside, Ok(scaled("LINESTRING(0 0,4 2)", factor)));
    }
    let plane = polygon([(-1e308, -1e308), (1e308, -1e308), (0.0, 1e308)]);
    assert_eq!(union(&plane, &read(SQUARE)).unwrap_err().condition, Condition::OutOfRange);
}
