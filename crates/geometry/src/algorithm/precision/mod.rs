//! Overlay and reduction on a grid, with valid results.
//!
//! Coordinates are first counted in [`Grid`] cells. [`snap_rounding`] then moves every vertex and
//! crossing to a whole number without turning anything over, and the result is read from the
//! arrangement of the rounded paths, as in any overlay. What is narrower than a cell may collapse.

mod grid;
mod snap_rounding;
#[cfg(test)]
mod tests;

pub use crate::algorithm::overlay::combine::Operation;
pub use grid::Grid;

use crate::algorithm::overlay::combine::{
    distinct_points, segment_bounds, selected, short_outside,
};
use crate::algorithm::overlay::pieces::Pieces;
use crate::algorithm::overlay::pipeline::on_shapes;
use crate::algorithm::overlay::{self, dissolve};
use crate::algorithm::validity;
use crate::kernel::arrangement::{Arrangement, Linework, Polygon};
use crate::kernel::index::Chains;
use crate::model::linearize::straightened;
use crate::{Collection, Curve, Dims, Geometry, Kind, Rect, Result, Shape, interrupt};
use snap_rounding::{centre_of_cell, snap_round};

/// What lies this many cells outside an operand's box cannot change how it is rounded.
const MARGIN: f64 = 3.0;

/// A set operation whose result has every vertex on the grid.
pub fn overlay(operation: Operation, [a, b]: [&Geometry; 2], grid: Grid) -> Result<Geometry> {
    let dims = match operation {
        Operation::Intersection => Dims { z: a.dims.z || b.dims.z, m: a.dims.m || b.dims.m },
        Operation::Difference => a.dims,
        Operation::Union | Operation::SymDifference => overlay::common_dims([a, b]),
    };
    on_cells([a, b], dims, grid, |shapes| {
        let read = |side: usize| -> Result<Pieces> {
            let window = match operation.keeps([side == 0, side == 1]) {
                true => Rect::EVERYTHING,
                false => shapes[1 - side].bounds().expanded(MARGIN),
            };
            let mut pieces = Pieces::near(shapes[side], &window)?;
            pieces.polygons = dissolve::if_piled_up(pieces.polygons)?;
            Ok(pieces)
        };
        combined(operation, [&read(0)?, &read(1)?])
    })
}

/// The union of a geometry's own parts, on the grid.
pub fn unary_union(geometry: &Geometry, grid: Grid) -> Result<Geometry> {
    on_cells([geometry], geometry.dims, grid, |[shape]| {
        let pieces = dissolve::without_cutting_lines(Pieces::of(shape)?)?;
        combined(Operation::Union, [&pieces, &Pieces::default()])
    })
}

/// The union of geometries in one reference system, or `None` if there are none.
pub fn union_all(all: Vec<Geometry>, grid: Grid) -> Result<Option<Geometry>> {
    overlay::together(all).map(|all| unary_union(&all, grid)).transpose()
}

/// The geometry on the grid, less what collapses. Surfaces come out valid, and curves stay uncut.
pub fn reduce_precision(geometry: &Geometry, grid: Grid) -> Result<Geometry> {
    let straight = straightened(geometry)?;
    let grid = grid.for_coordinates_in(&straight.shape.bounds());
    Ok(geometry.with_shape(reduced(&straight.shape, geometry.dims, grid)?))
}

fn reduced(shape: &Shape, dims: Dims, grid: Grid) -> Result<Shape> {
    interrupt::check();
    match shape {
        _ if shape.is_empty() => Ok(shape.clone()),
        Shape::Collection(Collection { kind, members }) if *kind != Kind::MultiPolygon => {
            let members = members.iter().map(|member| reduced(member, dims, grid));
            let mut members = members.collect::<Result<Vec<_>>>()?;
            members.retain(|member| !member.is_empty());
            let is_nested = members.iter().any(|member| matches!(member, Shape::Collection(_)));
            let kind = if is_nested { Kind::GeomCollection } else { *kind };
            Ok(Shape::Collection(Collection { kind, members }))
        }
        Shape::Collection(_) | Shape::Surface(_) => {
            let surfaces = Geometry::new(0, dims, shape.clone());
            let result = on_cells([&surfaces], dims, grid, |[shape]| {
                let polygons = dissolve::if_piled_up(Pieces::of(shape)?.polygons)?;
                combined(Operation::Union, [&Pieces::from_polygons(polygons), &Pieces::default()])
            })?;
            Ok(match (shape, result.shape) {
                (_, result) if result.is_empty() => Shape::empty(shape.kind()),
                (Shape::Collection(_), one @ Shape::Surface(_)) => Shape::collect(vec![one]),
                (_, result) => result,
            })
        }
        Shape::Point(_) | Shape::Curve(_) => {
            let mut rounded = shape.clone();
            rounded.for_each_coord_mut(|coord| {
                *coord = coord.moved_to(centre_of_cell(grid.cells(coord.xy())));
            });
            if let Shape::Curve(Curve::Line(coords)) = &mut rounded {
                coords.dedup_by_key(|coord| coord.xy());
                coords.truncate(if coords.len() == 1 { 0 } else { coords.len() });
            }
            grid.to_coordinates(&mut rounded)?;
            Ok(rounded)
        }
    }
}

