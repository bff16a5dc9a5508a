//! A unit applied to a reference system.

use crate::algorithm::{buffer, measure};
use crate::earth::geodesy::{self, Spheroid};
use crate::earth::reference::Space;
use crate::{Condition, Error, Geometry, Result, Shape, Xy};

/// What distances are measured on.
#[derive(Clone, Debug)]
pub enum EarthModel {
    Plane,
    Spheroid(Box<Spheroid>),
}

#[derive(Clone, Debug)]
pub struct Metric {
    pub model: EarthModel,
    /// The unit's size: in coordinate units on a plane, and in metres on a spheroid.
    pub size: f64,
}

impl Metric {
    /// A metric whose unit is this many metres.
    pub fn new(space: Space, metres: f64) -> Result<Self> {
        match space {
            Space::Cartesian { metres_per_unit } => {
                // Definitions round their unit, so the same one would otherwise not give exactly 1.
                let size = metres / metres_per_unit;
                let size = if (size - 1.0).abs() < 1e-12 { 1.0 } else { size };
                Ok(Self { model: EarthModel::Plane, size })
            }
            Space::Geographic { equatorial_radius, flattening, degrees_per_unit } => {
                let spheroid = Spheroid::new(equatorial_radius, flattening, degrees_per_unit);
                let spheroid = spheroid.ok_or_else(|| too_flat(flattening))?;
                Ok(Self { model: EarthModel::Spheroid(spheroid.into()), size: metres })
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

    pub fn buffer(
        &self,
        geometry: &Geometry,
        distance: f64,
        style: buffer::Style,
    ) -> Result<Geometry> {
        match &self.model {
            EarthModel::Plane => buffer::buffer(geometry, distance * self.size, style),
            EarthModel::Spheroid(spheroid) => {
                geodesy::buffer(spheroid, geometry, distance * self.size, style)
            }
        }
    }

    fn measured(
        &self,
        shape: &Shape,
        on_plane: fn(&Shape) -> f64,
        on_spheroid: fn(&Spheroid, &Shape) -> Result<f64>,
    ) -> Result<f64> {
        Ok(match &self.model {
            EarthModel::Plane => on_plane(shape),
            EarthModel::Spheroid(spheroid) => on_spheroid(spheroid, shape)?,
        } / self.size)
    }

    /// Are two points within a radius, in the unit?
    #[inline]
    pub fn are_within(&self, [a, b]: [Xy; 2], radius: f64) -> Result<bool> {
        let radius = self.in_model_units(radius);
        Ok(match &self.model {
            EarthModel::Plane => a.distance(b) <= radius,
            EarthModel::Spheroid(on) => on.is_within(on.position(a)?, on.position(b)?, radius),
        })
    }

    /// The greatest distance on the ground that comes to no more than `radius` in the unit.
    ///
    /// Comparing with it agrees to the last bit with converting a distance and comparing that.
    #[inline]
    pub fn in_model_units(&self, radius: f64) -> f64 {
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
        .with_hint(format!("Measures need a flattening from 0 to {}.", Spheroid::MAX_FLATTENING))
}
