//! Tells which segments can be cut without having to be examined again.
//!
//! A cut at the nearest double moves a segment by less than some `drift`, and never out of its box.
//! Two segments are *clear* if no end is within [`GAP`] drifts of the other's line, a shared one
//! aside, and if they meet at an angle whose sine is above [`SINE`]. Then they are within two drifts
//! of each other only near the point that they share. If no other cut lies there either, they
//! leave that point as straight pieces in different directions, and so meet nowhere else.
//!
//! Any other segment is *doubtful*. Outside degenerate input, very few are.

use crate::kernel::index::{Edge, SegmentIndex};
use crate::kernel::scale::LEAST;
use crate::{Rect, Xy};

/// Their product is well above the 2 that the argument needs, which covers the rounding of the tests.
const GAP: f64 = 65536.0;
const SINE: f64 = 1.0 / 4096.0;

pub struct Clearance {
    gap: f64,
    /// By the position of a segment.
    is_doubtful: Vec<bool>,
}

pub enum Pair {
    /// Neighbours in a path, which share only their common vertex.
    Joined,
    Apart,
    Crossing,
    Doubtful,
}

impl Clearance {
    /// A crowded index passes over pairs whose boxes meet, however near they are, so it has none.
    pub fn new(index: &SegmentIndex) -> Option<Self> {
        let Rect { min, max } = index.bounds();
        let size = [min.x, min.y, max.x, max.y].map(f64::abs).into_iter().fold(0.0, f64::max);
        let drift = 2.0 * (f64::EPSILON * size + LEAST);
        let is_doubtful = || vec![false; index.chains().vertices().len()];
        (!index.is_crowded()).then(|| Self { gap: GAP * drift, is_doubtful: is_doubtful() })
    }

    /// `a` must have the lower position.
    #[inline(always)]
    pub fn judge(&mut self, a: &Edge, b: &Edge) -> Pair {
        let ([a0, a1], [b0, b1]) = (a.ends, b.ends);
        let (along_a, along_b) = (a1 - a0, b1 - b0);
        let (a_length, b_length) = (at_least_length(along_a), at_least_length(along_b));
        let is_steep = along_a.cross(along_b).abs() > SINE * a_length * b_length;
        if b.position == a.position + 1 {
            if is_steep | (along_a.dot(along_b) > 0.0) {
                return Pair::Joined;
            }
        } else {
            let [of_b0, of_b1] = [b0, b1].map(|end| along_a.cross(end - a0));
            let [of_a0, of_a1] = [a0, a1].map(|end| along_b.cross(end - b0));
            let (near_a, near_b) = (self.gap * a_length, self.gap * b_length);
            let are_ends_clear = (of_b0.abs() > near_a)
                & (of_b1.abs() > near_a)
                & (of_a0.abs() > near_b)
                & (of_a1.abs() > near_b);
            let crosses = ((of_b0 > 0.0) != (of_b1 > 0.0)) & ((of_a0 > 0.0) != (of_a1 > 0.0));
            if are_ends_clear & (is_steep | !crosses) {
                return if crosses { Pair::Crossing } else { Pair::Apart };
            }
        }
        (self.is_doubtful[a.position], self.is_doubtful[b.position]) = (true, true);
        Pair::Doubtful
    }

    /// Once all pairs are judged: is a segment safe to cut at these points, which are in order?
    #[inline]
    pub fn allows(&self, position: usize, cuts: &[Xy]) -> bool {
        let are_apart = |pair: &[Xy]| at_least_length(pair[1] - pair[0]) > 2.0 * self.gap;
        !self.is_doubtful[position] && cuts.windows(2).all(are_apart)
    }
}

/// From one to √2 times the length.
#[inline(always)]
fn at_least_length(vector: Xy) -> f64 {
    vector.x.abs() + vector.y.abs()
}

#[cfg(test)]
mod tests {
    use super::super::{LIMIT, Rounding, noding};
    use super::*;
    use crate::kernel::index::{Chains, Meeting, meet};

    /// Paths through a few places, which each misses by anything from a rounding error up.
    fn near_misses(rng: &mut fastrand::Rng) -> Chains {
        let (offset, spread) = ([0.0, 100.0, 5e6][rng.usize(..3)], 0.1 * f64::from(rng.u8(1..30)));
        let slip = f64::EPSILON * (1.0 + offset) * 2_f64.powi(rng.i32(0..24));
        let mut ordinate = || offset + spread * f64::from(rng.u8(..4)) + slip * (rng.f64() - 0.5);
        let mut chains = Chains::default();
        for count in [2, 2, 2, 3, 4] {
            chains.push_distinct((0..count).map(|_| Xy::new(ordinate(), ordinate())));
        }
        chains
    }

    #[test]
    fn noded_segments_share_only_their_ends() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..6000 {
            let given = near_misses(&mut rng);
            if (0..given.len()).any(|chain| given.chain(chain).len() < 2) {
                continue;
            }
            let Ok(noded) = noding::node(given.clone(), Rounding::Nearest, LIMIT) else { continue };
            let paths = noded.index.chains();
            let pairs = (0..paths.len()).flat_map(|chain| paths.chain(chain).windows(2));
            let segments: Vec<[Xy; 2]> = pairs.map(|ends| [ends[0], ends[1]]).collect();
            for (number, a) in segments.iter().enumerate() {
                for b in &segments[..number] {
                    let is_end = |point| a.contains(&point) && b.contains(&point);
                    let is_noded = match meet(*a, *b) {
                        Meeting::Apart => true,
                        Meeting::Cross => false,
                        Meeting::Touch(point) => is_end(point),
                        Meeting::Overlap(from, to) => is_end(from) && is_end(to),
                    };
                    assert!(is_noded, "{a:?} {b:?} from {given:?}");
                }
            }
        }
    }
}
