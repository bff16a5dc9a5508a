//! Coordinates on a grid, overlay on a grid, and snapping.

use sqlmm_geometry::algorithm::precision::{self, Operation};
use sqlmm_geometry::algorithm::snap_to_grid::{self, Grid};
use sqlmm_geometry::algorithm::{overlay, quantize, snap};
use sqlmm_geometry::{Condition, Coord, Geometry};

use super::aggregates::{Gathered, union_add};
use super::overlay::next_subdivision;
use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::position::ordinates_of;
use crate::spatial::reference::{Needed, aligned, overlaid};

export!(snap_to_grid, snap_to_grid_at_point, reduce_precision, snap, quantize_coordinates);
export!(intersection_on_grid, union_on_grid, difference_on_grid, sym_difference_on_grid);
export!(unary_union_on_grid, subdivide_on_grid, union_add_on_grid, union_final_on_grid);

fn snap_to_grid(stored: Stored, x: f64, y: f64, width: f64, height: f64) -> Result<Stored> {
    let grid = Grid { origin: Coord::new(x, y), size: Coord::new(width, height) };
    grid.check()?;
    stored.edit(
        |editor| editor.map_distinct_positions(move |at| grid.snapped_position(at)),
        |mut whole| snap_to_grid::snap_to_grid(&mut whole.shape, &grid).map(|()| whole),
    )
}

fn snap_to_grid_at_point(
    mut geometry: Geometry,
    origin: Geometry,
    x: f64,
    y: f64,
    z: f64,
    m: f64,
) -> Result<Geometry> {
    let grid = Grid { origin: ordinates_of(&origin, 0.0)?, size: Coord { x, y, z, m } };
    snap_to_grid::snap_to_grid(&mut geometry.shape, &grid)?;
    Ok(geometry)
}

fn reduce_precision(geometry: Geometry, size: f64) -> Result<Geometry> {
    if size < 0.0 {
        return Err(SqlError::spatial(
            Condition::InvalidArgument,
            format!("The grid size is {size}."),
        )
        .with_hint("Give a positive size in coordinate units, or 0 for no grid."));
    }
    Ok(match precision::Grid::new(size)? {
        Some(grid) => precision::reduce_precision(&geometry, grid)?,
        None => geometry,
    })
}

fn snap(geometry: Geometry, reference: Geometry, tolerance: f64) -> Result<Geometry> {
    Ok(snap::snap(&geometry, &aligned(reference, geometry.srid)?, tolerance)?)
}

fn quantize_coordinates(
    mut geometry: Geometry,
    x: i32,
    y: Option<i32>,
    z: Option<i32>,
    m: Option<i32>,
) -> Result<Geometry> {
    quantize::quantize(&mut geometry.shape, [Some(x), y, z, m].map(|own| own.unwrap_or(x)));
    Ok(geometry)
}

fn intersection_on_grid(first: Geometry, second: Geometry, size: f64) -> Result<Geometry> {
    on_grid(Operation::Intersection, first, second, size)
}

fn union_on_grid(first: Geometry, second: Geometry, size: f64) -> Result<Geometry> {
    on_grid(Operation::Union, first, second, size)
}

fn difference_on_grid(first: Geometry, second: Geometry, size: f64) -> Result<Geometry> {
    on_grid(Operation::Difference, first, second, size)
}

fn sym_difference_on_grid(first: Geometry, second: Geometry, size: f64) -> Result<Geometry> {
    on_grid(Operation::SymDifference, first, second, size)
}

fn on_grid(operation: Operation, first: Geometry, second: Geometry, size: f64) -> Result<Geometry> {
    let needed = if operation.keeps([false, true]) { Needed::All } else { Needed::NearFirst };
    let [first, second] = overlaid(first, second, needed)?;
    Ok(match (precision::Grid::new(size)?, operation) {
        (Some(grid), _) => precision::overlay(operation, [&first, &second], grid),
        (None, Operation::Intersection) => overlay::intersection(&first, &second),
        (None, Operation::Union) => overlay::union(&first, &second),
        (None, Operation::Difference) => overlay::difference(&first, &second),
        (None, Operation::SymDifference) => overlay::sym_difference(&first, &second),
    }?)
}

fn unary_union_on_grid(geometry: Geometry, size: f64) -> Result<Geometry> {
    Ok(match precision::Grid::new(size)? {
        Some(grid) => precision::unary_union(&geometry, grid),
        None => overlay::unary_union(&geometry),
    }?)
}

/// Rows are united exactly as they come, and rounded only at the end.
fn union_add_on_grid(
    call: Call,
    state: Option<Gathered>,
    row: Option<Stored>,
    size: Option<f64>,
) -> Result<Option<Gathered>> {
    let is_first = state.is_none();
    let mut state = union_add(call, state, row)?;
    if let Some(state) = state.as_mut().filter(|_| is_first) {
        state.set_parameter(size.unwrap_or(0.0));
    }
    Ok(state)
}

fn union_final_on_grid(state: Gathered) -> Result<Option<Geometry>> {
    Ok(match precision::Grid::new(state.parameter())? {
        Some(grid) => precision::union_all(state.geometries()?, grid),
        None => overlay::union_all(state.geometries()?),
    }?)
}

fn subdivide_on_grid(
    call: Call,
    geometry: Stored,
    max_vertices: i32,
    size: f64,
) -> Result<Option<Geometry>> {
    next_subdivision(call, geometry, max_vertices, precision::Grid::new(size)?)
}
