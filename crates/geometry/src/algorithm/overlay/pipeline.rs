//! The steps before and after every set operation.

use super::ordinates;
use super::pieces::Pieces;
use crate::kernel::scale::Scale;
use crate::{Dims, Geometry, Result, Shape};

pub fn on_pieces(
    geometry: &Geometry,
    work: impl FnOnce(Pieces) -> Result<Pieces>,
) -> Result<Geometry> {
    on_sets([geometry], geometry.dims, |[shape]| work(Pieces::of(shape)?))
}

/// Does the steps around every operation. `work` gets shapes in the safe range.
pub fn on_shapes<const N: usize>(
    operands: [&Geometry; N],
    dims: Dims,
    work: impl FnOnce([&Shape; N]) -> Result<Pieces>,
) -> Result<Geometry> {
    around(operands, dims, |shapes| work(shapes)?.into_shape())
}

/// As [`on_shapes`], for a result whose polygons share no border, and so are valid together.
pub fn on_sets<const N: usize>(
    operands: [&Geometry; N],
    dims: Dims,
    work: impl FnOnce([&Shape; N]) -> Result<Pieces>,
) -> Result<Geometry> {
    around(operands, dims, |shapes| work(shapes)?.into_valid_shape())
}

fn around<const N: usize>(
    operands: [&Geometry; N],
    dims: Dims,
    work: impl FnOnce([&Shape; N]) -> Result<Shape>,
) -> Result<Geometry> {
    let shapes = operands.iter().map(|operand| &operand.shape);
    let scale = Scale::fitting(shapes.clone(), 0.0);
    let scaled = shapes.map(|shape| scale.apply(shape)).collect::<Result<Vec<_>>>()?;
    let result = work(std::array::from_fn(|operand| scaled[operand].as_ref()))?;
    let mut shape = scale.revert(result)?;
    ordinates::restore(&mut shape, dims, &operands);
    let dims = if shape.is_empty() { Dims::XY } else { dims };
    Ok(Geometry::new(operands[0].srid, dims, shape))
}
