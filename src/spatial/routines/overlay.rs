//! Set operations, and cutting a geometry into pieces.

use sqlmm_geometry::Geometry;
use sqlmm_geometry::algorithm::{overlay, subdivide};

use crate::bridge::{Result, Rows, export};
use crate::spatial::reference::{Needed, overlaid};

export!(intersection, union_pair, difference, sym_difference, unary_union);
export!(subdivide);

fn intersection(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::NearFirst)?;
    Ok(overlay::intersection(&first, &second)?)
}

fn union_pair(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::All)?;
    Ok(overlay::union(&first, &second)?)
}

fn difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::NearFirst)?;
    Ok(overlay::difference(&first, &second)?)
}

fn sym_difference(first: Geometry, second: Geometry) -> Result<Geometry> {
    let [first, second] = overlaid(first, second, Needed::All)?;
    Ok(overlay::sym_difference(&first, &second)?)
}

fn unary_union(geometry: Geometry) -> Result<Geometry> {
    Ok(overlay::unary_union(&geometry)?)
}

fn subdivide(
    geometry: Geometry,
    max_vertices: i32,
) -> Result<Rows<impl Iterator<Item = (Geometry,)>>> {
    let pieces = subdivide::subdivide(&geometry, max_vertices)?;
    Ok(Rows(pieces.into_iter().map(move |piece| (geometry.with_shape(piece),))))
}
