//! Finds the vertex that lies farthest from a shortcut, which is most of the work of simplifying.

use std::ops::Range;

use crate::Xy;
use crate::format::storage::editor::Vertex;
use crate::kernel::closest_point::distance_to_segment;

/// How far a vertex is from a shortcut.
#[derive(Clone, Copy)]
pub enum Deviation {
    /// Its square times that of the shortcut's length, which takes no root and no division.
    Weighted {
        weight: f64,
        square: f64,
    },
    Measured(f64),
}

impl Deviation {
    #[inline]
    pub fn length(self) -> f64 {
        match self {
            Self::Weighted { weight, square } => (weight / square).sqrt(),
            Self::Measured(length) => length,
        }
    }

    #[inline(always)]
    pub fn is_within(self, tolerance: f64) -> bool {
        // Out of line, or the compiler takes the root every time, and the next stretch waits for it.
        #[cold]
        #[inline(never)]
        fn is_just_within(deviation: Deviation, tolerance: f64) -> bool {
            deviation.length() <= tolerance
        }

        if let Self::Weighted { weight, square } = self {
            let allowed = tolerance * tolerance * square;
            if (weight - allowed).abs() > 0.001 * allowed {
                return weight < allowed;
            }
        }
        is_just_within(self, tolerance)
    }
}

/// The first of the vertices in the range that lie farthest from a segment. It must not be empty.
#[inline(always)]
pub fn farthest(
    segment: [Xy; 2],
    coords: &[impl Vertex],
    range: Range<usize>,
) -> (usize, Deviation) {
    let [from, to] = segment;
    let along = to - from;
    let square = along.dot(along);
    let found = if (1e-100..1e100).contains(&square) {
        heaviest(from, along, square, coords, range.clone())
    } else if from == to {
        heaviest_from_point(from, coords, range.clone())
    } else {
        None
    };
    found.unwrap_or_else(|| farthest_measured(segment, coords, range))
}

/// A closed stretch has no direction, so any will do.
#[inline(never)]
fn heaviest_from_point(
    point: Xy,
    coords: &[impl Vertex],
    range: Range<usize>,
) -> Option<(usize, Deviation)> {
    heaviest(point, Xy::new(1.0, 0.0), 0.0, coords, range)
}

/// The segment ends where the product with `along` is `end`. `None` where the weights are out of
/// range or mere rounding.
#[inline(always)]
fn heaviest(
    from: Xy,
    along: Xy,
    end: f64,
    coords: &[impl Vertex],
    range: Range<usize>,
) -> Option<(usize, Deviation)> {
    let weight_of = |vertex: Xy| {
        let offset = vertex - from;
        let (ahead, aside) = (offset.dot(along), offset.cross(along));
        let within = if ahead > 0.0 { ahead } else { 0.0 };
        let beyond = ahead - if within < end { within } else { end };
        aside * aside + beyond * beyond
    };
    // Weights are not negative, so their bits sort as they do, and choosing needs no branch.
    let (mut best, mut best_bits) = (range.start, weight_of(coords[range.start].xy()).to_bits());
    for (position, coord) in (range.start + 1..).zip(&coords[range.start + 1..range.end]) {
        let bits = weight_of(coord.xy()).to_bits();
        best = std::hint::select_unpredictable(bits > best_bits, position, best);
        best_bits = best_bits.max(bits);
    }
    let (weight, square) = (f64::from_bits(best_bits), along.dot(along));
    (1e-18 * square * square..1e300)
        .contains(&weight)
        .then_some((best, Deviation::Weighted { weight, square }))
}

#[cold]
fn farthest_measured(
    segment: [Xy; 2],
    coords: &[impl Vertex],
    range: Range<usize>,
) -> (usize, Deviation) {
    let measured = |at: usize| (at, distance_to_segment(segment, coords[at].xy()));
    let first = measured(range.start);
    let (best, length) =
        range.map(measured).fold(first, |best, next| if next.1 > best.1 { next } else { best });
    (best, Deviation::Measured(length))
}
