//! Moves geometries from one reference system to another (clause 5.1.6).

use std::rc::Rc;

use super::proj::Operation;
use super::{Space, System};
use crate::linearize::linearize;
use crate::{Condition, Coord, Error, Geometry, Result, Xy, interrupt};

pub struct Transform {
    source: Rc<System>,
    target: Rc<System>,
    operation: Operation,
}

impl Transform {
    /// Takes tens of milliseconds, so the result is worth keeping.
    pub fn new(source: Rc<System>, target: Rc<System>) -> Result<Self> {
        let operation = Operation::between(&source.crs, &target.crs).map_err(|reason| {
            let detail = format!("PROJ finds no way between the two systems: {reason}.");
            Error::new(Condition::TransformFailed, detail)
                .with_hint("Check both definitions. A local system is tied to no other.")
        })?;
        Ok(Self { source, target, operation })
    }

    /// Transforms every vertex, after approximating arcs, which no projection keeps circular.
    pub fn apply(&self, mut geometry: Geometry, target_srid: i32) -> Result<Geometry> {
        if geometry.shape.has_arcs() {
            geometry.shape = linearize(&geometry.shape, None)?;
        }
        let is_spatial = self.source.is_geocentric || self.target.is_geocentric;
        let moves_z =
            is_spatial || geometry.dims.z && self.source.has_height && self.target.has_height;
        geometry.dims.z |= self.target.is_geocentric;
        let (has_z, mut outcome) = (geometry.dims.z, Ok(()));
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

    fn move_sequence(&self, coords: &mut [Coord], moves_z: bool, has_z: bool) -> Result<()> {
        let is_closed = matches!(coords, [first, .., last] if first.xy() == last.xy());
        for coord in coords.iter_mut() {
            interrupt::check();
            let height = if moves_z { coord.z } else { 0.0 };
            let [x, y, z] =
                self.moved(coord.xy(), height).map_err(|why| self.failure(coord.xy(), &why))?;
            *coord = Coord { x, y, z: if moves_z && has_z { z } else { coord.z }, m: coord.m };
        }
        // Ends at different heights can drift apart, which would open a ring.
        if let (true, [first, .., last]) = (is_closed, coords) {
            *last = last.moved_to(first.xy());
        }
        Ok(())
    }

    #[inline]
    fn moved(&self, position: Xy, height: f64) -> std::result::Result<[f64; 3], String> {
        match self.source.space {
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
    fn failure(&self, Xy { x, y }: Xy, reason: &str) -> Error {
        let detail = format!("The position ({x:?} {y:?}) cannot be transformed: {reason}.");
        let hint = if self.source.is_geographic() && self.moved(Xy::new(y, x), 0.0).is_ok() {
            "Latitude and longitude look swapped: X is the longitude, and Y the latitude."
        } else {
            "Check that the geometry has the right SRID, and lies where both systems are defined."
        };
        Error::new(Condition::TransformFailed, detail).with_hint(hint)
    }
}
