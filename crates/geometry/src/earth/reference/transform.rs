//! Moves geometries from one reference system to another (clause 5.1.6).

use std::cell::OnceCell;
use std::rc::Rc;

use super::proj::Operation;
use super::reprojection::Sheet;
use super::{Space, System};
use crate::algorithm::arcs;
use crate::{Condition, Coord, Dims, Error, Geometry, Rect, Result, Xy, interrupt};

const WEB_MAP: Rect = Rect::new(-180.0, -89.0, 180.0, 89.0);

pub struct Transform {
    pub source: Rc<System>,
    pub target: Rc<System>,
    pub(super) operation: Operation,
    pub(super) shared_sheets: OnceCell<Option<[Sheet; 2]>>,
    exact: OnceCell<Option<Operation>>,
    is_to_web_mercator: bool,
}

impl Transform {
    /// Takes tens of milliseconds, so the result is worth keeping.
    pub fn new(source: Rc<System>, target: Rc<System>) -> Result<Self> {
        let operation = Operation::between(&source.crs, &target.crs).map_err(|reason| {
            let detail = format!("PROJ finds no way between the two systems: {reason}.");
            Error::new(Condition::TransformFailed, detail)
                .with_hint("Check both definitions. A local system is tied to no other.")
        })?;
        let is_to_web_mercator =
            source.definition == "EPSG:4326" && target.definition == "EPSG:3857";
        let (shared_sheets, exact) = Default::default();
        Ok(Self { source, target, operation, shared_sheets, exact, is_to_web_mercator })
    }

    /// Transforms every vertex. No projection keeps arcs circular, so one may become several.
    pub fn apply(&self, mut geometry: Geometry, target_srid: i32) -> Result<Geometry> {
        let moves_z = self.moves_z(geometry.dims);
        geometry.dims.z |= self.target.is_geocentric;
        let (has_z, mut outcome) = (geometry.dims.z, Ok(()));
        if geometry.shape.has_arcs() {
            let shape = arcs::project(&geometry.shape, |at| self.moved_vertex(at, moves_z, has_z))?;
            return Ok(Geometry { srid: target_srid, shape, ..geometry });
        }
        geometry.shape.for_each_sequence_mut(&mut |coords| {
            if outcome.is_ok() {
                outcome = self.move_sequence(coords, moves_z, has_z);
            }
        });
        outcome.map(|()| Geometry { srid: target_srid, ..geometry })
    }

    /// Transforms a position without Z, or gives `None` if the result would have one.
    #[inline]
    pub fn apply_in_plane(&self, position: Xy) -> Result<Option<Xy>> {
        let [x, y, _] = self.moved(position, 0.0).map_err(|why| self.failure(position, &why))?;
        Ok((!self.target.is_geocentric).then_some(Xy::new(x, y)))
    }

    /// Has a grid failed to be read? A new transform may fare better.
    #[inline]
    pub fn is_spoiled(&self) -> bool {
        self.operation.read_failure().is_some()
    }

    /// Does this vertex keep its height only because PROJ lacks what it takes to convert it?
    pub fn skips_height(&self, vertex: &Coord) -> bool {
        let (Some(from), Some(to)) = (self.source.height_unit, self.target.height_unit) else {
            return false;
        };
        let position = [vertex.x, vertex.y, vertex.z];
        let is_same = |[.., z]: [f64; 3]| ((z * to).abs() - (vertex.z * from).abs()).abs() < 1e-9;
        let exact = || Operation::exactly_between(&self.source.crs, &self.target.crs).ok();
        self.operation.apply(position).is_ok_and(is_same)
            && self.exact.get_or_init(exact).as_ref().is_none_or(|o| o.apply(position).is_err())
    }

    /// Is either system geocentric, so that X and Y alone are no place on the ground?
    pub(super) fn is_spatial(&self) -> bool {
        self.source.is_geocentric || self.target.is_geocentric
    }

    pub(super) fn moves_z(&self, dims: Dims) -> bool {
        self.is_spatial() || dims.z && self.source.has_height() && self.target.has_height()
    }

