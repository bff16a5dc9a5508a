use super::*;
use crate::random::shape;

const SHELL: &str = "(0 0,9 0,9 9,0 9,0 0)";
const CIRCLE: &str = "CIRCULARSTRING(-5 0,5 0,-5 0)";

fn reason(text: &str) -> String {
    let text = text.replace("SHELL", SHELL).replace("CIRCLE", CIRCLE);
    check(&shape(&text)).map_or_else(|flaw| flaw.to_string(), |()| "valid".into())
}

#[test]
fn each_fault_is_named_and_placed() {
    for (text, expected) in [
        ("LINESTRING(1 2,1 2)", "Too few points in geometry component[1 2]"),
        ("POLYGON((1 1,2 2,2 2,1 1))", "Too few points in geometry component[1 1]"),
        ("POLYGON((0 0,2 2,2 0,0 2,0 0))", "Self-intersection[1 1]"),
        ("POLYGON((0 0,4 0,4 4,2 0,0 4,0 0))", "Ring Self-intersection[2 0]"),
        ("POLYGON(SHELL,(10 1,11 1,11 2,10 1))", "Hole lies outside shell[10 1]"),
        ("POLYGON(SHELL,(1 1,8 1,8 8,1 1),(5 2,6 2,6 3,5 2))", "Holes are nested[5 2]"),
        ("MULTIPOLYGON((SHELL),((1 1,2 1,2 2,1 1)))", "Nested shells[1 1]"),
        (
            "MULTIPOLYGON((SHELL),((10 0,11 0,11 1,10 0),(1 1,2 1,2 2,1 1)))",
            "Hole lies outside shell[1 1]",
        ),
    ] {
        assert_eq!(reason(text), expected);
    }
    assert!(reason("POLYGON(SHELL,(0 4,9 4,4 6,0 4))").starts_with("Interior is disconnected"));
    assert!(reason("POLYGON(SHELL,(9 2,11 4,9 6,7 4,9 2))").starts_with("Self-intersection[9 "));
    assert!(
        reason("MULTIPOLYGON((SHELL,(1 1,2 1,2 2,1 1)),((1 1,2 1,2 2,1 1)))")
            .starts_with("Self-inter")
    );
}

#[test]
fn rings_may_touch_at_points() {
    for text in [
        "POLYGON(SHELL,(0 4,3 3,3 5,0 4),(0 4,2 7,1 8,0 4))",
        "MULTIPOLYGON((SHELL,(1 1,7 1,7 7,1 7,1 1)),((4 1,7 4,4 7,1 4,4 1)))",
        "GEOMETRYCOLLECTION(POLYGON(SHELL),POLYGON(SHELL))",
        "CURVEPOLYGON(CIRCLE,(3 4,0 0,1 0,3 4))",
        "CURVEPOLYGON(CIRCLE,CIRCULARSTRING(-5 0,-1 0,-5 0))",
        "CURVEPOLYGON(CIRCLE,CIRCULARSTRING(-1 1,2 1,-1 1))",
        "CURVEPOLYGON(CIRCLE,CIRCULARSTRING(-1 2,4 2,-1 2))",
        "CURVEPOLYGON(CIRCLE,CIRCULARSTRING(0 4.999999,0 -4.999999,0 4.999999))",
        "CURVEPOLYGON(SHELL,CIRCULARSTRING(1 3,7 3,1 3))",
        "MULTISURFACE(CURVEPOLYGON(CIRCLE),CURVEPOLYGON(CIRCULARSTRING(6 3,6 13,6 3)))",
    ] {
        assert_eq!(reason(text), "valid", "{text}");
    }
}

#[test]
fn arcs_that_cross_by_a_hair_are_found() {
    for text in [
        "CURVEPOLYGON(CIRCLE,(3.0000001 4,0 0,1 0,3.0000001 4))",
        "CURVEPOLYGON(SHELL,CIRCULARSTRING(1 2.9999999,7 2.9999999,1 2.9999999))",
        "MULTISURFACE(CURVEPOLYGON(CIRCLE),CURVEPOLYGON(CIRCULARSTRING(5.9999999 3,5.9999999 13,5.9999999 3)))",
    ] {
        assert!(reason(text).starts_with("Self-intersection"), "{text}");
    }
}

#[test]
fn simple_shapes_pass_no_point_twice() {
    for (text, expected) in [
        ("MULTIPOINT(0 0,-0 0)", false),
        ("LINESTRING(0 0,1 0,1 0,1 1,0 0)", true),
        ("LINESTRING(0 0,2 0,1 0)", false),
        ("LINESTRING(0 0,2 0,1 1,1 0)", false),
        ("MULTILINESTRING((0 0,1 1),(1 1,2 0),(1 1,1 5))", true),
        ("MULTILINESTRING((0 0,1 0,1 1,0 0),(0 0,-1 0))", false),
        (CIRCLE, true),
        ("CIRCULARSTRING(0 0,1 1,2 0,1 1,0 0)", false),
        ("CIRCULARSTRING(0 0,1 1,2 0,3 -1,4 0)", true),
        ("COMPOUNDCURVE((-5 5,0 5),CIRCULARSTRING(0 5,3 4,5 0),(5 0,5 9))", true),
    ] {
        assert_eq!(is_simple(&shape(text)), expected, "{text}");
    }
}
