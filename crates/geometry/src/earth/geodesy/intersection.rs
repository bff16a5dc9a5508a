//! The intersection of two shapes whose edges are geodesics.
//!
//! Both are laid on the ellipsoidal gnomonic projection (Karney, "Algorithms for geodesics", 2013,
//! section 8), in which geodesics are very nearly straight, and are intersected there. Their own
//! vertices come back unmoved. Shapes too large for that projection are instead followed closely in
//! longitude and latitude, where they must not cross the antimeridian.

use std::collections::HashMap;

use geographiclib_rs::{DirectGeodesic, InverseGeodesic};

use super::{Spheroid, centroid, segmentize};
use crate::algorithm::overlay;
use crate::{Condition, Error, Geometry, Result, Shape, Xy, interrupt};

/// The cosine of the farthest angle from the centre at which the projection is used.
const HORIZON: f64 = 0.1;

/// The length of the edges that stand for a geodesic in longitude and latitude, in radians.
const STEP: f64 = 0.002;

pub fn intersection(spheroid: &Spheroid, first: &Geometry, second: &Geometry) -> Result<Geometry> {
    let centres = [centroid(spheroid, &first.shape)?, centroid(spheroid, &second.shape)?];
    let centres: Vec<Xy> = centres.into_iter().flatten().collect();
    let midway = Shape::collect(centres.iter().copied().map(Shape::point).collect());
    for centre in centroid(spheroid, &midway)?.into_iter().chain(centres) {
        let centre = spheroid.position(centre)?;
        let mut projection = Gnomonic { spheroid, centre, origins: HashMap::new() };
        if let (Some(first), Some(second)) = (projection.lay(first)?, projection.lay(second)?) {
            let mut common = overlay::intersection(&first, &second)?;
            common.shape.for_each_coord_mut(|at| *at = at.moved_to(projection.lift(at.xy())));
            return Ok(common);
        }
    }
    overlay::intersection(&followed(spheroid, first)?, &followed(spheroid, second)?)
}

fn followed(spheroid: &Spheroid, geometry: &Geometry) -> Result<Geometry> {
    let shape = segmentize(spheroid, &geometry.shape, STEP * spheroid.radius())?;
    let jumps = |[from, to]: &[crate::Coord; 2]| {
        (from.x - to.x).abs() * spheroid.degrees_per_unit > 180.0
            && from.y.abs().min(to.y.abs()) < 90.0
    };
    if shape.sequences().flat_map(<[_]>::array_windows).any(jumps) {
        let detail = "The shapes span more than a hemisphere, and one crosses the antimeridian.";
        return Err(Error::new(Condition::InvalidArgument, detail)
            .with_hint("Intersect their parts, or cut them at the antimeridian."));
    }
    Ok(geometry.with_shape(shape))
}

struct Gnomonic<'a> {
    spheroid: &'a Spheroid,
    centre: Xy,
    /// Where each projected vertex came from.
    origins: HashMap<[u64; 2], Xy>,
}

impl Gnomonic<'_> {
    /// `None` if a vertex lies beyond the horizon.
    fn lay(&mut self, geometry: &Geometry) -> Result<Option<Geometry>> {
        geometry.shape.coords().try_for_each(|at| self.spheroid.position(at.xy()).map(drop))?;
        let (mut laid, mut is_visible) = (geometry.clone(), true);
        laid.shape.for_each_coord_mut(|coord| {
            interrupt::check();
            let to = coord.xy() * self.spheroid.degrees_per_unit;
            let (_, azimuth, _, reduced, scale, _, _): (f64, f64, f64, f64, f64, f64, f64) =
                self.spheroid.geodesic.inverse(self.centre.y, self.centre.x, to.y, to.x);
            let (east, north) = azimuth.to_radians().sin_cos();
            let projected = Xy::new(east, north) * (reduced / scale);
            is_visible &= scale > HORIZON;
            self.origins.insert(projected.key(), coord.xy());
            *coord = coord.moved_to(projected);
        });
        Ok(is_visible.then_some(laid))
    }

    /// Newton's method on the distance from the centre, starting from the sphere's.
    fn lift(&self, projected: Xy) -> Xy {
        interrupt::check();
        if let Some(origin) = self.origins.get(&projected.key()) {
            return *origin;
        }
        let (radius, azimuth) = (projected.length(), projected.x.atan2(projected.y).to_degrees());
        let mut length = self.spheroid.radius() * (radius / self.spheroid.radius()).atan();
        let mut reached = self.centre;
        for _ in 0..6 {
            let (y, x, _, reduced, scale, _): (f64, f64, f64, f64, f64, f64) =
                self.spheroid.geodesic.direct(self.centre.y, self.centre.x, azimuth, length);
            reached = Xy::new(x, y);
            length -= (reduced - radius * scale) * scale;
        }
        reached * self.spheroid.degrees_per_unit.recip()
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{earth, shape};
    use super::super::{GeodesicShape, area};
    use super::*;

    fn common(first: &str, second: &str) -> Shape {
        let [first, second] = [first, second].map(|text| Geometry::planar(0, shape(text)));
        intersection(&earth(), &first, &second).unwrap().shape
    }

    #[test]
    fn a_crossing_lies_on_both_geodesics() {
        let lines = ["LINESTRING(175 60,-172 61)", "LINESTRING(179 58,-178 64)"];
        let indexed = |shape: &Shape| GeodesicShape::new(&earth(), shape).unwrap();
        let crossing = indexed(&common(lines[0], lines[1]));
        for line in lines {
            assert!(crossing.distance(&earth(), &indexed(&shape(line))) < 0.01);
        }
    }

    #[test]
    fn a_shape_within_another_keeps_its_area() {
        let inner = "POLYGON((1 1,2 1,2 2,1 1))";
        let wide = "POLYGON((-120 -10,0 -10,120 -10,120 10,0 10,-120 10,-120 -10))";
        for outer in ["POLYGON((0 0,9 0,9 9,0 9,0 0))", wide] {
            let [found, expected] =
                [common(outer, inner), shape(inner)].map(|s| area(&earth(), &s));
            assert!((found.unwrap() / expected.unwrap() - 1.0).abs() < 1e-6);
        }
    }
}
