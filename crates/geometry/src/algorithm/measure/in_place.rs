//! The measures of a straight geometry where it is stored. They add up in the same order as those
//! of a decoded shape, and so agree with them to the last bit.

use crate::format::storage::{Role, Vertices, View};
use crate::model::signed_area::{total, triangle_area};

pub fn area(view: &View) -> f64 {
    let (mut finished, mut shell, mut holes) = (0.0, 0.0, 0.0);
    for (role, ring) in view.sequences() {
        let enclosed = || signed_area(ring).abs();
        match role {
            Role::Shell => (finished, shell, holes) = (finished + (shell - holes), enclosed(), 0.0),
            Role::Hole => holes += enclosed(),
            Role::Point | Role::Line => {}
        }
    }
    finished + (shell - holes)
}

/// Positive for a ring that runs anticlockwise. It must not be empty.
#[inline]
pub(crate) fn signed_area(ring: Vertices) -> f64 {
    let origin = ring.coord(0).xy();
    total(ring.segments().map(|ends| triangle_area(origin, ends)))
}

pub fn length(view: &View) -> f64 {
    total(view.sequences().filter(|(role, _)| *role == Role::Line).map(path_length))
}

pub fn perimeter(view: &View) -> f64 {
    let rings = view.sequences().filter(|(role, _)| matches!(role, Role::Shell | Role::Hole));
    total(rings.map(path_length))
}

#[inline]
fn path_length((_, path): (Role, Vertices)) -> f64 {
    total(path.segments().map(|[from, to]| from.distance(to)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::measure;
    use crate::format::storage::encode;
    use crate::random::{Generator, Numbers};

    #[test]
    fn they_agree_with_the_measures_of_the_decoded_shape() {
        let mut random = Generator::new(17, Numbers::Grid(1000));
        random.curves = false;
        for _ in 0..2000 {
            let mut geometry = random.geometry();
            geometry.shape.for_each_coord_mut(|coord| coord.x /= 7.0);
            let stored = encode(&geometry).unwrap();
            let view = View::new(&stored).unwrap();
            let decoded = [measure::area, measure::length, measure::perimeter];
            assert_eq!(
                [area, length, perimeter].map(|measure| measure(&view)),
                decoded.map(|measure| measure(&geometry.shape)),
                "{geometry:?}"
            );
        }
    }
}
