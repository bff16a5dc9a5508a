//! How far apart two geometries are in space. NULL when either is empty.
//!
//! An operand without Z could be at any height, so the answer is then that of the plane.

use std::rc::Rc;

use sqlmm_geometry::algorithm::distance::are_beyond;
use sqlmm_geometry::algorithm::third_dimension::{
    Link, Mesh, farthest, has_heights, nearest, nearest_in_place,
};
use sqlmm_geometry::{Condition, Coord, Dims, Geometry, Shape};

use crate::bridge::{Call, Result, SqlError, export};
use crate::spatial::Stored;
use crate::spatial::operand::distance::{
    longest_in_plane, planar_distance, planar_dwithin, shortest_link,
};
use crate::spatial::operand::{Operand, with_given, with_operands, with_related};
use crate::spatial::result::finite;

export!(distance_3d, dwithin_3d, intersects_3d, closest_point_3d, shortest_line_3d);
export!(max_distance_3d, dfully_within_3d, longest_line_3d);

/// What is kept of an operand.
struct Indexed {
    /// `None` if it lacks heights.
    mesh: Option<Mesh>,
    has_arcs: bool,
}

fn indexed(operand: &Operand) -> Result<Rc<Indexed>> {
    // Keeping a mesh costs more than building it, unless the value comes back.
    if let Some(mesh) = operand.view_if_new(Mesh::of_stored) {
        return Ok(Rc::new(Indexed { mesh: Some(mesh), has_arcs: false }));
    }
    operand.derived(|geometry| {
        let has_arcs = geometry.shape.has_arcs();
        let mesh = has_heights(&geometry).then(|| Mesh::new(geometry.shape)).transpose()?;
        let size = mesh.as_ref().map_or(0, Mesh::heap_size);
        Ok((Indexed { mesh, has_arcs }, size))
    })
}

/// The link between two points that have heights, which needs no index.
fn between_points(a: &Operand, b: &Operand) -> Result<Option<Link>> {
    if a.point().is_none() || b.point().is_none() || !a.header.dims.z || !b.header.dims.z {
        return Ok(None);
    }
    Ok(match (a.geometry()?.shape, b.geometry()?.shape) {
        (Shape::Point(Some(a)), Shape::Point(Some(b))) if (a.z - b.z).is_finite() => {
            Some(Link([a.into(), b.into()]))
        }
        _ => None,
    })
}

/// A shortest link between a point and a shape that is not worth a mesh yet, in either direction.
fn from_point(a: &Operand, b: &Operand) -> Option<Link> {
    let (point, shape) = if a.point().is_some() { (a, b) } else { (b, a) };
    if point.point().is_none() || !a.header.dims.z || !b.header.dims.z {
        return None;
    }
    let point = point.view_if_new(|view| Some(view.sequences().next()?.1.coord(0)))?;
    shape.view_if_new(|view| nearest_in_place(point.into(), view))
}

/// Runs `work` if both have heights, and tells it whether either has arcs.
fn in_space<R>(
    a: &Operand,
    b: &Operand,
    work: impl FnOnce(&Mesh, &Mesh, bool) -> R,
) -> Result<Option<R>> {
    if a.is_empty() || b.is_empty() || !a.header.dims.z || !b.header.dims.z {
        return Ok(None);
    }
    let (a, b) = (indexed(a)?, indexed(b)?);
    let meshes = a.mesh.as_ref().zip(b.mesh.as_ref());
    Ok(meshes.map(|(first, second)| work(first, second, a.has_arcs || b.has_arcs)))
}

pub fn distance(a: &Operand, b: &Operand) -> Result<Option<f64>> {
    if let Some(link) = between_points(a, b)?.or_else(|| from_point(a, b)) {
        return finite(link.distance()).map(Some);
    }
    match in_space(a, b, |a, b, has_arcs| (nearest(a, b, None), has_arcs))? {
        // The chords of an arc may come nearer than the arc, which the index would not expect.
        Some((Some(link), true)) => {
            Ok(planar_distance(a, b)?.map(|least| least.max(link.distance())))
        }
        Some((link, _)) => Ok(link.map(|link| link.distance())),
        None => planar_distance(a, b),
    }
}

pub fn dwithin(a: &Operand, b: &Operand, radius: f64) -> Result<Option<bool>> {
    if radius.is_nan() || radius < 0.0 || a.is_empty() || b.is_empty() {
        return planar_dwithin(a, b, radius);
    }
    if are_beyond(&a.header.bounds, &b.header.bounds, radius) {
        return Ok(Some(false));
    }
    if let Some(link) = between_points(a, b)? {
        return Ok(Some(link.distance() <= radius));
    }
    match in_space(a, b, |a, b, has_arcs| (nearest(a, b, Some(radius)).is_some(), has_arcs))? {
        Some((true, true)) | None => planar_dwithin(a, b, radius),
        Some((is_within, _)) => Ok(Some(is_within)),
    }
}

