//! How a ring lies on the spheroid: how often it circles the axis, and what it encloses.

use geographiclib_rs::InverseGeodesic;

use super::Spheroid;
use super::spheroid::wrapped;
use crate::{Xy, interrupt};

/// The degrees that an edge runs east. Along a pole it runs as written, up to a full turn.
pub(super) fn eastward(from: Xy, to: Xy) -> f64 {
    let written = to.x - from.x;
    if written.abs() <= 180.0 || is_along_pole(from, to) && written.abs() <= 360.0 {
        return written;
    }
    wrapped(wrapped(to.x) - wrapped(from.x))
}

pub(super) fn is_along_pole(from: Xy, to: Xy) -> bool {
    from.y == to.y && from.y.abs() == 90.0
}

/// How many times a ring circles the axis eastwards.
pub(super) fn turns(ring: &[Xy]) -> f64 {
    (ring.windows(2).map(|ends| eastward(ends[0], ends[1])).sum::<f64>() / 360.0).round()
}

impl Spheroid {
    /// The area between a ring and the equator, positive where it runs east in the north.
    fn area_to_equator(&self, ring: &[Xy]) -> f64 {
        let edge = |ends: &[Xy]| {
            interrupt::check();
            let (from, to) = (ends[0], ends[1]);
            let (_, azimuth, _, _, _, _, area, _): (f64, f64, f64, f64, f64, f64, f64, f64) =
                self.geodesic.inverse(from.y, wrapped(from.x), to.y, wrapped(to.x));
            let east = eastward(from, to);
            if east.abs() < 180.0 {
                return area;
            }
            // The edge passes through a pole, on the side that `eastward` has chosen.
            let latitude = from.y + to.y;
            let is_north = if latitude == 0.0 { azimuth.abs() < 90.0 } else { latitude > 0.0 };
            self.geodesic.area() * east / if is_north { 720.0 } else { -720.0 }
        };
        ring.windows(2).map(edge).sum()
    }

    /// For a ring that circles the axis, by how much the area north of it is below a hemisphere.
    fn northern_shortfall(&self, ring: &[Xy]) -> f64 {
        self.area_to_equator(ring) * turns(ring).signum()
    }

    /// Is the north pole inside a surface with these rings?
    ///
    /// Two rings that circle the axis bound the belt between them, and one the smaller cap.
    pub(super) fn holds_north_pole(&self, rings: &[Vec<Xy>]) -> bool {
        let circling: Vec<_> = rings.iter().filter(|ring| turns(ring) % 2.0 != 0.0).collect();
        circling.len() % 2 == 1 && self.northern_shortfall(circling[0]) >= 0.0
    }

    /// The area of a surface with these rings, whichever way they are wound.
    pub(super) fn enclosed_area(&self, rings: &[Vec<Xy>]) -> f64 {
        let Some((shell, holes)) = rings.split_first() else { return 0.0 };
        let circles = |ring: &[Xy]| turns(ring) % 2.0 != 0.0;
        let inside = |ring: &[Xy]| match circles(ring) {
            true => (self.geodesic.area() / 2.0 - self.area_to_equator(ring).abs()).abs(),
            false => self.area_to_equator(ring).abs(),
        };
        let far_side = holes.iter().position(|hole| circles(hole)).filter(|_| circles(shell));
        let whole = far_side.map_or_else(
            || inside(shell),
            |hole| (self.northern_shortfall(shell) - self.northern_shortfall(&holes[hole])).abs(),
        );
        let others = holes.iter().enumerate().filter(|(hole, _)| Some(*hole) != far_side);
        others.fold(whole, |area, (_, hole)| area - inside(hole))
    }
}
