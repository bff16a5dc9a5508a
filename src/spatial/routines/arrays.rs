//! The support routines for arrays of geometries (Spatial 12.1).

use sqlmm_geometry::algorithm::assemble::elements;
use sqlmm_geometry::format::storage::Header;
use sqlmm_geometry::{Condition, Dims, Geometry};

use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::routines::accessors::geometry_dimension;
use crate::spatial::subtype::declared_kind;

export!(array_max_dimension, array_check_srid, array_check_nulls, array_check_duplicates);
export!(array_coord_dim, array_is_3d, array_is_measured, array_convert);

pub(super) type Array = Vec<Option<Geometry>>;

/// The elements of an array that is not null and has no null or empty ones.
pub(super) fn present(array: Option<Array>) -> Result<Vec<Geometry>> {
    let array =
        array.ok_or_else(|| SqlError::spatial(Condition::NullArgument, "The array is null."))?;
    Ok(elements::present(array)?)
}

fn array_max_dimension(array: Vec<Option<Stored>>) -> Result<i16> {
    let mut dimensions = array.into_iter().flatten().map(geometry_dimension);
    dimensions.try_fold(-1, |highest, dimension| Ok(dimension?.max(highest)))
}

fn array_check_srid(array: Option<Array>) -> Result<i32> {
    Ok(elements::common_srid(present(array)?.iter().map(|element| element.srid))?)
}

fn array_check_nulls(array: Option<Array>) -> Result<()> {
    present(array).map(drop)
}

fn array_check_duplicates(array: Option<Array>) -> Result<()> {
    Ok(elements::check_consecutive(&present(array)?)?)
}

fn dims(array: &[Option<Header>]) -> Result<Dims> {
    Ok(elements::common_dims(array.iter().flatten().map(|header| header.dims))?)
}

fn array_coord_dim(array: Vec<Option<Header>>) -> Result<i16> {
    Ok(dims(&array)?.count() as i16)
}

fn array_is_3d(array: Vec<Option<Header>>) -> Result<i16> {
    Ok(dims(&array)?.z.into())
}

fn array_is_measured(array: Vec<Option<Header>>) -> Result<i16> {
    Ok(dims(&array)?.m.into())
}

fn array_convert(call: Call, array: Array) -> Result<Vec<Geometry>> {
    let array = present(Some(array))?;
    elements::check_kinds(array.iter().map(Geometry::kind), declared_kind(call))?;
    Ok(array)
}