/// The shortest link, and the dimensions of its points.
pub fn shortest(a: &Operand, b: &Operand) -> Result<Option<(Link, Dims)>> {
    if let Some(link) = in_space(a, b, |a, b, _| nearest(a, b, None))? {
        return Ok(link.map(|link| (link, Dims::XYZ)));
    }
    let Some(planar) = shortest_link(a, b)? else { return Ok(None) };
    lifted(Link(planar.points.map(|point| Coord::from(point).into())), [a, b])
}

/// The longest link. Given a radius, it is any link that is longer.
pub fn longest(a: &Operand, b: &Operand, radius: Option<f64>) -> Result<Option<(Link, Dims)>> {
    if let Some(link) = in_space(a, b, |a, b, _| farthest(a, b, radius))? {
        return Ok(link.map(|link| (link, Dims::XYZ)));
    }
    if !(a.header.dims.z || b.header.dims.z) {
        let planar = longest_in_plane(a, b)?;
        let beyond = planar.filter(|link| radius.is_none_or(|radius| link.distance > radius));
        return Ok(
            beyond.map(|link| (Link(link.points.map(|end| Coord::from(end).into())), Dims::XY))
        );
    }
    let flattened = |operand: &Operand| -> Result<Mesh> {
        let mut shape = operand.geometry()?.shape;
        shape.for_each_coord_mut(|coord| coord.z = 0.0);
        Ok(Mesh::new(shape)?)
    };
    farthest(&flattened(a)?, &flattened(b)?, radius).map_or(Ok(None), |link| lifted(link, [a, b]))
}

/// Raises a link of the plane to the height that one operand has at its end, if either has any.
fn lifted(mut link: Link, operands: [&Operand; 2]) -> Result<Option<(Link, Dims)>> {
    for (operand, end) in
        operands.into_iter().zip(link.0).filter(|(operand, _)| operand.header.dims.z)
    {
        let indexed = indexed(operand)?;
        let Some((mesh, heights)) =
            indexed.mesh.as_ref().and_then(|mesh| Some((mesh, mesh.heights()?)))
        else {
            continue;
        };
        let plumb_line =
            Mesh::new(Shape::line(heights.map(|z| Coord { z, ..end.into() }).to_vec()))?;
        let height = nearest(mesh, &plumb_line, None).map_or(0.0, |touch| touch.0[0].0[2]);
        link.0.iter_mut().for_each(|point| point.0[2] = height);
        return Ok(Some((link, Dims::XYZ)));
    }
    Ok(Some((link, Dims::XY)))
}

pub fn dfully_within(a: &Operand, b: &Operand, radius: f64) -> Result<Option<bool>> {
    if radius.is_nan() {
        return Err(SqlError::spatial(Condition::InvalidArgument, "The distance is not a number.")
            .with_hint("Give a distance of zero or more."));
    }
    if a.is_empty() || b.is_empty() {
        return Ok(None);
    }
    Ok(Some(radius >= 0.0 && longest(a, b, Some(radius))?.is_none()))
}

fn distance_3d(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], distance)
}

fn dwithin_3d(call: Call, a: Stored, b: Stored, radius: f64) -> Result<Option<bool>> {
    within(call, [a, b], radius, dwithin)
}

fn intersects_3d(call: Call, a: Stored, b: Stored) -> Result<Option<bool>> {
    with_related(
        call,
        [a, b],
        |a, b, may_meet| if may_meet { dwithin(a, b, 0.0) } else { Ok(Some(false)) },
    )
}

fn max_distance_3d(call: Call, a: Stored, b: Stored) -> Result<Option<f64>> {
    with_operands(call, [a, b], |a, b| Ok(longest(a, b, None)?.map(|(link, _)| link.distance())))
}

fn dfully_within_3d(call: Call, a: Stored, b: Stored, radius: f64) -> Result<Option<bool>> {
    within(call, [a, b], radius, dfully_within)
}

fn closest_point_3d(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    drawn(call, [a, b], shortest, |[on_a, _]| Shape::point(on_a))
}

fn shortest_line_3d(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    drawn(call, [a, b], shortest, |ends| Shape::line(ends.to_vec()))
}

fn longest_line_3d(call: Call, a: Stored, b: Stored) -> Result<Option<Geometry>> {
    drawn(call, [a, b], |a, b| longest(a, b, None), |ends| Shape::line(ends.to_vec()))
}

/// An operand that the other's system cannot show is beyond any radius.
fn within(
    call: Call,
    operands: [Stored; 2],
    radius: f64,
    test: fn(&Operand, &Operand, f64) -> Result<Option<bool>>,
) -> Result<Option<bool>> {
    with_given(call, operands, |a, b| {
        if b.is_foreign_to(a) && !radius.is_nan() && !b.align_near(a, radius)? {
            return Ok(Some(radius == f64::INFINITY));
        }
        test(a, b, radius)
    })
}

fn drawn(
    call: Call,
    operands: [Stored; 2],
    find: impl FnOnce(&Operand, &Operand) -> Result<Option<(Link, Dims)>>,
    make: fn([Coord; 2]) -> Shape,
) -> Result<Option<Geometry>> {
    with_operands(call, operands, |a, b| {
        let draw = |(link, dims): (Link, Dims)| {
            Geometry::new(a.header.srid, dims, make(link.0.map(Into::into)))
        };
        Ok(find(a, b)?.map(draw))
    })
}