/// Does the steps around every operation. `work` gets straight shapes, counted in cells.
fn on_cells<const N: usize>(
    operands: [&Geometry; N],
    dims: Dims,
    grid: Grid,
    work: impl FnOnce([&Shape; N]) -> Result<Pieces>,
) -> Result<Geometry> {
    let straight = operands.into_iter().map(|operand| Ok(straightened(operand)?.into_owned()));
    let mut operands = straight.collect::<Result<Vec<Geometry>>>()?;
    let bounds = operands.iter().fold(Rect::EMPTY, |all, one| all.union(&one.shape.bounds()));
    let grid = grid.for_coordinates_in(&bounds);
    for operand in &mut operands {
        operand.shape.for_each_coord_mut(|coord| *coord = coord.moved_to(grid.cells(coord.xy())));
    }
    let pieces = work(std::array::from_fn(|side| &operands[side].shape))?;
    // Z and M are looked up in rounded operands, where each vertex finds its own.
    for operand in &mut operands {
        operand
            .shape
            .for_each_coord_mut(|coord| *coord = coord.moved_to(centre_of_cell(coord.xy())));
    }
    let rounded: [&Geometry; N] = std::array::from_fn(|side| &operands[side]);
    let mut result = on_shapes(rounded, dims, |_| Ok(pieces))?;
    grid.to_coordinates(&mut result.shape)?;
    if grid.is_blurred_in(&bounds) && !validity::is_valid(&result.shape) {
        return overlay::make_valid(&result);
    }
    Ok(result)
}

fn combined(operation: Operation, operands: [&Pieces; 2]) -> Result<Pieces> {
    let mut points = Vec::new();
    if operands.iter().any(|pieces| !pieces.points.is_empty()) {
        let alone = |pieces: &Pieces| -> Result<Pieces> {
            let points = pieces.points.iter().copied().map(centre_of_cell).collect();
            let arrangement = arrange(Operation::Union, [pieces, &Pieces::default()])?;
            Ok(selected(Operation::Union, &arrangement, points))
        };
        points = distinct_points(operation, [&alone(operands[0])?, &alone(operands[1])?]);
    }
    Ok(selected(operation, &arrange(operation, operands)?, points))
}

fn arrange(operation: Operation, operands: [&Pieces; 2]) -> Result<Arrangement> {
    let is_first_larger = operands[0].vertex_count() > operands[1].vertex_count();
    let shortened = usize::from(operation != Operation::Intersection || !is_first_larger);
    let (mut paths, mut roles) = (Chains::default(), Vec::new());
    for (operand, pieces) in operands.into_iter().enumerate() {
        let matters_alone = operation.keeps([operand == 0, operand == 1]);
        let window = (operand == shortened && !matters_alone)
            .then(|| segment_bounds(operands[1 - operand]).expanded(MARGIN));
        let rings = pieces.polygons.iter().flat_map(Polygon::rings).map(|ring| (&ring[..], true));
        for (path, is_ring) in rings.chain(pieces.lines.iter().map(|line| (&line[..], false))) {
            paths.push(short_outside(path, window).iter().copied());
            roles.push((operand, is_ring));
        }
    }
    let (rounded, mut linework) = (snap_round(paths)?, Linework::on_grid());
    for (path, (operand, is_ring)) in roles.into_iter().enumerate() {
        match is_ring {
            true => linework.add_ring(operand, rounded.chain(path)),
            false => linework.add_line(operand, rounded.chain(path)),
        }
    }
    linework.arrange()
}
