//! Set operations on geometries of any type.
//!
//! Every operation goes the same way: ordinates are brought into a safe range
//! ([`crate::kernel::scale`]), and the shapes taken apart into valid [`pieces`]. The result is read
//! from the arrangement of those, and gets its Z and M back last ([`ordinates`]).
//!
//! Results are valid and of the simplest type that holds them, with arcs where the operands had
//! them. Invalid operands count as what
//! [`make_valid`] makes of them.

mod boundaries;
pub(crate) mod combine;
pub(crate) mod dissolve;
mod make_valid;
mod ordinates;
pub(crate) mod pieces;
pub(crate) mod pipeline;
mod repeats;
mod shapes;
#[cfg(test)]
pub(crate) mod tests;
mod weld;

pub use boundaries::{multi_polygon_within, polygon_within};
pub use make_valid::make_valid;

use crate::algorithm::validity;
use crate::kernel::arrangement::{Linework, Polygon, Rounding};
use crate::model::linearize::straightened;
use crate::{Dims, Geometry, Rect, Result, Shape};
use combine::{Operation, combine};
use pieces::{Pieces, reach};
use pipeline::{on_pieces, on_sets};

/// The points in both. The result has Z or M if either operand does.
///
/// ```
/// use sqlmm_geometry::{algorithm::overlay, format::wkt};
///
/// let square = wkt::read("POLYGON((0 0,4 0,4 4,0 4,0 0))")?;
/// let line = wkt::read("LINESTRING(-1 1,9 1)")?;
/// assert_eq!(wkt::write(&overlay::intersection(&square, &line)?), "LINESTRING(0 1,4 1)");
/// # Ok::<(), sqlmm_geometry::Error>(())
/// ```
pub fn intersection(first: &Geometry, second: &Geometry) -> Result<Geometry> {
    let dims = Dims { z: first.dims.z || second.dims.z, m: first.dims.m || second.dims.m };
    overlay(Operation::Intersection, [first, second], dims)
}

/// The points in either. The result has Z or M if both operands do.
pub fn union(first: &Geometry, second: &Geometry) -> Result<Geometry> {
    overlay(Operation::Union, [first, second], common_dims([first, second]))
}

/// The closure of the points in the first alone, with the first's Z and M.
pub fn difference(first: &Geometry, second: &Geometry) -> Result<Geometry> {
    overlay(Operation::Difference, [first, second], first.dims)
}

/// The closure of the points in just one. The result has Z or M if both operands do.
pub fn sym_difference(first: &Geometry, second: &Geometry) -> Result<Geometry> {
    overlay(Operation::SymDifference, [first, second], common_dims([first, second]))
}

/// The union of a geometry's own parts. Lines are cut where they meet.
pub fn unary_union(geometry: &Geometry) -> Result<Geometry> {
    on_pieces(geometry, dissolve::pieces)
}

/// The union of geometries in one reference system, or `None` if there are none.
pub fn union_all(all: Vec<Geometry>) -> Result<Option<Geometry>> {
    together(all).as_ref().map(unary_union).transpose()
}

/// The same points as [`union_all`], for a union that is to go on.
///
/// Lines are not yet cut where they cross: a rounded cut would keep a segment from coinciding with a
/// copy that comes later, and the result would depend on how the input was divided.
pub fn partial_union(all: Vec<Geometry>) -> Result<Option<Geometry>> {
    together(all).map(|all| on_pieces(&all, dissolve::without_cutting_lines)).transpose()
}

pub(crate) fn together(all: Vec<Geometry>) -> Option<Geometry> {
    let (srid, dims) = (all.first()?.srid, common_dims(&all));
    let members = all.into_iter().map(|geometry| geometry.shape).collect();
    Some(Geometry::new(srid, dims, Shape::collect(members)))
}

