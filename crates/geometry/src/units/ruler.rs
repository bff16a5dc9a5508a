//! A unit applied to a reference system.

use crate::geodesy::{self, Globe};
use crate::reference::Space;
use crate::{Condition, Error, Geometry, Result, Shape, buffer, measure};

/// What a ruler is laid on.
#[derive(Clone, Debug)]
pub enum Ground {
    Plane,
    Globe(Box<Globe>),
}

#[derive(Clone, Debug)]
pub struct Ruler {
    pub ground: Ground,
    /// The unit's size: in coordinate units on a plane, and in metres on a globe.
    pub size: f64,
}

impl Ruler {
    /// A ruler whose unit is this many metres.
    pub fn new(space: Space, metres: f64) -> Result<Self> {
        match space {
            Space::Cartesian { metres_per_unit } => {
                // Definitions round their unit, so the same one would otherwise not give exactly 1.
                let size = metres / metres_per_unit;
                let size = if (size - 1.0).abs() < 1e-12 { 1.0 } else { size };
                Ok(Self { ground: Ground::Plane, size })
            }
            Space::Geographic { equatorial_radius, flattening, degrees_per_unit } => {
                let globe = Globe::new(equatorial_radius, flattening, degrees_per_unit);
                let globe = globe.ok_or_else(|| too_flat(flattening))?;
                Ok(Self { ground: Ground::Globe(globe.into()), size: metres })
            }
        }
    }

    pub fn length(&self, shape: &Shape) -> Result<f64> {
        self.measured(shape, measure::length, geodesy::length)
    }

    pub fn perimeter(&self, shape: &Shape) -> Result<f64> {
        self.measured(shape, measure::perimeter, geodesy::perimeter)
    }

    /// The area, in the square of the unit.
    pub fn area(&self, shape: &Shape) -> Result<f64> {
        Ok(self.measured(shape, measure::area, geodesy::area)? / self.size)
    }

    pub fn buffer(&self, geometry: &Geometry, distance: f64, segments: u32) -> Result<Geometry> {
        match &self.ground {
            Ground::Plane => buffer::buffer(geometry, distance * self.size, segments),
            Ground::Globe(globe) => {
                geodesy::buffer(globe, geometry, distance * self.size, segments)
            }
        }
    }

    fn measured(
        &self,
        shape: &Shape,
        on_plane: fn(&Shape) -> f64,
        on_globe: fn(&Globe, &Shape) -> Result<f64>,
    ) -> Result<f64> {
        Ok(match &self.ground {
            Ground::Plane => on_plane(shape),
            Ground::Globe(globe) => on_globe(globe, shape)?,
        } / self.size)
    }

    /// The greatest distance on the ground that comes to no more than `radius` in the unit.
    ///
    /// Comparing with it agrees to the last bit with converting a distance and comparing that.
    #[inline]
    pub fn on_ground(&self, radius: f64) -> f64 {
        let rough = radius * self.size;
        if self.size == 1.0 {
            return rough;
        }
        let candidates = [rough.next_up().next_up(), rough.next_up(), rough, rough.next_down()];
        let fits = |distance: &f64| distance / self.size <= radius;
        candidates.into_iter().find(fits).filter(|_| radius > 0.0).unwrap_or(rough)
    }
}

fn too_flat(flattening: f64) -> Error {
    let detail = format!("The ellipsoid has a flattening of {flattening}.");
    Error::new(Condition::UnsupportedUnit, detail)
        .with_hint(format!("Measures need a flattening from 0 to {}.", Globe::MAX_FLATTENING))
}
