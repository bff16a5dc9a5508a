//! Recognises a convex polygon, as most boxes and cells are, which is valid without any search.

use std::cmp::Ordering::Equal;

use crate::model::orientation::side;
use crate::{Curve, Surface, Xy};

/// Longer rings are seldom convex, and go where the work can be cancelled.
const MOST_VERTICES: usize = 4096;

/// Is it one straight ring that turns the same way at every vertex, and goes round once?
pub fn is_strictly_convex(surface: &Surface) -> bool {
    let [Curve::Line(ring)] = &surface.rings[..] else { return false };
    if !(4..=MOST_VERTICES).contains(&ring.len()) || !surface.rings[0].is_closed() {
        return false;
    }
    let (mut before, mut corner) = (ring[ring.len() - 2].xy(), ring[0].xy());
    let (turn, mut reversals) = (side(before, corner, ring[1].xy()), 0);
    let is_forward = |from: Xy, to: Xy| from < to;
    for after in ring[1..].iter().map(|vertex| vertex.xy()) {
        if turn == Equal || side(before, corner, after) != turn {
            return false;
        }
        reversals += usize::from(is_forward(before, corner) != is_forward(corner, after));
        (before, corner) = (corner, after);
    }
    // A star turns one way too, but goes back and forth more often.
    reversals == 2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Coord;
    use crate::algorithm::validity::check_surface;

    #[test]
    fn the_search_finds_no_flaw_in_what_it_accepts() {
        let (mut rng, mut accepted) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..60_000 {
            let count = rng.usize(3..7);
            let corner = |_| Coord::new(rng.i32(0..5).into(), rng.i32(0..5).into());
            let mut ring: Vec<Coord> = (0..count).map(corner).collect();
            ring.push(ring[0]);
            let surface = Surface::new(false, vec![Curve::Line(ring)]);
            if is_strictly_convex(&surface) {
                assert!(check_surface(&surface).is_ok(), "{surface:?}");
                accepted += usize::from(count > 3);
            }
        }
        assert!(accepted > 1000, "{accepted}");
    }
}
