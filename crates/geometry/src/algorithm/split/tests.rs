use super::*;
use crate::Dims;
use crate::algorithm::overlay::tests::valid_area;
use crate::algorithm::{measure, validity};
use crate::random::{Generator, Numbers};

fn cases(kind: Kind) -> impl Iterator<Item = [Geometry; 2]> {
    [Numbers::Grid(8), Numbers::Within(1e3)].into_iter().flat_map(move |numbers| {
        let mut generator = Generator::new(1, numbers);
        let mut next = move |kind| Geometry::planar(0, generator.shape(kind, Dims::XY));
        (0..200).map(move |_| [next(kind), next(Kind::MultiLineString)])
    })
}

#[test]
fn the_pieces_of_a_surface_are_valid_and_add_up() {
    for [surface, blade] in cases(Kind::Polygon) {
        let pieces = structure::members(split(&surface, &blade).unwrap().shape);
        let area: f64 = pieces.into_iter().map(|p| valid_area(Ok(surface.with_shape(p)))).sum();
        assert!((area - valid_area(overlay::make_valid(&surface))).abs() <= 1e-9 * area);
    }
}

#[test]
fn a_line_is_cut_wherever_the_blade_meets_it() {
    for [line, blade] in cases(Kind::LineString) {
        let pieces = split(&line, &blade).unwrap().shape;
        let length = measure::length(&line.shape);
        assert!((measure::length(&pieces) - length).abs() <= 1e-12 * length);
        for meeting in ends(overlay::intersection(&line, &blade).unwrap().shape.parts()) {
            assert!(
                ends(pieces.parts()).any(|end| end.distance(meeting) < 1e-11),
                "{line:?} {blade:?}"
            );
        }
    }
}

#[test]
fn arcs_are_cut_where_they_meet_a_blade_and_stay_arcs() {
    let mut generator = Generator::new(2, Numbers::Within(9.0));
    for _ in 0..100 {
        let [arcs, blade, surface] =
            [Kind::CircularString, Kind::CompoundCurve, Kind::CurvePolygon]
                .map(|kind| Geometry::planar(0, generator.shape(kind, Dims::XY)));
        let (pieces, length) = (split(&arcs, &blade).unwrap().shape, measure::length(&arcs.shape));
        assert!((measure::length(&pieces) - length).abs() <= 1e-8 * length);
        for meeting in ends(overlay::intersection(&arcs, &blade).unwrap().shape.parts()) {
            assert!(ends(pieces.parts()).any(|end| end.distance(meeting) < 1e-9));
        }
        let area = measure::area(&overlay::unary_union(&surface).unwrap().shape);
        assert!(
            (measure::area(&split(&surface, &blade).unwrap().shape) - area).abs() <= 1e-8 * area
        );
    }
}

#[test]
fn noded_lines_meet_only_at_their_ends_and_keep_the_old_ones() {
    for [_, lines] in cases(Kind::Point) {
        let noded = node(&lines).unwrap().shape;
        assert!(noded.parts().all(|part| validity::is_simple(&part.to_shape())));
        let inner = noded.sequences().flat_map(|coords| &coords[1..coords.len() - 1]);
        for vertex in inner.map(Coord::xy) {
            assert!(ends(noded.parts()).chain(ends(lines.shape.parts())).all(|end| end != vertex));
        }
    }
}
