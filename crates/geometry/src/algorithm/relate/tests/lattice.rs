//! Collections whose segments run along a grid and its diagonals, against brute force.
//!
//! Such segments only cut each square into four triangles, so sampling every triangle, edge and
//! corner gives the whole matrix, straight from the definitions.

use crate::algorithm::relate::{Matrix, relate};
use crate::kernel::prepared::{Location, Prepared};
use crate::model::Part;
use crate::model::orientation::{on_segment, side};
use crate::{Coord, Curve, Rect, Shape, Xy};

const SIZE: i32 = 4;

fn collection(rng: &mut fastrand::Rng) -> Shape {
    let members = (0..rng.usize(1..5)).map(|_| {
        let mut corner = || Xy::new(rng.i32(0..SIZE).into(), rng.i32(0..SIZE).into());
        let low = corner();
        let room = SIZE - low.x.max(low.y) as i32;
        let reach = f64::from(rng.i32(1..=room));
        let mut corners =
            Rect::spanning(low, low + Xy::new(reach, reach)).corners().map(Coord::from);
        if rng.u8(..4) == 0 {
            corners.rotate_left(rng.usize(..4));
            return Shape::polygon([[0, 1, 2, 3, 0].map(|corner| corners[corner]).to_vec()]);
        }
        rng.shuffle(&mut corners);
        match rng.u8(..8) {
            0 => Shape::point(corners[0]),
            1..4 => Shape::line(corners[..rng.usize(2..5)].to_vec()),
            _ => Shape::polygon([[0, 1, 2, 0].map(|corner| corners[corner]).to_vec()]),
        }
    });
    Shape::collect(members.collect())
}

fn segments(curve: &Curve) -> impl Iterator<Item = [Xy; 2]> {
    curve.own_coords().windows(2).map(|pair| [pair[0].xy(), pair[1].xy()])
}

fn locate(shape: &Shape, point: Xy) -> Location {
    let of = |dimension| shape.parts().filter(move |part| part.dimension() == dimension);
    let is_inside = |probe: Xy| {
        let holds = |ring| {
            let sides: Vec<_> = segments(ring).map(|[a, b]| side(a, b, probe)).collect();
            sides.iter().all(|side| *side == sides[0])
        };
        of(2).flat_map(Part::curves).any(holds)
    };
    let around = [(2, 1), (1, 2), (-1, 2), (-2, 1), (-2, -1), (-1, -2), (1, -2), (2, -1)];
    let around = around.map(|(x, y)| is_inside(point + Xy::new(x.into(), y.into()) * 0.01));
    let lines = || of(1).flat_map(Part::curves);
    let ends = lines().flat_map(|line| [line.start(), line.end()]).flatten();
    let is_point = |part| matches!(part, Part::Point(coord) if coord.xy() == point);
    if around == [true; 8] {
        Location::Interior
    } else if around != [false; 8] || ends.filter(|end| end.xy() == point).count() % 2 == 1 {
        Location::Boundary
    } else if lines().flat_map(segments).any(|ends| on_segment(ends, point)) || of(0).any(is_point)
    {
        Location::Interior
    } else {
        Location::Exterior
    }
}

#[test]
fn overlapping_collections_match_brute_force() {
    let mut rng = fastrand::Rng::with_seed(8);
    for _ in 0..1500 {
        let shapes = [collection(&mut rng), collection(&mut rng)];
        let mut expected = Matrix::LEAST;
        for (x, y) in (0..=4 * SIZE).flat_map(|x| (0..=4 * SIZE).map(move |y| (x, y))) {
            let dimension = match (x % 4, y % 4) {
                (0, 0) | (2, 2) => 0,
                (0, 2) | (2, 0) | (1 | 3, 1 | 3) => 1,
                (2, _) | (_, 2) => 2,
                _ => continue,
            };
            let point = Xy::new(x.into(), y.into()) * 0.25;
            expected.raise(shapes.each_ref().map(|shape| locate(shape, point)), dimension);
        }
        let [a, b] = shapes.each_ref().map(Prepared::new);
        assert_eq!(relate(&a, &b).to_string(), expected.to_string(), "{shapes:?}");
    }
}
