mod lattice;
mod properties;

use super::*;
use crate::random::shape;

fn assert_matrix(a: &str, b: &str, expected: &str) {
    let [first, second] = [a, b].map(|text| Prepared::new(&shape(text)));
    assert_eq!(relate(&first, &second).to_string(), expected, "{a} and {b}");
    assert_eq!(relate(&second, &first).transposed().to_string(), expected, "{b} and {a}");
}

#[test]
fn a_polygon_that_exactly_fills_a_hole_only_touches() {
    let (holed, plug) =
        ("POLYGON((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,4 7,2 2))", "POLYGON((7 2,2 2,4 7,7 2))");
    assert_matrix(holed, plug, "FF2F112F2");
    assert_matrix(
        &format!("GEOMETRYCOLLECTION({holed},{plug})"),
        "POLYGON((0 0,9 0,9 9,0 9,0 0))",
        "2FFF1FFF2",
    );
}

#[test]
fn the_last_bit_of_a_shared_vertex_decides() {
    let west = "POLYGON((0 0,0.3 1,0 2,0 0))";
    let east = |x: f64| format!("POLYGON((0 0,1 1,0 2,{x} 1,0 0))");
    assert_matrix(west, &east(0.3), "FF2F11212");
    assert_matrix(west, &east(0.3_f64.next_up()), "FF2F01212");
    assert_matrix(west, &east(0.3_f64.next_down()), "212101212");
}

#[test]
fn crossings_that_no_double_holds_are_exact() {
    assert_matrix("LINESTRING(0 0,1 1,0 1,1 -1)", "LINESTRING(0 0,1 1)", "101F00FF2");
    // Three triangles whose edges all pass through (1/3, 1/3) leave no gap there.
    let cover = "GEOMETRYCOLLECTION(POLYGON((-9 -9,9 9,-9 9,-9 -9)),\
        POLYGON((-9 19,9 -17,19 19,-9 19)),POLYGON((19 -9,-17 9,-19 -19,19 -9)))";
    assert_matrix(cover, "POLYGON((0 0,1 0,1 1,0 1,0 0))", "212FF1FF2");
}

#[test]
fn arcs_keep_their_topology() {
    let disc = "CURVEPOLYGON(CIRCULARSTRING(-5 0,5 0,-5 0))";
    for (other, expected) in [
        ("CURVEPOLYGON(CIRCULARSTRING(0 5,4 3,3 -4,-4 -3,0 5))", "2FFF1FFF2"),
        ("CIRCULARSTRING(3 4,4 3,4 -3)", "FF2101FF2"),
        ("POLYGON((3 4,-4 3,0 -5,3 4))", "212F01FF2"),
        ("POLYGON((-5 -5,5 -5,5 5,-5 5,-5 -5))", "2FF10F212"),
        ("LINESTRING(0 0,2.9999999 4)", "102FF1FF2"),
        ("LINESTRING(-9 5,8 5)", "FF20F1102"),
        ("LINESTRING(-1 7,7 1)", "FF20F1102"),
        ("LINESTRING(-9 4.9999999,8 4.9999999)", "1F20F1102"),
        ("CURVEPOLYGON(CIRCULARSTRING(6 3,6 13,6 3))", "FF2F01212"),
        ("CURVEPOLYGON(CIRCULARSTRING(1 0,5 0,1 0))", "212F01FF2"),
        ("MULTIPOINT(3 4,0 0,9 9)", "0F20F10F2"),
    ] {
        assert_matrix(disc, other, expected);
    }
}

#[test]
fn a_malformed_pattern_says_what_is_wrong() {
    let detail = |text: &str| text.parse::<Pattern>().unwrap_err().detail;
    assert_eq!(detail("T*"), "The pattern has 2 characters.");
    assert_eq!(detail("T*é*****"), "Character 3 of the pattern is 'é'.");
}
