//! Rules out most keys of a search from their bytes, before any is decoded.

use super::Key;
use crate::Rect;

/// A window that holds all that a [`super::Target`] can match.
#[derive(Clone, Copy, Debug)]
pub struct Sieve {
    pub(crate) window: Rect,
    /// If given, the window speaks only for keys of points that lie within this box.
    pub(crate) domain: Option<Rect>,
}

impl Sieve {
    /// False where it cannot tell, as for a key of another SRID.
    #[inline(always)]
    pub fn rules_out(&self, key: &[u8; Key::LENGTH], srid: i32) -> bool {
        let Some(domain) = &self.domain else { return Key::is_clear_of(key, srid, &self.window) };
        let Some(bounds) = Key::box_of_points(key, srid) else { return false };
        !bounds.intersects(&self.window) & domain.covers(&bounds)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::earth::reference::Space;
    use crate::earth::units::Metric;
    use crate::table_index::Target;
    use crate::{Shape, Xy};

    #[test]
    fn it_rules_out_no_key_that_the_target_would_keep() {
        let earth =
            Space::Geographic { equatorial_radius: 6e6, flattening: 0.003, degrees_per_unit: 1.0 };
        let plane = Space::Cartesian { metres_per_unit: 1e5 };
        let metrics = [None, Metric::new(earth, 1e5).ok(), Metric::new(plane, 1e5).ok()];
        let (mut rng, mut ruled_out) = (fastrand::Rng::with_seed(1), [0; 3]);
        for round in 0..30_000 {
            let mut anywhere = |reach: i32| {
                Xy::new(rng.i32(-reach..=reach).into(), f64::from(rng.i32(-reach..=reach)) / 2.0)
                    * 10.0
            };
            let (centre, corner, extent) = (anywhere(18), anywhere(20), anywhere(2));
            let radius = f64::from(rng.u8(..9)) * 10.0;
            let target =
                Target::new(Shape::point(centre), radius, metrics[round % 3].as_ref()).unwrap();
            let bounds = Rect::spanning(corner, corner + extent);
            let srid = [Some(7), Some(7), Some(8), None][rng.usize(..4)];
            let bytes = Key { bounds, srid, has_empty: false, only_points: rng.bool() }.to_bytes();
            if target.sieve().unwrap().rules_out(&bytes, 7) {
                let key = Key::from_bytes(&bytes).unwrap();
                assert!(srid == Some(7) && !target.may_match(&key, true), "{centre:?} {key:?}");
                ruled_out[round % 3] += 1;
            }
        }
        assert!(ruled_out.iter().all(|count| *count > 1000), "{ruled_out:?}");
    }
}