/// What lies in a box. Unlike an intersection, it has nothing of a part that only touches the box.
pub fn clip(geometry: &Geometry, window: &Rect) -> Result<Geometry> {
    let bounds = geometry.shape.bounds();
    // No larger than needed, since a window may be as large as the plane.
    let margin = bounds.width().max(bounds.height()).max(1.0);
    let window = window.intersection(&bounds.expanded(margin)).intersection(&Rect::EVERYTHING);
    let frame = if window.is_empty() { Shape::Point(None) } else { Shape::rectangle(&window) };
    let frame = Geometry::planar(geometry.srid, frame);
    let has = |dimension| geometry.shape.parts().any(|part| part.dimension() == dimension);
    on_sets([geometry, &frame], geometry.dims, |[shape, frame]| {
        let Pieces { points, lines, curves, polygons } = Pieces::near(shape, &frame.bounds())?;
        let (polygons, frame) = (dissolve::if_piled_up(polygons)?, Pieces::of(frame)?);
        let inside = |pieces: Pieces| combine(Operation::Intersection, [&pieces, &frame]);
        let mut kept = Pieces::from_polygons(inside(Pieces::from_polygons(polygons))?.polygons);
        if has(1) {
            Pieces { lines: kept.lines, curves: kept.curves, .. } =
                inside(Pieces { lines, curves, ..Pieces::default() })?;
        }
        if has(0) {
            kept.points = inside(Pieces { points, ..Pieces::default() })?.points;
        }
        Ok(kept)
    })
}

/// The surfaces of a geometry with every vertex at whole numbers, without Z and M.
///
/// The result is valid. What rounding leaves without an area is dropped.
pub fn polygons_on_grid(geometry: &Geometry) -> Result<Geometry> {
    on_sets([straightened(geometry)?.as_ref()], Dims::XY, |[shape]| {
        let mut linework = Linework::on_grid();
        // Merged first, or a sliver that rounding turns over would cut a hole in another polygon.
        let polygons = dissolve::polygons(Pieces::of(shape)?.polygons)?;
        for ring in polygons.iter().flat_map(Polygon::rings) {
            let mut rounded: Vec<_> = ring.iter().copied().map(Rounding::whole).collect();
            rounded.dedup();
            linework.add_ring(0, &rounded);
        }
        Ok(Pieces::from_polygons(linework.arrange()?.area()))
    })
}

/// The ordinates that all have. An empty geometry has no say, unless all are empty.
pub(crate) fn common_dims<'a>(all: impl IntoIterator<Item = &'a Geometry>) -> Dims {
    let present = all.into_iter().filter(|geometry| !geometry.is_empty()).map(|g| g.dims);
    present.reduce(|a, b| Dims { z: a.z && b.z, m: a.m && b.m }).unwrap_or_default()
}

fn overlay(operation: Operation, operands: [&Geometry; 2], dims: Dims) -> Result<Geometry> {
    if let Some(whole) = untouched_operand(operation, operands) {
        return Ok(Geometry { srid: operands[0].srid, ..whole.clone() });
    }
    on_sets(operands, dims, |shapes| {
        let read = |side: usize| -> Result<Pieces> {
            let matters_alone = operation.keeps([side == 0, side == 1]);
            let window = if matters_alone { Rect::EVERYTHING } else { reach(shapes[1 - side]) };
            let mut pieces = Pieces::near(shapes[side], &window)?;
            pieces.polygons = dissolve::if_piled_up(pieces.polygons)?;
            Ok(pieces)
        };
        combine(operation, [&read(0)?, &read(1)?])
    })
}

/// The operand that is the whole result as it stands, because the other misses it.
fn untouched_operand(operation: Operation, [a, b]: [&Geometry; 2]) -> Option<&Geometry> {
    let whole = match operation {
        Operation::Difference if !reach(&a.shape).intersects(&reach(&b.shape)) => a,
        Operation::Union | Operation::SymDifference if b.is_empty() => a,
        Operation::Union | Operation::SymDifference if a.is_empty() => b,
        _ => return None,
    };
    let is_one_piece = !whole.is_empty() && !matches!(whole.shape, Shape::Collection(_));
    (is_one_piece && validity::is_valid(&whole.shape)).then_some(whole)
}
