//! A shape with its reference system and coordinate dimensions.

use super::{Dims, Kind, Shape};

/// A value of `ST_Geometry`.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    /// The spatial reference identifier, or 0 when unknown.
    pub srid: i32,
    pub dims: Dims,
    pub shape: Shape,
}

impl Geometry {
    pub fn new(srid: i32, dims: Dims, shape: Shape) -> Self {
        Self { srid, dims, shape }
    }

    /// A geometry with neither Z nor M.
    pub fn planar(srid: i32, shape: Shape) -> Self {
        Self::new(srid, Dims::XY, shape)
    }

    /// Another shape with this one's reference system and dimensions.
    pub fn with_shape(&self, shape: Shape) -> Self {
        Self::new(self.srid, self.dims, shape)
    }

    pub fn kind(&self) -> Kind {
        self.shape.kind()
    }

    pub fn is_empty(&self) -> bool {
        self.shape.is_empty()
    }
}
