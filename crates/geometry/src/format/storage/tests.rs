//! Holds what is done in stored bytes to the result of decoding, doing it, and encoding.

use std::collections::BTreeMap;

use super::editor::{Edited, Editor, edit};
use super::splice::{self, Spliced};
use super::{View, encode};
use crate::algorithm::edit_vertices::VertexEdit;
use crate::algorithm::orient::{self, Winding};
use crate::algorithm::{
    affine, collect, envelope, force_type, ordinates, remove_repeated_points, simplify,
    snap_to_grid, structure,
};
use crate::random::{Generator, Numbers};
use crate::{Coord, Curve, Dims, Geometry, Kind, Shape, Xy};

/// Counts the answers of each shortcut, since one that always declines would agree with anything.
#[derive(Default)]
struct Answers(BTreeMap<&'static str, usize>);

impl Answers {
    fn check(
        &mut self,
        name: &'static str,
        answer: Option<Vec<u8>>,
        given: &Geometry,
        expected: impl FnOnce(Shape) -> Shape,
    ) {
        let count = self.0.entry(name).or_default();
        if let Some(answer) = answer {
            let expected = given.with_shape(expected(given.shape.clone()));
            assert_eq!(Ok(answer), encode(&expected), "{name} of {given:?}");
            *count += 1;
        }
    }

    fn check_edit(
        &mut self,
        name: &'static str,
        given: &Geometry,
        in_place: impl FnOnce(&mut Editor) -> Option<()>,
        decoded: impl FnOnce(&mut Shape),
    ) {
        let mut bytes = encode(given).unwrap();
        let answer = match edit(&mut bytes, in_place) {
            Edited::Done(length) => Some(bytes[..length].to_vec()),
            Edited::Spoilt => None,
            Edited::Untouched => return assert_eq!(Ok(bytes), encode(given)),
        };
        self.check(name, answer, given, |mut shape| {
            decoded(&mut shape);
            shape
        });
    }
}

fn for_many_geometries(mut test: impl FnMut(&mut Answers, &Geometry, &mut Generator)) {
    let mut answers = Answers::default();
    for (seed, numbers) in
        (0..9000).zip([Numbers::Extreme, Numbers::Grid(9), Numbers::Within(9.0)].iter().cycle())
    {
        let mut random = Generator::new(seed, *numbers);
        (random.curves, random.empties) = (seed % 5 == 0, seed % 2 == 0);
        let mut geometry = random.geometry();
        if seed % 4 == 1 {
            ordinates::force_dims(&mut geometry, Dims::XY, 0.0, 0.0);
        }
        if encode(&geometry).is_ok() {
            test(&mut answers, &geometry, &mut random);
        }
    }
    assert!(answers.0.values().all(|count| *count > 100), "{:?}", answers.0);
}

#[test]
fn edits_equal_what_the_algorithms_make() {
    for_many_geometries(|answers, given, random| {
        let offset = Xy::new(random.number(), random.number());
        answers.check_edit(
            "translate",
            given,
            |editor| editor.map_positions(|position| position + offset),
            |shape| affine::translate(shape, [offset.x, offset.y, -0.0]),
        );
        let map = affine::Affine([(); 3].map(|()| [(); 4].map(|()| random.number())));
        answers.check_edit(
            "affine",
            given,
            |editor| editor.map_places(|place| map.moved(place)),
            |shape| shape.for_each_coord_mut(|coord| *coord = map.moved(*coord)),
        );
        let tolerance = random.rng.u8(..4).into();
        answers.check_edit(
            "repeats",
            given,
            |editor| remove_repeated_points::remove_stored_repeats(editor, tolerance),
            |shape| remove_repeated_points::remove_repeated_points(shape, tolerance).unwrap(),
        );
        answers.check_edit(
            "reverse",
            given,
            |editor| editor.reverse(|_, _| true),
            ordinates::reverse,
        );
        let size = Coord::new(random.rng.u8(1..12).into(), random.rng.u8(..9).into());
        let grid = snap_to_grid::Grid { origin: Coord::new(0.0, 0.25), size };
        answers.check_edit(
            "snap",
            given,
            |editor| editor.map_distinct_positions(|at| grid.snapped_position(at)),
            |shape| snap_to_grid::snap_to_grid(shape, &grid).unwrap(),
        );
        let (tolerance, keeps_collapsed) = (f64::from(random.rng.u8(..9)), random.rng.bool());
        answers.check_edit(
            "simplify",
            given,
            |editor| simplify::simplify_stored(editor, tolerance, keeps_collapsed),
            |shape| simplify::simplify(shape, tolerance, keeps_collapsed).unwrap(),
        );
        let bytes = encode(given).unwrap();
        let foregone = View::new(&bytes)
            .and_then(|view| simplify::foregone(&view, 3.0 * tolerance, keeps_collapsed));
        let answer = foregone.map(|foregone| match foregone {
            simplify::Foregone::Stays => bytes.clone(),
            simplify::Foregone::Vanishes => {
                encode(&given.with_shape(Shape::empty(given.kind()))).unwrap()
            }
        });
        answers.check("foregone", answer, given, |mut shape| {
            simplify::simplify(&mut shape, 3.0 * tolerance, keeps_collapsed).unwrap();
            shape
        });
        let winding = [Winding::Clockwise, Winding::Anticlockwise][random.rng.usize(..2)];
        answers.check_edit(
            "orient",
            given,
            |editor| orient::orient_stored(editor, winding),
            |shape| orient::orient(shape, winding),
        );
        let known = View::new(&bytes).and_then(|view| orient::is_stored_oriented(&view, winding));
        assert!(known.is_none_or(|known| known == orient::is_oriented(&given.shape, winding)));
    });
}

#[test]
fn splices_equal_what_the_algorithms_make() {
    let joined = |spliced: Option<Spliced>| spliced.map(|spliced| spliced.pieces().concat());
    for_many_geometries(|answers, given, random| {
        let (bytes, index) = (encode(given).unwrap(), random.rng.usize(..3));
        let Some(view) = &View::new(&bytes) else { return };
        assert!(super::decode_point(&bytes).is_none_or(|point| point == *given));
        let line = |coords: &[Coord]| Shape::line(coords.to_vec());
        answers.check("vertex", joined(splice::vertex(view, |_| Some(index))), given, |shape| {
            Shape::point(*shape.coords().nth(index).unwrap())
        });
        answers.check("ring", joined(splice::ring(view, index)), given, |shape| {
            line(shape.sequences().nth(index).unwrap())
        });
        answers.check("member", joined(splice::member(view, index)), given, |shape| {
            structure::members(shape).swap_remove(index)
        });
        let plain = joined(splice::collection(view, Kind::GeomCollection));
        answers.check("collection", plain, given, force_type::force_collection);
        let curved = joined(splice::with_curved_type(view));
        answers.check("curved type", curved, given, force_type::force_curve);
        let other = given.with_shape(random.shape(Kind::LineString, given.dims));
        let other_bytes = encode(&other).unwrap();
        let both = joined(splice::joined(view, &View::new(&other_bytes).unwrap()));
        answers.check("joined", both, given, |_| {
            collect::make_line(vec![given.clone(), other]).unwrap().unwrap().shape
        });
        assert_eq!(envelope::stored_extremes(view), envelope::extremes(&given.shape));
        if given.kind().member().is_none() {
            let multi = joined(splice::collection(view, given.kind().collected()));
            answers.check("multi", multi, given, structure::multi);
        }
        if let Some(first) = given.shape.sequences().next().map(|it| given.with_shape(line(it))) {
            let bytes = encode(&first).unwrap();
            let polygon = joined(splice::polygon_within(&View::new(&bytes).unwrap()));
            answers.check("polygon", polygon, &first, |_| {
                structure::polygon_from_rings(first.clone(), Vec::new()).unwrap().shape
            });
        }
        let (position, vertex) = (random.rng.i32(-3..5), random.coord(given.dims));
        let point = encode(&given.with_shape(Shape::point(vertex))).unwrap();
        let (point, vertex) = (View::new(&point), Some(vertex));
        for (edit, point, vertex) in [
            (VertexEdit::Add(position), point.as_ref(), vertex),
            (VertexEdit::Set(position), point.as_ref(), vertex),
            (VertexEdit::Remove(position), None, None),
        ] {
            let edited = splice::with_vertices_replaced(view, |n| edit.replaced(n).ok(), point);
            answers.check("vertex edit", joined(edited), given, |shape| {
                let Shape::Curve(Curve::Line(mut coords)) = shape else { unreachable!() };
                edit.apply(&mut coords, vertex).unwrap();
                Shape::line(coords)
            });
        }
    });
}

#[test]
fn a_collection_of_copies_equals_that_of_the_decoded_members() {
    for_many_geometries(|answers, given, random| {
        let dims = if random.rng.u8(..9) == 0 { Dims::XY } else { given.dims };
        let kind = if random.rng.u8(..4) == 0 { random.geometry().kind() } else { given.kind() };
        let other = Geometry::new(given.srid, dims, random.shape(kind, dims));
        let [Ok(first), Ok(second)] = [given, &other].map(encode) else { return };
        answers.check("collect", super::collect([&first[..], &second].into_iter()), given, |_| {
            collect::collect(vec![given.clone(), other]).unwrap().unwrap().shape
        });
    });
}
