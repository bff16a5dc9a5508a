//! Boxes in space, as their least and their greatest corner.

use crate::algorithm::envelope::extremes;
use crate::{Collection, Coord, Kind, Shape};

/// `None` for the empty set. Z is NaN if no vertex has a value for it.
pub fn corners(shape: &Shape) -> Option<[Coord; 2]> {
    extremes(shape).map(|corners| corners.map(|corner| Coord { m: 0.0, ..corner }))
}

/// The six faces of a box, seen anticlockwise from outside, or what is left of them if it is flat.
pub fn box_shape([low, high]: [Coord; 2]) -> Shape {
    // Bits 0, 1 and 2 of a corner's number choose the greater X, Y and Z.
    const FACES: [[u8; 4]; 6] =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3]];
    let corner = |number: u8| {
        let side = |bit: u8| if number & bit == 0 { low } else { high };
        Coord { x: side(1).x, y: side(2).y, z: side(4).z, m: 0.0 }
    };
    let face = |[a, b, c, d]: [u8; 4]| Shape::polygon([[a, b, c, d, a].map(corner).to_vec()]);
    match [low.x < high.x, low.y < high.y, low.z < high.z] {
        [true, true, true] => Shape::Collection(Collection {
            kind: Kind::PolyhedralSurface,
            members: FACES.map(face).to_vec(),
        }),
        [true, true, false] => face(FACES[0]),
        [false, true, true] => face(FACES[2]),
        [true, false, true] => face(FACES[4]),
        [false, false, false] => Shape::point(low),
        _ => Shape::line(vec![low, high]),
    }
}