    fn move_sequence(&self, coords: &mut [Coord], moves_z: bool, has_z: bool) -> Result<()> {
        let is_closed = matches!(coords, [first, .., last] if first.xy() == last.xy());
        let repeats_first = matches!(coords, [first, .., last] if is_closed && first.z == last.z);
        let distinct = coords.len() - usize::from(repeats_first);
        for coord in &mut coords[..distinct] {
            interrupt::check();
            *coord = self.moved_vertex(*coord, moves_z, has_z)?;
        }
        // Ends at different heights can drift apart, which would open a ring.
        if let (true, [first, .., last]) = (is_closed, coords) {
            *last = Coord { z: if repeats_first { first.z } else { last.z }, m: last.m, ..*first };
        }
        Ok(())
    }

    #[inline]
    fn moved_vertex(&self, coord: Coord, moves_z: bool, has_z: bool) -> Result<Coord> {
        let moves_z = moves_z && !coord.z.is_nan();
        let height = if moves_z { coord.z } else { 0.0 };
        let [x, y, z] =
            self.moved(coord.xy(), height).map_err(|why| self.failure(coord.xy(), &why))?;
        Ok(Coord { x, y, z: if moves_z && has_z { z } else { coord.z }, m: coord.m })
    }

    #[inline]
    pub(super) fn moved(&self, position: Xy, height: f64) -> std::result::Result<[f64; 3], String> {
        match self.source.space {
            _ if self.is_to_web_mercator && WEB_MAP.covers_point(position) => {
                Ok(web_mercator(position, height))
            }
            // PROJ lets any latitude through where the operation happens to be the identity.
            Space::Geographic { degrees_per_unit, .. }
                if (position.y * degrees_per_unit).abs() > 90.0 + 1e-9 =>
            {
                Err("the latitude is beyond the pole".into())
            }
            _ => self.operation.apply([position.x, position.y, height]),
        }
    }

    #[cold]
    pub(super) fn failure(&self, Xy { x, y }: Xy, reason: &str) -> Error {
        if let Some(failure) = self.operation.read_failure() {
            return Error::new(Condition::UnreadableFile, format!("{failure}."))
                .with_hint("Check the file's permissions, and the server's limit on open files.");
        }
        let detail = format!("The position ({x:?} {y:?}) cannot be transformed: {reason}.");
        let hint = if self.source.is_geographic() && self.moved(Xy::new(y, x), 0.0).is_ok() {
            "Latitude and longitude look swapped: X is the longitude, and Y the latitude."
        } else {
            "Check that the geometry has the right SRID, and lies where both systems are defined."
        };
        Error::new(Condition::TransformFailed, detail).with_hint(hint)
    }
}

/// Every map tile needs this transform, and its formula is several times faster than PROJ's steps.
#[inline]
fn web_mercator(Xy { x, y }: Xy, height: f64) -> [f64; 3] {
    const RADIUS: f64 = 6_378_137.0;
    // ln((1 + sine) / cosine), arranged to keep its digits near the equator.
    let (sine, cosine) = y.abs().to_radians().sin_cos();
    let stretched = ((sine + sine * sine / (1.0 + cosine)) / cosine).ln_1p();
    [RADIUS * x.to_radians(), (RADIUS * stretched).copysign(y), height]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_formula_for_web_mercator_agrees_with_proj() {
        let [source, target] = ["EPSG:4326", "EPSG:3857"].map(|code| System::new(code).unwrap());
        let transform = Transform::new(source.into(), target.into()).unwrap();
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let [x, y] = [180.0, 89.0].map(|limit| limit * (2.0 * rng.f64() - 1.0).powi(3));
            let by_proj = transform.operation.apply([x, y, 7.0]).unwrap();
            for (ours, theirs) in web_mercator(Xy::new(x, y), 7.0).into_iter().zip(by_proj) {
                assert!((ours - theirs).abs() <= 1e-15 * theirs.abs(), "{x} {y}");
            }
        }
    }
}
